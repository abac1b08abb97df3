/** The translator's page. */

import { el, required } from "../dom.js";
import { ExampleBase } from "./example-base.js";
import { copy } from "./final.js";
import { Inspector } from "./inspector.js";
import { keepText, keptText } from "./kept.js";
import { LineCard } from "./line-card.js";
import { Server } from "./server.js";
import { counted, inLanguage, reason } from "./text.js";

/** @import {Setup, Side} from "./types.js" */

// Web servers refuse a long address, and a reload would then show an error.
const MAX_QUERY_LENGTH = 2000;

/** @type {Setup} */
const setup = JSON.parse(required("#translator-setup").textContent ?? "");
const form = /** @type {HTMLFormElement} */ (required("#asking"));
const text = /** @type {HTMLTextAreaElement} */ (required("[name=text]", form));
const layer = /** @type {HTMLSelectElement} */ (required("[name=layer]", form));
const inflect = /** @type {HTMLInputElement} */ (required("[name=inflect]", form));
const [lines, problem] = [required("#lines"), required("#problem")];

const address = new URLSearchParams(location.search);
/** @type {Side} */
let side = address.get("from") === "target" ? "target" : "source";
/** The text that waits for the examples to be gathered, or for its answer. */
let isAsked = address.has("q") || Boolean(keptText() && address.has("from"));
let turn = 0;

const server = () => new Server(setup, side, layer.value);
const base = new ExampleBase(server, () => (isAsked || isUntouched()) && translate());
const host = {
  inspector: new Inspector(required("#inspector")),
  onAdded: () => base.check(),
  onError(/** @type {unknown} */ error) {
    problem.textContent = reason(error);
    problem.hidden = false;
  },
  announce: (/** @type {string} */ said) => (required("#announcement").textContent = said),
};

/** New examples may replace a draft, but not one that a person has begun to work on. */
function isUntouched() {
  return lines.childElementCount > 0 && !("touched" in lines.dataset);
}

async function translate() {
  const [own, asked] = [++turn, server()];
  isAsked = Boolean(text.value.trim());
  problem.hidden = true;
  remember();
  if (!isAsked || !base.isBuilt) return show([]);
  lines.ariaBusy = form.ariaBusy = "true";
  try {
    const answer = await asked.translate(text.value, inflect.checked ? "lemma" : "form");
    if (own !== turn) return;
    const cards = answer.lines.map((line) =>
      line.tokens.length ? new LineCard(line, asked, host) : null,
    );
    await Promise.all(cards.map((card) => card?.resume()));
    if (own !== turn) return;
    isAsked = false;
    show(cards);
    host.announce(`${counted(cards.filter(Boolean).length, "line")} translated.`);
  } catch (error) {
    if (own !== turn) return;
    lines.ariaBusy = form.ariaBusy = null;
    host.onError(error);
  }
}

/** @param {(LineCard | null)[]} cards Null for a blank line. */
function show(cards) {
  const shown = cards.flatMap((card) => card?.element ?? []);
  const outcome = el("span", { class: "muted", role: "status" });
  const copyAll = async () => {
    const whole = cards.map((card) => card?.final.field.value ?? "").join("\n");
    outcome.textContent = await copy(whole, outcome);
  };
  const all = el(
    "div",
    { class: "row" },
    el("button", { class: "button", onclick: copyAll }, "Copy all"),
    outcome,
  );
  host.inspector.close();
  lines.replaceChildren(...shown, ...(shown.length > 1 ? [all] : []));
  lines.ariaBusy = form.ariaBusy = null;
  delete lines.dataset.touched;
  required("#welcome").hidden = shown.length > 0;
}

function remember() {
  const chosen = {
    from: side,
    layer: layer.value,
    matching: inflect.checked ? "" : "form",
    q: text.value,
  };
  const query = new URLSearchParams(Object.entries(chosen).filter(([, value]) => value));
  if (String(query).length > MAX_QUERY_LENGTH) query.delete("q");
  history.replaceState(null, "", `?${query}`);
  keepText(text.value);
}

function drawChoices() {
  const { from, to } = server();
  required("#turn").replaceChildren(
    `${from.name} → ${to.name}`,
    el("span", { class: "muted", "aria-hidden": "true" }, "⇄"),
  );
  text.lang = from.code;
  document.querySelector("#export [name=layer]")?.setAttribute("value", layer.value);
  const samples = from.samples.map((sample) => {
    const onclick = () => {
      text.value = sample;
      text.focus();
      form.requestSubmit();
    };
    return el("button", { class: "button sentence", ...inLanguage(sample, from), onclick }, sample);
  });
  const invitation = el(
    "p",
    { class: "eyebrow" },
    "Try one of its sentences, then change a few words:",
  );
  required("#samples").replaceChildren(...(samples.length ? [invitation, ...samples] : []));
}

/** @param {boolean} isOpen */
function showAdvanced(isOpen) {
  required("#advanced").hidden = !isOpen;
  required("#show-advanced").ariaExpanded = String(isOpen);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  translate();
});
text.addEventListener("input", () => keepText(text.value));
text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
});
for (const kind of ["focusin", "click"])
  lines.addEventListener(kind, () => (lines.dataset.touched = ""));
required("#turn").addEventListener("click", () => {
  side = side === "source" ? "target" : "source";
  drawChoices();
  translate();
});
required("#show-advanced").addEventListener("click", () =>
  showAdvanced(Boolean(required("#advanced").hidden)),
);
inflect.addEventListener("change", translate);
layer.addEventListener("change", () => {
  base.forget();
  drawChoices();
  translate();
  base.check();
});

text.value = keptText() ?? address.get("q") ?? text.value;
layer.value = address.get("layer") ?? "";
if (layer.selectedIndex < 0) layer.value = "";
inflect.checked = address.get("matching") !== "form";
showAdvanced(Boolean(layer.value) || !inflect.checked);
drawChoices();
base.check();
