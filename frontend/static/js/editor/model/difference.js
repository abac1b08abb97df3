/** How one version of a pair's marks differs from another. */

import { cellKey, groupsOf, SIDES } from "./groups.js";
import { nullsOf } from "./marks.js";

/** @import {Link, Marks} from "./types.js" */

/**
 * The groups of links and the nulls that `marks` has and `other` lacks.
 * @param {Marks} marks
 * @param {Marks} other
 */
export function onlyIn(marks, other) {
  /** @param {Link} link */
  const identity = (link) => `${cellKey(link)} ${link.sure} ${link.label}`;
  const shared = new Set(other.links.map(identity));
  return {
    groups: groupsOf(marks.links.filter((link) => !shared.has(identity(link)))),
    nulls: SIDES.flatMap((side) => {
      const [ours, theirs] = [marks, other].map((each) => nullsOf(each)[side]);
      return ours.filter((index) => !theirs.includes(index)).map((index) => ({ side, index }));
    }),
  };
}
