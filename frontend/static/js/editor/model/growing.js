/** Adding a word to a group, and taking one out. A suggested group is accepted as it changes. */

import { groupHolding, wordAtCursor } from "./cursor.js";
import { withAccepted } from "./edits.js";
import { groupsAt, holds, onlyWord, wordsAt } from "./groups.js";
import * as Marks from "./marks.js";
import { jumpTo } from "./moves.js";
import { edit, lengthOf, rulesOf } from "./state.js";
import { layoutDirection } from "./text.js";

/** @import {Command, State} from "./state.js" */
/** @import {Cell, Side, Word, Words} from "./types.js" */
/** @typedef {"left" | "right"} End As on screen. */

/** Add a word to the group of a link or of another word. @type {(word: Word, spot: Word | Cell) => Command} */
export const addToGroup = (word, spot) => (state) => {
  const { marks, group } = owned(state, wordsAt(spot));
  if (!group || holds(group, word)) return null;
  return edit(state, Marks.include(marks, group, word, rulesOf(state)));
};

/** A word that is in no group joins its neighbour's. @type {(side: Side, end: End) => Command} */
export const grow = (side, end) => (state) => {
  const [group, word] = [groupHolding(state), wordAtCursor(state)];
  const along = group ? side : word.side;
  const step = stepTowards(state, along, end);
  const index = (group ? outermost(group[side], step) : word.index) + step;
  if (index < 0 || index >= lengthOf(state, along)) return null;
  const neighbour = { side: along, index };
  return (group ? addToGroup(neighbour, group.links[0]) : addToGroup(word, neighbour))(state);
};

/** The last word on a side stays. @type {(side: Side, end: End) => Command} */
export const shrink = (side, end) => (state) => {
  const { marks, group } = owned(state);
  if (!group || group[side].length < 2) return null;
  const step = stepTowards(state, side, end);
  const index = outermost(group[side], step);
  const shrunk = edit(
    state,
    Marks.rejectRemoved(Marks.unlink(marks, onlyWord({ side, index })), marks),
  );
  if (!shrunk || state.cursor[side] !== index) return shrunk;
  // The cursor stays in the group, so that the next key acts on it too.
  const kept = group[side].filter((each) => each !== index);
  const word =
    state.cursor.side === side ? { side, index: outermost(kept, step) } : wordAtCursor(state);
  return jumpTo(word)(shrunk);
};

/** The marks with the words' group accepted, and that group. @param {State} state @param {Words} [words] */
function owned(state, words) {
  const shown = groupHolding(state, words);
  const marks = withAccepted(state, shown?.links ?? []);
  return { marks, group: shown && groupsAt(marks.links, shown).at(0) };
}

/** The matrix lists the source downwards. @type {(state: State, side: Side, end: End) => 1 | -1} */
function stepTowards(state, side, end) {
  const isDownwards = state.view === "matrix" && side === "source";
  const forward = !isDownwards && layoutDirection(state, side) === "rtl" ? "left" : "right";
  return end === forward ? 1 : -1;
}

/** @type {(indexes: number[], step: 1 | -1) => number} */
const outermost = (indexes, step) => indexes[step > 0 ? indexes.length - 1 : 0];
