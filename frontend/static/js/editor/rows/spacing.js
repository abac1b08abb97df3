/** Spacing the words of a band so that partners sit near each other. */

import { otherSide, SIDES } from "../model/groups.js";
import { clamp } from "../views/geometry.js";

/** @import {Cell, Side} from "../model/types.js" */

const ROUNDS = 6;
// A word with no partner goes where its neighbours push it.
const UNLINKED_WEIGHT = 0.02;

/**
 * The middle of each word, from the start of the band. The rows take turns to move.
 * @param {Record<Side, number[]>} widths Of the band's words, each with its space.
 * @param {Cell[]} links Among them.
 * @param {number} width
 * @returns {Record<Side, number[]>}
 */
export function spaceOut(widths, links, width) {
  const longest = Math.max(...SIDES.map((side) => sum(widths[side])));
  const centres = {
    source: spread(widths.source, longest),
    target: spread(widths.target, longest),
  };
  for (let round = 0; links.length && round < ROUNDS; round++) {
    for (const side of SIDES) {
      const other = otherSide(side);
      const partners = widths[side].map(() => /** @type {number[]} */ ([]));
      for (const link of links) partners[link[side]].push(centres[other][link[other]]);
      const wishes = partners.map((places, at) =>
        places.length
          ? { place: sum(places) / places.length, weight: 1 / places.length }
          : { place: centres[side][at], weight: UNLINKED_WEIGHT },
      );
      centres[side] = nearestInOrder(wishes, widths[side], width);
    }
  }
  const start = Math.min(
    ...SIDES.flatMap((side) => (widths[side].length ? centres[side][0] - widths[side][0] / 2 : [])),
  );
  return {
    source: centres.source.map((x) => x - start),
    target: centres.target.map((x) => x - start),
  };
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Side by side, with any room left shared out. @type {(widths: number[], room: number) => number[]} */
function spread(widths, room) {
  const extra = Math.min((room - sum(widths)) / widths.length, Math.min(...widths));
  let end = 0;
  return widths.map((each) => (end += each + extra) - (each + extra) / 2);
}

/**
 * The places nearest to those wished for at which no words overlap, by pooling adjacent violators.
 * @type {(wishes: {place: number, weight: number}[], widths: number[], width: number) => number[]}
 */
function nearestInOrder(wishes, widths, width) {
  const packed = spread(widths, sum(widths));
  /** @type {{shift: number, weight: number, count: number}[]} */
  const pools = [];
  for (const [at, { place, weight }] of wishes.entries()) {
    let pool = { shift: place - packed[at], weight, count: 1 };
    for (let last = pools.at(-1); last && last.shift > pool.shift; last = pools.at(-1)) {
      const total = last.weight + pool.weight;
      const shift = (last.shift * last.weight + pool.shift * pool.weight) / total;
      pool = { shift, weight: total, count: last.count + pool.count };
      pools.pop();
    }
    pools.push(pool);
  }
  const slack = Math.max(0, width - sum(widths));
  const shifts = pools.flatMap(({ shift, count }) => Array(count).fill(clamp(shift, 0, slack)));
  return packed.map((x, at) => x + shifts[at]);
}
