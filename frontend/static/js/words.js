/** The page on which a curator splits, merges and corrects a pair's words. */

import { ApiError, request } from "./api.js";
import { el, required } from "./dom.js";

/** @typedef {"source" | "target"} Side */
/** @typedef {{side: Side, start: number, end: number}} Span */

/** @type {{url: string, token_version: number, source: string[], target: string[]}} */
const pair = JSON.parse(required("#bootstrap").textContent ?? "");
const form = required("#rewording");
const input = /** @type {HTMLInputElement} */ (required("#new-words"));
const splits = /** @type {HTMLInputElement} */ (required("#split-at-spaces"));
const apply = /** @type {HTMLButtonElement} */ (required("#apply"));
const result = required("#result");

/** @type {Span | null} */
let chosen = null;

/** @param {Span} span */
const wordsIn = ({ side, start, end }) => pair[side].slice(start, end);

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
    const buttons = pair[side].map((token, index) => {
      const isChosen = chosen?.side === side && chosen.start <= index && index < chosen.end;
      const onclick = () => choose(side, index);
      return el("button", { type: "button", "aria-pressed": String(isChosen), onclick }, token);
    });
    required(`[data-side="${side}"]`).replaceChildren(...buttons);
  }
  drawForm();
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

/** @type {(kind: string, message: string) => void} */
function report(kind, message) {
  Object.assign(result, { className: `notice ${kind}`, textContent: message, hidden: false });
}

/** @param {Span} span */
async function send(span) {
  apply.disabled = true;
  try {
    const body = { ...span, token_version: pair.token_version, tokens: newWords(span) };
    const { token_version: version, tokens, flagged } = await request("POST", pair.url, body);
    Object.assign(pair, { token_version: version, [span.side]: tokens });
    chosen = null;
    if (flagged.length)
      report(
        "warn",
        `Done. Not everything could follow in ${flagged.join(", ")}: the pair is flagged there.`,
      );
    else report("good", "Done. Every link has followed its words.");
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    report("bad", error.status === 409 ? `${error.message} Reload this page.` : error.message);
  }
  drawWords();
}

form.addEventListener("input", drawForm);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (chosen) send(chosen);
});
drawWords();
