/** Commands that move the cursor and select words. None of them changes the work. */

import { eachWord, isEmpty, onlyWord, otherSide, sortedSet, union, wordsOf } from "./groups.js";
import { facing, wordAtCursor } from "./cursor.js";
import { settledWords } from "./marks.js";
import { allWords, lengthOf, letGo } from "./state.js";
import { layoutDirection } from "./text.js";

/** @import {Command, State} from "./state.js" */
/** @import {Cell, Side, Word} from "./types.js" */
/** @typedef {"left" | "right" | "up" | "down"} Arrow */

/** @type {(state: State, word: Word) => State} */
const moveTo = (state, { side, index }) => ({
  ...state,
  hover: null,
  cursor: { ...state.cursor, side, [side]: index },
});

/** Put the cursor on a word, with the other side's cursor on its partner. @param {Word} word */
export const jumpTo = (word) => (/** @type {State} */ state) => {
  const moved = moveTo(state, word);
  const cursor = { ...moved.cursor, [otherSide(word.side)]: facing(state, word), holding: false };
  return { ...moved, cursor };
};

/** @type {(arrow: Arrow) => Command} */
export const move = (arrow) => (state) => {
  const isVertical = arrow === "up" || arrow === "down";
  if (isVertical && state.view !== "matrix")
    return changeRow(state, arrow === "up" ? "source" : "target");
  const side = state.view !== "matrix" ? state.cursor.side : isVertical ? "source" : "target";
  const forward = layoutDirection(state, side) === "rtl" ? "left" : "right";
  const index = state.cursor[side] + (arrow === forward || arrow === "down" ? 1 : -1);
  return index >= 0 && index < lengthOf(state, side) ? moveTo(state, { side, index }) : null;
};

/** Move, selecting the word left and the word reached. @type {(arrow: Arrow) => Command} */
export const extend = (arrow) => (state) => {
  const moved = move(arrow)(state);
  if (!moved) return null;
  const { side } = moved.cursor;
  const passed = onlyWord({ side, index: state.cursor[side] });
  if (state.view !== "matrix" && side !== state.cursor.side) return moved;
  return { ...moved, selection: union(state.selection, passed, onlyWord(wordAtCursor(moved))) };
};

/** @type {(end: "first" | "last") => Command} */
export const moveToEnd = (end) => (state) => {
  const { side } = state.cursor;
  const length = lengthOf(state, side);
  return length ? moveTo(state, { side, index: end === "first" ? 0 : length - 1 }) : null;
};

/** @type {(step: 1 | -1) => Command} */
export const moveToUnlinked = (step) => (state) => {
  const settled = settledWords(state.work.marks);
  const word = wordsFromCursor(state, step).find(
    ({ side, index }) => !settled[side].includes(index),
  );
  return word ? jumpTo(word)(state) : null;
};

/** @type {Command} */
export function moveToSuggestion(state) {
  const suggested = wordsOf(state.offered);
  const word = wordsFromCursor(state, 1).find(
    ({ side, index }) => side === state.cursor.side && suggested[side].includes(index),
  );
  return word ? jumpTo(word)(state) : null;
}

/** @type {(cell: Cell) => (state: State) => State} */
export const moveToCell =
  ({ source, target }) =>
  (state) => ({ ...letGo(state), cursor: { side: "source", source, target, holding: false } });

/** @type {(word: Word) => Command} */
export const toggleWord =
  ({ side, index }) =>
  (state) => {
    if (index >= lengthOf(state, side)) return null;
    const before = state.selection[side];
    const after = before.includes(index)
      ? before.filter((each) => each !== index)
      : sortedSet([...before, index]);
    return {
      ...state,
      cursor: { ...state.cursor, side, [side]: index, holding: false },
      selection: { ...state.selection, [side]: after },
    };
  };

/** @type {Command} */
export function toggleWordAtCursor(state) {
  const toggled = toggleWord(wordAtCursor(state))(state);
  return toggled && { ...toggled, cursor: state.cursor };
}

/** Both ends included. @type {(a: number, b: number) => number[]} */
export const indexesBetween = (a, b) =>
  Array.from({ length: Math.abs(b - a) + 1 }, (_, step) => Math.min(a, b) + step);

/** Add the words from one index to another. @type {(from: Word, to: number) => Command} */
export const selectRun =
  ({ side, index }, to) =>
  (state) => {
    const run = indexesBetween(index, to);
    return {
      ...state,
      cursor: { ...state.cursor, side, [side]: to, holding: false },
      selection: { ...state.selection, [side]: sortedSet([...state.selection[side], ...run]) },
    };
  };

/** Select both ends of a link. @type {(cell: Cell) => Command} */
export const selectLink = (cell) => (state) => ({
  ...moveToCell(cell)(state),
  selection: wordsOf([cell]),
});

/** @type {Command} */
export const clearSelection = (state) =>
  isEmpty(state.selection) && !state.cursor.holding ? null : letGo(state);

/** @type {(hover: State["hover"]) => Command} */
export const hoverOver = (hover) => (state) =>
  JSON.stringify(hover) === JSON.stringify(state.hover) ? null : { ...state, hover };

/** What is lit is what a key acts on, so a hovered word first gets the cursor. @type {Command} */
export function takeHovered(state) {
  const { hover, selection, view } = state;
  if (!hover || !isEmpty(selection)) return null;
  if (!("side" in hover)) return (view === "matrix" ? moveToCell : selectLink)(hover)(state);
  return { ...jumpTo(hover)(state), hover };
}

/** @type {(state: State, side: Side) => State | null} */
function changeRow(state, side) {
  if (side === state.cursor.side || !lengthOf(state, side)) return null;
  // Midway through a selection, coming back to a row must not lose one's place in it.
  const index = state.selection[side].length
    ? state.cursor[side]
    : facing(state, wordAtCursor(state));
  const moved = moveTo(state, { side, index });
  return { ...moved, cursor: { ...moved.cursor, holding: true } };
}

/**
 * Every word once, source then target and round again, ending on the word at the cursor.
 * @type {(state: State, step: 1 | -1) => Word[]}
 */
function wordsFromCursor(state, step) {
  const current = wordAtCursor(state);
  const words = eachWord(allWords(state));
  if (step < 0) words.reverse();
  const after =
    words.findIndex(({ side, index }) => side === current.side && index === current.index) + 1;
  return [...words.slice(after), ...words.slice(0, after)];
}
