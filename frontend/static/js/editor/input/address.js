/** An address that ends in `#cell=3-4` opens the pair with those two words at the cursor. */

import { moveToCell } from "../model/moves.js";
import { lengthOf } from "../model/state.js";

/** @type {(hash: string) => import("../model/state.js").Command} */
export const moveToAddressed = (hash) => (state) => {
  const match = hash.match(/^#cell=(\d+)-(\d+)$/);
  if (!match) return null;
  const [source, target] = match.slice(1).map(Number);
  const fits = source < lengthOf(state, "source") && target < lengthOf(state, "target");
  return fits ? moveToCell({ source, target })(state) : null;
};
