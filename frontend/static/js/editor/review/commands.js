/** Commands that choose layers, copy from them and settle their disputes. */

import { finish } from "../model/edits.js";
import { byCell, cellKey, cellsBetween, groupsOf, union } from "../model/groups.js";
import * as Marks from "../model/marks.js";
import { moveToCell } from "../model/moves.js";
import { derive, edit } from "../model/state.js";
import { isBrowsing, isOwn, otherLayers, pickedNames } from "./choice.js";
import { linkOf } from "./comparison.js";
import { disputeAtCursor, disputesOf, openDisputes, withRulings } from "./rulings.js";

/** @import {Command, State} from "../model/state.js" */
/** @import {Link} from "../model/types.js" */
/** @import {Answer, Dispute, Review} from "./types.js" */
/** @typedef {import("../model/types.js").Marks} AnyMarks */

/** @type {(state: State, change: Partial<Review>) => State} */
const revise = (state, change) => derive({ ...state, review: { ...state.review, ...change } });

/** @type {Command} */
export const toggleComparing = (state) => revise(state, { isOn: !state.review.isOn });

/** None stands for the default. @type {(names: string[]) => Command} */
export const chooseLayers = (names) => (state) => revise(state, { chosen: names });

/** @type {(name: string) => Command} */
export const toggleLayer = (name) => (state) => {
  const picked = pickedNames(state);
  const chosen = picked.includes(name) ? picked.filter((each) => each !== name) : [...picked, name];
  return chosen.length ? revise(state, { chosen }) : null;
};

/** @type {(failure: string) => Command} */
export const noteFailure = (failure) => (state) =>
  failure === state.review.failure ? null : revise(state, { failure });

/** Take the server's answer, unless it is about other words. @type {(answer: Answer) => Command} */
export const receive = (answer) => (before) => {
  const { review, pair } = before;
  if (answer.token_version !== pair.token_version) return null;
  if (!review.failure && JSON.stringify(answer) === JSON.stringify(review.answer)) return null;
  const ownName = answer.own_layer ?? review.ownName;
  const chosen = review.chosen.map((name) => (isOwn(before, name) ? ownName : name));
  const told = { ...before, review: { ...review, answer, ownName, chosen } };
  const layers = otherLayers(told).toSorted((a, b) => Number(b.compared) - Number(a.compared));
  const met = [...new Set([...review.met, ...layers.map(({ name }) => name)])];
  const state = revise(told, { met, failure: "" });
  const [first] = state.gold && !review.answer ? openDisputes(state) : [];
  return first ? moveToDispute(first)(state) : state;
};

/** Replace the work with a layer's, and come back to editing. @type {(name: string) => Command} */
export const startFrom = (name) => (before) => {
  const layer = otherLayers(before).find((each) => each.name === name);
  if (!layer || !before.canEdit) return null;
  const { chosen, ownName } = before.review;
  const state = isBrowsing(before) ? revise(before, { chosen: [ownName, ...chosen] }) : before;
  const marks = { ...Marks.workOf(layer.alignment).marks, rejected: [] };
  const ruled = state.gold ? disputesOf(state).flatMap(({ links }) => links) : [];
  const copy = Marks.reject({ ...marks, links: fitted(state, marks.links) }, ruled);
  return edit(state, copy) ?? state;
};

/** @type {(dispute: Dispute) => (state: State) => State} */
export const moveToDispute = (dispute) => (state) => ({
  ...moveToCell(dispute.links.find((claim) => !claim.isAgreed) ?? dispute.links[0])(state),
  hover: null,
});

/** Settled ones too, so that a ruling can be changed. @type {(step: 1 | -1) => Command} */
export const stepToDispute = (step) => (state) => {
  const [next] = disputesFromCursor(state, step);
  return next ? moveToDispute(next)(state) : null;
};

/** @type {(place: number) => Command} */
export const takeReading = (place) => (state) =>
  settle(state, (dispute) => dispute.readings[place]?.marks);

/** Every reading's links, sure only where all have them sure. @type {Command} */
export const takeAll = (state) => settle(state, ({ links }) => onlyLinks(links.map(linkOf)));

/** None of the links in dispute. Those that all agree on stay. @type {Command} */
export const takeNone = (state) =>
  settle(state, ({ links }) => onlyLinks(links.filter((claim) => claim.isAgreed).map(linkOf)));

/**
 * Done, with any open dispute left as it stands. No link stays among the `rejected`, where an
 * export would show it.
 * @type {Command}
 */
export function finishGold(state) {
  const finished = finish(state);
  const open = openDisputes(state).flatMap(({ links }) => links);
  if (!finished || (finished === state && !open.length)) return finished;
  const marks = Marks.reject(withRulings(state, state.work.marks), open);
  const linked = new Set(marks.links.map(cellKey));
  const rejected = marks.rejected.filter(
    ([source, target]) => !linked.has(cellKey({ source, target })),
  );
  return { ...finished, work: { marks: { ...marks, rejected }, status: "done" } };
}

/** Light a reading's links while the pointer is on it. @type {(links: Link[] | null) => Command} */
export const glanceAt = (glance) => (state) =>
  glance === state.glance ? null : { ...state, glance };

/** @type {(links: Link[]) => AnyMarks} */
const onlyLinks = (links) => ({ links, source_nulls: [], target_nulls: [], rejected: [] });

/** @type {(state: State, choose: (dispute: Dispute) => AnyMarks | undefined) => State | null} */
function settle(state, choose) {
  const dispute = disputeAtCursor(state);
  const taken = dispute && choose(dispute);
  if (!taken || !state.canEdit) return null;
  const cleared = Marks.clearNull(Marks.unlink(state.work.marks, dispute), dispute);
  const nulls = union(Marks.nullsOf(cleared), Marks.nullsOf(taken));
  const marks = {
    links: [...cleared.links, ...fitted(state, taken.links)].sort(byCell),
    source_nulls: nulls.source,
    target_nulls: nulls.target,
    null_labels: [...Marks.nullLabelsOf(cleared), ...Marks.nullLabelsOf(taken)],
    rejected: cleared.rejected,
  };
  if (!state.gold) return edit(state, marks);
  const settled = edit(state, Marks.reject(marks, dispute.links)) ?? state;
  const open = openDisputes(settled);
  const next = disputesFromCursor(settled, 1).find((each) => open.includes(each));
  return next ? moveToDispute(next)(settled) : settled;
}

/**
 * Copies of links, with groups completed to bicliques where the layer requires it.
 * @type {(state: State, links: Link[]) => Link[]}
 */
function fitted(state, links) {
  if (state.gold || state.corpus.free_links) return links.map(linkOf);
  const own = new Map(links.map((link) => [cellKey(link), link]));
  return groupsOf(links)
    .flatMap((group) => {
      const sure = group.links.every((link) => link.sure);
      const labels = new Set(group.links.map((link) => link.label));
      const filler = { ...group.links[0], sure, label: labels.size === 1 ? [...labels][0] : "" };
      return cellsBetween(group).map((cell) => own.get(cellKey(cell)) ?? { ...filler, ...cell });
    })
    .map(linkOf)
    .sort(byCell);
}

/** Each once, round the end, finishing on the one at the cursor. */
function disputesFromCursor(/** @type {State} */ state, /** @type {1 | -1} */ step) {
  const disputes = step > 0 ? disputesOf(state) : disputesOf(state).toReversed();
  const from = disputeAtCursor(state)?.source[0] ?? state.cursor.source;
  const at = disputes.findIndex(({ source }) => (source[0] - from) * step > 0);
  return at < 0 ? disputes : [...disputes.slice(at), ...disputes.slice(0, at)];
}
