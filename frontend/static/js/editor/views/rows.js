/** The source above, the target below, and the links in the band between them. */

import { required } from "../../dom.js";
import { cellKey, groupsOf, otherSide, SIDES } from "../model/groups.js";
import {
  facing,
  litGroup,
  litWords,
  partnersOf,
  spotlight,
  wordAtCursor,
} from "../model/cursor.js";
import { indexesBetween } from "../model/moves.js";
import { paintStages } from "../phrasing/paint.js";
import { browsedPhrasing, shownPhrasing, staged } from "../phrasing/shown.js";
import { shownMarks } from "../review/choice.js";
import { contestedAtCursor, overlayOf } from "../review/overlay.js";
import { groupsByHolders, paintHolders } from "../review/paint.js";
import { Canvases } from "./canvas.js";
import { clamp, nearest } from "./geometry.js";
import { paintDrag, paintLabels, paintLinks, paintNulls } from "./paint-links.js";
import { Row } from "./row.js";
import { strandsOf } from "./strands.js";
import { changed, hasNewWords, styleWords } from "./words.js";

/** @import {State} from "../model/state.js" */
/** @import {Cell, Link, Word} from "../model/types.js" */
/** @import {Point, Size} from "./geometry.js" */
/** @import {Strand} from "./strands.js" */

const AUTO_SCROLL_ZONE = 48;

export class RowsView {
  #band;
  #rows;
  #canvases;
  /** @type {Link[]} */
  #contested = [];
  /** @type {State | null} Null while the matrix is shown. */
  #state = null;
  /** @type {{from: Word, point: Point} | null} */
  #drag = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.#band = required(".band", root);
    this.#rows = {
      source: new Row(required(".line.source", root), "source"),
      target: new Row(required(".line.target", root), "target"),
    };
    this.#canvases = new Canvases(this.#band, () => {
      for (const side of SIDES) this.#rows[side].measure();
      if (this.#state) this.#bracket(this.#state);
      this.#paint();
    });
    for (const row of Object.values(this.#rows)) {
      row.window.addEventListener("scroll", () => {
        row.noteScroll();
        this.#paint();
      });
    }
    root.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /** @param {State} state @param {State | null} before */
  update(state, before) {
    this.#state = state.view === "rows" ? state : null;
    if (!this.#state) return;
    const isNew = hasNewWords(state, before) || changed(state, before, "view");
    const rows = Object.values(this.#rows);
    if (isNew) for (const row of rows) row.fill(state);
    for (const row of rows) styleWords(row.words, state, row.side);
    if (isNew) for (const row of rows) row.measure();
    if (isNew || shownPhrasing(state) !== (before && shownPhrasing(before))) this.#bracket(state);
    const [current, earlier] = [wordAtCursor(state), before && wordAtCursor(before)];
    if (isNew || current.side !== earlier?.side || current.index !== earlier.index)
      this.#follow(state, current);
    if (isNew || changed(state, before, "work", "offered", "comparison", "pair")) this.#paint();
    else this.#paintHighlights();
  }

  /** @type {(point: Point) => Cell | Word | null} */
  linkAt(point) {
    if (!this.#state) return null;
    const band = this.#band.getBoundingClientRect();
    if (point.y < band.top || point.y > band.bottom) return null;
    const groups = [...groupsOf(shownMarks(this.#state).links), ...groupsOf(this.#state.offered)];
    const inBand = { x: point.x - band.left, y: point.y - band.top };
    return nearest(this.#strands(groups, band), inBand)?.owner ?? null;
  }

  /**
   * Where a drag would land. The middle of the band is nowhere.
   * @type {(point: Point) => Word | null}
   */
  wordNear(point) {
    const band = this.#band.getBoundingClientRect();
    const depth = (point.y - band.top) / band.height;
    if (depth > 0.2 && depth < 0.8) return null;
    const side = depth < 0.5 ? "source" : "target";
    const index = this.#rows[side].indexNear(point.x - band.left);
    return index < 0 ? null : { side, index };
  }

  /** @param {{from: Word, point: Point} | null} drag */
  showDrag(drag) {
    this.#drag = drag;
    const to = drag && this.wordNear(drag.point);
    const reached = !to
      ? []
      : to.side === drag.from.side
        ? indexesBetween(drag.from.index, to.index)
        : [to.index];
    for (const row of Object.values(this.#rows)) {
      row.words.forEach((word, index) =>
        word.toggleAttribute("data-reached", row.side === to?.side && reached.includes(index)),
      );
    }
    if (to) {
      const { left, right } = this.#band.getBoundingClientRect();
      const past =
        drag.point.x - clamp(drag.point.x, left + AUTO_SCROLL_ZONE, right - AUTO_SCROLL_ZONE);
      this.#rows[to.side].window.scrollLeft += past / 3;
    }
    this.#paintHighlights();
  }

  /** @param {State} state */
  #bracket(state) {
    const phrasing = shownPhrasing(state);
    // The room stays once made, or the words would jump as each pair's suggestions arrive.
    if (phrasing) this.root.toggleAttribute("data-bracketed", true);
    for (const row of Object.values(this.#rows)) row.brackets.draw(phrasing, row.words);
  }

  /** @param {State} state @param {Word} current */
  #follow(state, current) {
    const [row, other] = [this.#rows[current.side], this.#rows[otherSide(current.side)]];
    if (!row.words.length) return;
    const x = row.reveal(current.index, state.hover !== null);
    // The other row stays where it is while words on it wait to be linked.
    if (!other.words.length || state.selection[other.side].length) return;
    const partners = partnersOf(state, current);
    if (partners.length) other.face(partners, x);
    else if (!state.cursor.holding) other.face([facing(state, current)], x);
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

  /** @type {(groups: Parameters<typeof strandsOf>[0], size: Size) => Strand[]} */
  #strands(groups, { width, height }) {
    return strandsOf(groups, { width, height, x: (side, index) => this.#rows[side].x(index) });
  }

  #paint() {
    if (!this.#state) return;
    const { offered } = this.#state;
    const marks = shownMarks(this.#state);
    const { quiet, plain, contested } = overlayOf(this.#state);
    this.#contested = contested;
    const sheet = this.#canvases.blank("marks");
    const own = this.#strands(groupsOf(plain), sheet);
    paintLinks(sheet, this.#strands(groupsOf(quiet), sheet), "agreed");
    paintLinks(sheet, this.#strands(groupsByHolders(contested), sheet), "contested");
    paintLinks(sheet, this.#strands(groupsOf(offered), sheet), "suggested");
    paintLinks(sheet, own, "own");
    paintLabels(sheet, own);
    for (const side of SIDES) {
      paintNulls(
        sheet,
        marks[`${side}_nulls`].map((index) => this.#rows[side].x(index)),
        side,
      );
    }
    this.#paintHighlights();
  }

  #paintHighlights() {
    const state = this.#state;
    if (!state) return;
    const sheet = this.#canvases.blank("highlights");
    const { own, suggested } = litGroup(state);
    const isLit = own && !state.glance && (state.hover || !contestedAtCursor(state).length);
    const ownStrands = this.#strands(isLit ? [own] : [], sheet);
    paintLinks(sheet, this.#strands(suggested ? [suggested] : [], sheet), "litSuggested");
    paintLinks(sheet, ownStrands, "litOwn");
    paintLabels(sheet, ownStrands);
    if (state.comparison) this.#paintDisputes(sheet, state);
    if (this.#drag) this.#paintDrag(sheet, this.#drag);

    const stages = [
      ...staged(shownPhrasing(state), state.offered),
      ...staged(browsedPhrasing(state), shownMarks(state).links),
    ];
    paintStages(sheet, this.#strands(groupsOf(stages), sheet));

    const [spot, lit] = [spotlight(state), litWords(state)];
    for (const side of SIDES) {
      this.#rows[side].brackets.light(
        "side" in spot ? spot : { side: "source", index: spot.source },
      );
      const glossed = "side" in spot && spot.side === side ? [spot.index] : lit[side];
      const hasOne = glossed.length === 1 && this.#rows[side].words.length > 0;
      this.#rows[side].annotate(state, lit[side], hasOne ? glossed[0] : null);
    }
  }

  /** @param {import("./canvas.js").Sheet} sheet @param {State} state */
  #paintDisputes(sheet, state) {
    const atCursor = contestedAtCursor(state);
    const keys = new Set(atCursor.map(cellKey));
    const others = this.#contested.filter((link) => !keys.has(cellKey(link)));
    const [lit, unlit] = [atCursor, others].map((links) =>
      this.#strands(groupsByHolders(links), sheet),
    );
    if (state.glance) paintLinks(sheet, this.#strands(groupsOf(state.glance), sheet), "litOwn");
    else paintLinks(sheet, lit, "litContested");
    paintHolders(sheet, lit, unlit);
  }

  /** @param {import("./canvas.js").Sheet} sheet @param {{from: Word, point: Point}} drag */
  #paintDrag(sheet, { from, point }) {
    const to = this.wordNear(point);
    if (to?.side === from.side) return;
    const band = this.#band.getBoundingClientRect();
    /** @param {Word} word */
    const anchor = ({ side, index }) => ({
      x: this.#rows[side].x(index),
      y: side === "source" ? 0 : sheet.height,
    });
    paintDrag(
      sheet,
      anchor(from),
      to ? anchor(to) : { x: point.x - band.left, y: point.y - band.top },
    );
  }
}
