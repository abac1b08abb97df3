/** Small aids that a template asks for with an attribute. */

export function helpForms() {
  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element && event.target.closest("[data-confirm]");
    if (button && !confirm(button.getAttribute("data-confirm") ?? "")) event.preventDefault();
  });
  for (const input of document.querySelectorAll("input[data-select-on-focus]")) {
    const select = () => /** @type {HTMLInputElement} */ (input).select();
    input.addEventListener("focus", select);
    select();
  }
}
