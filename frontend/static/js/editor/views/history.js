/** A pair's saved versions, each with what it changed. */

import { el, required } from "../../dom.js";
import { restore } from "../model/edits.js";
import { sameWork, workOf } from "../model/marks.js";
import { counted } from "../model/text.js";
import { statusBadge } from "./heading.js";
import { dialogNamed, openDialog } from "./dialogs.js";
import { differenceItems } from "./group-text.js";

/** @import {Editor} from "../editor.js" */
/** @import {Marks} from "../model/types.js" */
/** @typedef {import("../sync/server.js").HistoryPage["results"][number]} Version */

/** @type {Marks} */
const NOTHING = { links: [], source_nulls: [], target_nulls: [], rejected: [] };
const CHANGES_SHOWN = 6;

/** @param {Editor} editor */
export async function showHistory(editor) {
  const { number } = editor.state.pair;
  const list = el("ol", { class: "versions" });
  const footer = el("p", { class: "muted" }, "Loading…");
  required(".body", openDialog("history")).replaceChildren(list, footer);
  /** @type {Version[]} */
  const versions = [];

  /** @param {number} page */
  async function load(page) {
    footer.replaceChildren("Loading…");
    /** @type {(text: string, wanted: number) => HTMLElement} */
    const loader = (text, wanted) =>
      el("button", { class: "button", type: "button", onclick: () => load(wanted) }, text);
    try {
      const { results, next } = await editor.server.history(number, page);
      versions.push(...results);
      list.replaceChildren(
        ...versions.map((version, at) =>
          versionItem(editor, version, versions[at + 1] ?? (next ? version : NOTHING)),
        ),
      );
      footer.replaceChildren(
        next
          ? loader("Show older versions", page + 1)
          : versions.length
            ? ""
            : "Nothing is saved for this pair yet.",
      );
    } catch (error) {
      footer.replaceChildren(`${/** @type {Error} */ (error).message} `, loader("Try again", page));
    }
  }
  await editor.outbox.flush();
  await load(1);
}

/** @type {(editor: Editor, version: Version, earlier: Marks) => HTMLElement} */
function versionItem(editor, version, earlier) {
  const { pair, work } = editor.state;
  const time = new Date(version.saved_at).toLocaleString([], {
    dateStyle: "medium",
    timeStyle: "medium",
  });
  const added = differenceItems(pair, version, earlier);
  const removed = differenceItems(pair, earlier, version);
  for (const item of removed) item.className = "removed";
  const changes = [...added, ...removed];
  const rejected = version.rejected.length - earlier.rejected.length;
  const notes = [
    changes.length > CHANGES_SHOWN && `and ${changes.length - CHANGES_SHOWN} more`,
    rejected > 0 && !editor.state.gold && `${counted(rejected, "suggestion")} rejected`,
  ].flatMap((note) => (note ? [el("li", { class: "note" }, note)] : []));

  function onclick() {
    dialogNamed("history").close();
    const status = version.status === "draft" ? "a draft" : version.status;
    if (editor.run(restore(workOf(version))))
      editor.say(`Restored the version of ${time}. The pair is ${status}, as it was then.`);
  }
  return el(
    "li",
    {},
    el(
      "div",
      { class: "row" },
      el("time", { datetime: version.saved_at }, time),
      statusBadge(version.status),
      el("span", { class: "muted" }, counted(version.links.length, "link")),
      version.saved_by && el("span", { class: "muted" }, "by ", el("bdi", {}, version.saved_by)),
    ),
    sameWork(workOf(version), work)
      ? el("span", { class: "muted" }, "On screen")
      : el("button", { class: "button", type: "button", onclick }, "Restore"),
    el("ul", { class: "changes" }, ...changes.slice(0, CHANGES_SHOWN), ...notes),
  );
}
