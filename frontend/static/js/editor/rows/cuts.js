/** Where to cut a pair into bands: a beam search for the cuts that the fewest links cross. */

import { groupsOf, SIDES } from "../model/groups.js";
import { isClosing } from "../model/text.js";

/** @import {Cell, Side} from "../model/types.js" */

/**
 * @typedef {object} Text
 * @property {Record<Side, number[]>} widths Each word's, with the space after it.
 * @property {Record<Side, string[]>} tokens
 * @property {Cell[]} links
 */

/** @typedef {{cuts: Cell[], cost: number}} Cutting A cut names the first words of a band. */

const BEAM = 8;
// Costs, counted in crossing links. The first is for a line that is empty or twice its share.
const UNEVENNESS = 3;
const AFTER_PUNCTUATION = -0.3;
const BEFORE_PUNCTUATION = 0.8;

/** @type {(text: Text, width: number) => number} */
export const fewestBands = ({ widths }, width) =>
  Math.max(1, ...SIDES.map((side) => earliestStarts(widths[side], width).length - 1));

/**
 * The first cut is before the first words, and the last after the last.
 * @param {Text} text
 * @param {number} width
 * @param {number} count At least `fewestBands`.
 * @returns {Cutting}
 */
export function cutIntoBands(text, width, count) {
  const [source, target] = SIDES.map(
    (side) => new Line(text.widths[side], text.tokens[side], width),
  );
  // A block of many links is no worse to cut than as many words linked one to one.
  const links = groupsOf(text.links).flatMap((group) => {
    const weight = Math.max(group.source.length, group.target.length) / group.links.length;
    return group.links.map((link) => ({ source: link.source, target: link.target, weight }));
  });
  let beam = [{ cuts: [{ source: 0, target: 0 }], cost: 0 }];
  for (let left = count - 1; left >= 0; left--) {
    /** @type {Map<number, {cut: Cell, cost: number, cuts: Cell[]}>} */
    const best = new Map();
    for (const { cuts, cost: before } of beam) {
      const from = cuts[cuts.length - 1];
      const [sources, targets] = [source.ends(from.source, left), target.ends(from.target, left)];
      const crossing = crossingsOver(links, sources, targets);
      for (const [a, i] of sources.entries()) {
        for (const [b, j] of targets.entries()) {
          const cost = before + crossing(a, b) + i.cost + j.cost;
          const key = i.end * (text.tokens.target.length + 1) + j.end;
          if (cost < (best.get(key)?.cost ?? Infinity))
            best.set(key, { cut: { source: i.end, target: j.end }, cost, cuts });
        }
      }
    }
    const kept = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, BEAM);
    beam = kept.map(({ cut, cost, cuts }) => ({ cuts: [...cuts, cut], cost }));
  }
  return beam[0];
}

/** One side's words, to be broken into lines. */
class Line {
  #tokens;
  #width;
  #starts;
  #offsets = [0];

  /** @param {number[]} widths @param {string[]} tokens @param {number} width */
  constructor(widths, tokens, width) {
    this.#tokens = tokens;
    this.#width = width;
    this.#starts = earliestStarts(widths, width);
    for (const [at, each] of widths.entries()) this.#offsets.push(this.#offsets[at] + each);
  }

  /**
   * Where a line may end so that the rest fits in the bands that are left, and what each end costs.
   * @type {(start: number, left: number) => {end: number, cost: number}[]}
   */
  ends(start, left) {
    const [offsets, length] = [this.#offsets, this.#tokens.length];
    const share = (offsets[length] - offsets[start]) / (left + 1);
    const first = Math.max(start, this.#starts[left] ?? 0);
    const ends = [];
    for (let end = first; end <= length; end++) {
      const taken = offsets[end] - offsets[start];
      if (end > first && taken > this.#width) break;
      const cost =
        UNEVENNESS * ((taken - share) / (share || 1)) ** 2 +
        (isClosing(this.#tokens[end - 1]) ? AFTER_PUNCTUATION : 0) +
        (isClosing(this.#tokens[end]) ? BEFORE_PUNCTUATION : 0);
      ends.push({ end, cost: left ? cost : 0 });
    }
    return ends;
  }
}

/** At each place k, the first word from which the rest fits in k lines. @type {(widths: number[], width: number) => number[]} */
function earliestStarts(widths, width) {
  const starts = [widths.length];
  for (let start = widths.length; start > 0; starts.push(start)) {
    let taken = widths[--start];
    while (start > 0 && taken + widths[start - 1] <= width) taken += widths[--start];
  }
  return starts;
}

/**
 * The weight of the links with just one end before a cut, by sums over a table of the cuts.
 * @param {(Cell & {weight: number})[]} links
 * @param {{end: number}[]} sources Consecutive ends.
 * @param {{end: number}[]} targets
 * @returns {(a: number, b: number) => number}
 */
function crossingsOver(links, sources, targets) {
  const [rows, columns] = [sources.length, targets.length];
  const before = Array.from({ length: rows + 1 }, () => new Float64Array(columns + 1));
  for (const { source, target, weight } of links) {
    const a = Math.min(rows, Math.max(0, source + 1 - sources[0].end));
    before[a][Math.min(columns, Math.max(0, target + 1 - targets[0].end))] += weight;
  }
  for (const [a, row] of before.entries()) {
    for (let b = 0, sum = 0; b <= columns; b++) {
      sum += row[b];
      row[b] = sum + (a ? before[a - 1][b] : 0);
    }
  }
  return (a, b) => before[a][columns] + before[rows][b] - 2 * before[a][b];
}
