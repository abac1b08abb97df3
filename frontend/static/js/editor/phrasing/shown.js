/** The chunks or phrases on screen: those of the suggesting aligner, or of a layer that is shown. */

import { cellKey, SIDES } from "../model/groups.js";
import { isBrowsing, otherLayers, pickedNames } from "../review/choice.js";

/** @import {State} from "../model/state.js" */
/** @import {Cell, Phrase, Phrased, Side} from "../model/types.js" */

/**
 * @typedef {object} Phrasing
 * @property {"chunks" | "phrases"} kind
 * @property {Phrase[]} units The chunks, or the phrases. A word is in one at most.
 * @property {Phrase[]} blocks What is paired across the sides: the anchors, or the phrases.
 * @property {Map<string, string>} marks By cell: S, p, r, a weight or a stage.
 * @property {Cell[]} removed The cells marked r, which are not links.
 */

/** @type {WeakMap<Phrased, Phrasing | null>} */
const known = new WeakMap();

/**
 * The same object for as long as its source stays the same. Two layers' phrases would blur each
 * other, so neither is shown.
 * @type {(state: State) => Phrasing | null}
 */
export function shownPhrasing(state) {
  if (!state.review.isOn) return state.work.status === "done" ? null : phrasingOf(state.proposed);
  const picked = pickedNames(state);
  const found = otherLayers(state).flatMap(
    ({ name, alignment }) => (picked.includes(name) && phrasingOf(alignment)) || [],
  );
  return found.length === 1 ? found[0] : null;
}

/** A person's own links carry no aligner's marks. @type {typeof shownPhrasing} */
export const browsedPhrasing = (state) => (isBrowsing(state) ? shownPhrasing(state) : null);

/** @param {Phrased} source */
function phrasingOf(source) {
  if (!known.has(source)) known.set(source, read(source));
  return known.get(source) ?? null;
}

/** @type {(source: Phrased) => Phrasing | null} */
function read({ phrases = [], stages = [] }) {
  if (!phrases.length && !stages.length) return null;
  /** @param {Phrase["kind"][]} kinds */
  const only = (...kinds) => phrases.filter(({ kind }) => kinds.includes(kind));
  const marks = [
    ...only("mark").map(({ label, source: [source], target: [target] }) => ({
      source,
      target,
      label,
    })),
    ...stages.map(({ source, target, stage }) => ({ source, target, label: String(stage) })),
  ];
  return {
    kind: only("chunk").length ? "chunks" : "phrases",
    units: only("chunk", "phrase"),
    blocks: only("anchor", "phrase"),
    marks: new Map(marks.map((mark) => [cellKey(mark), mark.label])),
    removed: marks.filter(({ label }) => label === "r"),
  };
}

/**
 * The links, each with its mark if it has one.
 * @type {<T extends Cell>(phrasing: Phrasing | null, links: T[]) => (T & {mark?: string})[]}
 */
export const marked = (phrasing, links) =>
  phrasing ? links.map((link) => ({ ...link, mark: phrasing.marks.get(cellKey(link)) })) : links;

/** @type {<T extends Cell>(phrasing: Phrasing | null, links: T[]) => (T & {label: string})[]} */
export const staged = (phrasing, links) =>
  phrasing?.kind === "phrases"
    ? marked(phrasing, links).map((link) => ({ ...link, label: link.mark ?? "" }))
    : [];

/** The first and last of each unbroken run. @type {(indexes: number[]) => [number, number][]} */
export function runsOf(indexes) {
  /** @type {[number, number][]} */
  const runs = [];
  for (const index of indexes.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

/** The words that a boundary comes before. @type {(phrasing: Phrasing, side: Side) => number[]} */
export const boundariesOf = ({ units }, side) => [
  ...new Set(units.flatMap((unit) => runsOf(unit[side]).flatMap(([from, to]) => [from, to + 1]))),
];

/** @type {(phrasing: Phrasing, cell: Cell) => Phrase | undefined} */
export const blockAround = ({ blocks }, cell) =>
  blocks.find((block) => SIDES.every((side) => block[side].includes(cell[side])));
