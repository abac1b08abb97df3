/** Where links and cells lie, in CSS pixels. Drawing and hit-testing share it. */

/** @import {Cell} from "../model/types.js" */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{width: number, height: number}} Size */
/**
 * @typedef {{from: Point, to: Point, cut: Point | null}} Curve `cut` is where it leaves the band.
 */

const HIT_TOLERANCE = 7;
const SAMPLES = 24;
const EDGE = 7;

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/**
 * A link across the band between the rows. One to an off-screen word ends on the band's edge,
 * the nearer to its visible word the further off the other is, so that such links fan out.
 * @type {(top: number, bottom: number, band: Size) => Curve | null}
 */
export function curveBetween(top, bottom, { width, height }) {
  /** @param {number} x */
  const overshoot = (x) => Math.abs(x - clamp(x, 0, width));
  if (overshoot(top) && overshoot(bottom)) return null;
  /** @type {(x: number, y: number) => Point} */
  const end = (x, y) => {
    if (!overshoot(x)) return { x, y };
    const inset = EDGE + (0.7 * height * overshoot(x)) / (overshoot(x) + width / 2);
    return { x: clamp(x, EDGE, width - EDGE), y: y ? y - inset : inset };
  };
  const [from, to] = [end(top, 0), end(bottom, height)];
  return { from, to, cut: overshoot(top) ? from : overshoot(bottom) ? to : null };
}

/** The Bézier handles: upright at a word, level at the edge. @type {(curve: Curve) => Point[]} */
export function handlesOf({ from, to, cut }) {
  return [
    [from, to],
    [to, from],
  ].map(([end, far]) =>
    end === cut
      ? { x: end.x + (far.x - end.x) / 2, y: end.y }
      : { x: end.x, y: end.y + (far.y - end.y) * (cut ? 0.7 : 0.35) },
  );
}

/** @type {(curve: Curve, t: number) => Point} */
export function pointAlong(curve, t) {
  const [a, b] = handlesOf(curve);
  const u = 1 - t;
  /** @param {"x" | "y"} axis */
  const along = (axis) =>
    u ** 3 * curve.from[axis] +
    3 * u * u * t * a[axis] +
    3 * u * t * t * b[axis] +
    t ** 3 * curve.to[axis];
  return { x: along("x"), y: along("y") };
}

/**
 * @template {{curve: Curve}} T
 * @param {T[]} items
 * @param {Point} point
 * @param {number} [tolerance]
 * @returns {T | null} The item whose curve passes nearest the point, if near enough.
 */
export function nearest(items, point, tolerance = HIT_TOLERANCE) {
  let best = null;
  let least = tolerance;
  for (const item of items) {
    const { from, to } = item.curve;
    if (point.x < Math.min(from.x, to.x) - least || point.x > Math.max(from.x, to.x) + least)
      continue;
    if (point.y < Math.min(from.y, to.y) - least || point.y > Math.max(from.y, to.y) + least)
      continue;
    let start = from;
    for (let step = 1; step <= SAMPLES; step++) {
      const end = pointAlong(item.curve, step / SAMPLES);
      const distance = distanceToSegment(point, start, end);
      if (distance < least) [best, least] = [item, distance];
      start = end;
    }
  }
  return best;
}

/** @type {(point: Point, a: Point, b: Point) => number} */
function distanceToSegment(point, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(point.x - a.x - t * dx, point.y - a.y - t * dy);
}

/**
 * @typedef {object} Grid A row for each source word, a column for each target word.
 * @property {Point} origin Its top left corner.
 * @property {number} step
 * @property {number} rows
 * @property {number} columns
 * @property {boolean} mirrored Whether the columns run from right to left.
 */

/** @type {(grid: Grid, cell: Cell) => Point} */
export const cornerOf = ({ origin, step, columns, mirrored }, { source, target }) => ({
  x: origin.x + (mirrored ? columns - 1 - target : target) * step,
  y: origin.y + source * step,
});

/** @type {(grid: Grid, point: Point) => Cell} */
export function cellNearest({ origin, step, rows, columns, mirrored }, point) {
  const column = clamp(Math.floor((point.x - origin.x) / step), 0, columns - 1);
  return {
    source: clamp(Math.floor((point.y - origin.y) / step), 0, rows - 1),
    target: mirrored ? columns - 1 - column : column,
  };
}

/**
 * Scroll a window up or down just enough to show a stretch of what it holds.
 * @type {(window: {scrollTop: number, clientHeight: number}, top: number, bottom: number) => void}
 */
export function revealBetween(window, top, bottom) {
  const wanted = Math.min(top, Math.max(window.scrollTop, bottom - window.clientHeight));
  if (wanted !== window.scrollTop) window.scrollTop = wanted;
}
