/** Both sentences wrapped for reading, between the pairs that come before and after. */

import { required } from "../../dom.js";
import { SIDES } from "../model/groups.js";
import { hoverOver, jumpTo } from "../model/moves.js";
import { direction, directionOf, gapsAround, isClosing, languageOf } from "../model/text.js";
import { changed, hasNewWords, styleWords, wordAt, wordElements } from "./words.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {State} from "../model/state.js" */
/** @import {Side} from "../model/types.js" */

// About three lines on a laptop's screen, which is all that fits in large type.
const LONG_TEXT = 180;

/** @type {(editor: Editor) => View} */
export function contextView(editor) {
  const copy = required(".context .copy");
  /** @type {Record<Side, HTMLElement[]>} */
  const words = { source: [], target: [] };

  copy.addEventListener("pointermove", (event) => editor.run(hoverOver(wordAt(event.target))));
  copy.addEventListener("pointerleave", () => editor.run(hoverOver(null)));
  copy.addEventListener("click", (event) => {
    const word = wordAt(event.target);
    if (word) editor.run(jumpTo(word));
  });

  return (state, before) => {
    if (changed(state, before, "pair")) {
      showNeighbours(state);
      copy.classList.toggle(
        "long",
        SIDES.some((side) => state.pair[side].text.length > LONG_TEXT),
      );
    }
    for (const side of SIDES) {
      const paragraph = required(`.${side}`, copy);
      if (hasNewWords(state, before)) {
        const gaps = gapsAround(state.pair[side]).map((gap, index) =>
          gap === " " && isClosing(state.pair[side].tokens[index]) ? "\u00a0" : gap,
        );
        words[side] = wordElements(state, side);
        Object.assign(paragraph, { lang: languageOf(state, side), dir: directionOf(state, side) });
        paragraph.replaceChildren(
          gaps[0],
          ...words[side].flatMap((word, index) => [word, gaps[index + 1]]),
        );
        paragraph.scrollTop = 0;
      }
      styleWords(words[side], state, side);
    }
    if (before && !state.hover && changed(state, before, "cursor")) {
      for (const word of SIDES.map((side) => copy.querySelector(`.${side} .lit`)))
        word?.scrollIntoView({ block: "nearest" });
    }
  };
}

/** @param {State} state */
function showNeighbours(state) {
  for (const way of /** @type {const} */ (["previous", "next"])) {
    for (const side of SIDES) {
      const text = state.pair[way]?.[side] ?? "";
      const lang = languageOf(state, side);
      const line = required(`.context .${way} .${side}`);
      Object.assign(line, { textContent: text, title: text, lang, dir: direction(text, lang) });
    }
    required(`.context .${way} .number`).textContent = String(state.pair[way]?.position ?? "");
  }
  required(".context .copy .number").textContent = String(state.pair.position);
}
