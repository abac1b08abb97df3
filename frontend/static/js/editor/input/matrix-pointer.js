/** The mouse and touch on the matrix. */

import * as edits from "../model/edits.js";
import { cellKey, NO_WORDS } from "../model/groups.js";
import * as moves from "../model/moves.js";
import { wordAt } from "../views/words.js";
import { onGesture, pointOf } from "./gestures.js";
import { rightClick } from "./words-pointer.js";

/** @import {Editor} from "../editor.js" */
/** @import {Cell, Side} from "../model/types.js" */
/** @import {MatrixView} from "../matrix/view.js" */

/** @param {Editor} editor @param {MatrixView} view */
export function listenToMatrix(editor, view) {
  /** @param {MouseEvent} event */
  const thingAt = (event) =>
    wordAt(event.target) ?? (event.target === view.cells ? view.cellAt(pointOf(event)) : null);

  view.root.addEventListener("pointermove", (event) => {
    if (!event.buttons && event.pointerType !== "touch")
      editor.run(moves.hoverOver(thingAt(event)));
  });
  view.root.addEventListener("pointerleave", () => editor.run(moves.hoverOver(null)));
  view.root.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    rightClick(editor, thingAt(event));
  });
  onGesture(view.root, (event) => {
    const from = thingAt(event);
    if (!from) return null;
    if ("side" in from) return { click: () => editor.run(moves.toggleWord(from)) };
    const click = () => editor.run(edits.toggleCell(from));
    return {
      click,
      drag: (point) => view.showBlock(blockBetween(from, view.cellAt(point))),
      drop(point) {
        const to = view.cellAt(point);
        if (cellKey(to) === cellKey(from)) return click();
        return editor.run((state) =>
          edits.link({ ...moves.moveToCell(to)(state), selection: blockBetween(from, to) }),
        );
      },
      end: () => view.showBlock(NO_WORDS),
    };
  });
}

/** @param {Cell} from @param {Cell} to */
function blockBetween(from, to) {
  /** @param {Side} side */
  const run = (side) => moves.indexesBetween(from[side], to[side]);
  return { source: run("source"), target: run("target") };
}
