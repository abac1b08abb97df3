/** Which of an aligner's links to offer. The aligner may have seen older marks than these. */

import { byCell, cellKey, groupsOf, isBiclique, otherSide, SIDES, touches } from "./groups.js";
import { rejectedCells, settledWords } from "./marks.js";

/** @import {Marks, Suggestion, Suggestions} from "./types.js" */

/**
 * Each link takes its whole group's confidence.
 * @type {(links: Suggestion[], answer: Suggestions) => Suggestion[]}
 */
export function ratedLinks(links, { groups = [] }) {
  const bySource = new Map(groups.flatMap((group) => group.source.map((word) => [word, group])));
  return links.map((link) => {
    const group = bySource.get(link.source);
    return { ...link, confidence: group?.confidence ?? null, doubtful: group?.doubtful ?? false };
  });
}

/**
 * The suggestions that can be accepted exactly as shown, in any order, and disturb no mark.
 * @type {(proposed: Suggestion[], marks: Marks, rules: {free: boolean}) => Suggestion[]}
 */
export function offerable(proposed, marks, { free }) {
  const settled = settledWords(marks);
  const rejected = new Set(rejectedCells(marks).map(cellKey));
  const open = proposed.filter((link) => !touches(link, settled) && !rejected.has(cellKey(link)));
  if (free) return open;
  return groupsOf(open)
    .flatMap((group) => (isBiclique(group) ? group.links : bestStars(group.links)))
    .sort(byCell);
}

/**
 * Thin the links, most confident first, to one-to-many groups. Filling in the biclique instead
 * would offer links that no aligner proposed.
 * @param {Suggestion[]} links
 */
function bestStars(links) {
  /** @type {Suggestion[][]} */
  const stars = [];
  for (const link of links.toSorted((a, b) => (b.confidence ?? 0) - (a.confidence ?? 0))) {
    const met = stars.filter((star) =>
      star.some((ray) => SIDES.some((side) => ray[side] === link[side])),
    );
    /** @param {Suggestion[]} star */
    const sharesHub = (star) =>
      SIDES.some((hub) =>
        star.every((ray) => ray[hub] === link[hub] && ray[otherSide(hub)] !== link[otherSide(hub)]),
      );
    if (!met.length) stars.push([link]);
    else if (met.length === 1 && sharesHub(met[0])) met[0].push(link);
  }
  return stars.flat();
}
