/** What a thread is about: its words, written out or lit in the editor. */

import { el } from "../dom.js";
import { isEmpty, SIDES, union } from "../editor/model/groups.js";
import { litWords } from "../editor/model/cursor.js";
import { disputeAtCursor } from "../editor/review/rulings.js";

/** @import {State} from "../editor/model/state.js" */
/** @import {Words} from "../editor/model/types.js" */

/** The selection, or else the dispute or the group at the cursor. @type {(state: State) => Words} */
export function wordsToDiscuss(state) {
  if (!isEmpty(state.selection)) return state.selection;
  // The pointer crosses other words on its way to the panel.
  return union(disputeAtCursor(state) ?? litWords({ ...state, hover: null }));
}

/** @param {string[]} phrases */
export function subjectText(phrases) {
  const [first, second] = phrases.filter(Boolean).map((x) => el("bdi", { class: "sentence" }, x));
  return el("span", {}, first ?? "The whole pair", second && " — ", second);
}

/** @param {Words} words */
export function light(words) {
  for (const word of document.querySelectorAll("[data-discussed]"))
    word.removeAttribute("data-discussed");
  for (const side of SIDES) {
    const selectors = words[side].map((index) => `.word[data-side=${side}][data-index="${index}"]`);
    if (!selectors.length) continue;
    for (const word of document.querySelectorAll(selectors.join()))
      word.setAttribute("data-discussed", "");
    for (const word of document.querySelectorAll(`.stage ${selectors[0]}`))
      word.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
