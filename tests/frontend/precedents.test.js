import assert from "node:assert/strict";
import { test } from "node:test";

import {
  authorsOf,
  lookupsAtCursor,
  precedentsIn,
} from "../../frontend/static/js/editor/elsewhere/precedents.js";
import { state } from "./notation.js";

const at = (start, source) => ({ ...start, cursor: { ...start.cursor, source } });

test("a word with no link is looked up alone", () => {
  assert.deepEqual(lookupsAtCursor(at(state(), 2)), [{ side: "source", query: "dort", here: "" }]);
});

test("a linked word brings its group, gaps and all, from either side", () => {
  assert.deepEqual(lookupsAtCursor(at(state({ own: "1-2 3-2" }), 3)), [
    { side: "source", query: "ne .. pas", here: "not" },
    { side: "target", query: "not", here: "ne … pas" },
  ]);
});

test("a selection comes before the cursor", () => {
  const selected = { ...state({ own: "0-0" }), selection: { source: [], target: [1, 2] } };
  assert.deepEqual(lookupsAtCursor(selected), [{ side: "target", query: "does not", here: "" }]);
});

test("an empty pair has nothing to look up", () => {
  assert.deepEqual(lookupsAtCursor(state({ texts: ["", ""] })), []);
});

test("people come before machines, and the open pair and poor guesses do not count", () => {
  const hit = (number, group, layer, spotter = "") => ({ number, group, layer, spotter });
  const found = {
    translations: [{ key: "cat" }, { key: "kitty" }],
    filtered: [{ key: "the" }],
    hits: [
      hit(1, "cat", "neural"),
      hit(2, "cat", null, "contiguous-viterbi"),
      hit(3, "cat", "neural"),
      hit(4, "kitty", "ana"),
      hit(5, "kitty", "ana"),
      hit(6, null, "gold"),
      hit(7, "the", null, "contiguous-viterbi"),
      hit(8, "cat", null, "length-ratio"),
      hit(9, null, null, "contiguous-viterbi"),
    ],
  };
  const { precedents, occurrences } = precedentsIn(found, 5, new Set(["neural"]));
  assert.equal(occurrences, 8);
  assert.deepEqual(
    precedents.map((p) => [p.translation?.key, p.byPeople.length, p.byMachines.length]),
    [
      ["kitty", 1, 0],
      [undefined, 1, 0],
      ["cat", 0, 3],
    ],
  );
  assert.deepEqual(authorsOf(precedents[2].byMachines), [
    { name: "neural", count: 2 },
    { name: "spotter", count: 1 },
  ]);
});
