/** Whoever prefers the matrix finds it again on the next visit. */

import { prefer, preference } from "../preferences.js";
import { changed } from "./words.js";

/** @returns {"rows" | "matrix"} */
export const rememberedView = () => (preference("editor-view") === "matrix" ? "matrix" : "rows");

/** @type {import("../editor.js").View} */
export function viewMemory(state, before) {
  if (changed(state, before, "view")) prefer("editor-view", state.view);
}
