/** Fitting a pair's bands to the stage: the size of the type, the cuts, and each word's place. */

import { TYPE_SIZES } from "../model/display.js";
import { SIDES } from "../model/groups.js";
import { clamp } from "../views/geometry.js";
import { cutIntoBands, fewestBands } from "./cuts.js";
import { spaceOut } from "./spacing.js";

/** @import {Side} from "../model/types.js" */
/** @import {Size} from "../views/geometry.js" */
/** @import {Text} from "./cuts.js" */

/**
 * @typedef {object} Layout In CSS pixels.
 * @property {number} size Of the type.
 * @property {number} row The height of a row of words.
 * @property {number} gap Between a band's two rows.
 * @property {number[]} tops Where each band's gap begins.
 * @property {number} height
 * @property {Record<Side, {centre: number, width: number, band: number}[]>} words
 *   `centre` is from the edge at which the row begins.
 */

// In ems.
const ROW = 1.7;
const SPACE = 0.12;
const BETWEEN_BANDS = 1;
const GAP = { least: 2.4, easy: 3.6, most: 7 };
// In crossing links: what one more band must save, and each smaller size.
const BAND_COST = 0.6;
const SIZE_COST = 1.2;

/**
 * @param {Text} text With the widths of its words in ems.
 * @param {Size} stage
 * @param {{scale: number, bracketRoom: number}} options
 * @returns {Layout}
 */
export function layOut(text, stage, { scale, bracketRoom }) {
  /** @param {number} size */
  const atSize = (size) => {
    /** @param {Side} side */
    const widths = (side) =>
      text.widths[side].map((em) => Math.min(stage.width, (em + SPACE) * size));
    const sized = { ...text, widths: { source: widths("source"), target: widths("target") } };
    const between = BETWEEN_BANDS * size + 2 * bracketRoom;
    /** @param {number} count */
    const gapFor = (count) => stage.height / count - between - 2 * ROW * size;
    return { size, sized, between, gapFor, fewest: fewestBands(sized, stage.width) };
  };
  /** @param {number[]} sizes Largest first. */
  const bestOf = (sizes) => {
    const trials = sizes.map(atSize);
    const easy = trials.flatMap((trial, step) =>
      [0, 1]
        .filter((extra) => trial.gapFor(trial.fewest + extra) >= GAP.easy * trial.size)
        .map((extra) => {
          const { cuts, cost } = cutIntoBands(trial.sized, stage.width, trial.fewest + extra);
          return { ...trial, cuts, cost: cost + step * SIZE_COST + cuts.length * BAND_COST };
        }),
    );
    const smallest = trials[trials.length - 1];
    return (
      easy.sort((a, b) => a.cost - b.cost).at(0) ?? {
        ...smallest,
        ...cutIntoBands(smallest.sized, stage.width, smallest.fewest),
      }
    );
  };
  // The scale comes after the fitting, which would otherwise undo it.
  const fitted = bestOf(TYPE_SIZES);
  const { size, sized, between, gapFor, cuts } =
    scale === 1 ? fitted : bestOf([fitted.size * scale]);
  const count = cuts.length - 1;
  const fits = gapFor(count) >= GAP.least * size;
  const gap = Math.floor(fits ? Math.min(gapFor(count), GAP.most * size) : GAP.easy * size);
  const row = Math.floor(ROW * size);
  const pitch = Math.floor(2 * row + gap + between);
  const above = Math.max(0, (stage.height - count * pitch) / 2) + between / 2;
  const tops = Array.from({ length: count }, (_, band) => Math.round(above + band * pitch + row));
  const words = placed(sized, cuts, stage.width);
  for (const word of SIDES.flatMap((side) => words[side])) word.width -= SPACE * size;
  return { size, row, gap, tops, height: count * pitch, words };
}

/** @type {(text: Text, cuts: import("../model/types.js").Cell[], width: number) => Layout["words"]} */
function placed({ widths, links }, cuts, width) {
  /** @type {Layout["words"]} */
  const words = { source: [], target: [] };
  cuts.slice(1).forEach((end, band) => {
    const start = cuts[band];
    const within = links
      .filter((link) => SIDES.every((side) => link[side] >= start[side] && link[side] < end[side]))
      .map((link) => ({ source: link.source - start.source, target: link.target - start.target }));
    const [source, target] = SIDES.map((side) => widths[side].slice(start[side], end[side]));
    const centres = spaceOut({ source, target }, within, width);
    for (const side of SIDES) {
      for (const [at, centre] of centres[side].entries())
        words[side].push({ centre, width: widths[side][start[side] + at], band });
    }
  });
  // The bands share a margin, and are centred as a block.
  const all = SIDES.flatMap((side) => words[side]);
  const reach = all.reduce((most, word) => Math.max(most, word.centre + word.width / 2), 0);
  for (const word of all) word.centre += clamp((width - reach) / 2, 0, width);
  return words;
}
