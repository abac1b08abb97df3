/** The Export tab: offers what the chosen format can hold, and shows what a download left out. */

import { required } from "./dom.js";

const POLL_MS = 1000;
// A download that the person cancels leaves no report.
const MAX_POLLS = 900;

const form = /** @type {HTMLFormElement} */ (required("#export"));
const format = /** @type {HTMLSelectElement} */ (required("[name=format]", form));
const layers = [
  .../** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[name=layers]")),
];
const comments = /** @type {HTMLInputElement} */ (required("[name=comments]", form));

/** @param {EventTarget | null} touched */
function fitToFormat(touched) {
  for (const note of form.querySelectorAll("[data-format]"))
    note.toggleAttribute("hidden", note.getAttribute("data-format") !== format.value);
  const holds = required("[data-format]:not([hidden])", form).dataset;

  const ticked = layers.filter((box) => box.checked);
  const kept = ticked.find((box) => box === touched) ?? ticked[0];
  for (const box of layers) {
    if (holds.layers === "one") box.checked = box === kept;
    box.disabled = holds.layers === "none";
  }
  required("#layers").hidden = holds.layers === "none" || !layers.length;
  required("#layers .help").textContent = holds.layersHelp ?? "";
  comments.disabled = required("#comments").hidden = holds.comments === undefined;
}

let latestDownload = 0;

async function awaitReport() {
  const download = ++latestDownload;
  const shown = required("#reports");
  required("#counting").hidden = false;
  for (let polls = 0; polls < MAX_POLLS && download === latestDownload; polls++) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const text = await fetch(shown.dataset.from ?? "").then(
      (answer) => answer.text(),
      () => "",
    );
    const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("reports");
    if (fresh && fresh.dataset.latest !== shown.dataset.latest) {
      shown.dataset.latest = fresh.dataset.latest;
      shown.replaceChildren(...fresh.children);
      shown.scrollIntoView({ block: "nearest" });
      break;
    }
  }
  if (download === latestDownload) required("#counting").hidden = true;
}

form.addEventListener("change", (event) => fitToFormat(event.target));
form.addEventListener("submit", awaitReport);
addEventListener("pageshow", () => fitToFormat(null));
fitToFormat(null);
