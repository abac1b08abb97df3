/** Sentences and counts, as the translator's page shows them. */

import { el } from "../dom.js";
import { direction } from "../editor/model/text.js";

/** @import {Language, Run} from "./types.js" */

/** @param {string} text @param {Language} language */
export function inLanguage(text, language) {
  return { lang: language.code, dir: direction(text, language.code) };
}

/** @param {Run[]} runs @param {Language} language @param {string} [role] */
export function sentence(runs, language, role = "") {
  const whole = runs.map((run) => run.text).join("");
  return el(
    "p",
    { class: `sentence ${role}`, ...inLanguage(whole, language) },
    ...runs.map(({ text, marked }) => (marked ? el("mark", {}, text) : text)),
  );
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
