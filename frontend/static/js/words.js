/** The page on which a curator splits, merges and corrects a pair's words. */

import { ApiError, request } from "./api.js";
import { el, required } from "./dom.js";
import { ignoreSecondClicks } from "./editor/input/double-click.js";
import { tokenEditText } from "./editor/views/token-edit.js";

/** @typedef {"source" | "target"} Side */
/** @typedef {{side: Side, start: number, end: number}} Span */

/** @import {TokenEdit} from "./editor/sync/server.js" */

/** @type {{url: string, token_version: number, source_tokens: string[], target_tokens: string[], edits: TokenEdit[]}} */
const pair = JSON.parse(required("#bootstrap").textContent ?? "");
const form = required("#token-edit");
const input = /** @type {HTMLInputElement} */ (required("#new-words"));
const splits = /** @type {HTMLInputElement} */ (required("#split-at-spaces"));
const apply = /** @type {HTMLButtonElement} */ (required("#apply"));
const result = required("#result");

/** @type {Span | null} */
let chosen = null;

/** @param {Span} span */
const wordsIn = ({ side, start, end }) => pair[`${side}_tokens`].slice(start, end);

/** @param {Span} span */
function newWords(span) {
  const text = input.value.trim();
  const isSplit = splits.checked && span.end - span.start === 1;
  return (isSplit ? text.split(" ") : [text]).filter(Boolean);
}

/** A neighbour extends the choice. Any other word starts anew. @type {(side: Side, index: number) => void} */
function choose(side, index) {
  if (chosen?.side === side && (index === chosen.end || index === chosen.start - 1)) {
    chosen = { side, start: Math.min(chosen.start, index), end: Math.max(chosen.end, index + 1) };
  } else {
    chosen = { side, start: index, end: index + 1 };
  }
  input.value = wordsIn(chosen).join("");
  splits.checked = !input.value.includes(" ");
  result.hidden = true;
  drawWords();
  input.focus();
}

function drawWords() {
  for (const side of /** @type {Side[]} */ (["source", "target"])) {
    const buttons = pair[`${side}_tokens`].map((token, index) => {
      const isChosen = chosen?.side === side && chosen.start <= index && index < chosen.end;
      const onclick = () => choose(side, index);
      return el("button", { type: "button", "aria-pressed": String(isChosen), onclick }, token);
    });
    required(`[data-side="${side}"]`).replaceChildren(...buttons);
  }
  drawForm();
  drawEdits();
}

function drawEdits() {
  const onclick = () => send(`${pair.url}undo/`, {}, "Undone.");
  const items = pair.edits.map((edit, at) =>
    el(
      "li",
      { class: "row spread" },
      tokenEditText(edit),
      at === 0 && el("button", { class: "button", type: "button", onclick }, "Undo"),
    ),
  );
  required("#edits ol").replaceChildren(...items);
  required("#edits").hidden = !items.length;
}

function drawForm() {
  form.hidden = !chosen;
  if (!chosen) return;
  const [before, after] = [wordsIn(chosen), newWords(chosen)];
  required("label:has(#split-at-spaces)").hidden = before.length > 1;
  apply.textContent = before.length > 1 ? "Merge" : after.length > 1 ? "Split" : "Correct";
  apply.disabled = !after.length || JSON.stringify(after) === JSON.stringify(before);
  required("#outcome").replaceChildren(...after.map((token) => el("span", {}, token)));
}

/** @type {(kind: string, ...content: (string | Node)[]) => void} */
function report(kind, ...content) {
  Object.assign(result, { className: `notice stack tight ${kind}`, hidden: false });
  result.replaceChildren(...content);
}

/** @type {(losses: Record<string, string[]>, goOn: () => void) => void} */
function askAbout(losses, goOn) {
  const items = Object.entries(losses).map(([layer, lost]) =>
    el("li", {}, el("bdi", {}, layer), `: ${lost.join("; ")}.`),
  );
  const cancel = el("button", { class: "button", onclick: () => (result.hidden = true) }, "Cancel");
  report(
    "warn",
    el("strong", {}, "This would lose information. Nothing is changed yet."),
    el("ul", {}, ...items),
    el("p", {}, "Each layer’s present links stay in its History."),
    el(
      "p",
      { class: "row" },
      el("button", { class: "button danger", onclick: goOn }, "Go ahead"),
      cancel,
    ),
  );
  cancel.focus();
}

let isSending = false;

/** @type {(url: string, edit: object, outcome: string, isAgreed?: boolean) => Promise<void>} */
async function send(url, edit, outcome, isAgreed = false) {
  if (isSending) return;
  isSending = true;
  try {
    const body = { ...edit, token_version: pair.token_version, refuse_losses: !isAgreed };
    const { flagged, relinked, ...now } = await request("POST", url, body);
    Object.assign(pair, now);
    chosen = null;
    const notes = [
      flagged.length && `The pair is flagged for a second look in ${flagged.join(", ")}.`,
      relinked.length && `Links drawn since the edit are kept in ${relinked.join(", ")}.`,
    ].filter(Boolean);
    const whole = isAgreed || notes.length ? [] : ["Every link has followed its words."];
    report(notes.length ? "warn" : "good", [outcome, ...notes, ...whole].join(" "));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.status === 422)
      return askAbout(error.body.losses, () => send(url, edit, outcome, true));
    report("bad", error.status === 409 ? `${error.message} Reload this page.` : error.message);
  } finally {
    isSending = false;
  }
  drawWords();
}

form.addEventListener("input", () => {
  result.hidden = true; // It may offer to go ahead with what was typed before.
  drawForm();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (chosen && !apply.disabled) send(pair.url, { ...chosen, tokens: newWords(chosen) }, "Done.");
});
ignoreSecondClicks();
drawWords();
