/** The view, the text size and the direction are as the person left them on the last visit. */

import { TEXT_SCALES } from "../model/display.js";
import { VIEWS } from "../model/state.js";
import { prefer, preference } from "../preferences.js";
import { changed } from "./words.js";

/** @returns {Partial<import("../model/state.js").Display>} */
export function rememberedDisplay() {
  // Release 0.1.0 stored "rows" for everyone, so only its "matrix" was a choice.
  const released = preference("editor-view") === "matrix" ? "matrix" : "bands";
  return {
    view: VIEWS.find((view) => view === preference("view")) ?? released,
    textScale: TEXT_SCALES.find((scale) => scale === Number(preference("text-scale"))) ?? 1,
    sameDirection: preference("same-direction") !== "false",
  };
}

/** @type {import("../editor.js").View} */
export function displayMemory(state, before) {
  if (!before || !changed(state, before, "view", "textScale", "sameDirection")) return;
  prefer("view", state.view);
  prefer("text-scale", String(state.textScale));
  prefer("same-direction", String(state.sameDirection));
}
