/**
 * Back shows today's page. The server keeps pages out of the HTTP cache, but a browser may still
 * bring one back whole from its back/forward cache, which only a reload refreshes.
 */

export function reloadOnReturn() {
  // Reloading the answer to a POST would send it again. The editor decides for itself.
  if (!document.querySelector("body[data-reloadable]") || document.querySelector(".editor")) return;
  let hasTyped = false;
  document.addEventListener("input", () => (hasTyped = true));
  // A form that leads to another page, such as a preview, may be come back to and corrected.
  document.addEventListener("submit", ({ target, defaultPrevented }) => {
    const isSaved = target instanceof Element && target.matches("[method=post]:not([action])");
    if (isSaved && !defaultPrevented) hasTyped = false;
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && !hasTyped) location.reload();
  });
}
