/** Sorts the links on screen into those that recede, plain ones, and those that stand out. */

import { cellKey } from "../model/groups.js";
import { shownMarks, tagOf } from "./choice.js";
import { disputeAtCursor, openDisputes } from "./rulings.js";

/** @import {State} from "../model/state.js" */
/** @import {Link} from "../model/types.js" */
/** @import {Claim} from "./types.js" */

/** @type {(state: State) => {quiet: Link[], plain: Link[], contested: Link[]}} */
export function overlayOf(state) {
  const { comparison, gold, work } = state;
  const { links } = shownMarks(state);
  if (!comparison) return { quiet: [], plain: links, contested: [] };

  const shown = new Set(links.map(cellKey));
  const agreed = comparison.claims.filter((claim) => claim.isAgreed);
  const recedes = comparison.names.length > 1;
  // What all have and the gold lacks is a difference too, as is a lone layer's link.
  const isLackNotable = gold ? work.status !== null : !recedes;
  const contested = [
    ...openDisputes(state).flatMap((dispute) => dispute.links.filter((claim) => !claim.isAgreed)),
    ...(isLackNotable ? agreed.filter((claim) => !shown.has(cellKey(claim))) : []),
  ];
  const own = new Map(links.map((link) => [cellKey(link), link]));
  const quiet = agreed.filter(
    (claim) => recedes && (!isLackNotable || own.get(cellKey(claim))?.sure === claim.sure),
  );
  const taken = new Set([...quiet, ...contested].map(cellKey));
  return {
    quiet,
    plain: links.filter((link) => !taken.has(cellKey(link))),
    contested: contested.map((claim) => tagged(state, claim)),
  };
}

/** The contested links of the dispute at the cursor, while it is open. @type {(state: State) => Link[]} */
export function contestedAtCursor(state) {
  const dispute = disputeAtCursor(state);
  if (!dispute || !openDisputes(state).includes(dispute)) return [];
  return dispute.links.filter((claim) => !claim.isAgreed).map((claim) => tagged(state, claim));
}

/**
 * A link labelled with its holders. Where some have it sure, "?" follows those who do not.
 * @type {(state: State, claim: Claim) => Link}
 */
function tagged(state, claim) {
  const sure = claim.votes.some(({ link }) => link.sure);
  const tags = claim.votes.map(
    ({ name, link }) => tagOf(state, name) + (sure && !link.sure ? "?" : ""),
  );
  return { ...claim, sure, label: tags.join(" ") };
}
