import assert from "node:assert/strict";
import { test } from "node:test";

import {
  preview,
  showAlternatives,
  takeAlternative,
} from "../../frontend/static/js/editor/model/alternatives.js";
import { wordAtCursor } from "../../frontend/static/js/editor/model/cursor.js";
import { toggleSameDirection } from "../../frontend/static/js/editor/model/display.js";
import { acceptAndGoOn, doubtsAhead } from "../../frontend/static/js/editor/model/doubts.js";
import * as edits from "../../frontend/static/js/editor/model/edits.js";
import { addToGroup, grow, shrink } from "../../frontend/static/js/editor/model/growing.js";
import { hintsFor, showHints, typeHint } from "../../frontend/static/js/editor/model/hints.js";
import { jumpTo } from "../../frontend/static/js/editor/model/moves.js";
import { withSuggestions } from "../../frontend/static/js/editor/model/state.js";
import { after, linksOf, proposal, source, state, target, written } from "./notation.js";

const at = (word, setting) => jumpTo(word)(state(setting));

for (const [name, own, word, command, result] of [
  [
    "a group grows by the next word, which leaves its own",
    "0-0 1-1",
    source(0),
    grow("source", "right"),
    "0-0 1-0",
  ],
  ["a possible group stays possible", "2p3", source(2), grow("target", "left"), "2p2 2p3"],
  ["a bare word joins its neighbour's group", "2-3", target(2), grow("source", "right"), "2-2 2-3"],
  ["a group shrinks from its end", "1-2 3-2", source(1), shrink("source", "right"), "1-2"],
]) {
  test(name, () => assert.equal(linksOf(after(at(word, { own }), command)), result));
}

test("a group neither grows past the sentence nor loses its last word", () => {
  assert.equal(grow("source", "left")(state({ own: "0-0" })), null);
  assert.equal(shrink("target", "left")(state({ own: "0-0" })), null);
});

test("left and right are as on screen, in a right-to-left pair too", () => {
  const now = at(source(1), { own: "1-1", texts: ["א ב ג", "a b c"] });
  assert.equal(linksOf(after(now, grow("target", "left"))), "1-1 1-2");
  assert.equal(linksOf(after(now, toggleSameDirection, grow("target", "left"))), "1-0 1-1");
});

test("shrinking a suggestion accepts the rest, rejects the word, and keeps the cursor in it", () => {
  const now = after(state({ suggested: "0-0 1-0 2-0" }), shrink("source", "left"));
  assert.deepEqual([linksOf(now), now.work.marks.rejected], ["1-0 2-0", [[0, 0]]]);
  assert.deepEqual(wordAtCursor(now), source(1));
  assert.equal(linksOf(after(now, edits.undo)), "");
});

test("a word dropped on a suggested link joins its group", () => {
  const now = after(state({ suggested: "3-2" }), addToGroup(source(1), { source: 3, target: 2 }));
  assert.equal(linksOf(now), "1-2 3-2");
});

const ALTERNATIVES = [
  { source: [3], target: [1, 2], sure: true, confidence: 0.1 },
  { source: [1, 3], target: [2], sure: false, confidence: 0.3 },
];

test("alternatives are previewed best first, and change nothing until one is taken", () => {
  const shown = after(
    at(source(3), { suggested: "3-2", answer: { alternatives: ALTERNATIVES } }),
    showAlternatives(),
  );
  assert.deepEqual([written(shown.glance), linksOf(shown)], ["1p2 3p2", ""]);
  assert.equal(written(after(shown, preview(1)).glance), "3-1 3-2");
  const taken = after(shown, takeAlternative(0));
  assert.deepEqual([linksOf(taken), taken.alternatives, taken.glance], ["1p2 3p2", null, null]);
});

test("an accepted word keeps its alternatives when the next answer leaves it out", () => {
  const accepted = after(
    state({ suggested: "3-2", answer: { alternatives: ALTERNATIVES } }),
    edits.acceptAll,
  );
  const now = after(
    withSuggestions(accepted, proposal("")),
    showAlternatives(source(3)),
    takeAlternative(1),
  );
  assert.equal(linksOf(now), "3-1 3-2");
});

test("the review accepts each doubt in reading order, and passes a bare word once", () => {
  const answer = { doubtful_words: { source: [1], target: [] } };
  let now = at(source(2), { suggested: "2-3 0-0 3-2", answer });
  const visited = [];
  while (doubtsAhead(now).length) visited.push((now = acceptAndGoOn(now)).cursor.source);
  assert.deepEqual([visited, linksOf(now)], [[3, 0, 1, 1], "0-0 2-3 3-2"]);
});

test("the review does not pass a suggestion that has only just appeared", () => {
  const now = withSuggestions(state({ suggested: "0-0 2-3" }), proposal("0-1 2-3"));
  assert.equal(acceptAndGoOn(now), now);
});

test("no hint begins another, and two letters reach 676 words", () => {
  for (const count of [1, 26, 27, 100, 676, 1200]) {
    const hints = hintsFor(count).sort();
    assert.equal(new Set(hints).size, count);
    assert.ok(hints.every((hint, place) => !hints[place + 1]?.startsWith(hint)));
    assert.equal(
      hints.some((hint) => hint.length > 2),
      count > 676,
    );
  }
});

test("a hint leads to its word, and with Shift selects it", () => {
  const shown = after(state(), showHints);
  const hint = (word) =>
    [...shown.hints.words].find(
      ([, each]) => each.side === word.side && each.index === word.index,
    )[0];
  const moved = after(shown, typeHint(hint(target(3)), false));
  assert.deepEqual([wordAtCursor(moved), moved.hints], [target(3), null]);
  const picks = [source(1), source(3), target(2)].map((word) => typeHint(hint(word), true));
  assert.equal(linksOf(after(shown, ...picks, edits.linkSelection)), "1-2 3-2");
});

test("a kind or a label given to a suggestion accepts it", () => {
  const suggested = state({ suggested: "0-0 0-1 2-3" });
  assert.equal(linksOf(after(suggested, edits.togglePossible)), "0p0 0p1");
  const { links } = after(suggested, edits.setLabel("idiom")).work.marks;
  assert.deepEqual(
    links.map(({ label }) => label),
    ["idiom", "idiom"],
  );
});

test("a word that is not translated has a label for as long as it stays so", () => {
  const labelled = after(at(target(1)), edits.toggleNull, edits.setLabel("addition"));
  assert.deepEqual(labelled.work.marks.null_labels, [
    { side: "target", word: 1, label: "addition" },
  ]);
  assert.deepEqual(after(labelled, edits.toggleNull, edits.toggleNull).work.marks.null_labels, []);
  assert.equal(edits.setLabel("addition")(state()), null);
});
