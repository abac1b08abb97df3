/**
 * Edits to a pair's marks. No word is ever both linked and null, and unless links are `free`,
 * disjoint bicliques stay disjoint bicliques.
 */

import {
  byCell,
  cellKey,
  cellsBetween,
  eachWord,
  groupsAt,
  groupsOf,
  holds,
  liesWithin,
  onlyWord,
  sortedSet,
  touches,
  union,
  wordsOf,
} from "./groups.js";

/** @import {Alignment, Cell, Link, Marks, NullLabel, Suggestion, Word, Words, Work} from "./types.js" */
/** @typedef {{free: boolean}} Rules */

/** @type {(marks: Marks) => Words} */
export const nullsOf = (marks) => ({ source: marks.source_nulls, target: marks.target_nulls });

/** @type {(marks: Marks) => NullLabel[]} */
export const nullLabelsOf = (marks) =>
  (marks.null_labels ?? [])
    .filter(({ side, word, label }) => label && marks[`${side}_nulls`].includes(word))
    .sort((a, b) => a.side.localeCompare(b.side) || a.word - b.word);

/** @type {(marks: Pick<Marks, "null_labels">, word: Word) => string} */
export const nullLabelAt = ({ null_labels: labels = [] }, { side, index }) =>
  labels.find((each) => each.side === side && each.word === index)?.label ?? "";

/** The words that need no more attention. @param {Marks} marks */
export const settledWords = (marks) => union(wordsOf(marks.links), nullsOf(marks));

/** @type {(marks: Marks) => Cell[]} */
export const rejectedCells = (marks) =>
  marks.rejected.map(([source, target]) => ({ source, target }));

/** @type {(alignment: Alignment) => Work} */
export function workOf({ links, source_nulls, target_nulls, null_labels, rejected, status }) {
  return { marks: { links, source_nulls, target_nulls, null_labels, rejected }, status };
}

/** @type {(a: Marks, b: Marks) => boolean} */
export const sameMarks = (a, b) => a === b || fingerprint(a) === fingerprint(b);

/** @type {(a: Work, b: Work) => boolean} */
export const sameWork = (a, b) => a.status === b.status && sameMarks(a.marks, b.marks);

/**
 * Make the words one group. They leave the groups that they were in, unless links are free.
 * @type {(marks: Marks, words: Words, rules: Rules) => Marks}
 */
export function link(marks, words, { free }) {
  const links = free
    ? marks.links
    : marks.links.filter((each) => liesWithin(each, words) || !touches(each, words));
  return add({ ...marks, links }, drawn(words, true, ""));
}

/**
 * Link the words and lose no link: their groups merge, and pass on what they have in common.
 * @type {(marks: Marks, words: Words, rules: Rules) => Marks}
 */
export function join(marks, words, { free }) {
  const groups = free ? [] : groupsAt(marks.links, words);
  const links = groups.flatMap((group) => group.links);
  const sure = !links.length || links.some((each) => each.sure);
  const labels = new Set(links.map((each) => each.label));
  return add(marks, drawn(union(words, ...groups), sure, labels.size === 1 ? links[0].label : ""));
}

/**
 * Add a word to a group, whose kind and label it takes. It leaves its own, unless links are free.
 * @type {(marks: Marks, group: Words, word: Word, rules: Rules) => Marks}
 */
export function include(marks, group, word, { free }) {
  const links = marks.links.filter((each) => liesWithin(each, group));
  const sure = links.some((each) => each.sure);
  const added = drawn({ ...group, [word.side]: [word.index] }, sure, links[0]?.label ?? "");
  return add(free ? marks : unlink(marks, onlyWord(word)), added);
}

/** @type {(marks: Marks, words: Words) => Marks} */
export function unlink(marks, words) {
  return { ...marks, links: marks.links.filter((each) => !touches(each, words)) };
}

/**
 * A biclique can have no hole, so the words at one end of the erased links leave their group:
 * the end that costs the fewest other links.
 * @type {(marks: Marks, cells: Cell[], rules: Rules) => Marks}
 */
export function erase(marks, cells, { free }) {
  const keys = new Set(cells.map(cellKey));
  /** @param {Link} each */
  const isErased = (each) => keys.has(cellKey(each));
  if (free) return { ...marks, links: marks.links.filter((each) => !isErased(each)) };

  const links = groupsOf(marks.links).flatMap((group) => {
    const ends = wordsOf(group.links.filter(isErased));
    const withoutSources = group.links.filter((each) => !ends.source.includes(each.source));
    const withoutTargets = group.links.filter((each) => !ends.target.includes(each.target));
    return withoutSources.length > withoutTargets.length ? withoutSources : withoutTargets;
  });
  return { ...marks, links: links.sort(byCell) };
}

/** @type {(marks: Marks, cells: Cell[], change: {sure?: boolean, label?: string}) => Marks} */
export function amend(marks, cells, change) {
  const keys = new Set(cells.map(cellKey));
  const links = marks.links.map((each) =>
    keys.has(cellKey(each)) ? { ...each, ...change } : each,
  );
  return { ...marks, links };
}

/** @type {(marks: Marks, words: Words) => Marks} */
export function markNull(marks, words) {
  return {
    ...unlink(marks, words),
    source_nulls: sortedSet([...marks.source_nulls, ...words.source]),
    target_nulls: sortedSet([...marks.target_nulls, ...words.target]),
  };
}

/** @type {(marks: Marks, words: Words) => Marks} */
export function clearNull(marks, words) {
  return {
    ...marks,
    source_nulls: marks.source_nulls.filter((index) => !words.source.includes(index)),
    target_nulls: marks.target_nulls.filter((index) => !words.target.includes(index)),
    null_labels: labelsOutside(marks, words),
  };
}

/** Only nulls take the label. @type {(marks: Marks, words: Words, label: string) => Marks} */
export function labelNulls(marks, words, label) {
  const given = eachWord(words).map(({ side, index }) => ({ side, word: index, label }));
  const labels = [...labelsOutside(marks, words), ...given];
  return { ...marks, null_labels: nullLabelsOf({ ...marks, null_labels: labels }) };
}

/** @type {(marks: Marks, words: Words) => NullLabel[]} */
const labelsOutside = (marks, words) =>
  nullLabelsOf(marks).filter(({ side, word }) => !holds(words, { side, index: word }));

/** @type {(marks: Marks, suggestions: Suggestion[]) => Marks} */
export function accept(marks, suggestions) {
  const links = suggestions.map(({ source, target, sure, label = "" }) => ({
    source,
    target,
    sure,
    label,
    origin: "accepted",
  }));
  return add(marks, links);
}

/** @type {(marks: Marks, cells: Cell[]) => Marks} */
export function reject(marks, cells) {
  const byKey = new Map([...rejectedCells(marks), ...cells].map((cell) => [cellKey(cell), cell]));
  const rejected = [...byKey.values()].sort(byCell);
  return { ...marks, rejected: rejected.map((cell) => [cell.source, cell.target]) };
}

/**
 * Whoever takes an accepted suggestion away does not want it suggested again.
 * @type {(marks: Marks, before: Marks) => Marks}
 */
export function rejectRemoved(marks, before) {
  const kept = new Set(marks.links.map(cellKey));
  const gone = before.links.filter(
    (each) => each.origin === "accepted" && !kept.has(cellKey(each)),
  );
  return gone.length ? reject(marks, gone) : marks;
}

/** @type {(words: Words, sure: boolean, label: string) => Link[]} */
function drawn(words, sure, label) {
  return cellsBetween(words).map((cell) => ({ ...cell, sure, label, origin: "drawn" }));
}

/**
 * A link that is already there keeps its kind, label and origin.
 * @type {(marks: Marks, links: Link[]) => Marks}
 */
function add(marks, links) {
  const byKey = new Map([...links, ...marks.links].map((each) => [cellKey(each), each]));
  return {
    ...clearNull(marks, wordsOf(links)),
    links: [...byKey.values()].sort(byCell),
    rejected: marks.rejected.filter(([source, target]) => !byKey.has(cellKey({ source, target }))),
  };
}

/** @param {Marks} marks */
function fingerprint(marks) {
  return JSON.stringify([
    marks.links.toSorted(byCell).map((each) => [cellKey(each), each.sure, each.label]),
    sortedSet(marks.source_nulls),
    sortedSet(marks.target_nulls),
    nullLabelsOf(marks).map(({ side, word, label }) => [side, word, label]),
    rejectedCells(marks).sort(byCell),
  ]);
}
