/** The mouse and touch on the two rows. */

import * as edits from "../model/edits.js";
import { isEmpty } from "../model/groups.js";
import * as moves from "../model/moves.js";
import { wordAt } from "../views/words.js";
import { onGesture, pointOf } from "./gestures.js";

/** @import {Editor} from "../editor.js" */
/** @import {Cell, Word} from "../model/types.js" */
/** @import {RowsView} from "../views/rows.js" */
/** @import {Gesture} from "./gestures.js" */

/** @param {Editor} editor @param {RowsView} view */
export function listenToRows(editor, view) {
  /** @param {MouseEvent} event */
  const thingAt = (event) => wordAt(event.target) ?? view.linkAt(pointOf(event));

  view.root.addEventListener("pointermove", (event) => {
    if (event.buttons || event.pointerType === "touch") return;
    const thing = thingAt(event);
    view.root.classList.toggle("over-link", thing !== null);
    editor.run(moves.hoverOver(thing));
  });
  view.root.addEventListener("pointerleave", () => editor.run(moves.hoverOver(null)));
  view.root.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    rightClick(editor, thingAt(event));
  });
  view.root.addEventListener("dblclick", (event) => {
    const spot = view.linkAt(pointOf(event));
    if (spot) editor.run(edits.acceptAt(spot));
  });
  onGesture(view.root, (event) => {
    const thing = thingAt(event);
    if (thing && "side" in thing) return wordGesture(editor, view, thing, event.shiftKey);
    if (thing) return { click: () => editor.run(moves.selectLink(thing)) };
    return event.target instanceof HTMLCanvasElement
      ? { click: () => editor.run(moves.clearSelection) }
      : null;
  });
}

/**
 * Link the selection, or else erase what is under the pointer.
 * @param {Editor} editor
 * @param {Word | Cell | null} thing
 */
export function rightClick(editor, thing) {
  const { selection } = editor.state;
  if (thing && "side" in thing) {
    if (isEmpty(selection)) return editor.run(edits.eraseWord(thing));
    // The word under the pointer completes a selection that has nothing on its side.
    if (!selection[thing.side].length) editor.run(moves.toggleWord(thing));
  } else if (thing && (isEmpty(selection) || isJustSelected(selection, thing))) {
    return editor.run(edits.eraseCell(thing));
  }
  return (
    editor.run(edits.linkSelection) ||
    (thing && !("side" in thing) && editor.run(edits.eraseCell(thing)))
  );
}

/** @type {(selection: import("../model/types.js").Words, cell: Cell) => boolean} */
const isJustSelected = ({ source, target }, cell) =>
  String(source) === String(cell.source) && String(target) === String(cell.target);

/** @type {(editor: Editor, view: RowsView, from: Word, isRun: boolean) => Gesture} */
function wordGesture(editor, view, from, isRun) {
  const { selection, cursor } = editor.state;
  const click =
    isRun && selection[from.side].length
      ? moves.selectRun({ side: from.side, index: cursor[from.side] }, from.index)
      : moves.toggleWord(from);
  return {
    click: () => editor.run(click),
    drag: (point) => view.showDrag({ from, point }),
    drop(point) {
      const to = view.wordNear(point);
      if (!to) return;
      if (to.side !== from.side) editor.run(edits.drawLink(from, to));
      else editor.run(to.index === from.index ? click : moves.selectRun(from, to.index));
    },
    end: () => view.showDrag(null),
  };
}
