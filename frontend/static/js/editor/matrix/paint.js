/** Cells of the matrix. Sure links are filled, possible ones dashed, suggestions dotted rings. */

import { isDoubtful } from "../model/doubts.js";
import { cellsBetween, liesWithin, onBothSides } from "../model/groups.js";
import { litGroup, litWords } from "../model/cursor.js";
import { nullsOf } from "../model/marks.js";
import { paintBlocks } from "../phrasing/paint.js";
import { browsedPhrasing, marked, shownPhrasing } from "../phrasing/shown.js";
import { shownMarks } from "../review/choice.js";
import { contestedAtCursor, overlayOf } from "../review/overlay.js";
import { paintContestedCells } from "../review/paint.js";
import { cornerOf } from "../views/geometry.js";

/** @import {State} from "../model/state.js" */
/** @import {Cell, Link, Suggestion, Words} from "../model/types.js" */
/** @import {Sheet} from "../views/canvas.js" */
/** @import {Grid} from "../views/geometry.js" */

const MARKED_RADIUS = 9;
const SMALL_STEP = 20;

/** @type {(sheet: Sheet, grid: Grid, state: State) => void} */
export function paintCells(sheet, grid, state) {
  const { quiet, plain, contested } = overlayOf(state);
  const { pen, palette } = sheet;
  const { origin, step, rows, columns } = grid;
  if (!rows || !columns) return;
  shade(sheet, grid, nullsOf(shownMarks(state)), palette.muted);
  pen.fillStyle = palette.line;
  for (let row = 0; row <= rows; row++)
    pen.fillRect(origin.x, origin.y + row * step, columns * step + 1, 1);
  for (let column = 0; column <= columns; column++)
    pen.fillRect(origin.x + column * step, origin.y, 1, rows * step);
  const phrasing = shownPhrasing(state);
  if (phrasing) paintBlocks(sheet, grid, phrasing);
  paintSuggestions(sheet, grid, marked(phrasing, state.offered), 2);
  paintOwn(sheet, grid, quiet, palette.line);
  paintOwn(sheet, grid, marked(browsedPhrasing(state), plain), palette.muted);
  paintContestedCells(sheet, grid, contested, false);
}

/** @type {(sheet: Sheet, grid: Grid, state: State, block: Words) => void} */
export function paintSpotlight(sheet, grid, state, block) {
  const { pen, palette } = sheet;
  if (!grid.rows || !grid.columns) return;
  const { own, suggested } = litGroup(state);
  shade(sheet, grid, litWords(state), palette.accent);
  shade(sheet, grid, state.selection, palette.accent);
  paintOwn(sheet, grid, marked(browsedPhrasing(state), own?.links ?? []), palette.accent);
  paintSuggestions(sheet, grid, marked(shownPhrasing(state), suggested?.links ?? []), 3);
  if (state.comparison) {
    // Drawn again over a lit group, which would hide who holds them.
    const covered = overlayOf(state).contested.filter((link) => own && liesWithin(link, own));
    paintContestedCells(sheet, grid, covered, false);
    paintContestedCells(sheet, grid, contestedAtCursor(state), !state.glance);
  }
  paintOwn(sheet, grid, state.glance ?? [], palette.accent);

  Object.assign(pen, { strokeStyle: palette.accent, lineWidth: 2 });
  const chosen = onBothSides(block) ? block : state.selection;
  for (const { x, y } of visible(sheet, grid, [state.cursor, ...cellsBetween(chosen)])) {
    pen.strokeRect(x + 0.5, y + 0.5, grid.step, grid.step);
  }
}

/**
 * @template {Cell} T
 * @param {Sheet} sheet
 * @param {Grid} grid
 * @param {T[]} cells
 */
function visible({ width, height }, grid, cells) {
  return cells
    .map((cell) => ({ cell, ...cornerOf(grid, cell) }))
    .filter(({ x, y }) => x > -grid.step && x < width && y > -grid.step && y < height);
}

/**
 * Tint whole rows and columns.
 * @type {(sheet: Sheet, grid: Grid, words: Words, colour: string) => void}
 */
function shade({ pen }, grid, words, colour) {
  const { origin, step, rows, columns } = grid;
  pen.save();
  Object.assign(pen, { fillStyle: colour, globalAlpha: 0.11 });
  for (const source of words.source)
    pen.fillRect(origin.x, origin.y + source * step, columns * step, step);
  for (const target of words.target)
    pen.fillRect(cornerOf(grid, { source: 0, target }).x, origin.y, step, rows * step);
  pen.restore();
}

/**
 * A labelled link shows its label's first letter, and an aligner's its mark.
 * @type {(sheet: Sheet, grid: Grid, links: (Link & {mark?: string})[], colour: string) => void}
 */
function paintOwn(sheet, grid, links, colour) {
  const { pen, palette } = sheet;
  const { step } = grid;
  pen.save();
  Object.assign(pen, {
    strokeStyle: colour,
    lineWidth: 2,
    font: fontFor(palette, grid),
    textAlign: "center",
    textBaseline: "middle",
  });
  pen.setLineDash([4, 3]);
  for (const { cell, x, y } of visible(sheet, grid, links)) {
    const inset = (step < SMALL_STEP ? 2 : 3) + (cell.sure ? 0 : 1);
    pen.fillStyle = colour;
    pen.beginPath();
    pen.roundRect(x + inset, y + inset, step + 1 - 2 * inset, step + 1 - 2 * inset, 3);
    if (cell.sure) pen.fill();
    else pen.stroke();
    const text = cell.mark ?? [...cell.label][0];
    if (!text) continue;
    pen.fillStyle = cell.sure ? palette.surface : colour;
    pen.fillText(text, x + step / 2 + 0.5, y + step / 2 + 1);
  }
  pen.restore();
}

/** @type {(sheet: Sheet, grid: Grid, links: (Suggestion & {mark?: string})[], lineWidth: number) => void} */
function paintSuggestions(sheet, grid, links, lineWidth) {
  const { pen, palette } = sheet;
  const middle = grid.step / 2 + 0.5;
  const radius = Math.max(
    grid.step * 0.3,
    links.some((link) => link.mark) ? Math.min(MARKED_RADIUS, grid.step / 2) : 0,
  );
  const boldness = Math.min(1, grid.step / SMALL_STEP);
  pen.save();
  Object.assign(pen, {
    font: fontFor(palette, grid),
    textAlign: "center",
    textBaseline: "middle",
    lineCap: "round",
  });
  pen.setLineDash([0, (2 * Math.PI * radius) / Math.round(radius * 1.5)]);
  for (const { cell, x, y } of visible(sheet, grid, links)) {
    const colour = isDoubtful(cell) ? "warn" : "machine";
    pen.lineWidth = lineWidth * boldness * (isDoubtful(cell) ? 1.4 : 1);
    pen.strokeStyle = palette[colour];
    pen.fillStyle = palette[`${colour}-soft`];
    if (isDoubtful(cell)) pen.fillRect(x + 1, y + 1, grid.step - 1, grid.step - 1);
    pen.beginPath();
    pen.arc(x + middle, y + middle, radius, 0, 2 * Math.PI);
    if (cell.sure) pen.fill();
    pen.stroke();
    pen.fillStyle = palette[colour];
    pen.fillText(
      cell.mark ?? (isDoubtful(cell) && radius >= MARKED_RADIUS ? "?" : ""),
      x + middle,
      y + middle + 1,
    );
  }
  pen.restore();
}

/** @type {(palette: Sheet["palette"], grid: Grid) => string} */
const fontFor = ({ font }, { step }) =>
  step < SMALL_STEP ? font.replace(/^\S+/, `${step - 4}px`) : font;
