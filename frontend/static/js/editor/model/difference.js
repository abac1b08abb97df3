/** How one version of a pair's marks differs from another. */

import { cellKey, eachWord, groupsOf, holds } from "./groups.js";
import { nullLabelAt, nullsOf } from "./marks.js";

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
    nulls: eachWord(nullsOf(marks)).filter(
      (word) =>
        !holds(nullsOf(other), word) || nullLabelAt(marks, word) !== nullLabelAt(other, word),
    ),
  };
}
