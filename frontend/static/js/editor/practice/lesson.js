/** The guided pair: its words, and what each step waits for. The template words the steps. */

import { cellKey, cellsBetween } from "../model/groups.js";
import * as Marks from "../model/marks.js";
import { edit, rulesOf } from "../model/state.js";

/** @import {Command, State} from "../model/state.js" */
/** @import {Pair, Suggestions, Words} from "../model/types.js" */

/**
 * @typedef {object} Step
 * @property {Words} words Pointed out on the stage.
 * @property {(state: State) => boolean} isMet
 * @property {Command} [prepare]
 * @property {Suggestions} [suggests]
 */

/** @param {string} text */
const sentence = (text) => ({ text, tokens: text.match(/\w+|\./g) ?? [], analysis: null });

/** @type {Pair} */
export const PAIR = {
  number: 1,
  position: 1,
  metadata: {},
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

const SLEEP = words("dort", "sleep");
const PLAIN = [words("Le", "The"), words("noir", "black"), words(".", ".")];

/** @type {(plain: Words[], doubtful?: Words[]) => Suggestions} */
export function suggesting(plain, doubtful = []) {
  const groups = [...plain, ...doubtful].map((group) => ({
    ...group,
    sure: true,
    confidence: null,
    doubtful: doubtful.includes(group),
  }));
  return {
    state: "ready",
    links: groups.flatMap(cellsBetween).map((cell) => ({ ...cell, sure: true, confidence: null })),
    groups,
    alternatives: (doubtful.length ? [SLEEP, words("dort ici", "sleep here")] : []).map(
      (group) => ({ ...group, sure: true, confidence: null }),
    ),
    notes: [],
  };
}

const RIGHT = suggesting([...PLAIN, SLEEP, words("ici", "here")]);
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
    words: words("dort", ""),
    suggests: suggesting(PLAIN, [words("dort", "sleep here")]),
    isMet: (state) => areLinked(state, SLEEP) && !areLinked(state, words("dort", "here")),
  },
  {
    words: words("", ""),
    suggests: RIGHT,
    isMet: ({ proposed, offered }) => proposed === RIGHT && !offered.length,
  },
  { words: words("", ""), suggests: RIGHT, isMet: ({ work }) => work.status === "done" },
];
