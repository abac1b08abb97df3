/** A line's translation as the person wants it: to edit, copy, and add to the corpus. */

import { el } from "../dom.js";
import { keepWork, workOn } from "./kept.js";
import { inLanguage, reason } from "./text.js";

/** @import {Server} from "./server.js" */
/** @import {Line} from "./types.js" */

export class Final {
  #isAdding = false;

  /** @param {Line} line @param {Server} server @param {() => void} onAdded */
  constructor(line, server, onAdded) {
    this.key = `${server.direction.language} ${line.text}`;
    this.outcome = el("span", { class: "muted", role: "status" });
    this.field = el("textarea", {
      class: "sentence",
      rows: 1,
      "aria-label": "Your translation",
      ...inLanguage(line.translation, server.to),
      oninput: () => {
        keepWork(this.key, { text: this.field.value, isTyped: true });
        this.outcome.replaceChildren();
      },
    });
    this.field.value = workOn(this.key).text ?? line.translation;
    const add = () => this.#add(line, server).then((isNew) => isNew && onAdded());
    const buttons = el(
      "div",
      { class: "row" },
      el("button", { class: "button", onclick: () => this.#copy() }, "Copy"),
      server.setup.mayAdd && el("button", { class: "button", onclick: add }, "Add to the corpus"),
      this.outcome,
    );
    this.element = el(
      "div",
      { class: "part final" },
      el("span", { class: "eyebrow" }, "Your translation"),
      el("div", { class: "stack tight" }, this.field, buttons),
    );
  }

  /** @param {string} text */
  use(text) {
    keepWork(this.key, { text, isTyped: false });
    this.field.value = text;
    this.outcome.replaceChildren();
  }

  /** A swap never overwrites what was typed. @param {string} text */
  follow(text) {
    if (workOn(this.key).isTyped)
      this.outcome.textContent = "Your edit is kept. “Use” takes the draft.";
    else this.use(text);
  }

  async #copy() {
    this.outcome.textContent = await copy(this.field.value, this.field);
  }

  /** @param {Line} line @param {Server} server */
  async #add(line, server) {
    if (this.#isAdding) return false;
    this.#isAdding = true;
    try {
      const pair = await server.add(line.text, this.field.value);
      const link = { href: server.page(`pairs/${pair.number}/`), target: "_blank" };
      const said = pair.new
        ? `Added as pair ${pair.position}. `
        : `That is pair ${pair.position} already. `;
      this.outcome.replaceChildren(said, el("a", link, "Align it"));
      return pair.new;
    } catch (error) {
      this.outcome.replaceChildren(el("span", { class: "field-error" }, reason(error)));
      return false;
    } finally {
      this.#isAdding = false;
    }
  }
}

/**
 * A site on plain HTTP has no `navigator.clipboard`, but may still copy a selection.
 * @param {string} text
 * @param {Element} near
 * @returns {Promise<string>} What to tell the person.
 */
export async function copy(text, near) {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    const [focused, holder] = [
      document.activeElement,
      el("textarea", { class: "visually-hidden" }, text),
    ];
    near.after(holder);
    holder.select();
    const isCopied = document.execCommand("copy");
    holder.remove();
    if (focused instanceof HTMLElement) focused.focus();
    return isCopied ? "Copied." : "The browser would not copy. Select the text instead.";
  }
}
