import assert from "node:assert/strict";
import { test } from "node:test";

import {
  cellNearest,
  cornerOf,
  curveBetween,
  nearest,
} from "../../frontend/static/js/editor/views/geometry.js";
import { groupsOf } from "../../frontend/static/js/editor/model/groups.js";
import { spansOf, strandsOf } from "../../frontend/static/js/editor/rows/strands.js";
import { links } from "./notation.js";

const BAND = { width: 1000, height: 200 };
const frameOf = (band) => ({
  width: 1000,
  gap: 200,
  row: 30,
  tops: [0, 300],
  x: (_side, index) => 100 + 100 * index,
  band,
});

test("a link between bands is a stub at each end, and whole when it is lit", () => {
  const frame = frameOf((side) => (side === "source" ? 0 : 1));
  const group = groupsOf(links("0-2"));
  assert.deepEqual(
    strandsOf(group, frame).map(({ curve, far }) => [curve.from, far]),
    [
      [
        { x: 100, y: 0 },
        { side: "target", indexes: [2], isBelow: true },
      ],
      [
        { x: 300, y: 500 },
        { side: "source", indexes: [0], isBelow: false },
      ],
    ],
  );
  assert.deepEqual(
    spansOf(group, frame).map(({ curve }) => [curve.from, curve.to]),
    [
      [
        { x: 100, y: 0 },
        { x: 300, y: 500 },
      ],
    ],
  );
});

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

test("a block is one strand a word, with its sure links drawn apart", () => {
  const block = groupsOf(links("0-0 0p1 0p2 1p0 1p1 1p2 2p0 2p1 2p2"));
  const strands = strandsOf(
    block,
    frameOf(() => 0),
  );
  const [sure, possible] = [true, false].map((kind) =>
    strands.filter((each) => each.sure === kind),
  );
  assert.deepEqual(
    sure.map((each) => each.owner),
    [{ source: 0, target: 0 }],
  );
  assert.deepEqual(
    possible.map((each) => each.curve.to),
    Array(6).fill({ x: 200, y: 100 }),
  );
});

test("a mirrored grid starts at the right", () => {
  const grid = { origin: { x: 10, y: 10 }, step: 20, rows: 2, columns: 3, mirrored: true };
  assert.deepEqual(cornerOf(grid, { source: 1, target: 0 }), { x: 50, y: 30 });
  assert.deepEqual(cellNearest(grid, { x: 55, y: 500 }), { source: 1, target: 0 });
});
