/** Boundaries and paired blocks in the matrix, and the stages of links in the band. */

import { cornerOf, nearest, pointAlong } from "../views/geometry.js";
import { boundariesOf, runsOf } from "./shown.js";

/** @import {Sheet} from "../views/canvas.js" */
/** @import {Grid, Point} from "../views/geometry.js" */
/** @import {Strand} from "../rows/strands.js" */
/** @import {Phrasing} from "./shown.js" */

const STAGE_PLACES = [0.5, 0.3, 0.7, 0.15, 0.85];
const STAGE_RADIUS = 8;

/** Goes under the links. @type {(sheet: Sheet, grid: Grid, phrasing: Phrasing) => void} */
export function paintBlocks({ pen, palette }, grid, phrasing) {
  const { origin, step, rows, columns, mirrored } = grid;
  /** @param {number} word */
  const before = (word) => origin.x + (mirrored ? columns - word : word) * step;
  pen.save();
  Object.assign(pen, { fillStyle: palette["line-strong"], globalAlpha: 0.75 });
  for (const word of boundariesOf(phrasing, "source"))
    pen.fillRect(origin.x, origin.y + word * step, columns * step + 1, 1);
  for (const word of boundariesOf(phrasing, "target"))
    pen.fillRect(before(word), origin.y, 1, rows * step);

  pen.beginPath();
  for (const { source, target } of phrasing.blocks) {
    for (const [top, bottom] of runsOf(source)) {
      for (const [first, last] of runsOf(target)) {
        const [x, y] = [Math.min(before(first), before(last + 1)), origin.y + top * step];
        pen.rect(x + 0.5, y + 0.5, (last + 1 - first) * step, (bottom + 1 - top) * step);
      }
    }
  }
  Object.assign(pen, { fillStyle: palette.muted, globalAlpha: 0.16 });
  pen.fill();
  Object.assign(pen, { strokeStyle: palette.muted, globalAlpha: 1 });
  pen.stroke();

  Object.assign(pen, { font: `italic ${palette.font}`, textAlign: "center" });
  pen.textBaseline = "middle";
  for (const { x, y } of phrasing.removed.map((cell) => cornerOf(grid, cell)))
    pen.fillText("r", x + step / 2 + 0.5, y + step / 2 + 0.5);
  pen.restore();
}

/**
 * A small number on each line. One that finds no room is left to the status line.
 * @type {(sheet: Sheet, strands: Strand[]) => void}
 */
export function paintStages({ pen, palette }, strands) {
  Object.assign(pen, { font: palette.font, textAlign: "center", textBaseline: "middle" });
  /** @type {Point[]} */
  const placed = [];
  for (const { label, curve } of strands.filter((strand) => strand.label)) {
    const free = STAGE_PLACES.map((t) => pointAlong(curve, t)).filter(({ x, y }) =>
      placed.every((other) => Math.hypot(other.x - x, other.y - y) > 2.5 * STAGE_RADIUS),
    );
    // Where two lines cross, a number would not say which it is for.
    const others = strands.filter((strand) => strand.curve !== curve);
    const spot = free.find((point) => !nearest(others, point)) ?? free[0];
    if (!spot) continue;
    placed.push(spot);
    pen.fillStyle = palette.surface;
    pen.beginPath();
    pen.arc(spot.x, spot.y, STAGE_RADIUS, 0, 2 * Math.PI);
    pen.fill();
    pen.fillStyle = palette.muted;
    pen.fillText(label, spot.x, spot.y + 1);
  }
}
