/** Contested links in the band and in the matrix, each with the letters of who holds it. */

import { groupsOf } from "../model/groups.js";
import { cornerOf, nearest, pointAlong } from "../views/geometry.js";

/** @import {Link} from "../model/types.js" */
/** @import {Sheet} from "../views/canvas.js" */
/** @import {Grid} from "../views/geometry.js" */
/** @import {Strand} from "../rows/strands.js" */

// Off the middle first, as that is where links cross.
const TAG_PLACES = [0.3, 0.7, 0.5, 0.18, 0.82, 0.4, 0.6];
const TAG_HEIGHT = 18;

/** Links that the same layers hold are grouped, and so bundled, apart from the rest. */
export const groupsByHolders = (/** @type {Link[]} */ links) =>
  [...new Set(links.map(({ label }) => label))].flatMap((holders) =>
    groupsOf(links.filter(({ label }) => label === holders)),
  );

/**
 * The lit strands choose their places first. Another that finds no room waits to be lit.
 * @type {(sheet: Sheet, lit: Strand[], others: Strand[]) => void}
 */
export function paintHolders({ pen, palette, width, height }, lit, others) {
  Object.assign(pen, { font: `600 ${palette.font}`, textAlign: "center", textBaseline: "middle" });
  /** @type {{x: number, y: number, half: number}[]} */
  const placed = [];
  const strands = [...lit, ...others];
  for (const strand of strands.filter(({ label }) => label)) {
    if (strand.curve.from.y < -height || strand.curve.from.y > 2 * height) continue;
    const isLit = lit.includes(strand);
    const half = Math.max(TAG_HEIGHT / 2, pen.measureText(strand.label).width / 2 + 6);
    const free = TAG_PLACES.map((t) => pointAlong(strand.curve, t)).filter(
      ({ x, y }) =>
        x > half &&
        x < width - half &&
        placed.every(
          (box) =>
            Math.abs(box.x - x) > box.half + half + 2 || Math.abs(box.y - y) > TAG_HEIGHT + 2,
        ),
    );
    // On two lines at once, a tag would not say which it is for.
    const rivals = strands.filter(({ label }) => label !== strand.label);
    const spot =
      free.find(({ x, y }) => [-half, 0, half].every((dx) => !nearest(rivals, { x: x + dx, y }))) ??
      free[0];
    if (!spot) continue;
    placed.push({ ...spot, half });
    pen.beginPath();
    pen.roundRect(spot.x - half, spot.y - TAG_HEIGHT / 2, 2 * half, TAG_HEIGHT, TAG_HEIGHT / 2);
    pen.fillStyle = palette[isLit ? "warn" : "warn-soft"];
    pen.fill();
    pen.fillStyle = palette[isLit ? "surface" : "warn"];
    pen.fillText(strand.label, spot.x, spot.y + 1);
  }
}

/** @type {(sheet: Sheet, grid: Grid, links: Link[], isLit: boolean) => void} */
export function paintContestedCells({ pen, palette }, grid, links, isLit) {
  const { step } = grid;
  pen.save();
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", strokeStyle: palette.warn });
  pen.lineWidth = isLit ? 2.5 : 1.25;
  for (const link of links) {
    const { x, y } = cornerOf(grid, link);
    const isFilled = isLit && link.sure;
    pen.setLineDash(link.sure ? [] : [4, 3]);
    pen.beginPath();
    pen.roundRect(x + 2, y + 2, step - 3, step - 3, 3);
    pen.fillStyle = palette[isFilled ? "warn" : "warn-soft"];
    pen.fill();
    pen.stroke();

    const lines = linesOf(link.label.split(" "));
    const size = Math.min(13, Math.floor((step - 4) / Math.max(1.6, lines.length)));
    pen.font = `600 ${palette.font.replace(/^\S+/, `${size}px`)}`;
    pen.fillStyle = palette[isFilled ? "surface" : "warn"];
    lines.forEach((line, at) => {
      const offset = (at - (lines.length - 1) / 2) * size;
      pen.fillText(line, x + step / 2 + 0.5, y + step / 2 + 1.5 + offset, step - 6);
    });
  }
  pen.restore();
}

/** @param {string[]} tags */
function linesOf(tags) {
  if (tags.length === 1 || tags.join("").length <= 2) return [tags.join("")];
  const cut = tags[0].length > 2 ? 1 : Math.ceil(tags.length / 2);
  return [tags.slice(0, cut).join(""), tags.slice(cut).join("")];
}
