/** The other groups that a word may belong to: listing, previewing and taking them. */

import { groupHolding, wordAtCursor } from "./cursor.js";
import { cellsBetween, holds, onlyWord, wordsKey } from "./groups.js";
import * as Marks from "./marks.js";
import { jumpTo } from "./moves.js";
import { edit, letGo, rulesOf } from "./state.js";

/** @import {Command, State} from "./state.js" */
/** @import {ScoredGroup, Word} from "./types.js" */

const MAX_ALTERNATIVES = 6;

/** Best first. @type {(state: State, word: Word) => ScoredGroup[]} */
export function alternativesFor(state, word) {
  if (!state.canEdit || state.review.isOn) return [];
  const current = groupHolding(state, onlyWord(word));
  return state.candidates
    .filter((group) => holds(group, word) && (!current || wordsKey(group) !== wordsKey(current)))
    .sort((a, b) => (b.confidence ?? 0) - (a.confidence ?? 0))
    .slice(0, MAX_ALTERNATIVES);
}

/** @type {(word?: Word) => Command} */
export const showAlternatives = (chosen) => (state) => {
  const word = chosen ?? wordAtCursor(state);
  const groups = alternativesFor(state, word);
  if (!groups.length) return null;
  return preview(0)({
    ...jumpTo(word)(letGo(state)),
    alternatives: { word, groups, previewed: -1 },
  });
};

/** Past either end, it goes round. @type {(place: number) => Command} */
export const preview = (place) => (state) => {
  if (!state.alternatives) return null;
  const { groups } = state.alternatives;
  const previewed = (place + groups.length) % groups.length;
  if (previewed === state.alternatives.previewed) return null;
  const { sure } = groups[previewed];
  const glance = cellsBetween(groups[previewed]).map((cell) => ({
    ...cell,
    sure,
    label: "",
    origin: "accepted",
  }));
  return { ...state, alternatives: { ...state.alternatives, previewed }, glance };
};

/** @type {(place: number) => Command} */
export const takeAlternative = (place) => (state) => {
  const { word, groups = [] } = state.alternatives ?? {};
  const group = groups[place];
  if (!word || !group) return null;
  // Even where links are free, it takes the place of the word's own.
  const cleared = Marks.unlink(state.work.marks, onlyWord(word));
  const linked = Marks.link(cleared, group, rulesOf(state));
  const taken = edit(state, Marks.amend(linked, cellsBetween(group), { sure: group.sure }));
  return jumpTo(word)(taken ?? letGo(state));
};
