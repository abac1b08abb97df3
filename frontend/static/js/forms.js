/** Small aids that a template asks for with an attribute. */

export function helpForms() {
  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element && event.target.closest("[data-confirm]");
    if (button && !confirm(button.getAttribute("data-confirm") ?? "")) event.preventDefault();
  });
  for (const button of document.querySelectorAll("button"))
    if (button.dataset.fill) button.addEventListener("click", () => fillFrom(button));
  for (const input of document.querySelectorAll("input[data-select-on-focus]")) {
    const select = () => /** @type {HTMLInputElement} */ (input).select();
    input.addEventListener("focus", select);
    select();
  }
  // Not by keyboard, where each arrow key in a closed list is a change.
  for (const select of document.querySelectorAll("select")) {
    if (!select.form?.hasAttribute("data-submit-on-choice")) continue;
    let byPointer = false;
    select.addEventListener("pointerdown", () => (byPointer = true));
    select.addEventListener("keydown", () => (byPointer = false));
    select.addEventListener("change", () => byPointer && select.form?.requestSubmit());
  }
  for (const form of document.querySelectorAll("form"))
    if (form.dataset.maxBytes) form.addEventListener("change", () => checkSize(form));
}

/** @param {HTMLButtonElement} button */
function fillFrom({ dataset, value }) {
  const field = /** @type {HTMLTextAreaElement} */ (document.querySelector(dataset.fill ?? ""));
  field.value = value;
  field.focus();
}

/** The server would refuse it too, but a browser shows that as a broken connection. */
function checkSize(/** @type {HTMLFormElement} */ form) {
  const most = Number(form.dataset.maxBytes);
  const inputs = [...form.querySelectorAll("input")].filter((input) => input.files);
  const size = inputs.reduce((sum, input) => sum + (input.files?.[0]?.size ?? 0), 0);
  const refusal = `The upload is over the limit of ${(most / 1e6).toLocaleString("en")} MB. Gzip the files.`;
  inputs[0]?.setCustomValidity(size > most ? refusal : "");
  if (size > most) form.reportValidity();
}
