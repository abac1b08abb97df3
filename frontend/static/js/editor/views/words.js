/** The words of one side as elements. Every view uses them, and so does the wrapped copy. */

import { el } from "../../dom.js";
import { doubtfulWordsOf } from "../model/doubts.js";
import { SIDES, union, wordsOf } from "../model/groups.js";
import { litWords } from "../model/cursor.js";
import { nullsOf } from "../model/marks.js";
import { indexesBetween } from "../model/moves.js";
import { hasNoDirection, layoutDirection } from "../model/text.js";
import { shownMarks } from "../review/choice.js";
import { disputeAtCursor, openDisputes } from "../review/rulings.js";

/** @import {State} from "../model/state.js" */
/** @import {Side, Word} from "../model/types.js" */

/** @type {(state: State, before: State | null, ...keys: (keyof State)[]) => boolean} */
export const changed = (state, before, ...keys) => keys.some((key) => state[key] !== before?.[key]);

/** @type {(state: State, before: State | null) => boolean} */
export const hasNewWords = ({ pair }, before) =>
  pair.number !== before?.pair.number || pair.token_version !== before.pair.token_version;

/** @type {(state: State, side: Side) => HTMLElement[]} */
export const wordElements = (state, side) =>
  state.pair[side].tokens.map((token, index) =>
    el("span", { class: "word", "data-side": side, "data-index": index }, token),
  );

/**
 * Words that a screen reader can walk and select.
 * @type {(state: State, side: Side, view: string) => HTMLElement[]}
 */
export function wordOptions(state, side, view) {
  const words = wordElements(state, side);
  const direction = layoutDirection(state, side);
  words.forEach((word, index) => {
    Object.assign(word, { id: `${view}-${side}-${index}`, role: "option" });
    if (hasNoDirection(state.pair[side].tokens[index])) word.dir = direction;
  });
  return words;
}

/** @type {(target: EventTarget | null) => Word | null} */
export function wordAt(target) {
  const word = target instanceof Element && target.closest("[data-side][data-index]");
  if (!(word instanceof HTMLElement)) return null;
  return { side: /** @type {Side} */ (word.dataset.side), index: Number(word.dataset.index) };
}

/** @type {(elements: HTMLElement[], state: State, side: Side) => void} */
export function styleWords(elements, state, side) {
  const { cursor, selection, view } = state;
  const isAtCursor = cursor.side === side || view === "matrix";
  const classes = Object.entries({
    linked: wordsOf(shownMarks(state).links)[side],
    untranslated: nullsOf(shownMarks(state))[side],
    disputed: union(...openDisputes(state))[side],
    "at-issue": disputeAtCursor(state)?.[side] ?? [],
    suggested: wordsOf(state.offered)[side],
    "suggested-null": state.offeredNulls[side],
    doubtful: doubtfulWordsOf(state)[side],
    previewed: wordsOf(state.glance ?? [])[side],
    lit: litWords(state)[side],
    selected: selection[side],
    "at-cursor": isAtCursor ? [cursor[side]] : [],
    held: !isAtCursor && cursor.holding && !selection[side].length ? [cursor[side]] : [],
  });
  const names = elements.map(() => "word");
  for (const [name, indexes] of classes) for (const index of indexes) names[index] += ` ${name}`;
  elements.forEach((element, index) => {
    if (element.className === names[index]) return;
    element.className = names[index];
    if (element.role) element.ariaSelected = String(selection[side].includes(index));
  });
}

/** A word's element in the view that is shown. @type {(state: State, word: Word) => HTMLElement | null} */
export const elementOf = ({ view }, { side, index }) =>
  document.getElementById(`${view}-${side}-${index}`);

/**
 * Pick out the word on which a drag would end, or the run that it would select.
 * @type {(words: Record<Side, HTMLElement[]>, drag: import("../input/words-pointer.js").Drag | null) => void}
 */
export function markReached(words, drag) {
  const to = drag?.to?.word;
  const start = to?.side === drag?.from.side ? drag?.from : to;
  const reached = to && start ? indexesBetween(start.index, to.index) : [];
  for (const side of SIDES) {
    words[side].forEach((word, index) =>
      word.toggleAttribute("data-reached", side === to?.side && reached.includes(index)),
    );
  }
}
