/** The editor's immutable state, and the steps that every command is built from. */

import { comparisonFor, NO_REVIEW } from "../review/choice.js";
import { withRulings } from "../review/rulings.js";
import {
  cellKey,
  eachWord,
  NO_WORDS,
  union,
  without,
  wordKey,
  wordsKey,
  wordsOf,
} from "./groups.js";
import { rejectRemoved, sameMarks, settledWords, workOf } from "./marks.js";
import { offerable, ratedLinks } from "./suggestions.js";

/** @import {Cell, Corpus, Marks, Pair, ScoredGroup, Side, Suggestion, Suggestions} from "./types.js" */
/** @import {Link, Word, Words, Work} from "./types.js" */
/** @import {Comparison, Review} from "../review/types.js" */

/**
 * @typedef {object} Cursor A place on each side, so that it is also a cell of the matrix.
 * @property {number} source
 * @property {number} target
 * @property {Side} side The side of the word at the cursor.
 * @property {boolean} holding Whether the word left behind on the other side waits to be linked.
 */

/**
 * @typedef {object} Display How the person likes to see a pair.
 * @property {(typeof VIEWS)[number]} view
 * @property {Exclude<Display["view"], "matrix">} textView The one to come back to from the matrix.
 * @property {number} textScale
 * @property {boolean} sameDirection Whether both rows run in the source's direction.
 */

/**
 * @typedef {{word: Word, groups: ScoredGroup[], previewed: number}} Alternatives
 * @typedef {{words: Map<string, Word>, typed: string}} Hints The letters that lead to each word.
 * @typedef {Display & PairState} State
 */

/**
 * @typedef {object} PairState
 * @property {Corpus} corpus
 * @property {boolean} canEdit
 * @property {boolean} gold Whether the work is the gold's, in place of the person's own.
 * @property {Pair} pair
 * @property {Work} work
 * @property {Work[]} past
 * @property {Work[]} future
 * @property {Suggestions} proposed The aligner's last answer.
 * @property {ScoredGroup[]} candidates Of all its answers, as later ones leave settled words out.
 * @property {Suggestion[]} offered The part of it that is on screen.
 * @property {Words} offeredNulls Words suggested as not translated.
 * @property {Words} doubtfulWords Those with no suggestion that probably need a link.
 * @property {string[]} unseen Keys of offered cells and nulls that appeared too lately to have been read.
 * @property {string[]} doubted Keys of the words that the key for doubts has visited.
 * @property {string[]} passed Keys of the words that the person has reviewed and gone on from.
 * @property {Cursor} cursor
 * @property {Words} selection
 * @property {Word | Cell | null} hover
 * @property {Alternatives | null} alternatives Those on show.
 * @property {Hints | null} hints
 * @property {Review} review
 * @property {Comparison | null} comparison Null unless layers are compared, and have arrived.
 * @property {Link[] | null} glance The links of the reading or alternative in preview.
 */

/** @typedef {(state: State) => State | null} Command Null means that it does not apply. */

export const VIEWS = /** @type {const} */ (["bands", "interlinear", "rows", "matrix"]);

/** @type {Display} */
export const DEFAULT_DISPLAY = {
  view: "bands",
  textView: "bands",
  textScale: 1,
  sameDirection: true,
};

/** @type {(display: Partial<Display>) => Display} */
export function displayOf(display) {
  const { view, textView, textScale, sameDirection } = { ...DEFAULT_DISPLAY, ...display };
  return { view, textView: view === "matrix" ? textView : view, textScale, sameDirection };
}

/**
 * @param {Partial<Display> & Pick<State, "corpus" | "canEdit" | "gold" | "review">} setting
 * @param {Pair} pair
 * @param {Work} work
 * @returns {State}
 */
export function openPair(setting, pair, work = workOf(pair.alignment)) {
  const { corpus, canEdit, gold = false, review = NO_REVIEW } = setting;
  const side = pair.source.tokens.length ? "source" : "target";
  return {
    ...displayOf(setting),
    corpus,
    canEdit,
    gold,
    pair,
    work,
    past: [],
    future: [],
    proposed: { state: "pending", links: [], notes: [] },
    candidates: [],
    offered: [],
    offeredNulls: NO_WORDS,
    doubtfulWords: NO_WORDS,
    unseen: [],
    doubted: [],
    passed: [],
    cursor: { side, source: 0, target: 0, holding: false },
    selection: NO_WORDS,
    hover: null,
    alternatives: null,
    hints: null,
    review: { ...review, answer: null, failure: "" },
    comparison: null,
    glance: null,
  };
}

/** @param {State} state */
export const rulesOf = (state) => ({ free: state.corpus.free_links });

/** @type {(state: State, side: Side) => number} */
export const lengthOf = (state, side) => state.pair[side].tokens.length;

/** @type {(state: State) => Words} */
export const allWords = ({ pair }) => ({
  source: [...pair.source.tokens.keys()],
  target: [...pair.target.tokens.keys()],
});

/** Put the alternatives and the hint letters away. @type {(state: State) => State} */
export const dismiss = (state) =>
  state.alternatives || state.hints
    ? { ...state, alternatives: null, hints: null, glance: null }
    : state;

/** @type {(state: State) => State} */
export const letGo = (state) => ({
  ...dismiss(state),
  selection: NO_WORDS,
  cursor: { ...state.cursor, holding: false },
});

/** Show other work, leaving the undo history alone. @type {(state: State, work: Work) => State} */
export const withWork = (state, work) => derive({ ...letGo(state), work });

/** One undoable step. @type {(state: State, work: Work) => State} */
export const advance = (state, work) => ({
  ...withWork(state, work),
  past: [...state.past, state.work],
  future: [],
});

/** Any change makes the pair a draft again. @type {(state: State, marks: Marks) => State | null} */
export function edit(state, marks) {
  if (!state.canEdit || sameMarks(marks, state.work.marks)) return null;
  const kept = state.gold ? withRulings(state, marks) : rejectRemoved(marks, state.work.marks);
  return advance(state, { marks: kept, status: "draft" });
}

/**
 * Work out what follows from the work and the review. A gold that was never saved shows the
 * agreed links.
 * @type {(state: State) => State}
 */
export function derive(state) {
  const comparison = comparisonFor(state);
  const isUnbegun = comparison && state.gold && state.canEdit && state.work.status === null;
  const work = isUnbegun ? { marks: comparison.agreed, status: null } : state.work;
  return reoffer({ ...state, comparison, work, glance: null });
}

/** @type {(state: State, proposed: Suggestions) => State} */
export function withSuggestions(state, proposed) {
  const { groups = [], alternatives = [] } = proposed;
  const byWords = new Map(
    [...state.candidates, ...alternatives, ...groups].map((group) => [wordsKey(group), group]),
  );
  const next = reoffer({ ...state, proposed, candidates: [...byWords.values()] });
  const shown = new Set(offeredKeys(state));
  const added = shown.size ? offeredKeys(next).filter((key) => !shown.has(key)) : [];
  return { ...next, unseen: [...state.unseen, ...added] };
}

/** @param {State} state */
const offeredKeys = ({ offered, offeredNulls }) => [
  ...offered.map(cellKey),
  ...eachWord(offeredNulls).map(wordKey),
];

/** @type {(state: State) => State} */
function reoffer(state) {
  const { proposed, work, canEdit } = state;
  if (!canEdit || work.status === "done" || state.review.isOn)
    return { ...state, offered: [], offeredNulls: NO_WORDS, doubtfulWords: NO_WORDS };
  const offered = ratedLinks(offerable(proposed.links, work.marks, rulesOf(state)), proposed);
  const taken = union(settledWords(work.marks), wordsOf(offered));
  const nulls = { source: proposed.source_nulls ?? [], target: proposed.target_nulls ?? [] };
  const doubtfulWords = without(proposed.doubtful_words ?? NO_WORDS, taken);
  return { ...state, offered, offeredNulls: without(nulls, taken), doubtfulWords };
}
