/** Which words most need a look before the suggestions are accepted. */

import { facing, groupHolding, wordAtCursor, wordsAtCursor } from "./cursor.js";
import { acceptGroups } from "./edits.js";
import {
  eachWord,
  groupsOf,
  onlyWord,
  touches,
  union,
  without,
  wordKey,
  wordsOf,
} from "./groups.js";
import { settledWords } from "./marks.js";
import { jumpTo, moveToCell } from "./moves.js";
import { allWords, letGo } from "./state.js";

/** @import {Command, State} from "./state.js" */
/** @import {Suggestion, Word} from "./types.js" */

/** @param {{doubtful?: boolean}} link */
export const isDoubtful = ({ doubtful = false }) => doubtful;

/** Those that probably need a link, unless the person has passed them over. @param {State} state */
const doubtfulBareWords = ({ doubtfulWords, passed }) =>
  eachWord(doubtfulWords).filter((word) => !passed.includes(wordKey(word)));

/** Those of the doubtful groups, and the doubtful bare ones. @param {State} state */
export const doubtfulWordsOf = (state) =>
  union(wordsOf(state.offered.filter(isDoubtful)), ...doubtfulBareWords(state).map(onlyWord));

/** Rounded down, so that a group never reads as certain. @param {{confidence: number | null}} link */
export const confidenceText = ({ confidence }) =>
  confidence === null ? "" : `${Math.min(99, Math.floor(confidence * 100 + 1e-6))}% confident`;

/**
 * One word for each doubtful group, the bare words (doubtful first), then the other groups.
 * @type {(state: State) => (Word & {partner?: number})[]}
 */
function byDoubt(state) {
  const { offered, work, doubtfulWords } = state;
  const links = groupsOf(offered)
    .map((group) => group.links[0])
    .sort((a, b) => (a.confidence ?? 1) - (b.confidence ?? 1));
  const taken = union(settledWords(work.marks), wordsOf(offered), doubtfulWords);
  const bare = [doubtfulWords, without(allWords(state), taken)].flatMap(eachWord);
  /** @type {(link: Suggestion) => Word & {partner: number}} */
  const wordOf = (link) => ({ side: "source", index: link.source, partner: link.target });
  return [
    ...links.filter(isDoubtful).map(wordOf),
    ...bare,
    ...links.filter((link) => !isDoubtful(link)).map(wordOf),
  ];
}

/**
 * It goes by the words already visited, since each correction reorders the rest.
 * @type {Command}
 */
export function moveToDoubtful(state) {
  if (!state.proposed.links.length || state.work.status === "done" || state.review.isOn)
    return null;
  const words = byDoubt(state);
  const unvisited = words.find((word) => !state.doubted.includes(wordKey(word)));
  const word = unvisited ?? words.at(0);
  if (!word) return null;
  const doubted = [...(unvisited ? state.doubted : []), wordKey(word)];
  const move =
    word.partner === undefined
      ? jumpTo(word)
      : moveToCell({ source: word.index, target: word.partner });
  return { ...move(letGo(state)), hover: null, doubted };
}

/**
 * The doubtful groups and words that are left, in reading order from the cursor and round the end.
 * @type {(state: State) => Word[]}
 */
export function doubtsAhead(state) {
  const groups = groupsOf(state.offered).filter((group) => isDoubtful(group.links[0]));
  /** @type {Word[]} */
  const words = [
    ...groups.map(({ source }) => ({ side: /** @type {const} */ ("source"), index: source[0] })),
    ...doubtfulBareWords(state),
  ];
  /** @param {Word} word */
  const place = (word) => (word.side === "source" ? word.index : facing(state, word) + 0.5);
  const from = place(wordAtCursor(state));
  /** @param {Word} word */
  const distance = (word) =>
    place(word) - from + (place(word) < from ? state.pair.source.tokens.length : 0);
  return words
    .map((word) => ({ word, at: distance(word) }))
    .sort((a, b) => a.at - b.at)
    .map(({ word }) => word);
}

/** Accept what is suggested at the cursor, and go to the next doubt. @type {Command} */
export function acceptAndGoOn(state) {
  const words = wordsAtCursor(state);
  const group = groupHolding(state);
  const accepted = acceptGroups(state, group?.links ?? [], words);
  // It has only just appeared, and is not to be passed unseen.
  if (!accepted && state.offered.some((link) => touches(link, words))) return state;
  const passed = [...state.passed, ...eachWord(words).map(wordKey)];
  const here = { ...letGo(accepted ?? state), passed };
  const [next] = doubtsAhead(here);
  return next ? jumpTo(next)(here) : here;
}
