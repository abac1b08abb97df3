/** What a command acts on, and what lights up. */

import { shownMarks } from "../review/choice.js";
import {
  groupsAt,
  isEmpty,
  liesWithin,
  NO_WORDS,
  onBothSides,
  otherSide,
  union,
  wordsAt,
  wordsOf,
} from "./groups.js";
import { lengthOf } from "./state.js";

/** @import {State} from "./state.js" */
/** @import {Cell, Link, Side, Suggestion, Word, Words} from "./types.js" */

/** @type {(state: State) => Word} */
export const wordAtCursor = ({ cursor }) => ({ side: cursor.side, index: cursor[cursor.side] });

/** @type {(state: State, side: Side) => number[]} */
const underCursor = (state, side) => (lengthOf(state, side) ? [state.cursor[side]] : []);

/** The selection, or failing that the word at the cursor. @type {(state: State) => Words} */
export function wordsAtCursor(state) {
  if (!isEmpty(state.selection)) return state.selection;
  return { ...NO_WORDS, [state.cursor.side]: underCursor(state, state.cursor.side) };
}

/** The selection, with the cursor standing in on a side that has none. @param {State} state */
export function wordsToLink(state) {
  const { selection, cursor, view } = state;
  /** @param {Side} side */
  const chosen = (side) => {
    if (selection[side].length) return selection[side];
    const cursorCounts = view === "matrix" || cursor.holding || cursor.side === side;
    return cursorCounts ? underCursor(state, side) : [];
  };
  return { source: chosen("source"), target: chosen("target") };
}

/**
 * Words picked on both sides mean the links between them; words on one side, their whole groups.
 * @template {Cell} T
 * @param {State} state
 * @param {T[]} links
 */
export function linksAtCursor(state, links) {
  const words = isOnCell(state) ? wordsToLink(state) : wordsAtCursor(state);
  if (onBothSides(words)) return links.filter((link) => liesWithin(link, words));
  return groupsAt(links, words).flatMap((group) => group.links);
}

/** Whether commands act on the matrix cell under the cursor. @param {State} state */
export const isOnCell = (state) => state.view === "matrix" && isEmpty(state.selection);

/**
 * The own or suggested group that holds any of the words.
 * @type {(state: State, words?: Words) => import("./groups.js").Group<Link | Suggestion> | undefined}
 */
export const groupHolding = (state, words = wordsAtCursor(state)) =>
  groupsAt(state.work.marks.links, words).at(0) ?? groupsAt(state.offered, words).at(0);

/** The word or cell that the person is looking at. @type {(state: State) => Word | Cell} */
export function spotlight(state) {
  const { source, target } = state.cursor;
  return state.hover ?? (state.view === "matrix" ? { source, target } : wordAtCursor(state));
}

/** The own or suggested group in the spotlight, if there is one. @param {State} state */
export function litGroup(state) {
  if (state.alternatives) return {};
  const spot = spotlight(state);
  const words = wordsAt(spot);
  /** @type {<T extends Cell>(links: T[]) => import("./groups.js").Group<T> | undefined} */
  const groupIn = (links) =>
    groupsAt(links, words).find((group) => "side" in spot || liesWithin(spot, group));
  return { own: groupIn(shownMarks(state).links), suggested: groupIn(state.offered) };
}

/** @type {(state: State) => Words} */
export function litWords(state) {
  if (state.glance?.length) return wordsOf(state.glance);
  const spot = spotlight(state);
  const { own, suggested } = litGroup(state);
  return union(own ?? suggested ?? wordsAt(spot));
}

/** @type {(state: State) => Cell[]} */
export const linksInSight = (state) => [
  ...shownMarks(state).links,
  ...state.offered,
  ...(state.comparison?.claims ?? []),
];

/**
 * The words that a word is linked or suggested to.
 * @type {(state: State, word: Word) => number[]}
 */
export function partnersOf(state, { side, index }) {
  const links = linksInSight(state);
  return wordsOf(links.filter((link) => link[side] === index))[otherSide(side)];
}

/**
 * Where on the other side a word's translation is, or is likely to be: by the partner of its
 * nearest linked neighbour, or else as far along the sentence.
 * @type {(state: State, word: Word) => number}
 */
export function facing(state, word) {
  const { side, index } = word;
  const other = otherSide(side);
  /** @param {Cell} link */
  const distance = (link) => Math.abs(link[side] - index);
  const [nearest] = linksInSight(state).sort((a, b) => distance(a) - distance(b));
  const from = nearest ?? { source: 0, target: 0 };
  const ratio = lengthOf(state, other) / Math.max(1, lengthOf(state, side));
  const guess = from[other] + Math.round((index - from[side]) * ratio);
  return Math.max(0, Math.min(lengthOf(state, other) - 1, guess));
}
