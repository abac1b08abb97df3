/** Turns key presses into actions, leaving fields, dialogs and focused buttons their own keys. */

import { preview, takeAlternative } from "../model/alternatives.js";
import { typeHint } from "../model/hints.js";
import { dismiss } from "../model/state.js";
import { bindingOf, chordOf } from "./keymap.js";

/** @import {Command, State} from "../model/state.js" */

const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];

/** @param {import("../editor.js").Editor} editor @param {import("./actions.js").Actions} actions */
export function listenToKeys(editor, actions) {
  addEventListener("keydown", (event) => {
    const focused = event.target instanceof Element ? event.target : document.body;
    // A browser clicks the focused button again and again while Enter is held.
    if (event.repeat && event.key === "Enter" && focused.matches("button")) event.preventDefault();
    if (document.querySelector("dialog[open]") || focused.matches("input, select, textarea"))
      return;
    const chord = chordOf(event);
    if (focused.matches("a, button") && (chord === "Enter" || chord === "Space")) return;
    if (MODIFIERS.includes(event.key)) return;
    const command = commandOnShow(editor.state, chord);
    if (command) {
      event.preventDefault();
      if (!event.repeat) editor.run(command);
      return;
    }
    if (editor.state.hints || editor.state.alternatives) editor.run(dismiss);
    const binding = bindingOf(chord, (action) => !actions[action].isAbsent);
    if (!binding) return;
    event.preventDefault();
    if (binding.repeats || !event.repeat) actions[binding.action].run(chord);
  });
}

/**
 * The keys of the hints and of the alternatives. Any other puts them away, and does as it always does.
 * @type {(state: State, chord: string) => Command | undefined}
 */
function commandOnShow({ hints, alternatives }, chord) {
  if ((hints || alternatives) && chord === "Escape") return dismiss;
  if (hints && /^(Shift\+)?[A-Z]$/.test(chord)) return typeHint(chord.slice(-1), chord.length > 1);
  if (!alternatives) return undefined;
  if (/^\d$/.test(chord)) return takeAlternative(Number(chord) - 1);
  return {
    Enter: takeAlternative(alternatives.previewed),
    V: preview(alternatives.previewed + 1),
    ArrowDown: preview(alternatives.previewed + 1),
    ArrowUp: preview(alternatives.previewed - 1),
  }[chord];
}
