/** The list of keys, written from the keymap so that the two cannot disagree. */

import { el, required } from "../../dom.js";
import { KEYMAP } from "../input/keymap.js";

/** @type {Record<string, string>} */
const CAPS = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  Delete: "Del",
  Backspace: "⌫",
  PageUp: "PgUp",
  PageDown: "PgDn",
};

/** @param {import("../input/actions.js").Actions} actions */
export function fillHelp(actions) {
  for (const [title, bindings] of Object.entries(KEYMAP)) {
    const entries = bindings
      .filter(({ action }) => !actions[action].isAbsent)
      .map(({ keys, help }) =>
        el(
          "div",
          {},
          el("dt", {}, help),
          el("dd", {}, ...caps(keys).map((cap) => el("kbd", {}, cap))),
        ),
      );
    if (entries.length)
      required("#help .keys").append(
        el("section", {}, el("h3", {}, title), el("dl", {}, ...entries)),
      );
  }
}

/** @param {string[]} keys */
function caps(keys) {
  if (keys.length > 1 && keys.every((key) => /^\d$/.test(key))) return [`${keys.toSorted()[0]}–9`];
  if (keys.every((key) => key.startsWith("Shift+Arrow"))) return ["Shift+arrows"];
  if (keys.every((key) => key.startsWith("Shift+")))
    return [`Shift+${keys.map((key) => key.replace("Shift+", "")).join(" ")}`];
  return keys.map((key) => CAPS[key] ?? key);
}
