/** Repairing a misaligned pair without leaving the editor, or reporting it to those who may. */

import { request } from "../../api.js";
import { required } from "../../dom.js";
import { openDialog } from "./dialogs.js";

/** @import {Editor} from "../editor.js" */

/** @type {import("../../document/review.js").Review | undefined} */
let review;

/** @param {Editor} editor */
export async function repairOrReport(editor) {
  if (!editor.may.curate) return report(editor);
  await editor.outbox.flush();
  if (editor.outbox.size)
    return editor.say("Your edits are still being saved. Try again in a moment.");
  const { corpus, pair } = editor.state;
  const { Review } = await import("../../document/review.js");
  // The server knows which document the pair is in, and where it stands by now.
  const { url } = await fetch(`/corpora/${corpus.id}/pairs/${pair.number}/document/`, {
    method: "HEAD",
  });
  const [document, position] =
    url
      .match(/documents\/(\d+)\/\?pair=(\d+)/)
      ?.slice(1)
      .map(Number) ?? [];
  if (!document) return location.reload();
  const dialog = openDialog("repair");
  if (review) return review.open(document, position);
  review = new Review(
    required(".document", dialog),
    { corpus, document, position, may_curate: true },
    dialog,
  );
  dialog.addEventListener("close", () => {
    if (review?.hasChanged)
      location.assign(editor.addressOf(review.row?.number ?? editor.state.pair.number));
  });
}

/** @param {Editor} editor */
function report(editor) {
  const { corpus, pair } = editor.state;
  const dialog = openDialog("report");
  const field = /** @type {HTMLInputElement} */ (required("input", dialog));
  field.focus();
  required("form.stack", dialog).onsubmit = async (event) => {
    event.preventDefault();
    const body = { token_version: pair.token_version, text: field.value };
    try {
      await request("POST", `/api/v1/corpora/${corpus.id}/pairs/${pair.number}/report/`, body);
      field.value = "";
      editor.say(`Pair ${pair.position} is reported to the curators. S skips it.`);
    } catch (error) {
      editor.say(`The report was not sent. ${/** @type {Error} */ (error).message}`);
    }
    dialog.close();
  };
}
