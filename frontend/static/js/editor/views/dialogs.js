import { required } from "../../dom.js";

/** @param {string} id */
export const dialogNamed = (id) => /** @type {HTMLDialogElement} */ (required(`dialog#${id}`));

/** @param {string} id */
export function openDialog(id) {
  const dialog = dialogNamed(id);
  if (!dialog.open) dialog.showModal();
  return dialog;
}
