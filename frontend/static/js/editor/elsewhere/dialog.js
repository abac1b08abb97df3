/** How the words at the cursor were aligned in the corpus's other pairs. */

import { request } from "../../api.js";
import { el, required } from "../../dom.js";
import { chordOf, keysOf } from "../input/keymap.js";
import { counted } from "../model/text.js";
import { openDialog } from "../views/dialogs.js";
import { precedentList } from "./list.js";
import { countOf, lookupsAtCursor, precedentsIn } from "./precedents.js";

/** @import {Editor} from "../editor.js" */
/** @import {Concordance} from "./types.js" */

// The API's largest page. Hits are counted here, as it can neither skip a pair nor count by author.
const MAX_READ = 500;
const TIMEOUT_MS = 30_000;

/** Tells whether there were words to look up. @param {Editor} editor */
export function showElsewhere(editor) {
  const lookups = lookupsAtCursor(editor.state);
  if (!lookups.length) return false;
  const dialog = openDialog("elsewhere");
  let shown = 0;

  /** @param {number} chosen */
  async function show(chosen) {
    shown = chosen;
    const lookup = lookups[chosen];
    const { corpus } = editor.state;
    const search = `${new URLSearchParams({ q: lookup.query, side: lookup.side })}`;
    const page = `/corpora/${corpus.id}/concordance/?${search}`;
    const answer = el("div");
    const summary = el("p", { class: "muted", role: "status" }, "Searching…");
    const sides = lookups.map(({ side, query }, at) =>
      el(
        "button",
        { class: "button quiet", "aria-pressed": `${at === chosen}`, onclick: () => show(at) },
        el("bdi", { class: "sentence", lang: corpus[`${side}_language`] }, query),
      ),
    );
    const keys = `↑ ↓ translation${lookups.length > 1 ? " · ← → side" : ""}`;
    required(".body", dialog).replaceChildren(
      el("div", { class: "row" }, el("div", { class: "sides" }, ...sides), summary),
      answer,
      el(
        "p",
        { class: "row ending" },
        el("span", { class: "eyebrow" }, keys),
        el("a", { href: page, target: "_blank" }, "Open in the concordancer"),
      ),
    );
    sides[chosen].focus();
    try {
      const { precedents, sentence } = await lookUp(editor, search);
      summary.textContent = sentence;
      if (precedents.length) answer.append(precedentList(precedents, lookup));
      if (document.activeElement === sides[chosen]) tabsIn(answer).at(0)?.focus();
    } catch (error) {
      summary.textContent = "";
      const retry = el("button", { class: "button", onclick: () => show(chosen) }, "Try again");
      const { message } = /** @type {Error} */ (error);
      answer.append(el("p", { class: "notice bad", role: "alert" }, `${message} `, retry));
    }
  }

  dialog.onkeydown = (event) => {
    const chord = chordOf(event);
    const tabs = tabsIn(dialog);
    const at = tabs.findIndex((tab) => tab.ariaSelected === "true");
    if (chord === "ArrowDown") tabs.at((at + 1) % tabs.length)?.focus();
    else if (chord === "ArrowUp") tabs.at(at - 1)?.focus();
    else if (/^Arrow/.test(chord) && lookups.length > 1) show(1 - shown);
    else if (keysOf("elsewhere").includes(chord) && !event.repeat) dialog.close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  show(0);
  return true;
}

/** @type {(root: HTMLElement) => HTMLElement[]} */
const tabsIn = (root) => [...root.querySelectorAll("button")].filter(({ role }) => role === "tab");

/** @param {Editor} editor @param {string} search */
async function lookUp(editor, search) {
  const { corpus, pair } = editor.state;
  /** @param {string} route */
  const get = (route) =>
    request("GET", `/api/v1/${route}page_size=${MAX_READ}`, null, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
  await editor.outbox.flush();
  /** @type {[Concordance, {results: {name: string, kind: string, model_labelled: boolean}[]}]} */
  const [found, layers] = await Promise.all([
    get(`concordance/?corpus=${corpus.id}&${search}&`),
    get(`corpora/${corpus.id}/layers/?`),
  ]);
  const aligners = layers.results
    .filter((layer) => layer.kind === "aligner" || layer.model_labelled)
    .map(({ name }) => name);
  const { precedents, occurrences } = precedentsIn(found, pair.number, new Set(aligners));
  const aligned = precedents.reduce((sum, precedent) => sum + countOf(precedent), 0);
  return { precedents, sentence: summarise(aligned, occurrences, found.next !== null) };
}

/** @type {(aligned: number, occurrences: number, isCut: boolean) => string} */
function summarise(aligned, occurrences, isCut) {
  if (!occurrences && !isCut) return "No other pair of this corpus has these words.";
  const among = `${isCut ? "the first " : ""}${counted(occurrences, "other occurrence")}`;
  return aligned ? `Aligned in ${aligned} of ${among}.` : `Not aligned yet in ${among}.`;
}
