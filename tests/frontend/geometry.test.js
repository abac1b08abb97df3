import assert from "node:assert/strict";
import { test } from "node:test";

import { cellNearest, cornerOf, curveBetween, nearest } from "../../frontend/static/js/editor/views/geometry.js";

const BAND = { width: 1000, height: 200 };

test("the nearest link is hit, within a tolerance", () => {
  const items = [100, 108].map((x) => ({ curve: curveBetween(x, x, BAND) }));
  assert.equal(nearest(items, { x: 105, y: 50 }), items[1]);
  assert.equal(nearest(items, { x: 94, y: 50 }), items[0]);
  assert.equal(nearest(items, { x: 92, y: 50 }), null);
});

test("a link to an off-screen word ends in sight, on that word's side", () => {
  const { cut } = curveBetween(500, 90_000, BAND);
  assert.ok(cut.x > 980 && cut.x <= 1000 && cut.y > 0 && cut.y < 200);
  assert.equal(curveBetween(-50, 1200, BAND), null);
});

test("a mirrored grid starts at the right", () => {
  const grid = { origin: { x: 10, y: 10 }, step: 20, rows: 2, columns: 3, mirrored: true };
  assert.deepEqual(cornerOf(grid, { source: 1, target: 0 }), { x: 50, y: 30 });
  assert.deepEqual(cellNearest(grid, { x: 55, y: 500 }), { source: 1, target: 0 });
});
