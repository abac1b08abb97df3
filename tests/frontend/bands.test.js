import assert from "node:assert/strict";
import { test } from "node:test";

import fc from "fast-check";

import { unbrokenStretches } from "../../frontend/static/js/editor/interlinear/glosses.js";
import { TEXT_SCALES } from "../../frontend/static/js/editor/model/display.js";
import { cutIntoBands } from "../../frontend/static/js/editor/rows/cuts.js";
import { layOut } from "../../frontend/static/js/editor/rows/layout.js";
import { spaceOut } from "../../frontend/static/js/editor/rows/spacing.js";
import { links } from "./notation.js";

const SIDES = ["source", "target"];
const LAPTOP = { width: 1290, height: 490 };
const PLAIN = { scale: 1, bracketRoom: 0 };

const textOf = (source, target, cells = []) => ({
  widths: { source, target },
  tokens: { source: source.map(() => "x"), target: target.map(() => "x") },
  links: cells,
});

const anyText = (maxLength, max) => {
  const widths = fc.array(fc.double({ min: 1, max, noNaN: true }), { maxLength, size: "max" });
  return fc
    .tuple(widths, widths, fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength, size: "max" }))
    .map(([source, target, cells]) =>
      textOf(
        source,
        target,
        source.length && target.length
          ? cells.map(([i, j]) => ({ source: i % source.length, target: j % target.length }))
          : [],
      ),
    );
};

test("a cut moves from the middle to where no link crosses it", () => {
  const words = Array(8).fill(100);
  const text = textOf(words, words, links("0-0 1-1 2-2 3-4 4-3 5-7 6-6 7-5"));
  const { source, target } = cutIntoBands(text, 520, 2).cuts[1];
  assert.ok(source === target && [3, 5].includes(source));
});

test("a band does not begin with a comma", () => {
  const text = textOf(Array(6).fill(100), []);
  text.tokens.source[3] = ",";
  assert.equal(cutIntoBands(text, 500, 2).cuts[1].source, 4);
});

test("partners sit over each other where there is room", () => {
  const { source, target } = spaceOut(
    { source: [40, 40], target: [40, 200, 40] },
    links("0-0 1-2"),
    900,
  );
  assert.deepEqual(source.map(Math.round), [target[0], target[2]].map(Math.round));
});

test("every word is placed in order, within the stage, and over no other", () => {
  const property = fc.property(anyText(120, 90), (text) => {
    const { words } = layOut(text, LAPTOP, PLAIN);
    for (const side of SIDES) {
      assert.equal(words[side].length, text.widths[side].length);
      words[side].forEach(({ centre, width, band }, at) => {
        assert.ok(centre - width / 2 > -0.01 && centre + width / 2 < LAPTOP.width + 0.01);
        const last = words[side][at - 1];
        if (last?.band === band) assert.ok(centre - last.centre > (width + last.width) / 2);
        else assert.ok(!last || last.band < band);
      });
    }
  });
  fc.assert(property, { seed: 2011, numRuns: 60 });
});

test("50 words a side fit a laptop in type of 16 px or more, however they are linked", () => {
  const property = fc.property(anyText(50, 7), (text) => {
    const { size, height } = layOut(text, LAPTOP, PLAIN);
    assert.ok(size >= 16 && height <= LAPTOP.height);
  });
  fc.assert(property, { seed: 2011, numRuns: 60 });
});

test("larger text is larger, even where the pair then has to scroll", () => {
  const text = textOf(Array(50).fill(3.5), Array(50).fill(3.5));
  const sizes = TEXT_SCALES.map((scale) => layOut(text, LAPTOP, { ...PLAIN, scale }).size);
  const { size } = layOut(text, LAPTOP, PLAIN);
  assert.deepEqual(
    sizes,
    TEXT_SCALES.map((scale) => size * scale),
  );
});

test("an interlinear line breaks neither over a gloss nor before a comma", () => {
  const stretches = unbrokenStretches("; il y a , peu".split(" "), [{ first: 1, last: 3 }]);
  assert.deepEqual(stretches, [[0], [1, 2, 3, 4], [5]]);
});
