/**
 * Which disputes are settled. The gold takes no suggestions, so its `rejected` cells record those
 * that a curator has ruled on, for or against. A dispute is settled once all its cells are, and so
 * opens again if a layer later brings a new link to it.
 */

import { cellKey, liesWithin, SIDES, touches } from "../model/groups.js";
import { reject, rejectedCells, sameMarks } from "../model/marks.js";

/** @import {State} from "../model/state.js" */
/** @import {Cell, Marks, Words} from "../model/types.js" */
/** @import {Dispute} from "./types.js" */

/** @type {(state: State) => Dispute[]} */
export const disputesOf = (state) => state.comparison?.disputes ?? [];

/** @type {(state: State) => Dispute[]} */
export function openDisputes(state) {
  if (!state.gold) return disputesOf(state);
  const ruled = new Set(ruledCells(state).map(cellKey));
  return disputesOf(state).filter(({ links }) => links.some((link) => !ruled.has(cellKey(link))));
}

/** The dispute that the cursor is in. @type {(state: State) => Dispute | undefined} */
export function disputeAtCursor(state) {
  const { cursor, view } = state;
  const sides = view === "matrix" ? SIDES : [cursor.side];
  return sides
    .map((side) => disputesOf(state).find((dispute) => dispute[side].includes(cursor[side])))
    .find(Boolean);
}

/** The marks that involve any of the words. @type {(marks: Marks, words: Words) => Marks} */
export const marksOn = (marks, words) => ({
  links: marks.links.filter((link) => touches(link, words)),
  source_nulls: marks.source_nulls.filter((index) => words.source.includes(index)),
  target_nulls: marks.target_nulls.filter((index) => words.target.includes(index)),
  null_labels: marks.null_labels,
  rejected: [],
});

/**
 * New marks for the gold, keeping earlier rulings. Changing a dispute's words settles it.
 * @type {(state: State, marks: Marks) => Marks}
 */
export function withRulings(state, marks) {
  const changed = disputesOf(state).filter(
    (dispute) => !sameMarks(marksOn(marks, dispute), marksOn(state.work.marks, dispute)),
  );
  const kept = new Set(marks.links.map(cellKey));
  const removed = state.work.marks.links.filter((link) => !kept.has(cellKey(link)));
  return reject(marks, [
    ...ruledCells(state),
    ...removed,
    ...changed.flatMap(({ links }) => links),
  ]);
}

/** @type {(state: State) => Cell[]} */
function ruledCells(state) {
  const { work, pair, review } = state;
  const merged = (review.answer?.merged_cells ?? []).map(([source, target]) => ({
    source,
    target,
  }));
  const ruled = [...rejectedCells(work.marks), ...merged];
  if (work.status !== "done") return ruled;
  const disputes = disputesOf(state);
  if (!pair.alignment.flag) return [...ruled, ...disputes.flatMap(({ links }) => links)];
  // A done gold keeps only the cells turned down. Where it has one, its links were chosen too.
  const decided = disputes.filter((dispute) => ruled.some((cell) => liesWithin(cell, dispute)));
  return [...ruled, ...decided.flatMap((dispute) => marksOn(work.marks, dispute).links)];
}
