/** The field in which a comment is written. */

import { newIdempotencyKey } from "../api.js";
import { el } from "../dom.js";
import { direction } from "../editor/model/text.js";
import { Completion } from "./completion.js";
import { mentions, unseenNote } from "./mentions.js";

/** @import {Panel} from "./types.js" */

const MAX_COMMENT_LENGTH = 5000;

export class Composer {
  /** @type {string[]} The names of those whom the comment will answer. */
  answering = [];
  #panel;
  #send;
  #completion;
  #key = "";
  #isSending = false;
  #unseen = el("p", { class: "unseen", role: "status", hidden: true });
  #error = el("p", { class: "field-error", role: "alert", hidden: true });

  /**
   * @param {Panel} panel
   * @param {{label: string, hint: string, verb: string}} wording
   * @param {(text: string, idempotencyKey: string) => Promise<unknown>} send
   */
  constructor(panel, { label, hint, verb }, send) {
    this.#panel = panel;
    this.#send = send;
    this.field = el("textarea", { rows: 1, "aria-label": label, placeholder: hint });
    this.#completion = new Completion(this.field, () => panel.people);
    this.form = el(
      "form",
      { class: "composer" },
      this.field,
      this.#completion.list,
      this.#unseen,
      this.#error,
      el(
        "div",
        { class: "row spread" },
        el("span", { class: "eyebrow" }, "Ctrl+Enter sends"),
        el("button", { class: "button primary" }, verb),
      ),
    );
    this.field.addEventListener("input", () => {
      panel.drafts.set(this.#key, this.field.value);
      if (!this.field.value) panel.drafts.set(`sent:${this.#key}`, "");
      this.#error.hidden = true;
      this.#noteText();
    });
    this.field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.form.requestSubmit();
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
  }

  /** Take up the draft of that name. @param {string} key */
  resume(key) {
    if (key !== this.#key) this.#error.hidden = true;
    this.#key = key;
    this.field.value = this.#panel.drafts.get(key) ?? "";
    this.#noteText();
  }

  /** For when the names arrive after the typing began. */
  notePeople() {
    this.#warn();
    if (document.activeElement === this.field) this.#completion.offer();
  }

  #noteText() {
    // A Latin name at the start says nothing of the comment's own direction.
    this.field.dir = direction(this.field.value.replace(/@\S*/g, ""), "");
    this.#warn();
  }

  #warn() {
    const text = this.field.value;
    const names = this.#panel.people
      .filter((person) => text && person.is_blind)
      .map((person) => person.name)
      .filter((name) => this.answering.includes(name) || mentions(text, name));
    const note = names.length ? unseenNote(names) : "";
    if (this.#unseen.textContent !== note) this.#unseen.textContent = note;
    this.#unseen.hidden = !note;
  }

  async #submit() {
    const [key, text] = [this.#key, this.field.value.trim()];
    this.field.focus();
    if (!text || this.#isSending) return;
    const excess = [...text].length - MAX_COMMENT_LENGTH;
    if (excess > 0) return this.#refuse(`A comment holds 5,000 characters: cut ${excess}.`);
    // Not disabled: the focus would leave, and the next keys would reach the editor.
    this.#isSending = this.field.readOnly = true;
    this.#error.hidden = true;
    // Kept with the draft, so that it posts once even if it is sent again after a reload.
    const { drafts } = this.#panel;
    const idempotencyKey = drafts.get(`sent:${key}`) || newIdempotencyKey();
    drafts.set(`sent:${key}`, idempotencyKey);
    try {
      await this.#send(text, idempotencyKey);
      drafts.set(key, "");
      drafts.set(`sent:${key}`, "");
      if (key === this.#key) this.resume(key);
    } catch (error) {
      this.#refuse(`${/** @type {Error} */ (error).message} Your comment is kept.`);
    }
    this.#isSending = this.field.readOnly = false;
  }

  /** @param {string} reason */
  #refuse(reason) {
    this.#error.textContent = reason;
    this.#error.hidden = false;
  }
}
