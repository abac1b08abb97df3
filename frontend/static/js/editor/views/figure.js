/** The link that downloads the pair as it is on screen, as a figure for a paper. */

import { required } from "../../dom.js";
import { isBrowsing, pickedNames } from "../review/choice.js";
import { changed } from "./words.js";

/** @import {Editor, View} from "../editor.js" */

const WAIT_MS = 100;
const MAX_WAITS = 30;

/** @type {(editor: Editor) => View} */
export function figureView(editor) {
  const link = /** @type {HTMLAnchorElement} */ (required("#figure"));
  const isUnsaved = () => Boolean(editor.outbox.unsent(editor.state.pair));

  // The server draws the figure, so it must have the latest edit first.
  link.addEventListener("click", async (event) => {
    if (!isUnsaved()) return;
    event.preventDefault();
    editor.outbox.flush();
    for (let waits = 0; waits < MAX_WAITS && isUnsaved(); waits++)
      await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
    if (isUnsaved()) editor.say("The figure can be drawn once your links are saved.");
    else link.click();
  });

  return (state, before) => {
    if (!changed(state, before, "pair", "review", "view")) return;
    const query = new URLSearchParams({ view: state.view === "matrix" ? "matrix" : "rows" });
    const browsed = isBrowsing(state) ? pickedNames(state) : [];
    if (state.gold) query.set("gold", "true");
    if (browsed.length) query.set("layer", browsed[0]);
    link.hidden = browsed.length > 1;
    link.href = `/api/v1/corpora/${state.corpus.id}/pairs/${state.pair.number}/svg/?${query}`;
  };
}
