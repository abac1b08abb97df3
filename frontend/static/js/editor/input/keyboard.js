/** Turns key presses into actions, leaving fields, dialogs and focused buttons their own keys. */

import { bindingOf, chordOf } from "./keymap.js";

/** @param {import("./actions.js").Actions} actions */
export function listenToKeys(actions) {
  addEventListener("keydown", (event) => {
    const focused = event.target instanceof Element ? event.target : document.body;
    // A browser clicks the focused button again and again while Enter is held.
    if (event.repeat && event.key === "Enter" && focused.matches("button")) event.preventDefault();
    if (document.querySelector("dialog[open]") || focused.matches("input, select, textarea"))
      return;
    const chord = chordOf(event);
    if (focused.matches("a, button") && (chord === "Enter" || chord === "Space")) return;
    const binding = bindingOf(chord, (action) => !actions[action].isAbsent);
    if (!binding) return;
    event.preventDefault();
    if (binding.repeats || !event.repeat) actions[binding.action].run(chord);
  });
}
