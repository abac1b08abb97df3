/** The list of a word's alternatives, and the handle on the word that opens it. */

import { el, required } from "../../dom.js";
import { alternativesFor, preview, takeAlternative } from "../model/alternatives.js";
import { eachWord, union } from "../model/groups.js";
import { dismiss } from "../model/state.js";
import { clamp } from "./geometry.js";
import { groupText } from "./group-text.js";
import { changed, elementOf } from "./words.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {Alternatives, State} from "../model/state.js" */

const MARGIN = 10;

/** @type {(editor: Editor) => View} */
export function alternativesView(editor) {
  const list = required("#alternatives");
  const handle = el("span", { class: "more", title: "Alternatives (V)", "aria-hidden": "true" });

  addEventListener(
    "pointerdown",
    ({ target }) => {
      const { hints, alternatives } = editor.state;
      if ((hints || alternatives) && !list.contains(/** @type {Node} */ (target)))
        editor.run(dismiss);
    },
    { capture: true },
  );

  return (state, before) => {
    const { hover, alternatives } = state;
    const word =
      hover && "side" in hover && state.view !== "matrix" && !alternatives ? hover : null;
    const host = word && alternativesFor(state, word).length ? elementOf(state, word) : null;
    if (!host) handle.remove();
    else if (handle.parentElement !== host) host.append(handle);

    if (!changed(state, before, "alternatives")) return;
    list.hidden = !alternatives;
    if (!alternatives) return;
    if (alternatives.groups !== before?.alternatives?.groups) {
      list.replaceChildren(...options(editor, alternatives));
      placeBeside(list, state, alternatives);
    }
    [...list.children].forEach(
      (option, at) => (option.ariaSelected = String(at === alternatives.previewed)),
    );
  };
}

/** @type {(editor: Editor, alternatives: Alternatives) => HTMLElement[]} */
const options = (editor, { groups }) =>
  groups.map((group, at) =>
    el(
      "button",
      {
        type: "button",
        role: "option",
        tabindex: -1,
        onpointermove: () => editor.run(preview(at)),
        onclick: () => editor.run(takeAlternative(at)),
      },
      el("kbd", {}, String(at + 1)),
      groupText(editor.state.pair, group),
      el(
        "small",
        {},
        [group.sure ? "" : "possible", percent(group.confidence)].filter(Boolean).join(" · "),
      ),
    ),
  );

/** @param {number | null} confidence */
const percent = (confidence) =>
  confidence === null ? "" : `${clamp(Math.round(confidence * 100), 1, 99)}%`;

/**
 * Clear of every word that a preview lights: under them, over them, or failing that beside them.
 * @type {(list: HTMLElement, state: State, alternatives: Alternatives) => void}
 */
function placeBeside(list, state, { word, groups }) {
  const boxes = [word, ...eachWord(union(...groups))].flatMap(
    (each) => elementOf(state, each)?.getBoundingClientRect() ?? [],
  );
  const [width, height] = [list.offsetWidth + MARGIN, list.offsetHeight + MARGIN];
  const below = Math.max(...boxes.map((box) => box.bottom)) + MARGIN;
  const above = Math.min(...boxes.map((box) => box.top)) - height;
  const after = Math.max(...boxes.map((box) => box.right)) + MARGIN;
  const before = Math.min(...boxes.map((box) => box.left)) - width;
  const beside = { x: after + width < innerWidth ? after : before, y: boxes[0].top };
  const clearY = below + height < innerHeight ? below : above;
  const { x, y } = clearY > 0 && state.view !== "matrix" ? { x: boxes[0].left, y: clearY } : beside;
  list.style.left = `${clamp(x, MARGIN, innerWidth - width)}px`;
  list.style.top = `${clamp(y, MARGIN, innerHeight - height)}px`;
}
