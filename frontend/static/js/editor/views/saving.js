/** Whether the work is saved, and what to do when it cannot be. */

import { el, required } from "../../dom.js";
import { workOf } from "../model/marks.js";
import { counted } from "../model/text.js";
import { statusBadge } from "./heading.js";
import { dialogNamed, openDialog } from "./dialogs.js";
import { differenceItems } from "./group-text.js";
import { button, flagNotice, strandedNotice } from "./notices.js";

/** @import {Editor} from "../editor.js" */
/** @import {Work} from "../model/types.js" */
/** @import {Blocked} from "../sync/outbox.js" */

const WORDING = {
  saved: "Saved",
  saving: "Saving…",
  unreachable: "Offline: not saved yet",
  "logged-out": "Signed out: not saved yet",
  blocked: "Not saved",
};

/** @param {Editor} editor */
export function showSaving(editor) {
  const { outbox } = editor;
  const [indicator, banners] = [required("#save-state"), required("#banners")];
  /** @type {WeakSet<Blocked>} */
  const announced = new WeakSet();

  required("#keep-mine").addEventListener("click", () => outbox.overrule(editor.state.pair.number));
  required("#take-saved").addEventListener("click", () => editor.giveWay(editor.state.pair.number));

  editor.addEventListener("sync", () => {
    const { pair, canEdit } = editor.state;
    const status = outbox.blocked.size
      ? "blocked"
      : outbox.size
        ? (outbox.outage ?? "saving")
        : "saved";
    const isUntouched = status === "saved" && !pair.alignment.revision;
    indicator.dataset.state = status;
    indicator.textContent = !canEdit ? "Read only" : isUntouched ? "" : WORDING[status];

    const stranded = outbox.stranded(pair);
    const notices = [...outbox.blocked]
      .filter(([number]) => number !== stranded?.number)
      .map(([number, blocked]) => blockedNotice(editor, number, blocked));
    if (stranded) notices.push(strandedNotice(editor, stranded));
    else if (pair.alignment.flag) notices.push(flagNotice(editor));
    if (outbox.size && outbox.outage) notices.push(outageNotice(editor));
    // Replacing a notice with its like would swallow a click in progress.
    if (notices.map((notice) => notice.textContent).join("") !== banners.textContent)
      banners.replaceChildren(...notices);

    const here = outbox.blocked.get(pair.number);
    if (!here?.current) dialogNamed("conflict").close();
    else if (!announced.has(here)) showConflict(editor);
    if (here) announced.add(here);
  });
}

/** @param {Editor} editor */
function outageNotice({ outbox }) {
  const kept = `Your edits to ${counted(outbox.size, "pair")} are kept ${outbox.isAtRisk ? "only while this tab stays open" : "in this browser"}`;
  if (outbox.outage === "unreachable") {
    return el(
      "p",
      { class: "notice warn" },
      `${outbox.outageCause || "The server cannot be reached."} ${kept}, and will be sent when it is back.`,
    );
  }
  return el(
    "p",
    { class: "notice warn" },
    `You are signed out, or may no longer edit this corpus. ${kept}.`,
    // Any page of the corpus leads through the sign-in form, and this tab then carries on.
    el("a", { class: "button", href: location.href, target: "_blank" }, "Sign in again"),
  );
}

/** @type {(editor: Editor, number: number, blocked: Blocked) => HTMLElement} */
function blockedNotice(editor, number, { current, detail, isMissing }) {
  const isOpen = number === editor.state.pair.number;
  return el(
    "p",
    { class: "notice bad" },
    current
      ? `Pair ${editor.positionOf(number)} was also changed elsewhere, so your edits are not saved.`
      : `Pair ${editor.positionOf(number)} is not saved. ${detail}`,
    isMissing && " Your edits are kept in this browser, and will be tried again.",
    isMissing && button("Try again", () => editor.outbox.flush()),
    !isOpen &&
      !isMissing &&
      button(`Open pair ${editor.positionOf(number)}`, () => editor.open(number)),
    isOpen && current && button("Choose a version", () => showConflict(editor)),
    !current && button("Discard my edits", () => editor.giveWay(number)),
  );
}

/** @param {Editor} editor */
function showConflict({ state: { pair, work }, outbox }) {
  const current = outbox.blocked.get(pair.number)?.current;
  if (!current) return;
  /** @type {(id: string, version: Work, other: Work) => void} */
  const describe = (id, version, other) => {
    const items = differenceItems(pair, version.marks, other.marks);
    required(id).replaceChildren(
      el("p", {}, statusBadge(version.status), ` ${counted(version.marks.links.length, "link")}`),
      el(
        "p",
        { class: "eyebrow" },
        items.length ? "Only in this version:" : "No link is only in this version.",
      ),
      el("ul", {}, ...items),
    );
  };
  describe("#mine", work, workOf(current));
  describe("#saved", workOf(current), work);
  openDialog("conflict");
}
