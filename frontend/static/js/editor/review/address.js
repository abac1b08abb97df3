/** The choice of layers in the address bar, and the links to this pair's other pages. */

import { changed } from "../views/words.js";
import { NO_REVIEW } from "./choice.js";

/** @import {Bootstrap, View} from "../editor.js" */
/** @import {Review} from "./types.js" */

/**
 * A viewer has no links of their own to look at, and the gold is settled from a comparison.
 * @type {(bootstrap: Bootstrap, search: string) => Review}
 */
export function reviewAt({ may, gold, can_edit: canEdit, user }, search) {
  if (!may.compare) return NO_REVIEW;
  const query = new URLSearchParams(search);
  const asked = query.get("compare");
  return {
    ...NO_REVIEW,
    isOn: canEdit ? gold || asked === "1" : asked !== "0",
    chosen: [...new Set(query.getAll("layer"))].filter(Boolean),
    ownName: user.name,
  };
}

/** @type {View} */
export function addressView(state, before) {
  if (!changed(state, before, "pair", "review")) return;
  const { review, canEdit, gold, corpus, pair } = state;
  const query = new URLSearchParams(location.search);
  query.delete("compare");
  query.delete("layer");
  const isOnByDefault = gold || !canEdit;
  if (review.isOn ? !isOnByDefault || review.chosen.length : isOnByDefault && review.ownName)
    query.set("compare", review.isOn ? "1" : "0");
  if (review.isOn) for (const name of review.chosen) query.append("layer", name);
  const search = query.size ? `?${query}` : "";
  if (search !== location.search)
    history.replaceState(null, "", location.pathname + search + location.hash);

  for (const link of document.querySelectorAll("a[data-pair-page]")) {
    const page = link.getAttribute("data-pair-page");
    link.setAttribute("href", `/corpora/${corpus.id}/pairs/${pair.number}/${page}`);
  }
}
