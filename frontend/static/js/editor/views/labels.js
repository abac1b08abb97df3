/** Choosing one of the corpus's labels for the links or the nulls at the cursor. */

import { el, required } from "../../dom.js";
import { chordOf } from "../input/keymap.js";
import { labelAtCursor, setLabel } from "../model/edits.js";
import { dialogNamed } from "./dialogs.js";

/** @param {import("../editor.js").Editor} editor */
export function chooseLabel(editor) {
  const { state } = editor;
  const current = labelAtCursor(state);
  if (current === null)
    return editor.say("Put the cursor on a word that is linked, or marked as not translated.");
  const dialog = dialogNamed("labels");
  const buttons = ["", ...state.corpus.link_labels].map((label, number) =>
    el(
      "button",
      {
        class: "button",
        type: "button",
        autofocus: label === current,
        onclick() {
          dialog.close();
          editor.run(setLabel(label));
        },
      },
      label || "No label",
      number < 10 && el("kbd", { "aria-hidden": "true" }, String(number)),
    ),
  );
  dialog.onkeydown = (event) => {
    const chord = chordOf(event);
    const at = buttons.findIndex((button) => button === document.activeElement);
    if (/^\d$/.test(chord)) buttons[Number(chord)]?.click();
    else if (chord === "ArrowDown") buttons[(at + 1) % buttons.length].focus();
    else if (chord === "ArrowUp") buttons.at(at - 1)?.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  required(".choices", dialog).replaceChildren(...buttons);
  dialog.showModal();
}
