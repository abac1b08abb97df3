/** Brackets along a row of words. A phrase has the same number on both sides. */

import { el } from "../../dom.js";
import { runsOf } from "./shown.js";
import { LABEL_NAMES } from "./wording.js";

/** @import {Phrase, Side, Word} from "../model/types.js" */
/** @import {Phrasing} from "./shown.js" */

export class Brackets {
  root = el("div", { class: "brackets", "aria-hidden": "true" });
  #side;
  /** @type {{unit: Phrase, element: HTMLElement}[]} */
  #drawn = [];

  /** @param {Side} side */
  constructor(side) {
    this.#side = side;
  }

  /** @param {Phrasing | null} phrasing @param {HTMLElement[]} words Already laid out. */
  draw(phrasing, words) {
    const units = (phrasing?.units ?? []).filter(
      (unit) => unit.label in LABEL_NAMES || unit.source.length > 1 || unit.target.length > 1,
    );
    this.#drawn = units.flatMap((unit, at) => {
      const name = unit.label in LABEL_NAMES ? unit.label : "";
      const text = unit.kind === "phrase" ? `${name} ${at + 1}`.trim() : name;
      const shown = unit[this.#side].filter((index) => index < words.length);
      // A phrase that is cut between bands has a bracket in each.
      const lines = [...new Set(shown.map((index) => words[index].offsetTop))];
      const runs = lines.flatMap((top) =>
        runsOf(shown.filter((index) => words[index].offsetTop === top)),
      );
      return runs.map((run) => {
        const ends = run.map((index) => words[index]);
        const left = Math.min(...ends.map((word) => word.offsetLeft));
        const right = Math.max(...ends.map((word) => word.offsetLeft + word.offsetWidth));
        const top = ends[0].offsetTop + (this.#side === "source" ? 0 : ends[0].offsetHeight);
        const element = el("span", { title: LABEL_NAMES[name] }, el("bdi", {}, text));
        Object.assign(element.style, {
          left: `${left}px`,
          top: `${top}px`,
          width: `${right - left}px`,
        });
        return { unit, element };
      });
    });
    this.root.replaceChildren(...this.#drawn.map(({ element }) => element));
  }

  /** Pick out the phrase of a word on either side. @param {Word | null} word */
  light(word) {
    for (const { unit, element } of this.#drawn)
      element.classList.toggle("lit", word !== null && unit[word.side].includes(word.index));
  }
}
