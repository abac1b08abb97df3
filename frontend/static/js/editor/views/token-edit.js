/** An edit of a pair's words, in a sentence. */

import { el } from "../../dom.js";

/** @param {string[]} tokens */
const quoted = (tokens) =>
  tokens.flatMap((token, at) => [at ? " + “" : "“", el("bdi", {}, token), "”"]);

/** @param {import("../sync/server.js").TokenEdit} edit */
export function tokenEditText({ before, after, is_undo: isUndo, edited_by: by }) {
  const verb = before.length > 1 ? "merged into" : after.length > 1 ? "split into" : "corrected to";
  return el(
    "span",
    {},
    ...quoted(before),
    ` ${isUndo ? "changed back to" : verb} `,
    ...quoted(after),
    by && el("span", { class: "muted" }, " by ", el("bdi", {}, by)),
  );
}
