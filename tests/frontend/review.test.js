import assert from "node:assert/strict";
import { test } from "node:test";

import { carryOver } from "../../frontend/static/js/editor/model/carry-over.js";
import { joinWords, undo } from "../../frontend/static/js/editor/model/edits.js";
import { openPair } from "../../frontend/static/js/editor/model/state.js";
import { reviewAt } from "../../frontend/static/js/editor/review/address.js";
import { obstacleIn, shownMarks } from "../../frontend/static/js/editor/review/choice.js";
import * as review from "../../frontend/static/js/editor/review/commands.js";
import { overlayOf } from "../../frontend/static/js/editor/review/overlay.js";
import { disputeAtCursor, openDisputes } from "../../frontend/static/js/editor/review/rulings.js";
import { after, linksOf, marks, pair, written } from "./notation.js";

// They differ on where word 1 goes, and on whether 3-3 is sure.
const TWO = { a: "0-0 1-1 3-3", b: "0-0 1-2 3p3" };

const answer = (layers, merged = []) => ({
  token_version: 1,
  own_layer: "me",
  merged_cells: merged,
  layers: Object.entries(layers).map(([name, text]) => ({
    name,
    kind: "person",
    compared: true,
    alignment: { ...marks(text), status: "done", revision: 1 },
  })),
});

function opened(layers, { gold = false, work, flag = "", merged, free = false } = {}) {
  const bootstrap = { may: { compare: true }, gold, can_edit: true, user: { name: "me" } };
  const setting = { corpus: { free_links: free }, canEdit: true, view: "rows", gold };
  const shown = { ...pair(), alignment: { ...pair().alignment, flag } };
  const start = openPair({ ...setting, review: reviewAt(bootstrap, "?compare=1") }, shown, work);
  return after(start, review.receive(answer(layers, merged)));
}

const gold = (layers, options) => opened(layers, { gold: true, ...options });
const open = (state) => openDisputes(state).map(({ source }) => source[0]);

test("what all agree on recedes, and each difference names its holders", () => {
  const { quiet, contested } = overlayOf(
    opened(TWO, { work: { marks: marks("0-0 1-1"), status: "draft" } }),
  );
  assert.equal(written(quiet), "0-0");
  assert.deepEqual(
    contested.map((link) => `${written([link])} ${link.label}`),
    ["1-1 You A", "1-2 B", "3-3 A B?"],
  );
});

test("an untouched own layer disputes nothing, and joins in with its first link", () => {
  const state = opened({ a: "0-0 1-1", b: "0-0 1-1" });
  assert.deepEqual(open(state), []);
  assert.deepEqual(open(after(state, joinWords({ source: [0], target: [0] }))), [1]);
});

test("browsing shows the other layer, and holds edits back until one starts from it", () => {
  const browsing = after(opened(TWO), review.chooseLayers(["b"]));
  assert.deepEqual([written(shownMarks(browsing).links), linksOf(browsing)], [TWO.b, ""]);
  assert.match(obstacleIn(browsing), /hidden/);
  const copied = after(browsing, review.startFrom("b"));
  assert.deepEqual([linksOf(copied), obstacleIn(copied)], [TWO.b, ""]);
  assert.ok(copied.work.marks.links.every((link) => link.origin === "copied"));
  assert.equal(linksOf(after(copied, undo)), "");
});

for (const [free, expected] of [
  [false, "0-0 0-1 1-0 1-1"],
  [true, "0-0 0-1 1-1"],
]) {
  test(`a copy ${free ? "stays as it is with" : "is completed without"} free links`, () => {
    const copied = after(opened({ a: "0-0 0-1 1-1" }, { free }), review.startFrom("a"));
    assert.equal(linksOf(copied), expected);
  });
}

test("a new gold opens on its first dispute with the agreed links, unsaved", () => {
  const state = gold(TWO);
  assert.deepEqual([linksOf(state), state.work.status, open(state)], ["0-0 3p3", null, [1, 3]]);
  assert.deepEqual(disputeAtCursor(state).source, [1]);
});

for (const [name, command, expected] of [
  ["the first reading", review.takeReading(0), "0-0 1-1 3-3"],
  ["the second reading", review.takeReading(1), "0-0 1-2 3p3"],
  ["all", review.takeAll, "0-0 1p1 1p2 3p3"],
  ["none", review.takeNone, "0-0"],
]) {
  test(`taking ${name} settles one dispute after another, also after a reload`, () => {
    const half = after(gold(TWO), command);
    assert.deepEqual(open(gold(TWO, { work: half.work })), [3]);
    const whole = after(half, command);
    assert.deepEqual([linksOf(whole), open(gold(TWO, { work: whole.work }))], [expected, []]);
    assert.deepEqual(open(after(whole, undo, undo)), [1, 3]);
  });
}

test("linking a dispute's words by hand settles it, and keeps other rulings", () => {
  const state = after(gold(TWO), review.stepToDispute(1), review.takeReading(1));
  assert.deepEqual(open(after(state, joinWords({ source: [4], target: [4] }))), [1]);
  assert.deepEqual(open(after(state, joinWords({ source: [1], target: [1] }))), []);
});

test("a colleague's new link opens a settled dispute again", () => {
  const settled = after(gold(TWO), review.takeReading(0), review.takeReading(0));
  assert.deepEqual(open(after(settled, review.receive(answer({ ...TWO, c: "0-0 1-4 3-3" })))), [1]);
});

test("a done gold rejects only what it does not link, and a flag opens what is new", () => {
  const { work } = after(
    gold(TWO),
    review.takeReading(0),
    review.takeReading(0),
    review.finishGold,
  );
  assert.deepEqual([work.status, work.marks.rejected], ["done", [[1, 2]]]);
  const later = { a: TWO.a, b: "1-2 3-3" };
  assert.deepEqual(open(gold(later, { work })), []);
  assert.deepEqual(open(gold(later, { work, flag: "b changed" })), [0]);
});

test("a bulk merge's draft opens on what the rule left open", () => {
  const work = { marks: marks("0-0 3p3"), status: "draft" };
  const state = gold(TWO, {
    work,
    merged: [
      [1, 1],
      [1, 2],
    ],
  });
  assert.deepEqual([open(state), disputeAtCursor(state).source], [[3], [3]]);
});

test("a blind member's address turns nothing on, and a viewer compares by default", () => {
  const user = { name: "me" };
  assert.equal(
    reviewAt({ may: { compare: false }, can_edit: true, user }, "?compare=1").isOn,
    false,
  );
  assert.equal(reviewAt({ may: { compare: true }, can_edit: false, user }, "").isOn, true);
});

test("links follow their words past an edited one, whose own links are reported", () => {
  const tokens = { source: ["il", "du", "pain"], target: ["he", "some", "bread"] };
  const reworded = pair({ texts: ["il de le pain", "he some bread"], own: "1-1 2-1" });
  const { carried, left } = carryOver(marks("0-0 1p1 2-2"), tokens, reworded);
  assert.deepEqual([written(carried.links), written(left.links)], ["0-0 1-1 2-1 3-2", "1p1"]);
});

test("rejections follow their words past an edited one", () => {
  const tokens = { source: ["il", "du", "pain"], target: ["he", "some", "bread"] };
  const reworded = pair({ texts: ["il de le pain", "he some bread"] });
  const rejected = [
    [1, 0],
    [2, 0],
  ];
  const { carried } = carryOver({ ...marks("0-0"), rejected }, tokens, reworded);
  assert.deepEqual(carried.rejected, [[3, 0]]);
});

test("a link that all came to agree on after the gold was begun is put to the curator", () => {
  const work = { marks: marks("0-0"), status: "draft" };
  const state = gold({ a: "0-0 1-2", b: "0-0 1-2" }, { work });
  assert.deepEqual(open(state), [1]);
  const taken = after(state, review.takeReading(0));
  assert.deepEqual([linksOf(taken), open(taken)], ["0-0 1-2", []]);
  const declined = after(state, review.takeNone);
  assert.deepEqual([linksOf(declined), open(declined)], ["0-0", []]);
});
