import assert from "node:assert/strict";
import { test } from "node:test";

import { completions, splitAtMentions } from "../../frontend/static/js/discussion/mentions.js";

test("a mention is a whole name, less the punctuation after it", () => {
  assert.deepEqual(splitAtMentions("@a.b, @a. x@a @ab", ["a", "a.b"]), [
    "",
    "@a.b",
    ", ",
    "@a",
    ". x@a @ab",
  ]);
});

test("names that begin with what is typed come first", () => {
  const people = ["curator-1", "annotator-1", "viewer-1"].map((name) => ({ name }));
  assert.deepEqual(completions("Ask @A", people), { start: 4, fitting: [people[1], people[0]] });
  assert.deepEqual(completions("mail@a", people).fitting, []);
});
