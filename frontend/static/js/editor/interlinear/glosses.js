/** What stands under the source words: each group's target words, under each run of its own. */

import { eachWord, groupsOf, touches, wordsOf } from "../model/groups.js";
import { nullLabelAt, nullsOf } from "../model/marks.js";
import { isClosing } from "../model/text.js";
import { runsOf } from "../phrasing/shown.js";
import { shownMarks } from "../review/choice.js";
import { overlayOf } from "../review/overlay.js";
import { groupsByHolders } from "../review/paint.js";

/** @import {State} from "../model/state.js" */
/** @import {AnyLink} from "../rows/strands.js" */

/**
 * @typedef {object} Gloss
 * @property {number} first The first source word that it stands under.
 * @property {number} last
 * @property {number[]} target None for a word that is not translated.
 * @property {string[]} classes
 * @property {string} label Or, if it is disputed, the layers that hold it.
 * @property {number} lane Above 0 where other layers' readings lie under the same words.
 */

/**
 * A side's words, in the stretches that a line should not break: the words over one gloss, and a
 * word with the punctuation that closes it.
 * @type {(tokens: string[], glosses: Pick<Gloss, "first" | "last">[]) => number[][]}
 */
export function unbrokenStretches(tokens, glosses) {
  const isTied = tokens.map(isClosing);
  for (const { first, last } of glosses) isTied.fill(true, first + 1, last + 1);
  /** @type {number[][]} */
  const stretches = [];
  for (const index of tokens.keys()) {
    if (index && isTied[index]) stretches[stretches.length - 1].push(index);
    else stretches.push([index]);
  }
  return stretches;
}

/** @type {(state: State, lineOf: (index: number) => number) => Gloss[]} */
export function glossesOf(state, lineOf) {
  const { quiet, plain, contested } = overlayOf(state);
  const previewed = wordsOf(state.glance ?? []);
  /** @type {(links: AnyLink[]) => AnyLink[]} */
  const kept = (links) =>
    state.glance ? links.filter((link) => !touches(link, previewed)) : links;
  const layers = {
    previewed: groupsOf(state.glance ?? []),
    own: groupsOf(kept(plain)),
    agreed: groupsOf(kept(quiet)),
    contested: groupsByHolders(contested.filter((link) => !touches(link, previewed))),
    suggested: groupsOf(kept(state.offered)),
  };
  const ofGroups = Object.entries(layers).flatMap(([kind, groups]) =>
    groups.flatMap((group) => {
      const links = /** @type {AnyLink[]} */ (group.links);
      const classes = [
        kind,
        links.some((link) => link.sure) ? "" : "possible",
        links[0].doubtful ? "doubtful" : "",
      ];
      const lines = [...new Set(group.source.map(lineOf))];
      const runs = lines.flatMap((line) =>
        runsOf(group.source.filter((index) => lineOf(index) === line)),
      );
      return runs.map(([first, last], at) => ({
        ...{ first, last, target: group.target },
        classes: [...classes, at ? "continued" : ""].filter(Boolean),
        label: at && kind !== "contested" ? "" : (links[0].label ?? ""),
      }));
    }),
  );
  const marks = shownMarks(state);
  const ofNulls = /** @type {const} */ ([
    ["own", nullsOf(marks), marks],
    ["suggested", state.offeredNulls, state.proposed],
  ]).flatMap(([kind, words, labelled]) =>
    eachWord(words)
      .filter(({ side, index }) => side === "source" && !previewed.source.includes(index))
      .map((word) => ({
        first: word.index,
        last: word.index,
        target: [],
        classes: [kind, "null"],
        label: nullLabelAt(labelled, word),
      })),
  );

  /** @type {number[]} */
  const lanesTaken = [];
  return [...ofGroups, ...ofNulls].map((gloss) => {
    let lane = 0;
    for (let at = gloss.first; at <= gloss.last; at++) lane = Math.max(lane, lanesTaken[at] ?? 0);
    for (let at = gloss.first; at <= gloss.last; at++) lanesTaken[at] = lane + 1;
    return { ...gloss, lane };
  });
}
