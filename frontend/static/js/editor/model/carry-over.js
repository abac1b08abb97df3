/** Moving marks onto a pair whose words were edited after the marks were made. */

import { byCell, groupsOf, SIDES, sortedSet, touches } from "./groups.js";
import { nullLabelsOf, settledWords } from "./marks.js";

/** @import {Marks, Pair, Side, Words} from "./types.js" */

/**
 * Only words before and after the edited stretch are followed, and only whole groups, so that no
 * link lands on another word. In the edited stretch, the pair's saved marks stand.
 * @param {Marks} marks
 * @param {Record<Side, string[]>} tokens The words that the marks were made on.
 * @param {Pair} pair
 * @returns {{carried: Marks, left: Marks}} `left` is on the old words.
 */
export function carryOver(marks, tokens, pair) {
  const places = {
    source: placesOf(tokens.source, pair.source.tokens),
    target: placesOf(tokens.target, pair.target.tokens),
  };
  /** @param {Words} words */
  const fits = (words) => SIDES.every((side) => words[side].every((at) => places[side][at] >= 0));
  /** @type {(side: Side, isKept: boolean) => number[]} */
  const nulls = (side, isKept) =>
    marks[`${side}_nulls`].filter((at) => places[side][at] >= 0 === isKept);
  /** @param {boolean} isKept */
  const links = (isKept) =>
    groupsOf(marks.links).flatMap((group) => (fits(group) === isKept ? group.links : []));

  const moved = {
    links: links(true).map((link) => ({
      ...link,
      source: places.source[link.source],
      target: places.target[link.target],
    })),
    source_nulls: nulls("source", true).map((at) => places.source[at]),
    target_nulls: nulls("target", true).map((at) => places.target[at]),
    rejected: [],
  };
  const taken = settledWords(moved);
  /** @type {(side: Side, at: number) => boolean} */
  const isEdited = (side, at) => !places[side].includes(at);
  const saved = groupsOf(pair.alignment.links)
    .filter((group) => SIDES.some((side) => group[side].some((at) => isEdited(side, at))))
    .filter((group) => !group.links.some((link) => touches(link, taken)));
  /** @param {Side} side */
  const allNulls = (side) =>
    sortedSet([
      ...moved[`${side}_nulls`],
      ...pair.alignment[`${side}_nulls`].filter((at) => isEdited(side, at)),
    ]);
  return {
    carried: {
      links: [...moved.links, ...saved.flatMap((group) => group.links)].sort(byCell),
      source_nulls: allNulls("source"),
      target_nulls: allNulls("target"),
      null_labels: [
        ...nullLabelsOf(marks)
          .map((each) => ({ ...each, word: places[each.side][each.word] }))
          .filter(({ word }) => word >= 0),
        ...nullLabelsOf(pair.alignment).filter(({ side, word }) => isEdited(side, word)),
      ],
      rejected: marks.rejected
        .filter(([source, target]) => fits({ source: [source], target: [target] }))
        .map(([source, target]) => [places.source[source], places.target[target]]),
    },
    left: {
      links: links(false),
      source_nulls: nulls("source", false),
      target_nulls: nulls("target", false),
      rejected: [],
    },
  };
}

/** Each old word's new index, or -1. @type {(old: string[], now: string[]) => number[]} */
function placesOf(old, now) {
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return old.map((_, at) =>
    at < head ? at : at >= old.length - tail ? at + now.length - old.length : -1,
  );
}
