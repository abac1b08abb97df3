/** One scrolling row of words. Positions are in CSS pixels from the left of its window. */

import { required } from "../../dom.js";
import { gloss, languageOf, layoutDirection, phrase } from "../model/text.js";
import { Brackets } from "../phrasing/brackets.js";
import { clamp } from "../views/geometry.js";
import { wordOptions } from "../views/words.js";

/** @import {State} from "../model/state.js" */
/** @import {Side} from "../model/types.js" */

// How much of the sentence stays in sight past the word at the cursor.
const LOOK_AHEAD = 0.15;

export class Row {
  /** @type {HTMLElement[]} */
  words = [];
  width = 0;
  /** @type {{centre: number, half: number}[]} */
  #boxes = [];
  #scroll = 0;
  #strip;
  #caption;
  #edges;

  /** @param {HTMLElement} root @param {Side} side */
  constructor(root, side) {
    this.side = side;
    this.brackets = new Brackets(side);
    this.window = required(".window", root);
    this.#strip = required(".strip", root);
    this.#caption = required(".caption", root);
    this.#edges = { left: required(".edge.left", root), right: required(".edge.right", root) };
    this.#edges.left.addEventListener("click", () => this.#turn(-1));
    this.#edges.right.addEventListener("click", () => this.#turn(1));
  }

  /** @param {State} state */
  fill(state) {
    this.words = wordOptions(state, this.side, "rows");
    this.window.dir = layoutDirection(state, this.side);
    this.#strip.lang = languageOf(state, this.side);
    this.#strip.replaceChildren(...this.words, this.brackets.root);
    this.window.scrollLeft = 0;
  }

  measure() {
    const frame = this.window.getBoundingClientRect();
    this.width = frame.width;
    this.noteScroll();
    this.#boxes = this.words.map((word) => {
      const { left, width } = word.getBoundingClientRect();
      return { centre: left + width / 2 - frame.left + this.#scroll, half: width / 2 };
    });
  }

  noteScroll() {
    this.#scroll = this.window.scrollLeft;
  }

  /** @param {number} index */
  x(index) {
    return this.#boxes[index].centre - this.#scroll;
  }

  /**
   * Scroll just enough to show a word, and tell where it will then be.
   * @param {number} index
   * @param {boolean} isUnderPointer Such a word must not slide away before the next click.
   */
  reveal(index, isUnderPointer) {
    const room = Math.min(
      this.width / 2,
      this.#boxes[index].half + (isUnderPointer ? 0 : this.width * LOOK_AHEAD),
    );
    return this.#bring(index, clamp(this.x(index), room, this.width - room));
  }

  /**
   * Bring words under a place on the other row, unless they all show.
   * @param {number[]} indexes
   * @param {number} x
   */
  face(indexes, x) {
    const isShown = indexes.every((index) => {
      const { half } = this.#boxes[index];
      return this.x(index) >= half && this.x(index) <= this.width - half;
    });
    if (isShown) return;
    const span = this.x(indexes[indexes.length - 1]) - this.x(indexes[0]);
    const room = this.width * LOOK_AHEAD;
    const first = clamp(
      x - span / 2,
      room - Math.min(0, span),
      this.width - room - Math.max(0, span),
    );
    this.#bring(indexes[0], clamp(first, room, this.width - room));
  }

  /**
   * Say what lies past each edge, and gloss one word.
   * @param {State} state
   * @param {number[]} lit
   * @param {number | null} glossed
   */
  annotate(state, lit, glossed) {
    const { analysis } = state.pair[this.side];
    for (const [name, edge] of Object.entries(this.#edges)) {
      /** @param {number} index */
      const isPast = (index) => (name === "left" ? this.x(index) < 0 : this.x(index) > this.width);
      const count = this.words.filter((_, index) => isPast(index)).length;
      const litPast = lit.filter(isPast);
      const text = litPast.length ? phrase(state.pair[this.side], litPast) : `${count} more`;
      edge.hidden = !count;
      edge.classList.toggle("lit", litPast.length > 0);
      const label = required("bdi", edge);
      if (label.textContent !== text) label.textContent = text;
    }
    const isShown = glossed !== null && this.x(glossed) > 0 && this.x(glossed) < this.width;
    const text = isShown ? gloss(analysis?.[glossed]) : "";
    if (this.#caption.textContent !== text) this.#caption.textContent = text;
    if (isShown) this.#caption.style.setProperty("--at", `${this.x(glossed)}px`);
  }

  /** @param {number} index @param {number} x */
  #bring(index, x) {
    const distance = this.x(index) - x;
    if (Math.abs(distance) >= 1) this.#glideTo(this.#scroll + distance);
    return x;
  }

  /** @param {1 | -1} way */
  #turn(way) {
    this.#glideTo(this.#scroll + way * this.width * (1 - 2 * LOOK_AHEAD));
  }

  /** @param {number} left */
  #glideTo(left) {
    const prefersStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.window.scrollTo({ left, behavior: prefersStill ? "instant" : "smooth" });
  }
}
