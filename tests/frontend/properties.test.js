import assert from "node:assert/strict";
import { test } from "node:test";

import fc from "fast-check";

import {
  showAlternatives,
  takeAlternative,
} from "../../frontend/static/js/editor/model/alternatives.js";
import { nextView, toggleMatrix } from "../../frontend/static/js/editor/model/display.js";
import { acceptAndGoOn } from "../../frontend/static/js/editor/model/doubts.js";
import * as edits from "../../frontend/static/js/editor/model/edits.js";
import { addToGroup, grow, shrink } from "../../frontend/static/js/editor/model/growing.js";
import * as moves from "../../frontend/static/js/editor/model/moves.js";
import { withSuggestions } from "../../frontend/static/js/editor/model/state.js";
import { linksOf, proposal, state, written } from "./notation.js";

const index = fc.nat(4);
const word = fc.record({ side: fc.constantFrom("source", "target"), index });
const cell = fc.record({ source: index, target: index });
const arrow = fc.constantFrom("left", "right", "up", "down");
const proposed = fc
  .uniqueArray(
    cell.map((each) => `${each.source}-${each.target}`),
    { maxLength: 10 },
  )
  .map((cells) => proposal(cells.join(" ")));

const command = fc.oneof(
  fc.constantFrom(
    edits.link,
    edits.join,
    edits.unlink,
    edits.togglePossible,
    edits.toggleNull,
    edits.setLabel("x"),
  ),
  fc.constantFrom(
    edits.acceptOne,
    edits.acceptAll,
    edits.rejectOne,
    edits.undo,
    edits.redo,
    edits.finish,
    edits.skip,
  ),
  fc.constantFrom(
    toggleMatrix,
    nextView,
    acceptAndGoOn,
    showAlternatives(),
    takeAlternative(0),
    moves.toggleWordAtCursor,
    moves.clearSelection,
    moves.moveToUnlinked(1),
  ),
  arrow.chain((way) => fc.constantFrom(moves.move(way), moves.extend(way))),
  cell.chain((at) =>
    fc.constantFrom(edits.toggleCell(at), edits.eraseCell(at), moves.selectLink(at)),
  ),
  word.chain((at) => fc.constantFrom(moves.toggleWord(at), edits.eraseWord(at))),
  fc
    .tuple(fc.constantFrom(grow, shrink), word, fc.constantFrom("left", "right"))
    .map(([resize, { side }, end]) => resize(side, end)),
  fc.tuple(word, cell).map(([one, spot]) => addToGroup(one, spot)),
  fc.tuple(word, word).map(([from, to]) => edits.drawLink(from, to)),
  proposed.map((answer) => (now) => ({ ...withSuggestions(now, answer), unseen: [] })),
);

function frozen(value) {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Check every state that any commands reach. States are frozen, so a mutation throws. */
function always(setting, check) {
  const property = fc.property(fc.array(command, { maxLength: 40, size: "max" }), (commands) => {
    let now = frozen(state(setting));
    for (const each of commands) check((now = frozen(each(now) ?? now)));
  });
  fc.assert(property, { seed: 2011, numRuns: 200 });
}

/** Disjoint bicliques are exactly the relations in which every path of three links closes. */
function assertBicliques(links) {
  const has = (i, j) => links.some((link) => link.source === i && link.target === j);
  for (const a of links) {
    for (const b of links)
      assert.ok(!has(a.source, b.target) || has(b.source, a.target), written(links));
  }
}

test("own and offered links together stay disjoint bicliques", () => {
  always({}, (now) => assertBicliques([...now.work.marks.links, ...now.offered]));
});

for (const free of [false, true]) {
  const kind = free ? "free links" : "bicliques";

  test(`${kind}: no word is linked and null, and no suggestion touches a mark`, () => {
    always({ free }, ({ work: { marks }, offered }) => {
      const cells = marks.links.map((link) => `${link.source},${link.target}`);
      assert.equal(new Set(cells).size, cells.length);
      for (const side of ["source", "target"]) {
        const [linked, nulls] = [marks.links.map((link) => link[side]), marks[`${side}_nulls`]];
        assert.ok(!nulls.some((each) => linked.includes(each)));
        assert.ok(!offered.some((link) => [...linked, ...nulls].includes(link[side])));
      }
      const rejected = marks.rejected.map(String);
      assert.ok(
        ![...marks.links, ...offered].some((link) =>
          rejected.includes(`${link.source},${link.target}`),
        ),
      );
    });
  });

  test(`${kind}: accepting all adds exactly what is on screen`, () => {
    always({ free }, (now) => {
      const expected = written([...now.work.marks.links, ...now.offered])
        .split(" ")
        .sort();
      assert.deepEqual(
        linksOf(edits.acceptAll(now) ?? now)
          .split(" ")
          .sort(),
        expected,
      );
    });
  });
}

test("undo leads back to the start, and redo forward again", () => {
  always({ own: "0-0" }, (end) => {
    const start = end.past.reduce(edits.undo, end);
    assert.deepEqual(start.work.marks, state({ own: "0-0" }).work.marks);
    assert.deepEqual(end.past.reduce(edits.redo, start).work.marks, end.work.marks);
  });
});

test("a reader changes nothing", () => {
  const { work } = state({ own: "0-0 1-2" });
  always({ own: "0-0 1-2", canEdit: false }, (now) => assert.deepEqual(now.work, work));
});
