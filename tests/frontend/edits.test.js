import assert from "node:assert/strict";
import { test } from "node:test";

import * as edits from "../../frontend/static/js/editor/model/edits.js";
import {
  jumpTo,
  move,
  selectLink,
  selectRun,
  toggleWord,
} from "../../frontend/static/js/editor/model/moves.js";
import { withSuggestions } from "../../frontend/static/js/editor/model/state.js";
import { after, linksOf, proposal, source, state, target, written } from "./notation.js";

const select =
  (...words) =>
  (start) =>
    after(start, ...words.map(toggleWord));
const cell = (i, j) => ({ source: i, target: j });

const CASES = [
  [
    "a discontinuous selection is one group",
    {},
    [select(source(1), source(3), target(2)), edits.link],
    "1-2 3-2",
  ],
  [
    "linking a word again moves it out of its group",
    { own: "0-0 0-1 1-2" },
    [select(source(1), target(1)), edits.link],
    "0-0 1-1",
  ],
  [
    "free links are only added to",
    { own: "0-0 0-1 1-2", free: true },
    [select(source(1), target(1)), edits.link],
    "0-0 0-1 1-1 1-2",
  ],
  [
    "changing rows holds the word left behind",
    {},
    [move("down"), move("right"), edits.link],
    "0-1",
  ],
  [
    "a drag joins a group and takes its kind",
    { own: "1p2" },
    [edits.drawLink(source(3), target(2))],
    "1p2 3p2",
  ],
  [
    "a drag between two groups merges them",
    { own: "0-0 1-1" },
    [edits.drawLink(target(1), source(0))],
    "0-0 0-1 1-0 1-1",
  ],
  [
    "a drag carries the selected run",
    {},
    [selectRun(source(2), 1), edits.drawLink(source(1), target(3))],
    "1-3 2-3",
  ],
  [
    "erasing a ray leaves the rest of the star",
    { own: "1-2 3-2" },
    [edits.eraseCell(cell(3, 2))],
    "1-2",
  ],
  [
    "erasing from a block costs the fewest links",
    { own: "0-0 0-1 1-0 1-1 2-0 2-1" },
    [edits.eraseCell(cell(1, 1))],
    "0-0 0-1 2-0 2-1",
  ],
  [
    "a free block may have a hole",
    { own: "0-0 0-1 1-0 1-1", free: true },
    [edits.eraseCell(cell(1, 1))],
    "0-0 0-1 1-0",
  ],
  [
    "unlinking takes out the word at the cursor alone",
    { own: "1-2 3-2" },
    [jumpTo(source(1)), edits.unlink],
    "3-2",
  ],
  [
    "possible applies to the whole group at the cursor",
    { own: "1-2 3-2" },
    [jumpTo(source(1)), edits.togglePossible],
    "1p2 3p2",
  ],
  [
    "possible applies to a selected link alone",
    { own: "1-2 3-2" },
    [selectLink(cell(3, 2)), edits.togglePossible],
    "1-2 3p2",
  ],
  [
    "possible links an unlinked selection",
    {},
    [select(source(0), target(1)), edits.togglePossible],
    "0p1",
  ],
  [
    "a cell is a switch",
    { own: "0-0", view: "matrix" },
    [edits.toggleCell(cell(0, 0)), edits.toggleCell(cell(1, 1))],
    "1-1",
  ],
  [
    "accepting takes the group and goes on",
    { suggested: "0-0 1-2 2-3 3-2" },
    [edits.acceptOne, edits.acceptOne],
    "0-0 1-2 3-2",
  ],
  [
    "accepting all spares the person's links",
    { own: "0-1", suggested: "0-0 1-1 2p3" },
    [edits.acceptAll],
    "0-1 2p3",
  ],
];

for (const [name, start, commands, expected] of CASES) {
  test(name, () => assert.equal(linksOf(after(state(start), ...commands)), expected));
}

test("one clicked word is not enough to link", () => {
  assert.equal(edits.link(after(state(), select(source(1)))), null);
});

test("a word is linked or not translated, never both", () => {
  const nulled = after(state({ own: "0-0" }), edits.toggleNull);
  assert.deepEqual([linksOf(nulled), nulled.work.marks.source_nulls], ["", [0]]);
  assert.deepEqual(after(nulled, edits.drawLink(source(0), target(1))).work.marks.source_nulls, []);
});

test("links record whether they were drawn or accepted", () => {
  const end = after(
    state({ suggested: "0-0" }),
    edits.acceptAll,
    edits.drawLink(source(0), target(1)),
  );
  assert.deepEqual(
    end.work.marks.links.map((link) => link.origin),
    ["accepted", "drawn"],
  );
});

test("a word that joins a labelled group gets its label", () => {
  const end = after(
    state({ own: "0-0" }),
    edits.setLabel("idiom"),
    edits.drawLink(source(1), target(0)),
  );
  assert.deepEqual(
    end.work.marks.links.map((link) => link.label),
    ["idiom", "idiom"],
  );
});

test("a rejected suggestion is not offered again, but can be drawn", () => {
  const rejected = withSuggestions(
    after(state({ suggested: "0-0" }), edits.rejectOne),
    proposal("0-0 1-1"),
  );
  assert.equal(written(rejected.offered), "1-1");
  assert.deepEqual(after(rejected, edits.drawLink(source(0), target(0))).work.marks.rejected, []);
});

test("suggestions that are no biclique are thinned, the least confident first", () => {
  assert.equal(written(state({ suggested: "0-0 1-1 0-1 2-1" }).offered), "0-0 1-1 2-1");
});

test("a suggestion that has only just replaced another is not accepted", () => {
  const swapped = withSuggestions(state({ suggested: "0-0 1-1" }), proposal("0-0 1-2"));
  assert.equal(linksOf(after(swapped, edits.acceptAll)), "0-0");
  assert.equal(linksOf(after({ ...swapped, unseen: [] }, edits.acceptAll)), "0-0 1-2");
});

test("editing a done pair makes it a draft, and undo makes it done again", () => {
  const edited = after(state({ own: "0-0" }), edits.finish, edits.togglePossible);
  assert.equal(edited.work.status, "draft");
  assert.equal(after(edited, edits.undo).work.status, "done");
});

test("an untouched pair cannot be done, unless a side is empty", () => {
  assert.equal(edits.finish(state()), null);
  assert.equal(after(state({ texts: ["a", ""] }), edits.finish).work.status, "done");
});

test("skipping does not undo a done pair", () => {
  assert.equal(edits.skip(after(state({ own: "0-0" }), edits.finish)), null);
});

test("a restored version has the status that it was saved with", () => {
  const done = after(state({ own: "0-0 2-3" }), edits.finish);
  const edited = after(done, edits.eraseCell(cell(0, 0)));
  assert.deepEqual(after(edited, edits.restore(done.work)).work, done.work);

  const redrawn = after(edited, edits.toggleCell(cell(0, 0)));
  assert.equal(after(redrawn, edits.restore(done.work)).work.status, "done");
  assert.equal(edits.restore(done.work)(done), null);
});
