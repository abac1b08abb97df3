/** Repairing a misaligned pair without leaving the editor, or reporting it to those who may. */

import { ApiError, request } from "../../api.js";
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
  let document, position;
  try {
    ({ document, position } = await placeOf(corpus.id, pair.number));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return error.status === 404 ? location.reload() : editor.say(error.message);
  }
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

/** A repair elsewhere may have moved it since it was opened. @param {number} corpus @param {number} number */
async function placeOf(corpus, number) {
  const api = `/api/v1/corpora/${corpus}/`;
  const { position } = await request("GET", `${api}pairs/${number}/`);
  const { results } = await request("GET", `${api}documents/?position=${position}`);
  return { document: results[0].id, position };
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
