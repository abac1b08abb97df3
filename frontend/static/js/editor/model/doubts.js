/** Which words most need a look before the suggestions are accepted. */

import { eachWord, groupsOf, union, without, wordKey, wordsOf } from "./groups.js";
import { settledWords } from "./marks.js";
import { jumpTo, moveToCell } from "./moves.js";
import { allWords, letGo } from "./state.js";

/** @import {Command, State} from "./state.js" */
/** @import {Suggestion, Word} from "./types.js" */

/** @param {{doubtful?: boolean}} link */
export const isDoubtful = ({ doubtful = false }) => doubtful;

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
