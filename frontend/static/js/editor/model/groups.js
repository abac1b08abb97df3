/** Groups are derived, never stored: links that share words, directly or through other links. */

/** @import {Cell, Side, Word, Words} from "./types.js" */

/**
 * @template {Cell} T
 * @typedef {Words & {links: T[]}} Group
 */

/** @type {Side[]} */
export const SIDES = ["source", "target"];

/** @type {Words} */
export const NO_WORDS = { source: [], target: [] };

/** @type {(side: Side) => Side} */
export const otherSide = (side) => (side === "source" ? "target" : "source");

/** @param {Cell} cell */
export const cellKey = (cell) => `${cell.source}-${cell.target}`;

/** @param {Word} word */
export const wordKey = ({ side, index }) => `${side} ${index}`;

/** @param {Words} words */
export const wordsKey = ({ source, target }) => `${source}|${target}`;

/** @type {(a: Cell, b: Cell) => number} */
export const byCell = (a, b) => a.source - b.source || a.target - b.target;

/** @param {number[]} indexes */
export const sortedSet = (indexes) => [...new Set(indexes)].sort((a, b) => a - b);

/** @type {(word: Word) => Words} */
export const onlyWord = ({ side, index }) => ({ ...NO_WORDS, [side]: [index] });

/** @param {Words} words */
export const isEmpty = (words) => !words.source.length && !words.target.length;

/** @param {Words} words */
export const onBothSides = (words) => words.source.length > 0 && words.target.length > 0;

/** @type {(...sets: Words[]) => Words} */
export const union = (...sets) => ({
  source: sortedSet(sets.flatMap((words) => words.source)),
  target: sortedSet(sets.flatMap((words) => words.target)),
});

/** @type {(words: Words, others: Words) => Words} */
export const without = (words, others) => ({
  source: words.source.filter((index) => !others.source.includes(index)),
  target: words.target.filter((index) => !others.target.includes(index)),
});

/** Source first. @type {(words: Words) => Word[]} */
export const eachWord = (words) =>
  SIDES.flatMap((side) => words[side].map((index) => ({ side, index })));

/** @type {(words: Words, word: Word) => boolean} */
export const holds = (words, { side, index }) => words[side].includes(index);

/** @type {(cells: Cell[]) => Words} */
export const wordsOf = (cells) => ({
  source: sortedSet(cells.map((cell) => cell.source)),
  target: sortedSet(cells.map((cell) => cell.target)),
});

/** @type {(spot: Word | Cell) => Words} */
export const wordsAt = (spot) => ("side" in spot ? onlyWord(spot) : wordsOf([spot]));

/** @type {(words: Words) => Cell[]} */
export const cellsBetween = (words) =>
  words.source.flatMap((source) => words.target.map((target) => ({ source, target })));

/** @type {(cell: Cell, words: Words) => boolean} */
export const touches = (cell, words) =>
  words.source.includes(cell.source) || words.target.includes(cell.target);

/** @type {(cell: Cell, words: Words) => boolean} */
export const liesWithin = (cell, words) =>
  words.source.includes(cell.source) && words.target.includes(cell.target);

/** @param {Group<Cell>} group */
export const isBiclique = (group) =>
  group.links.length === group.source.length * group.target.length;

/** @type {WeakMap<Cell[], Group<any>[]>} */
const knownGroups = new WeakMap();

/**
 * The connected components. Lists of links never change, so each is walked once.
 * @template {Cell} T
 * @param {T[]} links
 * @returns {Group<T>[]}
 */
export function groupsOf(links) {
  const groups = knownGroups.get(links) ?? components(links);
  knownGroups.set(links, groups);
  return groups;
}

/**
 * The groups that hold any of the words.
 * @template {Cell} T
 * @param {T[]} links
 * @param {Words} words
 */
export function groupsAt(links, words) {
  return groupsOf(links).filter((group) => group.links.some((link) => touches(link, words)));
}

/**
 * @template {Cell} T
 * @param {T[]} links
 * @returns {Group<T>[]}
 */
function components(links) {
  /** @type {Record<Side, T[][]>} */
  const linksAt = { source: [], target: [] };
  for (const link of links) {
    for (const side of SIDES) (linksAt[side][link[side]] ??= []).push(link);
  }
  const unvisited = new Set(links);
  const groups = [];
  for (const first of unvisited) {
    const inside = new Set([first]);
    for (const link of inside) {
      unvisited.delete(link);
      for (const side of SIDES) {
        for (const neighbour of linksAt[side][link[side]].splice(0)) inside.add(neighbour);
      }
    }
    groups.push({ ...wordsOf([...inside]), links: [...inside].sort(byCell) });
  }
  return groups;
}
