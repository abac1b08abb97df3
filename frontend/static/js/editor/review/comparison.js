/**
 * Where layers agree and differ on one pair. It follows `annotation/bitext/merging.py`, and runs
 * here so that a comparison keeps up with each edit, saved or not.
 */

import { byCell, cellKey, groupsOf, sortedSet, wordsOf } from "../model/groups.js";
import { nullLabelsOf } from "../model/marks.js";

/** @import {Group} from "../model/groups.js" */
/** @import {Link, Marks, Side} from "../model/types.js" */
/** @import {Claim, Comparison, Reading, Voice} from "./types.js" */

/**
 * `isOverdue` picks out links that need a decision even if every layer has them.
 * @type {(voices: Voice[], isOverdue?: (claim: Claim) => boolean) => Comparison}
 */
export function compare(voices, isOverdue = () => false) {
  const claims = claimsOf(voices).map((claim) =>
    isOverdue(claim) ? { ...claim, isAgreed: false } : claim,
  );
  const linked = wordsOf(claims);
  return {
    names: voices.map(({ name }) => name),
    claims,
    agreed: marksOf(
      claims.filter(({ votes }) => votes.length === voices.length).map(linkOf),
      voices,
      (side, index) => !linked[side].includes(index),
    ),
    disputes: groupsOf(claims)
      .filter((region) => region.links.some((claim) => !claim.isAgreed))
      .map((region) => ({ ...region, readings: readingsOf(region, voices) })),
  };
}

/** @type {(link: Link) => Link} */
export const linkOf = ({ source, target, sure, label }) => ({
  source,
  target,
  sure,
  label,
  origin: "copied",
});

/** A claim is sure if all have it so. Leaving it unlabelled is no vote against a label. */
function claimsOf(/** @type {Voice[]} */ voices) {
  const cast = voices.flatMap(({ name, marks }) => marks.links.map((link) => ({ name, link })));
  /** @type {Map<string, Claim["votes"]>} */
  const ballots = new Map();
  for (const vote of cast) {
    ballots.set(cellKey(vote.link), [...(ballots.get(cellKey(vote.link)) ?? []), vote]);
  }
  return [...ballots.values()]
    .map((votes) => {
      const sure = votes.filter(({ link }) => link.sure).length;
      const labels = [...new Set(votes.map(({ link }) => link.label).filter(Boolean))];
      const isOneKind = sure === 0 || sure === votes.length;
      return {
        ...votes[0].link,
        sure: sure === voices.length,
        label: labels.length === 1 ? labels[0] : "",
        isAgreed: votes.length === voices.length && isOneKind && labels.length < 2,
        votes,
      };
    })
    .sort(byCell);
}

/** The most widely held first. @type {(region: Group<Claim>, voices: Voice[]) => Reading[]} */
function readingsOf(region, voices) {
  /** @type {Map<string, {links: Link[], holders: Voice[]}>} */
  const readings = new Map();
  for (const voice of voices) {
    const links = region.links.flatMap(({ votes, label }) =>
      votes
        .filter(({ name }) => name === voice.name)
        .map(({ link }) => linkOf({ ...link, label: label || link.label })),
    );
    const key = JSON.stringify(links);
    readings.set(key, { links, holders: [...(readings.get(key)?.holders ?? []), voice] });
  }
  return [...readings.values()]
    .sort((a, b) => b.holders.length - a.holders.length)
    .map(({ links, holders }) => ({
      marks: marksOf(links, holders, (side, index) => region[side].includes(index)),
      holders: holders.map(({ name }) => name),
    }));
}

/**
 * Links, with those of the voices' nulls that are wanted.
 * @type {(links: Link[], voices: Voice[], isWanted: (side: Side, index: number) => boolean) => Marks}
 */
function marksOf(links, voices, isWanted) {
  /** @param {Side} side */
  const nulls = (side) =>
    sortedSet(voices.flatMap(({ marks }) => marks[`${side}_nulls`])).filter((index) =>
      isWanted(side, index),
    );
  const given = voices.flatMap(({ marks }) => nullLabelsOf(marks));
  const agreed = given.filter((one) => {
    const rivals = given.filter(({ side, word }) => side === one.side && word === one.word);
    return one === rivals[0] && rivals.every(({ label }) => label === one.label);
  });
  return {
    links,
    source_nulls: nulls("source"),
    target_nulls: nulls("target"),
    null_labels: agreed.filter(({ side, word }) => isWanted(side, word)),
    rejected: [],
  };
}
