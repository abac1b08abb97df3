/** The same state as a grid. Its canvases are only as large as the window onto it. */

import { required } from "../../dom.js";
import { NO_WORDS, SIDES } from "../model/groups.js";
import { lengthOf } from "../model/state.js";
import { directionOf, languageOf } from "../model/text.js";
import { Canvases } from "./canvas.js";
import { cellNearest, clamp, cornerOf } from "./geometry.js";
import { paintCells, paintSpotlight } from "./paint-matrix.js";
import { changed, hasNewWords, styleWords, wordOptions } from "./words.js";

/** @import {State} from "../model/state.js" */
/** @import {Side, Words} from "../model/types.js" */
/** @import {Grid, Point} from "./geometry.js" */

const SMALLEST_STEP = 22;
const LARGEST_STEP = 40;
// How far a column's word leans: see the stylesheet.
const SLANT = Math.sin((55 * Math.PI) / 180);
const HEADING_PADDING = 18;
const TALLEST_HEADING = 150;

export class MatrixView {
  #window;
  #headings;
  #canvases;
  /** @type {Record<Side, HTMLElement[]>} */
  #words = { source: [], target: [] };
  /** @type {State | null} Null while the rows are shown. */
  #state = null;
  #step = SMALLEST_STEP;
  #block = NO_WORDS;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.cells = required(".cells", root);
    this.#window = required(".window", root);
    this.#headings = {
      source: required(".headings.source", root),
      target: required(".headings.target", root),
    };
    this.#canvases = new Canvases(required(".sheet", root), () => {
      if (this.#state) this.#fit(this.#state);
      this.#paint();
    });
    this.#window.addEventListener("scroll", () => this.#paint());
  }

  /** @param {State} state @param {State | null} before */
  update(state, before) {
    this.#state = state.view === "matrix" ? state : null;
    if (!this.#state) return;
    const isNew = hasNewWords(state, before) || changed(state, before, "view");
    if (isNew) this.#fill(state);
    for (const side of SIDES) styleWords(this.#words[side], state, side);
    const hasMoved = SIDES.some((side) => state.cursor[side] !== before?.cursor[side]);
    if (isNew || (hasMoved && !state.hover)) this.#follow(state);
    if (isNew || changed(state, before, "work", "offered", "comparison", "pair")) this.#paint();
    else this.#paintHighlights();
  }

  /** @param {Point} point */
  cellAt(point) {
    return cellNearest(this.#grid({ x: 0, y: 0 }), point);
  }

  /** Outline the block that a drag would link. @param {Words} block */
  showBlock(block) {
    this.#block = block;
    this.#paintHighlights();
  }

  /** @param {State} state */
  #fill(state) {
    this.#window.dir = directionOf(state, "target");
    for (const side of SIDES) {
      this.#words[side] = wordOptions(state, side, "matrix");
      this.#words[side].forEach((word, index) => word.style.setProperty("--index", String(index)));
      this.#headings[side].lang = languageOf(state, side);
      this.#headings[side].replaceChildren(...this.#words[side]);
    }
    this.#fit(state);
    this.#window.scrollTo(0, 0);
  }

  /** Make the cells as large as lets the whole pair show, within reason. @param {State} state */
  #fit(state) {
    const longest = Math.max(0, ...this.#words.target.map((word) => word.offsetWidth));
    const heading = Math.min(TALLEST_HEADING, Math.ceil(longest * SLANT) + HEADING_PADDING);
    const [rows, columns] = SIDES.map((side) => lengthOf(state, side));
    const across = (this.root.clientWidth - this.#headings.source.offsetWidth - heading) / columns;
    const down = (this.root.clientHeight - heading - HEADING_PADDING) / rows;
    this.#step = clamp(Math.floor(Math.min(across, down)), SMALLEST_STEP, LARGEST_STEP);
    const sizes = { step: `${this.#step}px`, heading: `${heading}px`, rows, columns };
    for (const [name, size] of Object.entries(sizes))
      this.root.style.setProperty(`--${name}`, String(size));
  }

  /** @param {State} state */
  #follow(state) {
    const frame = this.#window.getBoundingClientRect();
    const grid = this.#grid(frame);
    const { x, y } = cornerOf(grid, state.cursor);
    const room = 2 * grid.step;
    const gutter = this.#headings.source.offsetWidth;
    const [left, right] = grid.mirrored ? [0, frame.width - gutter] : [gutter, frame.width];
    this.#window.scrollBy(
      x - clamp(x, left + room, right - room - grid.step),
      y - clamp(y, this.#headings.target.offsetHeight + room, frame.height - room - grid.step),
    );
  }

  /** @type {(seenFrom: Point) => Grid} */
  #grid(seenFrom) {
    const { x, y } = this.cells.getBoundingClientRect();
    return {
      origin: { x: Math.round(x - seenFrom.x), y: Math.round(y - seenFrom.y) },
      step: this.#step,
      rows: this.#words.source.length,
      columns: this.#words.target.length,
      mirrored: this.#window.dir === "rtl",
    };
  }

  #paint() {
    if (!this.#state) return;
    paintCells(
      this.#canvases.blank("marks"),
      this.#grid(this.root.getBoundingClientRect()),
      this.#state,
    );
    this.#paintHighlights();
  }

  #paintHighlights() {
    if (!this.#state) return;
    const grid = this.#grid(this.root.getBoundingClientRect());
    paintSpotlight(this.#canvases.blank("highlights"), grid, this.#state, this.#block);
  }
}
