import assert from "node:assert/strict";
import { test } from "node:test";

import { moveToAddressed } from "../../frontend/static/js/editor/input/address.js";
import {
  acceptAndGoOn,
  confidenceText,
  doubtfulWordsOf,
  moveToDoubtful,
} from "../../frontend/static/js/editor/model/doubts.js";
import { acceptAll, rejectOne, undo, unlink } from "../../frontend/static/js/editor/model/edits.js";
import { wordAtCursor } from "../../frontend/static/js/editor/model/cursor.js";
import { after, linksOf, source, state, target } from "./notation.js";

const texts = ["a b c", "w x y z"];
const start = state({ texts, suggested: "2-2 0-0 1-1" });

test("the key visits doubtful groups, bare words, then confident groups, and starts again", () => {
  let now = start;
  const visited = Array.from({ length: 5 }, () => wordAtCursor((now = after(now, moveToDoubtful))));
  assert.deepEqual(visited, [source(1), source(0), target(3), source(2), source(1)]);
});

test("a correction does not send the key back to the start", () => {
  const now = after(start, moveToDoubtful, rejectOne, moveToDoubtful, moveToDoubtful);
  assert.deepEqual(wordAtCursor(now), target(1));
});

test("nothing is doubtful with no suggestions, or once every word is settled", () => {
  assert.equal(moveToDoubtful(state()), null);
  const whole = state({ texts: ["a", "z"], suggested: "0-0" });
  assert.equal(moveToDoubtful(after(whole, acceptAll)), null);
});

test("confidence is rounded down, and never certain", () => {
  const shown = [0.699, 1, null].map((confidence) => confidenceText({ confidence }));
  assert.deepEqual(shown, ["69% confident", "99% confident", ""]);
});

test("an address names a cell, unless it lies outside the pair", () => {
  const { cursor } = after(start, moveToAddressed("#cell=2-3"));
  assert.deepEqual([cursor.source, cursor.target], [2, 3]);
  assert.equal(moveToAddressed("#cell=3-0")(start), null);
});

test("a bare word that probably needs a link is visited before other bare words", () => {
  const answer = { doubtful_words: { source: [], target: [3] } };
  const now = state({ texts, suggested: "0-0", answer });
  assert.deepEqual(wordAtCursor(after(now, moveToDoubtful)), target(3));
});

test("accepting all takes the kinds, the labels and the words that are not translated", () => {
  const links = [{ source: 0, target: 0, sure: false, label: "idiom" }];
  const { marks } = after(state({ texts, answer: { links, target_nulls: [3] } }), acceptAll).work;
  assert.deepEqual(marks.links, [{ ...links[0], origin: "accepted" }]);
  assert.deepEqual(marks.target_nulls, [3]);
});

test("an accepted suggestion that is unlinked is rejected, unless that is undone", () => {
  const unlinked = after(start, acceptAll, unlink);
  assert.equal(linksOf(unlinked), "1-1 2-2");
  assert.equal(acceptAll(unlinked), null);
  assert.deepEqual(after(unlinked, undo).work.marks.rejected, []);
});

test("a doubtful bare word that the review passes over is marked no longer", () => {
  const answer = { doubtful_words: { source: [0, 2], target: [] } };
  const now = after(state({ texts, answer }), acceptAndGoOn);
  assert.deepEqual(doubtfulWordsOf(now).source, [2]);
});
