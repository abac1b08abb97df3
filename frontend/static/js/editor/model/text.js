/** Sentences and groups as people read them. */

import { SIDES } from "./groups.js";

/** @import {State} from "./state.js" */
/** @import {Analysis, Sentence, Side} from "./types.js" */

const RIGHT_TO_LEFT_LANGUAGE = /^(ar|arc|ckb|dv|fa|he|nqo|ps|sd|syr|ug|ur|yi)(?![a-z])/i;
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{1e800}-\u{1efff}]/u;

/** Such as a bracket, which must be told to face the words that it encloses. @param {string} text */
export const hasNoDirection = (text) => !/[\p{L}\p{N}]/u.test(text);

/** Punctuation that should not begin a line. @param {string} [token] */
export const isClosing = (token = "") => /^[\p{Term}\p{Pe}\p{Pf}]+$/u.test(token);

/** @type {(state: State, side: Side) => string} */
export const languageOf = ({ corpus }, side) => corpus[`${side}_language`];

/** @type {(state: State, side: Side) => "ltr" | "rtl"} */
export const directionOf = (state, side) =>
  direction(state.pair[side].text, languageOf(state, side));

/** The order of a side's words on the stage, which may not be its script's. @type {typeof directionOf} */
export function layoutDirection(state, side) {
  const followsSource = state.sameDirection && (state.view === "bands" || state.view === "rows");
  return directionOf(state, followsSource ? "source" : side);
}

/**
 * The letters decide, as a language may be transliterated. The first one is no guide: many an
 * Arabic sentence opens with a Latin name.
 * @type {(text: string, language: string) => "ltr" | "rtl"}
 */
export function direction(text, language) {
  if (!RIGHT_TO_LEFT_LETTER.test(text)) return "ltr";
  const letters = text.match(/\p{L}/gu) ?? [];
  const share =
    letters.filter((letter) => RIGHT_TO_LEFT_LETTER.test(letter)).length / letters.length;
  return RIGHT_TO_LEFT_LANGUAGE.test(language) || share > 0.5 ? "rtl" : "ltr";
}

/**
 * The text as typed around the tokens: one piece before each, and one after the last. Tokens
 * that are not in the text, as `de le` for `du`, are simply spaced out.
 * @param {Pick<Sentence, "text" | "tokens">} sentence
 */
export function gapsAround({ text, tokens }) {
  const gaps = [];
  let end = 0;
  for (const token of tokens) {
    const start = text.indexOf(token, end);
    if (start < 0) return [...tokens.map((_, index) => (index ? " " : "")), ""];
    gaps.push(text.slice(end, start));
    end = start + token.length;
  }
  return [...gaps, text.slice(end)];
}

/**
 * Words as they were typed, with an ellipsis for each gap.
 * @type {(sentence: Pick<Sentence, "text" | "tokens">, indexes: number[]) => string}
 */
export function phrase(sentence, indexes) {
  const gaps = indexes.length > 1 ? gapsAround(sentence) : [];
  return indexes
    .map(
      (index, at) =>
        (at ? (index > indexes[at - 1] + 1 ? " … " : gaps[index]) : "") + sentence.tokens[index],
    )
    .join("");
}

/** @param {Analysis | undefined} analysis */
export function gloss(analysis) {
  if (!analysis) return "";
  const { lemma, pos, tag } = analysis;
  return [...new Set([lemma, pos, tag])].filter(Boolean).join(" · ");
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {State} state */
export const wordCount = (state) =>
  SIDES.reduce((sum, side) => sum + state.pair[side].tokens.length, 0);
