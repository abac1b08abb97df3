/** Aids on the concordancer's pages, whose state is all in their address. */

const PLACE = "concordance-place";
const MARGIN = 16;
const RIVALS = ["layer", "spotter"];

/** @param {HTMLFormElement} form */
function helpTicking(form) {
  const boxes = [...form.querySelectorAll("input")];
  const wholePage = boxes.find((box) => "tickPage" in box.dataset);
  const beyond = boxes.find((box) => box.dataset.tickBeyond);
  const ticks = boxes.filter((box) => box.name === "tick" && box !== beyond);
  const counter = form.querySelector("[data-tick-count]");
  if (!wholePage || !counter) return;

  const draw = () => {
    const count = ticks.filter((box) => box.checked).length;
    wholePage.checked = count === ticks.length;
    wholePage.indeterminate = count > 0 && !wholePage.checked;
    // It holds this page's hits too, so it would bring back one that was unticked.
    if (beyond && !wholePage.checked) beyond.checked = false;
    counter.textContent = `${beyond?.checked ? beyond.dataset.tickBeyond : count} ticked`;
    for (const button of form.querySelectorAll(".decide button"))
      button.toggleAttribute("disabled", !count);
  };
  form.addEventListener("change", ({ target }) => {
    if (target === wholePage) for (const box of ticks) box.checked = wholePage.checked;
    if (target === beyond && beyond?.checked) for (const box of ticks) box.checked = true;
    draw();
  });
  // After the browser has restored the ticks, on coming back from the preview.
  addEventListener("pageshow", () => setTimeout(draw));
  draw();
}

/** Choosing a translation loads a page, which would throw the list back to its top. */
function keepPlace(/** @type {HTMLElement} */ list) {
  list.addEventListener("click", ({ target, detail }) => {
    if (!(target instanceof Element) || !target.closest("a")) return;
    const resultsTop = (list.parentElement?.getBoundingClientRect().top ?? 0) + scrollY;
    const page = Math.min(scrollY, resultsTop - MARGIN);
    const place = { list: list.scrollTop, page, byKeyboard: detail === 0 };
    sessionStorage.setItem(PLACE, JSON.stringify(place));
  });
  const place = JSON.parse(sessionStorage.getItem(PLACE) ?? "null");
  sessionStorage.removeItem(PLACE);
  const chosen = list.querySelector("[aria-current]");
  if (!(chosen instanceof HTMLElement)) return;
  list.scrollTop = place?.list ?? chosen.offsetTop - list.clientHeight / 3;
  if (!place) return;
  scrollTo(0, place.page);
  if (place.byKeyboard) chosen.focus({ preventScroll: true });
}

/** Both sides unfold together, since they are read together. @param {Event} event */
function unfold({ target }) {
  const hit = target instanceof Element && target.closest(".unfold")?.closest(".hit");
  if (!hit) return;
  for (const part of hit.querySelectorAll(".unfold, .unfold + span"))
    part.toggleAttribute("hidden");
}

/** A spotter stands in for a layer, so choosing one lets go of the other. */
function keepToOne(/** @type {HTMLSelectElement[]} */ selects) {
  for (const chosen of selects)
    chosen.addEventListener("change", () => {
      for (const other of selects) if (other !== chosen && chosen.value) other.value = "";
    });
}

const hits = document.querySelector("form.hits");
if (hits instanceof HTMLFormElement) helpTicking(hits);
const translations = document.querySelector(".translations");
if (translations instanceof HTMLElement) keepPlace(translations);
hits?.addEventListener("click", unfold);
keepToOne([...document.querySelectorAll("select")].filter(({ name }) => RIVALS.includes(name)));
