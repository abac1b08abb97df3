/** Why a link is suggested: the clues, or the fragment that fits and the pairs that taught it. */

import { el, required } from "../../dom.js";
import { confidenceText, isDoubtful } from "../model/doubts.js";
import { groupsAt, wordsOf } from "../model/groups.js";
import { linksAtCursor } from "../model/cursor.js";
import { counted, direction } from "../model/text.js";
import { phraseNotes } from "../phrasing/wording.js";
import { openDialog } from "./dialogs.js";
import { groupText } from "./group-text.js";

/** @import {Editor} from "../editor.js" */
/** @import {State} from "../model/state.js" */
/** @import {Excerpt, Fragment, Reason} from "../model/types.js" */

/** @param {State} state */
export const suggestionAtCursor = (state) =>
  groupsAt(state.offered, wordsOf(linksAtCursor(state, state.offered))).at(0);

/** Tells whether there was a suggestion to explain. @param {Editor} editor */
export function showWhy(editor) {
  const { state } = editor;
  const group = suggestionAtCursor(state);
  if (!group) return false;
  const link = group.links.find((each) => each.sure) ?? group.links[0];
  const confidence = confidenceText(link);
  const answer = el("div", { class: "stack", "aria-live": "polite" }, muted("Loading…"));
  required(".body", openDialog("why")).replaceChildren(
    el(
      "p",
      { class: "row suggestion" },
      groupText(state.pair, group),
      confidence &&
        el("span", { class: `badge ${isDoubtful(link) ? "draft" : "machine"}` }, confidence),
    ),
    answer,
    ...phraseNotes(state, link),
  );
  editor.server.why(state.pair.number, link).then(
    (reason) => answer.replaceChildren(...explain(state, reason)),
    (error) => answer.replaceChildren(el("p", { class: "notice bad" }, error.message)),
  );
  return true;
}

/** @type {(state: State, reason: Reason) => HTMLElement[]} */
function explain(state, reason) {
  const { kind, fragment, because } = reason;
  if (reason.pair) {
    const address = `/corpora/${state.corpus.id}/pairs/${reason.pair}/`;
    return [el("p", {}, because.join(" "), " ", newTab(address, "Open that pair"))];
  }
  if (because.length > 1)
    return [el("ul", { class: "because" }, ...because.map((clue) => el("li", {}, clue)))];
  if (because.length) return [el("p", {}, because[0])];
  if (!kind) return [muted("No reason is on record. The suggestions may have just changed.")];
  if (!fragment) return [muted("It came from a fragment that the memory has since withdrawn.")];

  const { pair, corpus } = state;
  const source = pair.source.tokens.slice(reason.source_start).slice(0, fragment.source.length);
  const target = pair.target.tokens.slice(reason.target_start).slice(0, fragment.target.length);
  return [
    el(
      "div",
      { class: "diagrams" },
      figure("These words", "sample", diagram(source, target, fragment.links)),
      figure(
        `fit this fragment${fragment.on ? "" : ", which is now switched off"}`,
        "sample pattern",
        diagram(fragment.source, fragment.target, fragment.links),
      ),
    ),
    figure(
      `It was seen ${counted(fragment.seen, "time")} in finished pairs${fragment.seen > fragment.examples.length ? ", most recently in" : ""}:`,
      "",
      el("ul", { class: "examples" }, ...fragment.examples.map((each) => example(state, each))),
    ),
    el("p", {}, newTab(memoryAddress(corpus.id, fragment), "See it in the memory")),
  ];
}

/** @type {(corpusId: number, fragment: Fragment) => string} */
const memoryAddress = (corpusId, { digest }) => `/corpora/${corpusId}/memory/?digest=${digest}`;

/** @type {(state: State, example: Fragment["examples"][number]) => HTMLElement} */
function example({ corpus }, { number, position, layer, source, target }) {
  const link = newTab(`/corpora/${corpus.id}/pairs/${number}/`, `Pair ${position}`);
  link.title = `As aligned in “${layer}”`;
  /** @type {(excerpt: Excerpt, lang: string) => HTMLElement} */
  const line = ({ before, words, after }, lang) =>
    el(
      "p",
      { class: "sentence", dir: direction(before + words + after, lang), lang },
      before,
      " ",
      el("mark", {}, words),
      " ",
      after,
    );
  return el(
    "li",
    {},
    link,
    line(source, corpus.source_language),
    line(target, corpus.target_language),
  );
}

/** @type {(source: string[], target: string[], links: string) => HTMLElement} */
function diagram(source, target, links) {
  /** @param {string[]} words */
  const row = (words) =>
    el(
      "div",
      { dir: direction(words.join(" "), "") },
      ...words.map((word) => el("span", {}, word)),
    );
  const lines = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  lines.ariaHidden = "true";
  const element = document.createElement("link-diagram");
  element.dataset.links = links;
  element.append(row(source), lines, row(target));
  return element;
}

/** @type {(caption: string, classes: string, content: HTMLElement) => HTMLElement} */
const figure = (caption, classes, content) =>
  el(
    "figure",
    { class: "stack tight" },
    el("figcaption", { class: "eyebrow" }, caption),
    el("div", { class: classes }, content),
  );

/**
 * Leaving this tab would lose the person's place and their undo history.
 * @type {(href: string, text: string) => HTMLElement}
 */
const newTab = (href, text) => el("a", { href, target: "_blank" }, text);

/** @param {string} text */
const muted = (text) => el("p", { class: "muted" }, text);
