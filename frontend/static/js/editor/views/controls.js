/** The heading and the buttons. A button names its action in `data-action`. */

import { el, required } from "../../dom.js";
import { keysOf } from "../input/keymap.js";
import { isBrowsing } from "../review/choice.js";
import { changed } from "./words.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {State} from "../model/state.js" */

const STATUS_NAMES = { draft: "Draft", done: "Done", skipped: "Skipped", todo: "To do" };

/** @param {State["work"]["status"]} status */
export const statusBadge = (status) =>
  el("span", { class: `badge ${status ?? "todo"}` }, STATUS_NAMES[status ?? "todo"]);

/** @type {(editor: Editor, actions: import("../input/actions.js").Actions) => View} */
export function controlsView(editor, actions) {
  const root = required(".editor");
  const stage = required(".stage");
  const jump = /** @type {HTMLInputElement} */ (required("#pair-number"));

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
  jump.addEventListener("focus", () => jump.select());
  jump.addEventListener("blur", () => (jump.value = String(editor.state.pair.number)));
  jump.addEventListener("keydown", (event) => event.key === "Escape" && stage.focus());
  jump.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    editor.open(jump.valueAsNumber);
    stage.focus();
  });
  jump.style.setProperty("--digits", String(jump.max.length));
  required(".tools").hidden = !editor.state.canEdit;

  return (state, before) => {
    const { pair, corpus, cursor, view } = state;
    if (pair.number !== before?.pair.number) {
      document.title = `${state.gold ? "Gold of pair" : "Pair"} ${pair.number} · ${corpus.name} · Alignapp`;
      jump.value = root.dataset.pair = String(pair.number);
      required("#pair-ref").textContent = pair.ref;
    }
    if (changed(state, before, "view")) {
      root.dataset.view = view;
      required("[data-action=showRows]").ariaPressed = String(view === "rows");
      required("[data-action=showMatrix]").ariaPressed = String(view === "matrix");
    }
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
        "review",
      )
    )
      return;
    required("#pair-status").hidden = isBrowsing(state);
    required("#pair-status").replaceChildren(statusBadge(state.work.status));
    stage.setAttribute("aria-activedescendant", `${view}-${cursor.side}-${cursor[cursor.side]}`);
    for (const { button, action } of buttons) button.disabled = action.applies?.(state) === false;
  };
}
