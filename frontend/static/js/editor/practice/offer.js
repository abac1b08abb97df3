/** The ways from the editor to the guided pair: an offer to newcomers, and a link in the help. */

import { prefer, preference } from "../preferences.js";
import { changed } from "../views/words.js";

/** @type {(userId: number) => import("../editor.js").View} */
export function practiceOffer(userId) {
  const answered = `practice-offered:${userId}`;
  // The page has it only for someone who has never saved a link.
  const offer = document.getElementById("practice-offer");
  if (offer) {
    offer.hidden = preference(answered) !== null;
    for (const answer of offer.querySelectorAll(".button")) {
      answer.addEventListener("click", () => {
        prefer(answered, "yes");
        offer.hidden = true;
      });
    }
  }

  return (state, before) => {
    if (offer && before && state.pair.number !== before.pair.number) offer.hidden = true;
    if (!changed(state, before, "pair", "review")) return;
    const back = new URLSearchParams({ next: location.pathname + location.search });
    for (const link of document.querySelectorAll("a[data-practice]"))
      /** @type {HTMLAnchorElement} */ (link).search = String(back);
  };
}
