/** The guided pair: its words, and what each step waits for. The template words the steps. */

import { cellKey, cellsBetween } from "../model/groups.js";
import * as Marks from "../model/marks.js";
import { edit, rulesOf } from "../model/state.js";

/** @import {Command, State} from "../model/state.js" */
/** @import {Pair, Suggestion, Words} from "../model/types.js" */

/**
 * @typedef {object} Step
 * @property {Words} words Pointed out on the stage.
 * @property {(state: State) => boolean} isMet
 * @property {Command} [prepare]
 * @property {boolean} [suggests]
 */

/** @param {string} text */
const sentence = (text) => ({ text, tokens: text.match(/\w+|\./g) ?? [], analysis: null });

/** @type {Pair} */
export const PAIR = {
  number: 1,
  ref: "",
  token_version: 0,
  source: sentence("Le chat noir ne dort pas ici."),
  target: sentence("The black cat does not sleep here."),
  alignment: {
    ...{ links: [], source_nulls: [], target_nulls: [], rejected: [] },
    ...{ revision: 0, status: null, flag: "" },
  },
  previous: null,
  next: null,
};

/** @type {(source: string, target: string) => Words} */
const words = (source, target) => ({
  source: source.match(/\S+/g)?.map((word) => PAIR.source.tokens.indexOf(word)) ?? [],
  target: target.match(/\S+/g)?.map((word) => PAIR.target.tokens.indexOf(word)) ?? [],
});

/** @type {(state: State, among: Words) => boolean} */
function areLinked({ work }, among) {
  const drawn = new Set(work.marks.links.map(cellKey));
  return cellsBetween(among).every((cell) => drawn.has(cellKey(cell)));
}

/** @type {Suggestion[]} */
export const SUGGESTIONS = [
  words("Le", "The"),
  words("noir", "black"),
  words("dort", "sleep"),
  words("ici", "here"),
  words(".", "."),
]
  .flatMap(cellsBetween)
  .map((cell) => ({ ...cell, sure: true, confidence: null }));

const [CAT, NOT] = [words("chat", "cat"), words("ne pas", "not")];
const [MISTAKE, DOES] = [words("noir", "sleep"), words("", "does")];

/** @type {Step[]} */
export const STEPS = [
  { words: CAT, isMet: (state) => areLinked(state, CAT) },
  { words: NOT, isMet: (state) => areLinked(state, NOT) },
  {
    words: MISTAKE,
    prepare: (state) => edit(state, Marks.link(state.work.marks, MISTAKE, rulesOf(state))),
    isMet: (state) => !areLinked(state, MISTAKE),
  },
  { words: DOES, isMet: ({ work }) => work.marks.target_nulls.includes(DOES.target[0]) },
  {
    words: words("", ""),
    suggests: true,
    isMet: ({ proposed, offered }) => proposed.links.length > 0 && !offered.length,
  },
  { words: words("", ""), suggests: true, isMet: ({ work }) => work.status === "done" },
];
