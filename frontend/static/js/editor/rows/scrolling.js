/** The two rows of Segura and Prince (2011): one band, in which each row scrolls by itself. */

import { required } from "../../dom.js";
import { facing, litWords, partnersOf, spotlight } from "../model/cursor.js";
import { otherSide, SIDES } from "../model/groups.js";
import { clamp } from "../views/geometry.js";
import { Row } from "./row.js";

/** @import {State} from "../model/state.js" */
/** @import {Side, Word} from "../model/types.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Frame} from "./strands.js" */

const AUTO_SCROLL_ZONE = 48;

export class ScrollingRows {
  name = "rows";
  #rows;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.sheet = required(".sheet", root);
    const [source, target] = SIDES.map((side) => new Row(required(`.line.${side}`, root), side));
    this.#rows = { source, target };
    this.brackets = { source: source.brackets, target: target.brackets };
    root.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  get words() {
    return { source: this.#rows.source.words, target: this.#rows.target.words };
  }

  /** @param {State} state */
  fill(state) {
    for (const side of SIDES) this.#rows[side].fill(state);
  }

  arrange() {
    for (const side of SIDES) this.#rows[side].measure();
  }

  /** @returns {Frame} */
  frame() {
    for (const side of SIDES) this.#rows[side].noteScroll();
    return {
      ...{ width: this.sheet.clientWidth, gap: this.sheet.clientHeight, row: 0, tops: [0] },
      x: (side, index) => this.#rows[side].x(index),
      band: () => 0,
    };
  }

  /** @param {State} state @param {Word} current */
  follow(state, current) {
    const [row, other] = [this.#rows[current.side], this.#rows[otherSide(current.side)]];
    if (!row.words.length) return;
    const x = row.reveal(current.index, state.hover !== null);
    // The other row stays where it is while words on it wait to be linked.
    if (!other.words.length || state.selection[other.side].length) return;
    const partners = partnersOf(state, current);
    if (partners.length) other.face(partners, x);
    else if (!state.cursor.holding) other.face([facing(state, current)], x);
  }

  /** Scroll a row while a drag is near its end. @param {Point} point @param {Side} [side] */
  scrollTowards({ x }, side) {
    const inside = clamp(x, AUTO_SCROLL_ZONE, this.sheet.clientWidth - AUTO_SCROLL_ZONE);
    if (side) this.#rows[side].window.scrollLeft += (x - inside) / 3;
  }

  /** @param {State} state */
  annotate(state) {
    const [spot, lit] = [spotlight(state), litWords(state)];
    for (const side of SIDES) {
      const glossed = "side" in spot && spot.side === side ? [spot.index] : lit[side];
      const hasOne = glossed.length === 1 && this.#rows[side].words.length > 0;
      this.#rows[side].annotate(state, lit[side], hasOne ? glossed[0] : null);
    }
  }

  /**
   * The wheel scrolls the row under the pointer, or both from between them.
   * @param {WheelEvent} event
   */
  #wheel(event) {
    if (event.ctrlKey) return;
    const rows = Object.values(this.#rows).filter(
      (row) => row.window.scrollWidth > row.window.clientWidth,
    );
    const pointed = rows.filter((row) => row.window.contains(/** @type {Node} */ (event.target)));
    if (rows.length) event.preventDefault();
    for (const { window } of pointed.length ? pointed : rows) {
      window.scrollLeft += event.deltaX + (window.dir === "rtl" ? -event.deltaY : event.deltaY);
    }
  }
}
