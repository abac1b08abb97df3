/** Which layers are compared, and what follows for the person's own. */

import { cellKey, isEmpty } from "../model/groups.js";
import { rejectedCells, settledWords } from "../model/marks.js";
import { compare } from "./comparison.js";

/** @import {State} from "../model/state.js" */
/** @import {Marks} from "../model/types.js" */
/** @import {Comparison, Layer, Review} from "./types.js" */

/** @type {Review} */
export const NO_REVIEW = {
  isOn: false,
  chosen: [],
  ownName: "",
  met: [],
  answer: null,
  failure: "",
};

/** Whether the work on screen is the person's own layer, to edit. @param {State} state */
export const editsOwn = (state) => state.canEdit && !state.gold;

/** @type {(state: State, name: string) => boolean} */
export const isOwn = (state, name) => editsOwn(state) && name === state.review.ownName;

/** The pair's layers, but for the one being edited. @type {(state: State) => Layer[]} */
export const otherLayers = (state) =>
  (state.review.answer?.layers ?? []).filter(({ name, kind }) =>
    state.gold ? kind !== "gold" : !isOwn(state, name),
  );

/** @type {(state: State) => string[]} */
export function pickedNames(state) {
  const { chosen, ownName } = state.review;
  if (chosen.length) return chosen;
  const done = otherLayers(state).filter((layer) => layer.compared);
  return [...(editsOwn(state) ? [ownName] : []), ...done.map(({ name }) => name)];
}

/** Whether other layers are on screen in place of the person's own. @param {State} state */
export function isBrowsing({ review, gold, canEdit }) {
  if (!review.isOn || gold) return false;
  return !canEdit || (review.chosen.length > 0 && !review.chosen.includes(review.ownName));
}

/** @type {Marks} */
const NO_MARKS = { links: [], source_nulls: [], target_nulls: [], rejected: [] };

/** @type {(state: State) => Marks} */
export const shownMarks = (state) =>
  isBrowsing(state) ? (state.comparison?.agreed ?? NO_MARKS) : state.work.marks;

/** Why the work cannot be edited just now, or "". @param {State} state */
export function obstacleIn(state) {
  if (isBrowsing(state)) return "Your links are hidden. Tick your layer, or press C, to edit them.";
  // An edit made before the agreed links are in would leave them out for good.
  return state.gold && !state.review.answer ? "The layers of this pair have not loaded yet." : "";
}

/** An untouched own layer takes no part: it would dispute every link. */
export function comparisonFor(/** @type {State} */ state) {
  const { review, work } = state;
  if (!review.isOn || !review.answer) return /** @type {Comparison | null} */ (null);
  const picked = pickedNames(state);
  const hasOwn = editsOwn(state) && !isEmpty(settledWords(work.marks));
  const voices = [
    ...(hasOwn ? [{ name: review.ownName, marks: work.marks }] : []),
    ...otherLayers(state).map(({ name, alignment }) => ({ name, marks: alignment })),
  ];
  // Layers may come to agree on a link after the gold was begun without it.
  const known = new Set([...work.marks.links, ...rejectedCells(work.marks)].map(cellKey));
  const isUnderWay = work.status === "draft" || Boolean(work.status && state.pair.alignment.flag);
  return compare(
    voices.filter(({ name }) => picked.includes(name)),
    (claim) => state.gold && isUnderWay && !known.has(cellKey(claim)),
  );
}

/** What stands for a layer beside a link. @type {(state: State, name: string) => string} */
export function tagOf(state, name) {
  if (isOwn(state, name)) return "You";
  const place = state.review.met.indexOf(name);
  if (place < 0) return "–";
  return String.fromCharCode(65 + (place % 26)) + (place < 26 ? "" : Math.floor(place / 26));
}
