/** Which words to look up, and how other pairs have them aligned. */

import { groupsAt, isEmpty, otherSide, union } from "../model/groups.js";
import { litWords } from "../model/cursor.js";
import { phrase } from "../model/text.js";
import { shownMarks } from "../review/choice.js";

/** @import {State} from "../model/state.js" */
/** @import {Concordance, Hit, Lookup, Precedent} from "./types.js" */

/**
 * One for each side that has words at the cursor, the cursor's side first.
 * @type {(state: State) => Lookup[]}
 */
export function lookupsAtCursor(state) {
  const { pair, cursor, selection } = state;
  const words = isEmpty(selection) ? litWords(state) : selection;
  const linked = union(...groupsAt(shownMarks(state).links, words));
  return [cursor.side, otherSide(cursor.side)].flatMap((side) => {
    const { tokens } = pair[side];
    const indexes = words[side].filter((index) => index < tokens.length);
    const query = indexes
      .map((index, at) => (at && index > indexes[at - 1] + 1 ? ".. " : "") + tokens[index])
      .join(" ");
    const here = phrase(pair[otherSide(side)], linked[otherSide(side)]);
    return query ? [{ side, query, here }] : [];
  });
}

/**
 * What people chose most comes first. Left out are the open pair, and the guesses that
 * the filter doubts or that come from sentence lengths alone.
 * @param {Concordance} found
 * @param {number} openPair
 * @param {Set<string>} aligners The names of the layers that no person made.
 */
export function precedentsIn(found, openPair, aligners) {
  const translations = new Map([...found.translations, ...found.filtered].map((t) => [t.key, t]));
  const trusted = new Set(found.translations.map(({ key }) => key));
  /** @type {Map<string, Precedent>} */
  const precedents = new Map();
  const others = found.hits.filter((hit) => hit.number !== openPair);
  for (const hit of others) {
    const key = hit.group ?? "";
    const isByPerson = hit.layer !== null && !aligners.has(hit.layer);
    const isFairGuess = trusted.has(key) && hit.spotter !== "length-ratio";
    if (!isByPerson && !(hit.layer ? key : isFairGuess)) continue;
    const translation = translations.get(key) ?? null;
    const precedent = precedents.get(key) ?? { translation, byPeople: [], byMachines: [] };
    (isByPerson ? precedent.byPeople : precedent.byMachines).push(hit);
    precedents.set(key, precedent);
  }
  const sorted = [...precedents.values()].sort(
    (a, b) => b.byPeople.length - a.byPeople.length || countOf(b) - countOf(a),
  );
  return { precedents: sorted, occurrences: others.length };
}

/** @param {Precedent} precedent */
export const countOf = ({ byPeople, byMachines }) => byPeople.length + byMachines.length;

/** @param {Hit} hit */
export const authorOf = (hit) => hit.layer ?? "spotter";

/** Each author with their count, commonest first. @param {Hit[]} hits */
export const authorsOf = (hits) =>
  [...new Set(hits.map(authorOf))]
    .map((name) => ({ name, count: hits.filter((hit) => authorOf(hit) === name).length }))
    .sort((a, b) => b.count - a.count);

/** @type {(precedent: Precedent, lookup: Lookup) => boolean} */
export const isAsHere = ({ translation }, { here }) =>
  Boolean(translation?.variants.some(({ text }) => text.toLowerCase() === here.toLowerCase()));
