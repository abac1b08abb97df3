/** Commands that change how the pair is shown. */

import { wordAtCursor } from "./cursor.js";
import { jumpTo } from "./moves.js";
import { displayOf, VIEWS } from "./state.js";
import { directionOf } from "./text.js";

/** @import {Command, State} from "./state.js" */

/** In pixels. A pair is set in the largest that shows it whole, times the person's scale. */
export const TYPE_SIZES = [22, 20, 18, 16];
export const TEXT_SCALES = [0.85, 1, 1.2, 1.45, 1.75];

/** @type {(view: State["view"]) => Command} */
export const showView = (view) => (state) => {
  if (view === state.view) return null;
  return { ...jumpTo(wordAtCursor(state))(state), ...displayOf({ ...state, view }) };
};

/** @type {Command} */
export const toggleMatrix = (state) =>
  showView(state.view === "matrix" ? state.textView : "matrix")(state);

/** @type {Command} */
export const nextView = (state) =>
  showView(VIEWS[(VIEWS.indexOf(state.view) + 1) % VIEWS.length])(state);

/** @type {(step: 1 | -1) => Command} */
export const resizeText = (step) => (state) => {
  const textScale = TEXT_SCALES[TEXT_SCALES.indexOf(state.textScale) + step];
  return textScale ? { ...state, textScale } : null;
};

/** Whether two rows face each other whose scripts run in opposite directions. @param {State} state */
export const hasOpposedRows = (state) =>
  (state.view === "bands" || state.view === "rows") &&
  directionOf(state, "source") !== directionOf(state, "target");

/** @type {Command} */
export const toggleSameDirection = (state) =>
  hasOpposedRows(state) ? { ...state, sameDirection: !state.sameDirection } : null;
