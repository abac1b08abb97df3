/** The same state as a grid. Its canvases are only as large as the window onto it. */

import { required } from "../../dom.js";
import { NO_WORDS, SIDES } from "../model/groups.js";
import { indexesBetween } from "../model/moves.js";
import { lengthOf } from "../model/state.js";
import { directionOf, languageOf } from "../model/text.js";
import { Canvases } from "../views/canvas.js";
import { cellNearest, clamp, cornerOf } from "../views/geometry.js";
import { paintCells, paintSpotlight } from "./paint.js";
import { changed, hasNewWords, styleWords, wordOptions } from "../views/words.js";

/** @import {State} from "../model/state.js" */
/** @import {Side, Words} from "../model/types.js" */
/** @import {Grid, Point} from "../views/geometry.js" */

const SMALLEST_STEP = 11;
// When a pair cannot fit whatever the size, its cells might as well be easy to hit.
const SCROLLING_STEP = 20;
const LARGEST_STEP = 40;
// How far a column's word leans, in degrees. Narrow columns need it nearly upright.
const SLANT = { wide: 55, narrow: 78 };
const TYPE_SIZE = 15;
const HEADING_PADDING = 12;
const GUTTER_PADDING = 18;
const FOOT = 4;
const TALLEST_HEADING = 150;

export class MatrixView {
  #window;
  #headings;
  #canvases;
  /** @type {Record<Side, HTMLElement[]>} */
  #words = { source: [], target: [] };
  /** @type {State | null} Null while another view is shown. */
  #state = null;
  #step = SMALLEST_STEP;
  /** In ems. */
  #longest = { source: 0, target: 0 };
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
    const isNew = hasNewWords(state, before) || changed(state, before, "view", "textScale");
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
    const size = parseFloat(getComputedStyle(this.root).fontSize);
    for (const side of SIDES)
      this.#longest[side] =
        Math.max(0, ...this.#words[side].map((word) => word.offsetWidth)) / size;
    this.#fit(state);
    this.#window.scrollTo(0, 0);
  }

  /** Make the cells as large as lets the whole pair show, within reason. @param {State} state */
  #fit(state) {
    const [rows, columns] = SIDES.map((side) => lengthOf(state, side));
    const { clientWidth, clientHeight } = this.root;
    /** @param {number} step */
    const measure = (step) => {
      const size = Math.min(TYPE_SIZE * state.textScale, step - 1);
      const slant = size < 0.75 * step ? SLANT.wide : SLANT.narrow;
      const rise = Math.sin((slant * Math.PI) / 180);
      const heading = Math.min(
        TALLEST_HEADING,
        Math.ceil(this.#longest.target * size * rise) + HEADING_PADDING,
      );
      const gutter = this.#longest.source * size + GUTTER_PADDING;
      const fits =
        heading + rows * step + FOOT <= clientHeight &&
        gutter + columns * step + heading <= clientWidth;
      return { step, size, slant, heading, fits };
    };
    const [least, most] = [SMALLEST_STEP, LARGEST_STEP].map((step) =>
      Math.round(step * state.textScale),
    );
    const { step, size, slant, heading } =
      indexesBetween(least, most)
        .map(measure)
        .findLast(({ fits }) => fits) ?? measure(Math.round(SCROLLING_STEP * state.textScale));
    this.#step = step;
    const sizes = {
      step: `${step}px`,
      size: `${size}px`,
      slant: `${slant}deg`,
      heading: `${heading}px`,
      rows,
      columns,
    };
    for (const [name, value] of Object.entries(sizes))
      this.root.style.setProperty(`--${name}`, String(value));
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
