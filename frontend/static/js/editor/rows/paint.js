/** Links in the band. Sure ones are solid, possible ones dashed, suggestions faint and dotted. */

import { phrase } from "../model/text.js";
import { clamp, handlesOf, pointAlong } from "../views/geometry.js";

/** @import {Pair} from "../model/types.js" */
/** @import {Sheet} from "../views/canvas.js" */
/** @import {Curve, Point} from "../views/geometry.js" */
/** @import {Frame, Strand} from "./strands.js" */

const CROWD = 12;
const TAG_HEIGHT = 18;
const MAX_TAG_LETTERS = 14;
const DASHES = [7, 6];
const DOTS = { sure: [0.1, 5], possible: [0.1, 4, 0.1, 4, 0.1, 4, 0.1, 10] };

const STYLES = /** @type {const} */ ({
  agreed: { colour: "line-strong", width: 1, alpha: 0.55, isDotted: false },
  contested: { colour: "warn", width: 1.75, alpha: 0.8, isDotted: false },
  litContested: { colour: "warn", width: 3.5, alpha: 1, isDotted: false },
  own: { colour: "ink", width: 1.5, alpha: 0.75, isDotted: false },
  litOwn: { colour: "accent", width: 3, alpha: 1, isDotted: false },
  pending: { colour: "accent", width: 8, alpha: 0.2, isDotted: false },
  suggested: { colour: "machine", width: 2, alpha: 0.6, isDotted: true },
  litSuggested: { colour: "machine", width: 3.5, alpha: 1, isDotted: true },
});

/**
 * A doubtful suggestion has heavier dots, to draw the eye.
 * @type {(sheet: Sheet, strands: Strand[], style: keyof typeof STYLES) => void}
 */
export function paintLinks({ pen, palette, width, height }, strands, style) {
  const { colour, width: boldest, alpha, isDotted } = STYLES[style];
  const lineWidth = strands.length > CROWD ? Math.min(2, boldest) : boldest;
  pen.save();
  Object.assign(pen, { lineWidth, globalAlpha: alpha, lineCap: isDotted ? "round" : "butt" });
  pen.strokeStyle = pen.fillStyle = palette[colour];
  for (const { sure, curve, doubtful } of strands) {
    const ends = [curve.from.y, curve.to.y];
    if (Math.max(...ends) < 0 || Math.min(...ends) > height) continue;
    if (isDotted) {
      pen.lineWidth = lineWidth * (doubtful ? 1.5 : 1);
      pen.globalAlpha = doubtful ? 1 : alpha;
      pen.strokeStyle = pen.fillStyle = palette[doubtful ? "warn" : colour];
    }
    if (isDotted) pen.setLineDash(sure ? DOTS.sure : DOTS.possible);
    else pen.setLineDash(sure ? [] : DASHES);
    stroke(pen, curve);
    if (curve.cut) arrowhead(pen, curve.cut, curve.cut.x < width / 2 ? -1 : 1);
  }
  pen.restore();
}

/** Small words on the lines. One that finds no room waits to be lit. */
export class Tags {
  #sheet;
  /** @type {{x: number, y: number, half: number}[]} */
  #placed = [];

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
  }

  /** A group's label shows once, where there is room. @param {Strand[][]} groups */
  labels(groups) {
    for (const strands of groups) {
      for (const label of new Set(strands.map((strand) => strand.label).filter(Boolean))) {
        const places = strands
          .filter((strand) => strand.label === label)
          .flatMap(({ owner, curve }) =>
            ("side" in owner ? [1, 0.5] : [0.5, 0.25, 0.75]).map((t) => pointAlong(curve, t)),
          );
        places.some((place) => this.#paint(label, place, "ink", "accent-soft"));
      }
    }
  }

  /**
   * Each stub ends in the words that it leads to, or at least in an arrow.
   * @type {(strands: Strand[], pair: Pair, style: keyof typeof STYLES) => void}
   */
  stubs(strands, pair, style) {
    let last = "";
    for (const { far, curve, doubtful } of strands) {
      if (!far) continue;
      const letters = [...phrase(pair[far.side], far.indexes)];
      const words =
        letters.length > MAX_TAG_LETTERS
          ? `${letters.slice(0, MAX_TAG_LETTERS - 1).join("")}…`
          : letters.join("");
      const arrow = far.isBelow ? "↓" : "↑";
      const colour = doubtful
        ? "warn"
        : STYLES[style].colour === "line-strong"
          ? "muted"
          : STYLES[style].colour;
      const key = `${far.side} ${far.indexes}`;
      if (key === last || !this.#paint(`${arrow} ${words}`, curve.to, colour, "surface"))
        this.#paint(arrow, curve.to, colour, "surface");
      last = key;
    }
  }

  /**
   * The empty set sign for a word that is not translated, with its label.
   * @type {(anchor: Point, way: 1 | -1, label: string, colour: keyof Sheet["palette"]) => void}
   */
  untranslated({ x, y: edge }, way, label, colour) {
    const { pen, palette } = this.#sheet;
    const y = edge + 11 * way;
    Object.assign(pen, { strokeStyle: palette[colour], lineWidth: 1.25 });
    pen.beginPath();
    pen.arc(x, y, 5, 0, 2 * Math.PI);
    pen.moveTo(x - 6, y + 6);
    pen.lineTo(x + 6, y - 6);
    pen.stroke();
    if (label)
      [1, 2].some((step) =>
        this.#paint(label, { x, y: y + step * TAG_HEIGHT * way }, "ink", "accent-soft"),
      );
  }

  /** @type {(text: string, at: Point, colour: keyof Sheet["palette"], ground: keyof Sheet["palette"]) => boolean} */
  #paint(text, at, colour, ground) {
    const { pen, palette, width, height } = this.#sheet;
    if (at.y < -TAG_HEIGHT || at.y > height + TAG_HEIGHT || at.x < 0 || at.x > width) return true;
    Object.assign(pen, { font: palette.font, textAlign: "center", textBaseline: "middle" });
    const half = pen.measureText(text).width / 2 + 6;
    const [x, y] = [clamp(at.x, half + 1, width - half - 1), at.y];
    if (
      this.#placed.some(
        (box) => Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < TAG_HEIGHT,
      )
    )
      return false;
    this.#placed.push({ x, y, half });
    Object.assign(pen, { fillStyle: palette[ground], strokeStyle: palette.line, lineWidth: 1 });
    pen.beginPath();
    pen.roundRect(x - half, y - TAG_HEIGHT / 2, 2 * half, TAG_HEIGHT, TAG_HEIGHT / 2);
    pen.fill();
    if (ground === "surface") pen.stroke();
    pen.fillStyle = palette[colour];
    pen.fillText(text, x, y + 0.5);
    return true;
  }
}

/** A hairline between each band and the next. @type {(sheet: Sheet, frame: Frame) => void} */
export function paintRules({ pen, palette }, { tops, gap, width }) {
  pen.fillStyle = palette.line;
  for (let band = 1; band < tops.length; band++)
    pen.fillRect(0, Math.round((tops[band - 1] + gap + tops[band]) / 2), width, 1);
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
