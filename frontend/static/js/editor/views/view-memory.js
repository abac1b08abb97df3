/** Whoever prefers the matrix finds it again on the next visit, if the browser stores anything. */

import { changed } from "./words.js";

const KEY = "alignapp:editor-view";

/** @returns {"rows" | "matrix"} */
export function rememberedView() {
  try {
    return localStorage.getItem(KEY) === "matrix" ? "matrix" : "rows";
  } catch {
    return "rows";
  }
}

/** @type {import("../editor.js").View} */
export function viewMemory(state, before) {
  try {
    if (changed(state, before, "view")) localStorage.setItem(KEY, state.view);
  } catch {
    // The choice then lasts as long as the page.
  }
}
