/** The lines that stand for links between the rows of each band. */

import { eachWord, groupsOf, isBiclique, otherSide, SIDES, wordsOf } from "../model/groups.js";
import { clamp, curveBetween } from "../views/geometry.js";

/** @import {Group} from "../model/groups.js" */
/** @import {Cell, Side, Word} from "../model/types.js" */
/** @import {Curve, Point} from "../views/geometry.js" */

/** @typedef {Cell & {sure: boolean, label?: string, doubtful?: boolean}} AnyLink */

/**
 * @typedef {object} Frame Where the words are on the canvas, as it is scrolled now.
 * @property {number} width
 * @property {number} gap The height between a band's rows.
 * @property {number} row The height of a row.
 * @property {number[]} tops Where each band's gap begins.
 * @property {(side: Side, index: number) => number} x
 * @property {(side: Side, index: number) => number} band
 */

/**
 * @typedef {object} Strand
 * @property {Curve} curve
 * @property {boolean} sure
 * @property {string} label
 * @property {boolean} doubtful
 * @property {Cell | Word} owner One link, or one word's part in a group.
 * @property {{side: Side, indexes: number[], isBelow: boolean}} [far]
 *   The words in other bands to which a stub leads.
 */

const MAX_LINKS_DRAWN_APART = 6;
const KNOT_MARGIN = 48;
const STUB_LEAN = 12;

/** Where a word's links begin. @type {(frame: Frame, word: Word) => Point} */
export const anchorOf = (frame, { side, index }) => ({
  x: frame.x(side, index),
  y: frame.tops[frame.band(side, index)] + (side === "source" ? 0 : frame.gap),
});

/** A link between bands is a stub at each end. @type {(groups: Group<AnyLink>[], frame: Frame) => Strand[]} */
export function strandsOf(groups, frame) {
  return groups.flatMap((group) => {
    const far = group.links.filter((link) => isFar(link, frame));
    const parts = far.length
      ? groupsOf(group.links.filter((link) => !isFar(link, frame)))
      : [group];
    return [
      ...parts.flatMap((part) => withinBand(part, frame)),
      ...stubs(far, wordsOf(parts.flatMap((part) => part.links)), frame),
    ];
  });
}

/**
 * Links between bands from end to end, each word to its nearest partner.
 * @type {(groups: Group<AnyLink>[], frame: Frame) => Strand[]}
 */
export function spansOf(groups, frame) {
  return groups.flatMap((group) => {
    const far = group.links.filter((link) => isFar(link, frame));
    const chosen = eachWord(wordsOf(far)).flatMap(
      ({ side, index }) => far.find((link) => link[side] === index) ?? [],
    );
    return [...new Set(chosen)].map((link) => {
      const [from, to] = SIDES.map((side) => anchorOf(frame, { side, index: link[side] }));
      const ends =
        from.y < to.y
          ? { from, to }
          : { from: { ...from, y: from.y - frame.row }, to: { ...to, y: to.y + frame.row } };
      return { ...strandOf(link, { ...ends, cut: null }), label: "" };
    });
  });
}

/** @type {(link: Cell, frame: Frame) => boolean} */
const isFar = (link, { band }) => band("source", link.source) !== band("target", link.target);

/** @type {(link: AnyLink, curve: Curve, owner?: Word) => Strand} */
const strandOf = ({ source, target, sure, label = "", doubtful = false }, curve, owner) => ({
  curve,
  sure,
  label,
  doubtful,
  owner: owner ?? { source, target },
});

/** @type {(group: Group<AnyLink>, frame: Frame) => Strand[]} */
function withinBand(group, frame) {
  const sure = group.links.filter((link) => link.sure);
  const isBlock =
    group.links.length > MAX_LINKS_DRAWN_APART &&
    SIDES.every((side) => group[side].length > 1) &&
    isBiclique(group);
  const isAllSure = sure.length === group.links.length;
  // Gold sets often have a few sure links inside a block of possible ones.
  const strands = isBlock
    ? [...bundled(group, isAllSure, frame), ...apart(isAllSure ? [] : sure, frame)]
    : apart(group.links, frame);
  const top = frame.tops[frame.band("source", group.source[0])];
  return strands.map((strand) => ({ ...strand, curve: mapped(strand.curve, (y) => top + y) }));
}

/** @type {(links: AnyLink[], frame: Frame) => Strand[]} */
function apart(links, { width, gap, x }) {
  return links.flatMap((link) => {
    const curve = curveBetween(x("source", link.source), x("target", link.target), {
      width,
      height: gap,
    });
    return curve ? [strandOf(link, curve)] : [];
  });
}

/**
 * One strand a word, meeting at a knot: a line for each link of a block would be a blot.
 * @type {(group: Group<AnyLink>, sure: boolean, frame: Frame) => Strand[]}
 */
function bundled(group, sure, { width, gap, x }) {
  const words = eachWord(group);
  const places = words.map(({ side, index }) => x(side, index));
  const inSight = places.map((place) => clamp(place, 0, width));
  if (places.every((place, at) => place !== inSight[at])) return [];
  const middle = inSight.reduce((sum, place) => sum + place) / inSight.length;
  const knot = clamp(middle, KNOT_MARGIN, width - KNOT_MARGIN);

  let label = group.links[0].label ?? "";
  return words.flatMap((word, at) => {
    const upper = curveBetween(places[at], knot, { width, height: gap / 2 });
    if (!upper) return [];
    const curve = word.side === "source" ? upper : mapped(upper, (y) => gap - y);
    const strand = strandOf({ ...group.links[0], sure, label }, curve, word);
    label = "";
    return [strand];
  });
}

/**
 * Neighbours take turns at two lengths, to leave room for their tags.
 * @type {(links: AnyLink[], alsoNear: import("../model/types.js").Words, frame: Frame) => Strand[]}
 */
function stubs(links, alsoNear, frame) {
  return eachWord(wordsOf(links)).map((word) => {
    const { side, index } = word;
    const own = links.filter((link) => link[side] === index);
    const other = otherSide(side);
    const indexes = wordsOf(own)[other];
    const from = anchorOf(frame, word);
    const length = frame.gap * (index % 2 ? 0.62 : 0.32);
    const to = {
      x: from.x + (alsoNear[side].includes(index) ? STUB_LEAN : 0),
      y: from.y + (side === "source" ? length : -length),
    };
    const strand = strandOf(own[0], { from, to, cut: null }, own.length > 1 ? word : undefined);
    const isBelow = frame.band(other, indexes[0]) > frame.band(side, index);
    return { ...strand, far: { side: other, indexes, isBelow } };
  });
}

/** @type {(curve: Curve, newY: (y: number) => number) => Curve} */
function mapped(curve, newY) {
  const [from, to] = [curve.from, curve.to].map(({ x, y }) => ({ x, y: newY(y) }));
  return { from, to, cut: curve.cut && (curve.cut === curve.from ? from : to) };
}
