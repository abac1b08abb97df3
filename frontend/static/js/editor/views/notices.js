/** Notices about changes made under the person: a flag, or words edited while they worked. */

import { el } from "../../dom.js";
import { carryOver } from "../model/carry-over.js";
import { edit } from "../model/state.js";
import { obstacleIn } from "../review/choice.js";
import { differenceItems } from "./group-text.js";

/** @import {Editor} from "../editor.js" */
/** @import {Draft} from "../sync/drafts.js" */

/** @type {(text: string, onclick: () => void) => HTMLElement} */
export const button = (text, onclick) =>
  el("button", { class: "button", type: "button", onclick }, text);

/** @param {Editor} editor */
export function flagNotice(editor) {
  const { pair, canEdit } = editor.state;
  return el(
    "p",
    { class: "notice warn flag" },
    el("span", {}, el("strong", {}, "Needs another look. "), pair.alignment.flag),
    canEdit && button("It is right as it stands", () => editor.unflag()),
  );
}

/** For the open pair, once it shows its new words. @type {(editor: Editor, draft: Draft) => HTMLElement} */
export function strandedNotice(editor, { work, tokens = { source: [], target: [] } }) {
  const { pair } = editor.state;
  const { carried, left } = carryOver(work.marks, tokens, pair);
  const oldPair = {
    ...pair,
    source: { ...pair.source, tokens: tokens.source },
    target: { ...pair.target, tokens: tokens.target },
  };
  const lost = differenceItems(oldPair, left, {
    ...left,
    links: [],
    source_nulls: [],
    target_nulls: [],
  });
  function carry() {
    // Checked first: the draft must not be dropped for an edit that is then refused.
    if (obstacleIn(editor.state)) return editor.say(obstacleIn(editor.state));
    editor.outbox.discard(pair.number);
    editor.run((state) => edit(state, carried));
    if (work.status === "done") editor.say("Check the pair, then mark it as done again.");
  }
  return el(
    "div",
    { class: "notice bad stranded" },
    el(
      "div",
      {},
      "This pair’s words were edited while you worked, so your last edits are not saved. ",
      lost.length ? "If you carry them over, check:" : "They can all be carried over.",
      el("ul", {}, ...lost),
    ),
    button("Carry my edits over", carry),
    button("Discard my edits", () => editor.giveWay(pair.number)),
  );
}
