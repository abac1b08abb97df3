/** A pair's saved versions, each with what it changed. */

import { el, required } from "../../dom.js";
import { restore } from "../model/edits.js";
import { sameWork, workOf } from "../model/marks.js";
import { counted } from "../model/text.js";
import { statusBadge } from "./heading.js";
import { dialogNamed, openDialog } from "./dialogs.js";
import { differenceItems } from "./group-text.js";
import { tokenEditText } from "./token-edit.js";

/** @import {Editor} from "../editor.js" */
/** @import {Marks, Pair} from "../model/types.js" */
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

/** A version's marks on the words that it was saved with. @param {Marks & Partial<Version>} version */
const asSaved = (version) => ({ ...version, ...version.as_saved });

/** @type {(editor: Editor, version: Version, earlier: Marks) => HTMLElement[]} */
function changesOf({ state }, version, earlier) {
  if (version.token_edit) return [el("li", { class: "note" }, tokenEditText(version.token_edit))];
  if (version.repair) return [el("li", { class: "note" }, version.repair)];
  const { as_saved: old } = version;
  /** @type {(side: "source" | "target") => Pair["source"]} */
  const sentence = (side) => {
    const tokens = old?.[`${side}_tokens`];
    return tokens ? { ...state.pair[side], tokens, text: tokens.join(" ") } : state.pair[side];
  };
  const pair = { ...state.pair, source: sentence("source"), target: sentence("target") };
  const removed = differenceItems(pair, asSaved(earlier), asSaved(version));
  for (const item of removed) item.className = "removed";
  return [...differenceItems(pair, asSaved(version), asSaved(earlier)), ...removed];
}

/** @type {(editor: Editor, version: Version, earlier: Marks) => HTMLElement} */
function versionItem(editor, version, earlier) {
  const { work } = editor.state;
  const time = new Date(version.saved_at).toLocaleString([], {
    dateStyle: "medium",
    timeStyle: "medium",
  });
  const changes = changesOf(editor, version, earlier);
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
      el("span", { class: "muted" }, counted(asSaved(version).links.length, "link")),
      version.as_saved && el("span", { class: "muted" }, "on the earlier words"),
      version.saved_by && el("span", { class: "muted" }, "by ", el("bdi", {}, version.saved_by)),
    ),
    sameWork(workOf(version), work)
      ? el("span", { class: "muted" }, version.as_saved ? "" : "On screen")
      : el(
          "button",
          { class: "button", type: "button", onclick },
          version.as_saved ? "Restore its links" : "Restore",
        ),
    el("ul", { class: "changes" }, ...changes.slice(0, CHANGES_SHOWN), ...notes),
  );
}
