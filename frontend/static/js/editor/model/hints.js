/** Hint letters: a key or two that lead to each word, whatever its script. */

import { doubtfulWordsOf } from "./doubts.js";
import { eachWord, union, without, wordsOf } from "./groups.js";
import { settledWords } from "./marks.js";
import { jumpTo, toggleWord } from "./moves.js";
import { allWords, dismiss } from "./state.js";

/** @import {Command} from "./state.js" */

// Those that are hardest to reach begin the hints of two letters.
const LETTERS = [..."QZXYBPTVNMCWOIUREGHALSKDJF"];

/** No hint begins another. The shortest come first. @param {number} count */
export function hintsFor(count) {
  const hints = [...LETTERS];
  while (hints.length < count) {
    const prefix = hints.shift();
    hints.push(...LETTERS.map((letter) => prefix + letter));
  }
  return hints
    .toReversed()
    .sort((a, b) => a.length - b.length)
    .slice(0, count);
}

/** The words most likely to be wanted get the single letters. @type {Command} */
export function showHints(state) {
  const all = allWords(state);
  const bare = without(all, union(settledWords(state.work.marks), wordsOf(state.offered)));
  const wanted = union(bare, doubtfulWordsOf(state));
  const words = [wanted, without(all, wanted)].flatMap(eachWord);
  const letters = hintsFor(words.length);
  const hints = { words: new Map(words.map((word, at) => [letters[at], word])), typed: "" };
  return words.length ? { ...dismiss(state), hints } : null;
}

/**
 * Go to the word whose hint is now complete. With `selects`, select it and keep the hints.
 * @type {(letter: string, selects: boolean) => Command}
 */
export const typeHint = (letter, selects) => (state) => {
  if (!state.hints) return null;
  const { words } = state.hints;
  const typed = state.hints.typed + letter;
  const word = words.get(typed);
  if (!word) {
    const isBegun = [...words.keys()].some((hint) => hint.startsWith(typed));
    return { ...state, hints: { words, typed: isBegun ? typed : "" } };
  }
  if (selects) return toggleWord(word)({ ...state, hover: null, hints: { words, typed: "" } });
  return jumpTo(word)(dismiss(state));
};
