/** The mouse and touch on words: in the bands, the rows and the interlinear view. */

import { showAlternatives } from "../model/alternatives.js";
import * as edits from "../model/edits.js";
import { holds, isEmpty } from "../model/groups.js";
import { addToGroup } from "../model/growing.js";
import * as moves from "../model/moves.js";
import { wordAt } from "../views/words.js";
import { onGesture, pointOf } from "./gestures.js";

/** @import {Editor} from "../editor.js" */
/** @import {Cell, Word} from "../model/types.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Gesture} from "./gestures.js" */

/**
 * @typedef {{word: Word, group?: undefined} | {group: Word | Cell, word?: undefined}} Landing
 *   Where a drag would end: on a word, or on a group's line or gloss.
 * @typedef {{from: Word, point: Point, to: Landing | null}} Drag
 */

/**
 * @typedef {object} WordsView
 * @property {HTMLElement} root
 * @property {(point: Point) => Cell | Word | null} linkAt
 * @property {(point: Point) => Landing | null} landingAt
 * @property {(drag: Drag | null) => void} showDrag
 */

/** @param {Editor} editor @param {WordsView} view */
export function listenToWords(editor, view) {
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
    const [thing, pressed] = [thingAt(event), /** @type {Element} */ (event.target)];
    if (thing && "side" in thing) {
      if (pressed.matches(".more")) return { click: () => editor.run(showAlternatives(thing)) };
      return wordGesture(editor, view, thing, event.shiftKey);
    }
    if (thing) return { click: () => editor.run(moves.selectLink(thing)) };
    // A press on a window itself is on its scroll bar.
    if (pressed.matches(".window, .edge, .edge *")) return null;
    return { click: () => editor.run(moves.clearSelection) };
  });
}

/**
 * Link the selection and the word under the pointer, or else erase what is under the pointer.
 * @param {Editor} editor
 * @param {Word | Cell | null} thing
 */
export function rightClick(editor, thing) {
  const { selection } = editor.state;
  if (thing && "side" in thing) {
    if (isEmpty(selection)) return editor.run(edits.eraseWord(thing));
    if (!holds(selection, thing)) editor.run(moves.toggleWord(thing));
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

/** @type {(editor: Editor, view: WordsView, from: Word, isRun: boolean) => Gesture} */
function wordGesture(editor, view, from, isRun) {
  const { selection, cursor } = editor.state;
  const click =
    isRun && selection[from.side].length
      ? moves.selectRun({ side: from.side, index: cursor[from.side] }, from.index)
      : moves.toggleWord(from);
  return {
    click: () => editor.run(click),
    drag(point) {
      const to = view.landingAt(point);
      editor.run(moves.hoverOver(to?.group ?? null));
      view.showDrag({ from, point, to });
    },
    drop(point) {
      const { word: to, group } = view.landingAt(point) ?? {};
      if (group) editor.run(addToGroup(from, group));
      else if (to?.side === from.side)
        editor.run(to.index === from.index ? click : moves.selectRun(from, to.index));
      else if (to) editor.run(edits.drawLink(from, to));
    },
    end: () => view.showDrag(null),
  };
}
