/** The upload's preview: drawn again by the server whenever a choice changes. */

import { required } from "./dom.js";

const form = /** @type {HTMLFormElement} */ (required("#preview"));
const state = required("#refresh-state");

/** @type {AbortController | undefined} */
let underWay;
// Removing the box that is being typed in fires its events, while the form is half replaced.
let isRedrawing = false;

/** Each role but "metadata" is one column's, so its last holder takes this one's old role. */
function tradeRoles(/** @type {HTMLSelectElement} */ menu) {
  const before = menu.dataset.role ?? menu.parentElement?.dataset.role ?? "";
  for (const other of form.querySelectorAll("select")) {
    if (other.name === "role" && other !== menu && menu.value && other.value === menu.value)
      other.value = other.dataset.role = before;
  }
  menu.dataset.role = menu.value;
}

function choices() {
  const query = new URLSearchParams();
  for (const [name, value] of new FormData(form))
    if (name !== "csrfmiddlewaretoken") query.append(name, String(value));
  return query;
}

/** Keeps the focus, and whatever was typed while the server was reading. */
function redraw(/** @type {Document} */ page, /** @type {URLSearchParams} */ sent) {
  const focused = document.activeElement;
  for (const input of form.querySelectorAll("input")) {
    const isTypedIn = input.type === "text" && input.value !== sent.get(input.name);
    if (isTypedIn) page.getElementById(input.id)?.setAttribute("value", input.value);
  }
  const caret = focused instanceof HTMLInputElement ? focused.selectionStart : null;
  const scrolled = form.querySelector(".picker")?.scrollLeft ?? 0;
  isRedrawing = true;
  for (const region of form.querySelectorAll("[data-refreshed]"))
    region.replaceWith(required(`#${region.id}`, page));
  isRedrawing = false;
  form.querySelector(".picker")?.scrollTo(scrolled, 0);
  const twin = focused?.id ? document.getElementById(focused.id) : null;
  twin?.focus({ preventScroll: true });
  if (twin instanceof HTMLInputElement && caret !== null) {
    twin.setSelectionRange(caret, caret);
    // The new box does not know that its text is still to be sent.
    if (twin.value !== sent.get(twin.name)) twin.addEventListener("blur", follow, { once: true });
  }
  form.querySelector(".problem")?.scrollIntoView({ block: "nearest" });
}

/** @param {Event} event */
function follow({ target }) {
  if (isRedrawing) return;
  if (target instanceof HTMLSelectElement && target.name === "role") tradeRoles(target);
  if (!(target instanceof HTMLInputElement && target.name === "name")) refresh();
}

async function refresh() {
  underWay?.abort();
  const { signal } = (underWay = new AbortController());
  const sent = choices();
  required("#understood").ariaBusy = "true";
  state.textContent = "Reading…";
  const text = await fetch(`?${sent}`, { signal })
    .then((answer) => answer.text())
    .catch(() => "");
  if (signal.aborted) return;
  const page = new DOMParser().parseFromString(text, "text/html");
  const isPreview = Boolean(page.getElementById("preview"));
  state.textContent = isPreview ? "" : "The preview could not be updated.";
  update.hidden = isPreview;
  if (!isPreview) return;
  redraw(page, sent);
  history.replaceState(null, "", `?${choices()}`);
}

/** Whether a control holds something other than what the server drew. */
function isChanged(/** @type {Element} */ control) {
  if (control instanceof HTMLSelectElement) {
    const drawn = [...control.options].findIndex((option) => option.defaultSelected);
    return control.selectedIndex !== Math.max(drawn, 0);
  }
  if (!(control instanceof HTMLInputElement)) return false;
  if (["checkbox", "radio"].includes(control.type))
    return control.checked !== control.defaultChecked;
  return control.value !== control.defaultValue;
}

const update = required("[name=step][value=preview]");
update.hidden = true;
form.addEventListener("change", follow);
form.addEventListener("submit", (event) => {
  if (event.submitter !== update || !update.hidden) return;
  event.preventDefault(); // Enter in a text box, which must not import.
  refresh();
});
// On a slow connection, the form can be used before this script has arrived.
for (const control of [...form.elements].filter(isChanged))
  control.dispatchEvent(new Event("change", { bubbles: true }));
