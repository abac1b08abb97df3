import assert from "node:assert/strict";
import { test } from "node:test";

import { litWords, wordAtCursor } from "../../frontend/static/js/editor/model/cursor.js";
import {
  extend,
  hoverOver,
  jumpTo,
  move,
  moveToUnlinked,
} from "../../frontend/static/js/editor/model/moves.js";
import { direction, gapsAround, phrase } from "../../frontend/static/js/editor/model/text.js";
import { after, source, state, target } from "./notation.js";

test("changing rows lands on the partner", () => {
  assert.deepEqual(
    wordAtCursor(after(state({ own: "2-3" }), jumpTo(source(2)), move("down"))),
    target(3),
  );
});

test("left is forward in a right-to-left row", () => {
  const start = state({ texts: ["قرأ الولد الكتاب", "the boy read the book"] });
  assert.deepEqual(wordAtCursor(after(start, move("left"))), source(1));
  assert.equal(move("right")(start), null);
});

test("shift and arrows select a run", () => {
  assert.deepEqual(
    after(state(), move("right"), extend("right"), extend("right")).selection.source,
    [1, 2, 3],
  );
});

test("the next unlinked word is sought on both rows, and round again", () => {
  const first = after(state({ own: "0-0 2-3 3-2 4-4" }), moveToUnlinked(1));
  const second = after(first, moveToUnlinked(1));
  assert.deepEqual([first, second, after(second, moveToUnlinked(1))].map(wordAtCursor), [
    source(1),
    target(1),
    source(1),
  ]);
});

test("hovering lights the whole group", () => {
  assert.deepEqual(litWords(after(state({ own: "1-2 3-2" }), hoverOver(source(3)))), {
    source: [1, 3],
    target: [2],
  });
});

test("direction follows the letters", () => {
  assert.equal(direction("Microsoft Windows نظام", "ar"), "rtl");
  assert.equal(direction("the word שלום means peace", "en"), "ltr");
  assert.equal(direction("marhaban", "ar"), "ltr");
  assert.equal(direction("שלום עולם", "und"), "rtl");
});

test("the wrapped copy keeps the text as typed, or spaces out tokens that are not in it", () => {
  assert.deepEqual(gapsAround({ text: "😀 l'été! ", tokens: ["😀", "l'", "été", "!"] }), [
    "",
    " ",
    "",
    "",
    " ",
  ]);
  assert.deepEqual(gapsAround({ text: "du pain", tokens: ["de", "le", "pain"] }), [
    "",
    " ",
    " ",
    "",
  ]);
});

test("a gap in a group reads as an ellipsis", () => {
  const sentence = { text: "il n'est pas", tokens: ["il", "n'", "est", "pas"] };
  assert.equal(phrase(sentence, [0, 1, 3]), "il n' … pas");
  assert.equal(phrase(sentence, [1, 2]), "n'est");
});
