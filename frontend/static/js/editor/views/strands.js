/** The lines that stand for links in the band between the rows. */

import { isBiclique, SIDES } from "../model/groups.js";
import { clamp, curveBetween } from "./geometry.js";

/** @import {Group} from "../model/groups.js" */
/** @import {Cell, Side, Word} from "../model/types.js" */
/** @import {Curve, Size} from "./geometry.js" */

/**
 * @typedef {Cell & {sure: boolean, label?: string, doubtful?: boolean}} AnyLink
 * @typedef {Size & {x: (side: Side, index: number) => number}} Band
 */

/**
 * @typedef {object} Strand
 * @property {Curve} curve
 * @property {boolean} sure
 * @property {string} label
 * @property {boolean} doubtful
 * @property {Cell | Word} owner One link, or one word's part in a bundled group.
 */

const MAX_LINKS_DRAWN_APART = 6;
const KNOT_MARGIN = 48;

/** @type {(groups: Group<AnyLink>[], band: Band) => Strand[]} */
export function strandsOf(groups, band) {
  return groups.flatMap((group) => {
    const sure = group.links.filter((link) => link.sure);
    const isBlock =
      group.links.length > MAX_LINKS_DRAWN_APART &&
      SIDES.every((side) => group[side].length > 1) &&
      isBiclique(group);
    if (!isBlock) return apart(group.links, band);
    if (sure.length === group.links.length) return bundled(group, true, band);
    // Gold sets often have a few sure links inside a block of possible ones.
    return [...bundled(group, false, band), ...apart(sure, band)];
  });
}

/** @type {(links: AnyLink[], band: Band) => Strand[]} */
function apart(links, band) {
  return links.flatMap(({ source, target, sure, label = "", doubtful = false }) => {
    const curve = curveBetween(band.x("source", source), band.x("target", target), band);
    return curve ? [{ curve, sure, label, doubtful, owner: { source, target } }] : [];
  });
}

/**
 * One strand a word, meeting at a knot: a line for each link of a block would be a blot.
 * @type {(group: Group<AnyLink>, sure: boolean, band: Band) => Strand[]}
 */
function bundled(group, sure, { width, height, x }) {
  const words = SIDES.flatMap((side) => group[side].map((index) => ({ side, index })));
  const places = words.map(({ side, index }) => x(side, index));
  const inSight = places.map((place) => clamp(place, 0, width));
  if (places.every((place, at) => place !== inSight[at])) return [];
  const middle = inSight.reduce((sum, place) => sum + place) / inSight.length;
  const knot = clamp(middle, KNOT_MARGIN, width - KNOT_MARGIN);

  const doubtful = group.links[0].doubtful ?? false;
  let label = group.links[0].label ?? "";
  return words.flatMap((word, at) => {
    const upper = curveBetween(places[at], knot, { width, height: height / 2 });
    if (!upper) return [];
    const curve = word.side === "source" ? upper : flipped(upper, height);
    const strand = { curve, sure, label, doubtful, owner: word };
    label = "";
    return [strand];
  });
}

/** @type {(curve: Curve, height: number) => Curve} */
function flipped(curve, height) {
  const [from, to] = [curve.from, curve.to].map(({ x, y }) => ({ x, y: height - y }));
  return { from, to, cut: curve.cut && from };
}
