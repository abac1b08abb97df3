import assert from "node:assert/strict";
import { test } from "node:test";

import { bindingOf, chordOf, KEYMAP } from "../../frontend/static/js/editor/input/keymap.js";

const PRESSES = [
  ["AZERTY A", { key: "a", code: "KeyQ" }, "acceptAll"],
  ["AZERTY Q, where QWERTY has A", { key: "q", code: "KeyA" }, "nextDoubtful"],
  ["AZERTY comma, where QWERTY has M", { key: ",", code: "KeyM" }, "grow"],
  [
    "AZERTY slash, which is Shift at the full stop's place",
    { key: "/", code: "Period", shiftKey: true },
    "shrink",
  ],
  ["AZERTY dead key at the bracket's place", { key: "Dead", code: "BracketLeft" }, "grow"],
  ["German minus, at the slash's place", { key: "-", code: "Slash" }, "jump"],
  ["Cyrillic full stop, at the slash's place", { key: ".", code: "Slash" }, "jump"],
  ["Cyrillic letter at the comma's place", { key: "Б", code: "Comma", shiftKey: true }, "shrink"],
  ["Dvorak slash", { key: "/", code: "BracketLeft" }, "jump"],
  ["Dvorak W, at the comma's place", { key: "w", code: "Comma" }, "why"],
  ["Dvorak Shift and comma", { key: "<", code: "KeyW", shiftKey: true }, "shrink"],
  ["AZERTY Ctrl+Z", { key: "z", code: "KeyW", ctrlKey: true }, "undo"],
  ["AZERTY question mark", { key: "?", code: "KeyM", shiftKey: true }, "help"],
  ["AZERTY 2 without Shift", { key: "é", code: "Digit2" }, "label"],
  ["AZERTY 2 with Shift", { key: "2", code: "Digit2", shiftKey: true }, "label"],
  ["Cyrillic A", { key: "ф", code: "KeyA" }, "acceptAll"],
  ["Cyrillic Ctrl+Shift+Z", { key: "Я", code: "KeyZ", ctrlKey: true, shiftKey: true }, "redo"],
  ["Cyrillic question mark", { key: "?", code: "Digit7", shiftKey: true }, "help"],
  ["Arabic B, which types two letters", { key: "لا", code: "KeyB" }, "previous"],
  ["L under Caps Lock", { key: "L", code: "KeyL" }, "link"],
  ["Command+Z", { key: "z", code: "KeyZ", metaKey: true }, "undo"],
  ["the browser's Ctrl+R", { key: "r", code: "KeyR", ctrlKey: true }, undefined],
  ["the browser's Alt+Left", { key: "ArrowLeft", code: "ArrowLeft", altKey: true }, undefined],
];

for (const [name, press, action] of PRESSES) {
  test(`${name}: ${action ?? "nothing"}`, () =>
    assert.equal(bindingOf(chordOf(press))?.action, action));
}

for (const [mode, absent] of [
  ["one's own layer", ["takeReading", "takeAll", "takeNone"]],
  ["the gold", ["label", "acceptAndGoOn"]],
]) {
  test(`no key is bound twice in ${mode}`, () => {
    const keys = Object.values(KEYMAP)
      .flat()
      .filter(({ action }) => !absent.includes(action))
      .flatMap((binding) => binding.keys);
    assert.deepEqual(keys, [...new Set(keys)]);
  });
}

test("in the gold, AZERTY 2 takes a reading", () => {
  const chord = chordOf({ key: "é", code: "Digit2" });
  assert.equal(bindingOf(chord, (action) => action !== "label").action, "takeReading");
});
