/** Links in the band. Sure ones are solid, possible ones dashed, suggestions faint and dotted. */

import { handlesOf, pointAlong } from "./geometry.js";

/** @import {Side} from "../model/types.js" */
/** @import {Sheet} from "./canvas.js" */
/** @import {Curve, Point} from "./geometry.js" */
/** @import {Strand} from "./strands.js" */

const CROWD = 12;
const DASHES = [7, 6];
const DOTS = { sure: [0.1, 5], possible: [0.1, 5, 0.1, 5, 0.1, 14] };

const STYLES = /** @type {const} */ ({
  agreed: { colour: "line-strong", width: 1, alpha: 0.55, isDotted: false },
  contested: { colour: "warn", width: 1.75, alpha: 0.8, isDotted: false },
  litContested: { colour: "warn", width: 3.5, alpha: 1, isDotted: false },
  own: { colour: "ink", width: 1.5, alpha: 0.75, isDotted: false },
  litOwn: { colour: "accent", width: 3, alpha: 1, isDotted: false },
  suggested: { colour: "machine", width: 2, alpha: 0.75, isDotted: true },
  litSuggested: { colour: "machine", width: 3.5, alpha: 1, isDotted: true },
});

/**
 * A doubtful suggestion has heavier dots, to draw the eye.
 * @type {(sheet: Sheet, strands: Strand[], style: keyof typeof STYLES) => void}
 */
export function paintLinks({ pen, palette, width }, strands, style) {
  const { colour, width: boldest, alpha, isDotted } = STYLES[style];
  const lineWidth = strands.length > CROWD ? Math.min(2, boldest) : boldest;
  pen.save();
  Object.assign(pen, { lineWidth, globalAlpha: alpha, lineCap: isDotted ? "round" : "butt" });
  pen.strokeStyle = pen.fillStyle = palette[colour];
  for (const { sure, curve, doubtful } of strands) {
    if (isDotted) {
      pen.lineWidth = lineWidth * (doubtful ? 1.4 : 1);
      pen.strokeStyle = pen.fillStyle = palette[doubtful ? "warn" : colour];
    }
    if (isDotted) pen.setLineDash(sure ? DOTS.sure : DOTS.possible);
    else pen.setLineDash(sure ? [] : DASHES);
    stroke(pen, curve);
    if (curve.cut) arrowhead(pen, curve.cut, curve.cut.x < width / 2 ? -1 : 1);
  }
  pen.restore();
}

/**
 * Neighbouring labels take turns at three heights, and one that finds no room waits to be lit.
 * @type {(sheet: Sheet, strands: Strand[]) => void}
 */
export function paintLabels({ pen, palette }, strands) {
  Object.assign(pen, { font: palette.font, textAlign: "center", textBaseline: "middle" });
  /** @type {{x: number, y: number, half: number}[]} */
  const placed = [];
  for (const { label, owner, curve } of strands.filter((strand) => strand.label)) {
    const { x, y } = pointAlong(curve, "side" in owner ? 1 : 0.3 + 0.2 * (owner.source % 3));
    const half = pen.measureText(label).width / 2 + 7;
    if (placed.some((box) => Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < 20))
      continue;
    placed.push({ x, y, half });
    pen.fillStyle = palette["accent-soft"];
    pen.beginPath();
    pen.roundRect(x - half, y - 10, 2 * half, 20, 10);
    pen.fill();
    pen.fillStyle = palette.ink;
    pen.fillText(label, x, y);
  }
}

/**
 * The empty set sign, for words that are not translated.
 * @type {(sheet: Sheet, xs: number[], side: Side) => void}
 */
export function paintNulls({ pen, palette, height }, xs, side) {
  const y = side === "source" ? 12 : height - 12;
  Object.assign(pen, { strokeStyle: palette.muted, lineWidth: 1.25 });
  for (const x of xs) {
    pen.beginPath();
    pen.arc(x, y, 5, 0, 2 * Math.PI);
    pen.moveTo(x - 6, y + 6);
    pen.lineTo(x + 6, y - 6);
    pen.stroke();
  }
}

/** @type {(sheet: Sheet, from: Point, to: Point) => void} */
export function paintDrag({ pen, palette }, from, to) {
  Object.assign(pen, { strokeStyle: palette.accent, lineWidth: 3, lineCap: "round" });
  stroke(pen, { from, to, cut: null });
}

/** @type {(pen: CanvasRenderingContext2D, curve: Curve) => void} */
function stroke(pen, curve) {
  const [a, b] = handlesOf(curve);
  pen.beginPath();
  pen.moveTo(curve.from.x, curve.from.y);
  pen.bezierCurveTo(a.x, a.y, b.x, b.y, curve.to.x, curve.to.y);
  pen.stroke();
}

/** @type {(pen: CanvasRenderingContext2D, base: Point, way: 1 | -1) => void} */
function arrowhead(pen, { x, y }, way) {
  pen.beginPath();
  pen.moveTo(x + 7 * way, y);
  pen.lineTo(x - way, y - 4);
  pen.lineTo(x - way, y + 4);
  pen.fill();
}
