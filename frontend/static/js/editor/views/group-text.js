/** Groups, and differences between versions, written out in the pair's own words. */

import { el } from "../../dom.js";
import { onlyIn } from "../model/difference.js";
import { nullLabelAt } from "../model/marks.js";
import { phrase } from "../model/text.js";

/** @import {Marks, Pair, Side, Word, Words} from "../model/types.js" */

/**
 * Isolated, so that each side reads in its own direction.
 * @type {(pair: Pair, side: Side, indexes: number[]) => HTMLElement}
 */
export const wordsText = (pair, side, indexes) =>
  el("bdi", { class: "sentence" }, phrase(pair[side], indexes));

/** @type {(pair: Pair, words: Words) => HTMLElement} */
export const groupText = (pair, words) =>
  el(
    "span",
    {},
    wordsText(pair, "source", words.source),
    " — ",
    wordsText(pair, "target", words.target),
  );

/** @param {{sure: boolean, label?: string}[]} links */
export function kindOf(links) {
  const kinds = new Set(links.map((link) => (link.sure ? "sure" : "possible")));
  const labels = new Set(links.map((link) => link.label).filter(Boolean));
  return [[...kinds].join(" and "), ...labels].join(", ");
}

/** @type {(marks: Pick<Marks, "null_labels">, word: Word) => string} */
export const nullKind = (marks, word) =>
  ["not translated", nullLabelAt(marks, word)].filter(Boolean).join(", ");

/**
 * What `marks` has and `other` lacks, as list items.
 * @type {(pair: Pair, marks: Marks, other: Marks) => HTMLElement[]}
 */
export function differenceItems(pair, marks, other) {
  const { groups, nulls } = onlyIn(marks, other);
  /** @type {(words: HTMLElement, kind: string) => HTMLElement} */
  const item = (words, kind) =>
    el("li", {}, words, kind !== "sure" && el("span", { class: "muted" }, ` (${kind})`));
  return [
    ...groups.map((group) => item(groupText(pair, group), kindOf(group.links))),
    ...nulls.map((word) => item(wordsText(pair, word.side, [word.index]), nullKind(marks, word))),
  ];
}
