/** Redraws each `data-live` part of the page from the server, so that colleagues' work shows. */

const POLL_MS = 4000;

export function keepRegionsLive() {
  if (document.querySelector("[data-live]")) setTimeout(refresh, POLL_MS);
}

async function refresh() {
  if (!document.hidden) {
    const text = await fetch(location.href).then(
      (answer) => answer.text(),
      () => "",
    );
    const page = new DOMParser().parseFromString(text, "text/html");
    for (const region of document.querySelectorAll("[data-live]")) {
      const fresh = page.getElementById(region.id);
      // Replacing what has the focus would throw a keyboard user off the page.
      if (fresh && !fresh.isEqualNode(region) && !region.contains(document.activeElement))
        region.replaceWith(fresh);
    }
  }
  keepRegionsLive();
}
