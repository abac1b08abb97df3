import assert from "node:assert/strict";
import { test } from "node:test";

import { withSuggestions } from "../../frontend/static/js/editor/model/state.js";
import {
  boundariesOf,
  marked,
  runsOf,
  shownPhrasing,
} from "../../frontend/static/js/editor/phrasing/shown.js";
import { links, marks, proposal, state } from "./notation.js";

const phrase = (kind, label, source, target) => ({ kind, label, source, target });
const CHUNKS = [
  phrase("chunk", "NP", [0], []),
  phrase("chunk", "VP", [1, 2, 3], []),
  phrase("anchor", "contiguous", [0], [0]),
  phrase("mark", "S", [0], [0]),
  phrase("mark", "r", [0], [2]),
];

test("a phrase with a gap has two runs, and boundaries around each", () => {
  assert.equal(runsOf([4, 1, 2]).join(" "), "1,2 4,4");
  const phrases = [phrase("phrase", "VP", [1, 3], [2])];
  const phrasing = shownPhrasing(withSuggestions(state(), { ...proposal(""), phrases }));
  assert.deepEqual(boundariesOf(phrasing, "source"), [1, 2, 3, 4]);
  assert.deepEqual(boundariesOf(phrasing, "target"), [2, 3]);
});

test("links take the marks of their cells", () => {
  const phrasing = shownPhrasing(withSuggestions(state(), { ...proposal("0-0"), phrases: CHUNKS }));
  const found = marked(phrasing, links("0-0 1-1")).map(({ mark }) => mark);
  assert.deepEqual(found, ["S", undefined]);
  assert.deepEqual(phrasing.removed, [{ source: 0, target: 2, label: "r" }]);
});

test("of the layers compared, one may show its phrasing, and two show none", () => {
  const layer = (name, phrases) => ({ name, alignment: { ...marks("0-0"), phrases } });
  const answer = { layers: [layer("a", CHUNKS), layer("b", CHUNKS), layer("c", undefined)] };
  const showing = (...chosen) =>
    shownPhrasing({ ...state(), review: { isOn: true, ownName: "me", chosen, answer } })?.kind;
  assert.deepEqual(
    [showing("a"), showing("a", "c"), showing("a", "b"), showing("c")],
    ["chunks", "chunks", undefined, undefined],
  );
});
