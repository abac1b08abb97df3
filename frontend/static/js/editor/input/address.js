/**
 * An address that ends in `#cell=3-4` opens the pair with those two words at the cursor. With
 * `#link=3-4` they are also selected, so that one key links them.
 */

import { moveToCell, selectLink } from "../model/moves.js";
import { lengthOf } from "../model/state.js";

/** @type {(hash: string) => import("../model/state.js").Command} */
export const moveToAddressed = (hash) => (state) => {
  const match = hash.match(/^#(cell|link)=(\d+)-(\d+)$/);
  if (!match) return null;
  const [source, target] = match.slice(2).map(Number);
  const fits = source < lengthOf(state, "source") && target < lengthOf(state, "target");
  return fits ? (match[1] === "link" ? selectLink : moveToCell)({ source, target })(state) : null;
};
