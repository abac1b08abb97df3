/** Commands that change the work. Each is one undoable step. */

import {
  cellKey,
  cellsBetween,
  eachWord,
  groupsAt,
  holds,
  isEmpty,
  NO_WORDS,
  onBothSides,
  onlyWord,
  SIDES,
  touches,
  union,
  wordKey,
  wordsAt,
  wordsOf,
} from "./groups.js";
import { isOnCell, linksAtCursor, wordsAtCursor, wordsToLink } from "./cursor.js";
import * as Marks from "./marks.js";
import { moveToCell, moveToSuggestion } from "./moves.js";
import { advance, edit, lengthOf, letGo, rulesOf, withWork } from "./state.js";

/** @import {Command, State} from "./state.js" */
/** @import {Cell, Link, Marks as AnyMarks, Word, Words, Work} from "./types.js" */

/** @type {Command} */
export function link(state) {
  const words = wordsToLink(state);
  if (!state.canEdit || !onBothSides(words)) return null;
  return edit(state, Marks.link(state.work.marks, words, rulesOf(state))) ?? letGo(state);
}

/** @type {Command} */
export const linkSelection = (state) => (isEmpty(state.selection) ? null : link(state));

/** @type {(words: Words) => Command} */
export const joinWords = (words) => (state) =>
  onBothSides(words) ? edit(state, Marks.join(state.work.marks, words, rulesOf(state))) : null;

/** @type {Command} */
export const join = (state) => joinWords(wordsToLink(state))(state);

/**
 * A drag from a selected word brings the selection along.
 * @type {(from: Word, to: Word) => Command}
 */
export const drawLink = (from, to) => (state) => {
  const carried = state.selection[from.side].includes(from.index)
    ? state.selection
    : onlyWord(from);
  const words = union(carried, onlyWord(to));
  const cursor = { ...state.cursor, side: from.side, [from.side]: from.index, [to.side]: to.index };
  return joinWords(words)({ ...state, cursor });
};

/** @type {Command} */
export function unlink(state) {
  const { marks } = state.work;
  const words = wordsAtCursor(state);
  if (isOnCell(state) || onBothSides(words)) {
    const between = linksAtCursor(state, marks.links);
    if (between.length || isOnCell(state))
      return edit(state, Marks.erase(marks, between, rulesOf(state)));
  }
  return edit(state, Marks.unlink(marks, words));
}

/** Erase the person's own link, or reject a suggested one. @type {(cell: Cell) => Command} */
export const eraseCell = (cell) => (state) => {
  const { marks } = state.work;
  if (includes(state.offered, cell)) return edit(state, Marks.reject(marks, [cell]));
  return edit(state, Marks.erase(marks, [cell], rulesOf(state)));
};

/** @type {(word: Word) => Command} */
export const eraseWord = (word) => (state) => {
  const suggested = state.offered.filter((each) => each[word.side] === word.index);
  return edit(state, Marks.reject(Marks.unlink(state.work.marks, onlyWord(word)), suggested));
};

/**
 * A matrix cell is a switch: erase its link, accept its suggestion, or draw it.
 * @param {Cell} cell
 */
export const toggleCell = (cell) => (/** @type {State} */ before) => {
  if (SIDES.some((side) => cell[side] >= lengthOf(before, side))) return null;
  const state = moveToCell(cell)(before);
  if (includes(state.work.marks.links, cell)) return eraseCell(cell)(state);
  if (includes(state.offered, cell)) return acceptAt(cell)(state);
  return joinWords(wordsOf([cell]))(state);
};

/** Switch links between sure and possible, or link words as possible. @type {Command} */
export function togglePossible(state) {
  const { marks } = state.work;
  const links = linksAtCursor(state, marks.links);
  const words = wordsToLink(state);
  const isPicking = !isEmpty(state.selection) || !links.length;
  const cells = isPicking ? cellsBetween(words) : [];
  if (cells.some((cell) => !includes(marks.links, cell))) {
    return edit(
      state,
      Marks.amend(Marks.link(marks, words, rulesOf(state)), cells, { sure: false }),
    );
  }
  return amendAtCursor(state, (own) => ({ sure: own.every((each) => !each.sure) }));
}

/** Label the links and the nulls at the cursor. @type {(label: string) => Command} */
export const setLabel = (label) => (state) =>
  amendAtCursor(
    state,
    () => ({ label }),
    (marks) => Marks.labelNulls(marks, wordsAtCursor(state), label),
  );

/** The label at the cursor, or null if nothing there can have one. @param {State} state */
export function labelAtCursor(state) {
  const marks = withAccepted(state, linksAtCursor(state, state.offered), wordsAtCursor(state));
  const [first] = linksAtCursor(state, marks.links);
  const word = eachWord(wordsAtCursor(state)).find((each) => holds(Marks.nullsOf(marks), each));
  return first?.label ?? (word ? Marks.nullLabelAt(marks, word) : null);
}

/** @type {Command} */
export function toggleNull(state) {
  const { marks } = state.work;
  const words = wordsAtCursor(state);
  const nulls = Marks.nullsOf(marks);
  const allNull = SIDES.every((side) => words[side].every((index) => nulls[side].includes(index)));
  return edit(state, (allNull ? Marks.clearNull : Marks.markNull)(marks, words));
}

/** Accept the suggested group at the cursor and go on to the next. @type {Command} */
export function acceptOne(state) {
  const accepted = acceptGroups(state, linksAtCursor(state, state.offered), wordsAtCursor(state));
  return accepted && (moveToSuggestion(accepted) ?? accepted);
}

/** Accept the suggested group of a word or a link. @type {(spot: Word | Cell) => Command} */
export const acceptAt = (spot) => (state) =>
  acceptGroups(
    state,
    state.offered.filter((each) => touches(each, wordsAt(spot))),
  );

/** @type {Command} */
export const acceptAll = (state) => acceptGroups(state, state.offered, state.offeredNulls);

/** @type {Command} */
export const rejectOne = (state) =>
  edit(state, Marks.reject(state.work.marks, linksAtCursor(state, state.offered)));

/**
 * Exactly as it was saved. An edit would make it a draft, and keep the gold's later rulings.
 * @type {(version: Work) => Command}
 */
export const restore = (version) => (state) =>
  state.canEdit && !Marks.sameWork(version, state.work) ? advance(state, version) : null;

/**
 * An untouched pair cannot be done: a held key would teach that nothing translates.
 * @type {Command}
 */
export function finish(state) {
  const { marks, status } = state.work;
  const isAlignable = SIDES.every((side) => lengthOf(state, side) > 0);
  if (status === "done") return state;
  if (!state.canEdit || (isAlignable && isEmpty(Marks.settledWords(marks)))) return null;
  return advance(state, { marks, status: "done" });
}

/** @type {Command} */
export function skip(state) {
  const { marks, status } = state.work;
  if (!state.canEdit || status === "done") return null;
  return status === "skipped" ? state : advance(state, { marks, status: "skipped" });
}

/** @type {Command} */
export function undo(state) {
  const work = state.past.at(-1);
  if (!work) return null;
  return {
    // What has been saved cannot go back to never having been.
    ...withWork(state, { ...work, status: work.status ?? "draft" }),
    past: state.past.slice(0, -1),
    future: [...state.future, state.work],
  };
}

/** @type {Command} */
export function redo(state) {
  const work = state.future.at(-1);
  return work ? { ...advance(state, work), future: state.future.slice(0, -1) } : null;
}

/** @type {(cells: Cell[], cell: Cell) => boolean} */
const includes = (cells, { source, target }) =>
  cells.some((each) => each.source === source && each.target === target);

/**
 * Changing a suggestion accepts it.
 * @param {State} state
 * @param {(links: Link[]) => {sure?: boolean, label?: string}} changeFor
 * @param {(marks: AnyMarks) => AnyMarks} [changeNulls]
 */
function amendAtCursor(state, changeFor, changeNulls) {
  const words = changeNulls ? wordsAtCursor(state) : NO_WORDS;
  const marks = withAccepted(state, linksAtCursor(state, state.offered), words);
  const links = linksAtCursor(state, marks.links);
  const amended = Marks.amend(marks, links, changeFor(links));
  return edit(state, changeNulls?.(amended) ?? amended);
}

/** @type {(state: State, suggestions: Cell[], words?: Words) => State | null} */
export function acceptGroups(state, suggestions, words) {
  return edit(state, withAccepted(state, suggestions, words));
}

/**
 * Whole groups, because accepting a part would hide the rest; and only those that have been on
 * screen long enough to be read. `words` are accepted if they are suggested as not translated.
 * @type {(state: State, suggestions: Cell[], words?: Words) => AnyMarks}
 */
export function withAccepted(state, suggestions, words = NO_WORDS) {
  const links = groupsAt(state.offered, wordsOf(suggestions))
    .filter((group) => group.links.every((each) => !state.unseen.includes(cellKey(each))))
    .flatMap((group) => group.links);
  const nulls = eachWord(state.offeredNulls).filter(
    (word) => holds(words, word) && !state.unseen.includes(wordKey(word)),
  );
  return nulls.reduce(
    (marks, word) =>
      Marks.labelNulls(
        Marks.markNull(marks, onlyWord(word)),
        onlyWord(word),
        Marks.nullLabelAt(state.proposed, word),
      ),
    links.length ? Marks.accept(state.work.marks, links) : state.work.marks,
  );
}
