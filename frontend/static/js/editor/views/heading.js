/** Which pair is open and how far it has got, with the field that jumps to another. */

import { el, required } from "../../dom.js";
import { isBrowsing } from "../review/choice.js";
import { changed } from "./words.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {State} from "../model/state.js" */

const STATUS_NAMES = { draft: "Draft", done: "Done", skipped: "Skipped", todo: "To do" };

/** @param {State["work"]["status"]} status */
export const statusBadge = (status) =>
  el("span", { class: `badge ${status ?? "todo"}` }, STATUS_NAMES[status ?? "todo"]);

/** @type {(editor: Editor) => View} */
export function headingView(editor) {
  const stage = required(".stage");
  const jump = /** @type {HTMLInputElement} */ (required("#pair-number"));

  jump.addEventListener("focus", () => jump.select());
  jump.addEventListener("blur", () => (jump.value = String(editor.state.pair.position)));
  jump.addEventListener("keydown", (event) => event.key === "Escape" && stage.focus());
  jump.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    editor.openAt(jump.valueAsNumber);
    stage.focus();
  });
  jump.style.setProperty("--digits", String(jump.max.length));

  return (state, before) => {
    const { pair, corpus } = state;
    if (pair.number !== before?.pair.number || pair.position !== before.pair.position) {
      document.title = `${state.gold ? "Gold of pair" : "Pair"} ${pair.position} · ${corpus.name} · Alignapp`;
      required(".editor").dataset.pair = String(pair.number);
      jump.value = String(pair.position);
      const facts = Object.entries(pair.metadata).map(([name, value]) => `${name}: ${value}`);
      Object.assign(required("#pair-facts"), {
        textContent: facts.join(" · "),
        title: facts.join("\n"),
      });
      required("#pair-ref").textContent = pair.ref;
    }
    if (!changed(state, before, "work", "review")) return;
    required("#pair-status").hidden = isBrowsing(state);
    required("#pair-status").replaceChildren(statusBadge(state.work.status));
  };
}
