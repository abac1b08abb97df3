/** What the marks and labels of chunks and phrases mean, in an annotator's words. */

import { el, required } from "../../dom.js";
import { cellKey } from "../model/groups.js";
import { groupText } from "../views/group-text.js";
import { blockAround, shownPhrasing } from "./shown.js";

/** @import {View} from "../editor.js" */
/** @import {State} from "../model/state.js" */
/** @import {Cell} from "../model/types.js" */

/** @type {Record<string, string>} */
const MARKS = {
  S: "S: by the lexicon",
  p: "p: by part of speech",
  r: "r: in the lexicon, but a word has a better partner",
};
/** @type {Record<string, string>} */
const STAGES = { 1: "by the words", 2: "by grammar", 3: "by neighbours" };

/** @type {Record<string, string>} */
export const LABEL_NAMES = {
  NP: "noun phrase",
  PP: "prepositional phrase",
  VP: "verb group",
  ADJP: "adjective phrase",
  ADVP: "adverb phrase",
};

/** What made a link, or "". @type {(state: State, cell: Cell) => string} */
export function markText(state, cell) {
  const phrasing = shownPhrasing(state);
  const mark = phrasing?.marks.get(cellKey(cell));
  if (!phrasing || !mark) return "";
  if (phrasing.kind === "phrases") return `Stage ${mark}: ${STAGES[mark] ?? "by other clues"}`;
  return MARKS[mark] ?? `Lexicon alone, weight ${mark}`;
}

/**
 * For "why?": a link's stage and its phrase. The reasons for chunks already quote theirs.
 * @type {(state: State, cell: Cell) => HTMLElement[]}
 */
export function phraseNotes(state, cell) {
  const phrasing = shownPhrasing(state);
  if (phrasing?.kind !== "phrases") return [];
  const [stage, block] = [markText(state, cell), blockAround(phrasing, cell)];
  const isWider = block && block.source.length + block.target.length > 2;
  return [
    stage && el("p", { class: "muted" }, `${stage}. Of the three stages, the first is the surest.`),
    isWider &&
      el(
        "p",
        {},
        el("span", { class: "muted" }, `In the ${LABEL_NAMES[block.label] ?? "phrase"} `),
        groupText(state.pair, block),
      ),
  ].filter((note) => note instanceof HTMLElement);
}

/** The stylesheet shows the key that fits. @type {View} */
export function phrasingKey(state) {
  required(".editor").dataset.phrasing = shownPhrasing(state)?.kind ?? "";
}
