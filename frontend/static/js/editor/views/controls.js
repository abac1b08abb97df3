/** The buttons. Each names its action in `data-action`. */

import { el, required } from "../../dom.js";
import { keysOf } from "../input/keymap.js";
import { hasOpposedRows } from "../model/display.js";
import { changed } from "./words.js";

/** @import {Editor, View} from "../editor.js" */

/** @type {(editor: Editor, actions: import("../input/actions.js").Actions) => View} */
export function controlsView(editor, actions) {
  const root = required(".editor");
  const stage = required(".stage");

  const buttons = [...root.querySelectorAll("button")].flatMap((button) => {
    const name = button.dataset.action;
    if (!name) return [];
    const [key] = keysOf(button.dataset.keyOf ?? name);
    if (key) button.title = `${button.title || button.textContent?.trim()} (${key})`;
    if (key && button.closest(".tools"))
      button.append(el("kbd", { "aria-hidden": "true" }, key.replace("Shift+", "⇧")));
    button.hidden = Boolean(actions[name].isAbsent);
    button.addEventListener("click", () => actions[name].run(""));
    return [{ button, action: actions[name] }];
  });
  // A clicked button must not keep the focus, or Space and Enter would press it again.
  root.addEventListener("mousedown", (event) => {
    if (!(event.target instanceof Element) || !event.target.closest("button")) return;
    event.preventDefault();
    stage.focus({ preventScroll: true });
  });
  required(".tools").hidden = !editor.state.canEdit;

  return (state, before) => {
    const { cursor, view } = state;
    if (changed(state, before, "view", "pair", "textScale", "sameDirection"))
      showDisplay(root, state);
    if (
      !changed(
        state,
        before,
        "pair",
        "work",
        "offered",
        "unseen",
        "cursor",
        "selection",
        "view",
        "textScale",
        "review",
      )
    )
      return;
    stage.setAttribute("aria-activedescendant", `${view}-${cursor.side}-${cursor[cursor.side]}`);
    for (const { button, action } of buttons) button.disabled = action.applies?.(state) === false;
  };
}

/** @type {(root: HTMLElement, state: import("../model/state.js").State) => void} */
function showDisplay(root, state) {
  root.dataset.view = state.view;
  root.style.setProperty("--text-scale", String(state.textScale));
  root.toggleAttribute("data-reversed", hasOpposedRows(state) && state.sameDirection);
  for (const button of root.querySelectorAll(".views button"))
    button.ariaPressed = String(button.getAttribute("value") === state.view);
  const direction = required("[data-action=sameDirection]");
  direction.hidden = !hasOpposedRows(state);
  direction.ariaPressed = String(state.sameDirection);
}
