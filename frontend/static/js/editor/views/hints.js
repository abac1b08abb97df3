/** The hint letters, each on its word. */

import { changed, elementOf } from "./words.js";

/** @type {import("../editor.js").View} */
export function hintsView(state, before) {
  if (!changed(state, before, "hints")) return;
  for (const word of document.querySelectorAll("[data-hint]")) word.removeAttribute("data-hint");
  const { words = [], typed = "" } = state.hints ?? {};
  for (const [hint, word] of words) {
    if (hint.startsWith(typed))
      elementOf(state, word)?.setAttribute("data-hint", hint.slice(typed.length).toLowerCase());
  }
}
