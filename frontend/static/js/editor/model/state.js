/** The editor's immutable state, and the steps that every command is built from. */

import { cellKey, NO_WORDS } from "./groups.js";
import { sameMarks, workOf } from "./marks.js";
import { offerable } from "./suggestions.js";

/** @import {Cell, Corpus, Marks, Pair, Side, Suggestion, Suggestions} from "./types.js" */
/** @import {Word, Words, Work} from "./types.js" */

/**
 * @typedef {object} Cursor A place on each side, so that it is also a cell of the matrix.
 * @property {number} source
 * @property {number} target
 * @property {Side} side The side of the word in hand.
 * @property {boolean} holding Whether the word left behind on the other side waits to be linked.
 */

/**
 * @typedef {object} State
 * @property {Corpus} corpus
 * @property {boolean} canEdit
 * @property {Pair} pair
 * @property {Work} work
 * @property {Work[]} past
 * @property {Work[]} future
 * @property {Suggestions} proposed The aligner's last answer.
 * @property {Suggestion[]} offered The part of it that is on screen.
 * @property {string[]} unseen Keys of offered cells that appeared too lately to have been read.
 * @property {Cursor} cursor
 * @property {Words} selection
 * @property {Word | Cell | null} hover
 * @property {"rows" | "matrix"} view
 */

/** @typedef {(state: State) => State | null} Command Null means that it does not apply. */

/**
 * @param {Pick<State, "corpus" | "canEdit" | "view">} setting
 * @param {Pair} pair
 * @param {Work} work
 * @returns {State}
 */
export function openPair({ corpus, canEdit, view }, pair, work = workOf(pair.alignment)) {
  const side = pair.source.tokens.length ? "source" : "target";
  return {
    corpus,
    canEdit,
    view,
    pair,
    work,
    past: [],
    future: [],
    proposed: { state: "pending", links: [], notes: [] },
    offered: [],
    unseen: [],
    cursor: { side, source: 0, target: 0, holding: false },
    selection: NO_WORDS,
    hover: null,
  };
}

/** @param {State} state */
export const rulesOf = (state) => ({ free: state.corpus.free_links });

/** @type {(state: State, side: Side) => number} */
export const lengthOf = (state, side) => state.pair[side].tokens.length;

/** @type {(state: State) => State} */
export const letGo = (state) => ({
  ...state,
  selection: NO_WORDS,
  cursor: { ...state.cursor, holding: false },
});

/** Show other work, leaving the undo history alone. @type {(state: State, work: Work) => State} */
export const withWork = (state, work) => reoffer({ ...letGo(state), work });

/** One undoable step. @type {(state: State, work: Work) => State} */
export const advance = (state, work) => ({
  ...withWork(state, work),
  past: [...state.past, state.work],
  future: [],
});

/** Any change makes the pair a draft again. @type {(state: State, marks: Marks) => State | null} */
export function edit(state, marks) {
  if (!state.canEdit || sameMarks(marks, state.work.marks)) return null;
  return advance(state, { marks, status: "draft" });
}

/** @type {(state: State, proposed: Suggestions) => State} */
export function withSuggestions(state, proposed) {
  const next = reoffer({ ...state, proposed });
  const shown = new Set(state.offered.map(cellKey));
  const added = shown.size ? next.offered.map(cellKey).filter((key) => !shown.has(key)) : [];
  return { ...next, unseen: [...state.unseen, ...added] };
}

/** @type {(state: State) => State} */
function reoffer(state) {
  const { proposed, work, canEdit } = state;
  const isOpen = canEdit && work.status !== "done";
  return { ...state, offered: isOpen ? offerable(proposed.links, work.marks, rulesOf(state)) : [] };
}
