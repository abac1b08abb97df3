/** The panel that shows one piece: its source words, its alternatives and their pairs. */

import { el } from "../dom.js";
import { counted, inLanguage, reason, sentence } from "./text.js";

/** @import {Option} from "./draft.js" */
/** @import {LineCard} from "./line-card.js" */
/** @import {Rendering} from "./types.js" */

// A pointer on its way to the panel crosses other pieces.
const HOVER_MS = 160;

export class Inspector {
  /** @type {{card: LineCard, piece: number} | null} */
  #shown = null;
  #isPinned = false;
  #timer = 0;
  #pairs = el("div", { class: "example-pairs" });
  /** @type {Option | null} */
  #pairsOf = null;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    element.addEventListener("keydown", (event) => event.key === "Escape" && this.#dismiss());
    // Once a person works in the panel, a stray pointer must not change it.
    element.addEventListener("focusin", () => (this.#isPinned = true));
  }

  /** @param {LineCard} card @param {number} piece */
  hover(card, piece) {
    clearTimeout(this.#timer);
    card.light(piece);
    if (!this.#isPinned) this.#timer = window.setTimeout(() => this.show(card, piece), HOVER_MS);
  }

  /** @param {LineCard} card */
  leave(card) {
    clearTimeout(this.#timer);
    card.light(this.#shown?.card === card ? this.#shown.piece : null);
  }

  /** @param {LineCard} card @param {number} piece */
  pin(card, piece) {
    this.show(card, piece);
    this.#isPinned = true;
  }

  /** @param {LineCard} card @param {number} piece */
  enter(card, piece) {
    this.show(card, piece);
    this.#focusChosen();
  }

  /** @param {LineCard} card @param {number} piece */
  show(card, piece) {
    clearTimeout(this.#timer);
    if (this.#shown?.card === card && this.#shown.piece === piece) return;
    this.#shown?.card.light(null);
    this.#shown = { card, piece };
    card.light(piece);
    this.redraw();
  }

  close() {
    clearTimeout(this.#timer);
    this.#shown?.card.light(null);
    this.#shown = null;
    this.#isPinned = false;
    this.element.hidden = true;
  }

  redraw() {
    if (!this.#shown) return;
    const { card, piece } = this.#shown;
    const hadFocus = this.element.contains(document.activeElement);
    const source = card.sourceOf(piece);
    const search = new URLSearchParams({
      q: source.replaceAll("…", ".."),
      side: card.server.direction.language,
    });
    const options = card.draft.options[piece].map((_, place) =>
      this.#optionRow(card, piece, place),
    );
    this.element.replaceChildren(
      el(
        "header",
        {},
        el("h2", { class: "sentence", ...inLanguage(source, card.server.from) }, source),
        el(
          "button",
          { class: "button quiet", "aria-label": "Close", onclick: () => this.#dismiss() },
          "✕",
        ),
      ),
      el("div", { class: "options", role: "radiogroup", "aria-label": "Translations" }, ...options),
      ownWords(card, piece),
      this.#pairs,
      el(
        "a",
        { class: "eyebrow", href: card.server.page(`concordance/?${search}`), target: "_blank" },
        "Look it up in the concordancer",
      ),
    );
    this.element.hidden = false;
    if (hadFocus) this.#focusChosen();
    this.#showPairs(card, piece, card.draft.option(piece));
  }

  #dismiss() {
    this.#shown?.card.pieces[this.#shown.piece].focus({ preventScroll: true });
    this.close();
  }

  #focusChosen() {
    /** @type {HTMLElement | null} */ (this.element.querySelector(":checked"))?.focus();
  }

  /** @param {LineCard} card @param {number} piece @param {number} place */
  #optionRow(card, piece, place) {
    const option = card.draft.options[piece][place];
    const text = option.words.join(" ");
    const checked = place === card.draft.chosen[piece];
    return el(
      "label",
      {},
      el("input", {
        type: "radio",
        name: "option",
        checked,
        onchange: () => card.swap(piece, place),
      }),
      text
        ? el("span", { class: "sentence", ...inLanguage(text, card.server.to) }, text)
        : el("em", { class: "muted" }, "no word"),
      el(
        "span",
        { class: "eyebrow" },
        option.example ? support(option.example) : option.isTyped ? "yours" : "as it is",
      ),
    );
  }

  /** @param {LineCard} card @param {number} piece @param {Option} option */
  async #showPairs(card, piece, option) {
    const { server } = card;
    const note = (/** @type {string} */ text) => el("p", { class: "muted" }, text);
    this.#pairsOf = option;
    if (!option.example) {
      const unknown = card.draft.isUnknown(piece);
      this.#pairs.replaceChildren(
        note(
          unknown
            ? "The corpus has no example of this word on its own."
            : "This comes from no example.",
        ),
      );
      return;
    }
    this.#pairs.replaceChildren();
    const rows = await server.pairsOf(option.example).then(
      (pairs) =>
        pairs.map(({ number, position, guessed, source, target }) =>
          el(
            "div",
            {},
            el(
              "a",
              { class: "eyebrow", href: server.page(`pairs/${number}/`), target: "_blank" },
              `Pair ${position}`,
            ),
            guessed &&
              el(
                "span",
                { class: "badge machine", title: "Nobody has aligned this pair yet" },
                "Links guessed",
              ),
            sentence(source, server.from),
            sentence(target, server.to),
          ),
        ),
      (error) => [note(reason(error))],
    );
    if (this.#pairsOf === option) this.#pairs.replaceChildren(...rows);
  }
}

/** @param {Rendering} example */
function support({ frequency, inflected }) {
  return `${inflected ? "inflected · " : ""}${counted(frequency, "time")}`;
}

/** @param {LineCard} card @param {number} piece */
function ownWords(card, piece) {
  const label = "Your own words";
  const field = el("input", {
    "aria-label": label,
    placeholder: label,
    lang: card.server.to.code,
    dir: "auto",
    maxlength: 500,
  });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    card.swap(piece, card.draft.offer(piece, field.value));
  };
  const button = el(
    "button",
    { class: "button", title: "With no words, it leaves the piece out" },
    "Swap in",
  );
  return el("form", { class: "own-words", onsubmit }, field, button);
}
