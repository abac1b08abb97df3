/** The source above, the target below, and the links between them: in bands, or in two long rows. */

import { litGroup, spotlight, wordAtCursor } from "../model/cursor.js";
import {
  cellKey,
  cellsBetween,
  eachWord,
  groupsOf,
  SIDES,
  touches,
  wordKey,
  wordsOf,
} from "../model/groups.js";
import { nullLabelAt, nullsOf } from "../model/marks.js";
import { paintStages } from "../phrasing/paint.js";
import { browsedPhrasing, shownPhrasing, staged } from "../phrasing/shown.js";
import { shownMarks } from "../review/choice.js";
import { contestedAtCursor, overlayOf } from "../review/overlay.js";
import { groupsByHolders, paintHolders } from "../review/paint.js";
import { Canvases } from "../views/canvas.js";
import { nearest } from "../views/geometry.js";
import { Stillness } from "../views/stillness.js";
import { changed, hasNewWords, markReached, styleWords } from "../views/words.js";
import { paintDrag, paintLinks, paintRules, Tags } from "./paint.js";
import { anchorOf, spansOf, strandsOf } from "./strands.js";

/** @import {Drag, Landing} from "../input/words-pointer.js" */
/** @import {State} from "../model/state.js" */
/** @import {Cell, Link, Word} from "../model/types.js" */
/** @import {Sheet} from "../views/canvas.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Frame} from "./strands.js" */

// A drag that ends this near a row, as a share of the gap, lands on a word.
const WORD_REACH = 0.2;
const DROP_TOLERANCE = 16;

export class RowsView {
  #arrangement;
  #canvases;
  #stillness;
  /** @type {Link[]} */
  #contested = [];
  /** @type {State | null} Null while another view is shown. */
  #state = null;
  /** @type {Drag | null} */
  #drag = null;

  /** @param {import("./bands.js").Bands | import("./scrolling.js").ScrollingRows} arrangement */
  constructor(arrangement) {
    this.#arrangement = arrangement;
    this.root = arrangement.root;
    this.#stillness = new Stillness(this.root);
    this.#canvases = new Canvases(arrangement.sheet, () => {
      if (this.#state && this.#stillness.isResized) this.#arrange(this.#state);
      this.#paint();
    });
    this.root.addEventListener("scroll", () => this.#paint(), { capture: true });
  }

  /** @param {State} state @param {State | null} before */
  update(state, before) {
    const arrangement = this.#arrangement;
    this.#state = state.view === arrangement.name ? state : null;
    if (!this.#state) return;
    const isNew =
      hasNewWords(state, before) || changed(state, before, "view", "textScale", "sameDirection");
    if (isNew) arrangement.fill(state);
    for (const side of SIDES) styleWords(arrangement.words[side], state, side);
    if (isNew || this.#stillness.mayMove(state)) this.#arrange(state);
    else if (shownPhrasing(state) !== (before && shownPhrasing(before))) this.#bracket(state);
    const current = wordAtCursor(state);
    if (isNew || !before || wordKey(current) !== wordKey(wordAtCursor(before)))
      arrangement.follow(state, current);
    if (isNew || changed(state, before, "work", "offered", "comparison", "pair", "alternatives"))
      this.#paint();
    else this.#paintHighlights();
  }

  /** @type {(point: Point, tolerance?: number) => Cell | Word | null} */
  linkAt(point, tolerance) {
    if (!this.#state) return null;
    const groups = [...groupsOf(shownMarks(this.#state).links), ...groupsOf(this.#state.offered)];
    return (
      nearest(strandsOf(groups, this.#arrangement.frame()), this.#onSheet(point), tolerance)
        ?.owner ?? null
    );
  }

  /** Near a row, its nearest word. Between the rows, a line or nothing. @type {(point: Point) => Landing | null} */
  landingAt(point) {
    const { x, y } = this.#onSheet(point);
    const frame = this.#arrangement.frame();
    const offsets = frame.tops.map((top) => Math.abs(top + frame.gap / 2 - y));
    const band = offsets.indexOf(Math.min(...offsets));
    const depth = (y - frame.tops[band]) / frame.gap;
    if (depth > WORD_REACH && depth < 1 - WORD_REACH) {
      const group = this.linkAt(point, DROP_TOLERANCE);
      return group && { group };
    }
    const side = depth < 0.5 ? "source" : "target";
    const distances = this.#arrangement.words[side].map((word, index) =>
      frame.band(side, index) === band
        ? Math.abs(frame.x(side, index) - x) - word.offsetWidth / 2
        : Infinity,
    );
    const least = Math.min(...distances);
    return least < Infinity ? { word: { side, index: distances.indexOf(least) } } : null;
  }

  /** @param {Drag | null} drag */
  showDrag(drag) {
    this.#drag = drag;
    markReached(this.#arrangement.words, drag);
    if (drag) this.#arrangement.scrollTowards(this.#onSheet(drag.point), drag.to?.word?.side);
    this.#paintHighlights();
  }

  /** @param {Point} point */
  #onSheet({ x, y }) {
    const { left, top } = this.#arrangement.sheet.getBoundingClientRect();
    return { x: x - left, y: y - top };
  }

  /** @param {State} state */
  #arrange(state) {
    // The room stays once made, or the words would jump as each pair's suggestions arrive.
    if (shownPhrasing(state)) this.root.toggleAttribute("data-bracketed", true);
    this.#arrangement.arrange(state);
    this.#stillness.noteLayout(state);
    this.#bracket(state);
  }

  /** @param {State} state */
  #bracket(state) {
    const { brackets, words } = this.#arrangement;
    for (const side of SIDES) brackets[side].draw(shownPhrasing(state), words[side]);
  }

  #paint() {
    const state = this.#state;
    if (!state) return;
    const { quiet, plain, contested } = overlayOf(state);
    this.#contested = contested;
    const [sheet, frame] = [this.#canvases.blank("marks"), this.#arrangement.frame()];
    // An alternative in preview stands in for the links that it would replace.
    const previewed = wordsOf(state.alternatives ? (state.glance ?? []) : []);
    /** @type {<T extends Cell>(links: T[]) => T[]} */
    const kept = (links) =>
      state.alternatives ? links.filter((link) => !touches(link, previewed)) : links;
    const layers = /** @type {const} */ ([
      ["agreed", groupsOf(quiet)],
      ["contested", groupsByHolders(contested)],
      ["suggested", groupsOf(kept(state.offered))],
      ["own", groupsOf(kept(plain))],
    ]).map(([style, groups]) => ({
      style,
      strands: groups.map((group) => strandsOf([group], frame)),
    }));

    paintRules(sheet, frame);
    for (const { style, strands } of layers) paintLinks(sheet, strands.flat(), style);
    const tags = new Tags(sheet);
    for (const { style, strands } of layers.toReversed())
      tags.stubs(strands.flat(), state.pair, style);
    const marks = shownMarks(state);
    for (const [words, labelled, colour] of /** @type {const} */ ([
      [nullsOf(marks), marks, "muted"],
      [state.offeredNulls, state.proposed, "machine"],
    ])) {
      for (const word of eachWord(words))
        tags.untranslated(
          anchorOf(frame, word),
          word.side === "source" ? 1 : -1,
          nullLabelAt(labelled, word),
          colour,
        );
    }
    // Last, since a link's label has many places to try, and a null's only two.
    for (const { strands } of layers.slice(2)) tags.labels(strands);
    this.#paintHighlights();
  }

  #paintHighlights() {
    const state = this.#state;
    if (!state) return;
    const arrangement = this.#arrangement;
    const [sheet, frame] = [this.#canvases.blank("highlights"), arrangement.frame()];
    /** @type {(groups: Parameters<typeof strandsOf>[0], style: Parameters<typeof paintLinks>[2]) => void} */
    const light = (groups, style) => {
      const strands = strandsOf(groups, frame);
      paintLinks(sheet, [...strands.filter(({ far }) => !far), ...spansOf(groups, frame)], style);
      if (style !== "litContested") new Tags(sheet).labels([strands]);
    };
    const { own, suggested } = litGroup(state);
    const atIssue = contestedAtCursor(state);
    if (suggested) light([suggested], "litSuggested");
    if (own && !state.glance && (state.hover || !atIssue.length)) light([own], "litOwn");
    if (state.glance) light(groupsOf(state.glance), "litOwn");
    else light(groupsByHolders(atIssue), "litContested");
    // Two words that are picked and not yet linked show the link that they would make.
    const picked = cellsBetween(state.selection).map((cell) => ({ ...cell, sure: true }));
    if (picked.length === 1) light(groupsOf(picked), "pending");
    if (state.comparison) {
      const keys = new Set(atIssue.map(cellKey));
      const others = this.#contested.filter((link) => !keys.has(cellKey(link)));
      const [lit, unlit] = [atIssue, others].map((links) =>
        strandsOf(groupsByHolders(links), frame),
      );
      paintHolders(sheet, lit, unlit);
    }
    if (this.#drag) this.#paintDrag(sheet, frame, this.#drag);

    const stages = [
      ...staged(shownPhrasing(state), state.offered),
      ...staged(browsedPhrasing(state), shownMarks(state).links),
    ];
    paintStages(sheet, strandsOf(groupsOf(stages), frame));
    const spot = spotlight(state);
    for (const side of SIDES)
      arrangement.brackets[side].light(
        "side" in spot ? spot : { side: "source", index: spot.source },
      );
    if ("annotate" in arrangement) arrangement.annotate(state);
  }

  /** @param {Sheet} sheet @param {Frame} frame @param {Drag} drag */
  #paintDrag(sheet, frame, { from, point, to }) {
    if (to?.word?.side === from.side) return;
    paintDrag(
      sheet,
      anchorOf(frame, from),
      to?.word ? anchorOf(frame, to.word) : this.#onSheet(point),
    );
  }
}
