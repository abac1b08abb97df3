/** Which words most need a look before the suggestions are accepted. */

import { groupsOf, SIDES, wordsOf } from "./groups.js";
import { settledWords } from "./marks.js";
import { jumpTo, moveToCell } from "./moves.js";
import { letGo } from "./state.js";

/** @import {Command, State} from "./state.js" */
/** @import {Suggestion, Word} from "./types.js" */

const DOUBTFUL_BELOW = 0.7;

/** @param {{confidence?: number | null}} link */
export const isDoubtful = ({ confidence }) => (confidence ?? 1) < DOUBTFUL_BELOW;

/** A group is only as good as its weakest link. @param {Suggestion[]} links */
export const weakest = (links) =>
  links.reduce((least, link) => ((link.confidence ?? 1) < (least.confidence ?? 1) ? link : least));

/** Rounded down, so that a doubtful link never reads as the limit. @param {Suggestion} link */
export const confidenceText = ({ confidence }) =>
  confidence === null ? "" : `${Math.floor(confidence * 100 + 1e-6)}% confident`;

/**
 * One word for each doubtful group, the words with no suggestion, then the other groups.
 * @type {(state: State) => (Word & {partner?: number})[]}
 */
function byDoubt({ offered, work, pair }) {
  const links = groupsOf(offered)
    .map((group) => weakest(group.links))
    .sort((a, b) => (a.confidence ?? 1) - (b.confidence ?? 1));
  const [settled, suggested] = [settledWords(work.marks), wordsOf(offered)];
  const bare = SIDES.flatMap((side) =>
    pair[side].tokens.map((_, index) => ({ side, index })),
  ).filter(({ side, index }) => !settled[side].includes(index) && !suggested[side].includes(index));
  /** @type {(link: Suggestion) => Word & {partner: number}} */
  const wordOf = (link) => ({ side: "source", index: link.source, partner: link.target });
  return [
    ...links.filter(isDoubtful).map(wordOf),
    ...bare,
    ...links.filter((link) => !isDoubtful(link)).map(wordOf),
  ];
}

/** @param {Word} word */
const wordKey = ({ side, index }) => `${side} ${index}`;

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
