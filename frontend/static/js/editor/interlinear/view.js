/** The source as running text with each group's target words beneath it, and the target below. */

import { el, required } from "../../dom.js";
import { litWords, partnersOf, wordAtCursor } from "../model/cursor.js";
import { otherSide, SIDES, wordKey } from "../model/groups.js";
import { nullLabelAt } from "../model/marks.js";
import { directionOf, languageOf } from "../model/text.js";
import { shownMarks } from "../review/choice.js";
import { revealBetween } from "../views/geometry.js";
import { Stillness } from "../views/stillness.js";
import {
  changed,
  hasNewWords,
  markReached,
  styleWords,
  wordAt,
  wordOptions,
} from "../views/words.js";
import { glossesOf } from "./glosses.js";

/** @import {Drag, Landing} from "../input/words-pointer.js" */
/** @import {State} from "../model/state.js" */
/** @import {Cell, Side} from "../model/types.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Gloss} from "./glosses.js" */

// In ems of the source: a gloss that is longer than this is set in two lines.
const LONG_GLOSS = 7;

export class InterlinearView {
  #panes;
  #strips;
  #under = el("div", { class: "glosses", "aria-hidden": "true" });
  #stillness;
  /** @type {Record<Side, HTMLElement[]>} */
  #words = { source: [], target: [] };
  /** @type {{left: number, right: number, top: number}[]} Under each source word. */
  #boxes = [];
  /** @type {Map<string, {gloss: Gloss, element: HTMLElement}>} */
  #shown = new Map();
  /** @type {State | null} Null while another view is shown. */
  #state = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.#panes = {
      source: required(".window.source", root),
      target: required(".window.target", root),
    };
    this.#strips = {
      source: required(".source .strip", root),
      target: required(".target .strip", root),
    };
    this.#stillness = new Stillness(root);
    new ResizeObserver(() => {
      if (!this.#state || !this.#stillness.isResized) return;
      this.#arrange(this.#state);
      this.#light(this.#state);
    }).observe(root);
  }

  /** @param {State} state @param {State | null} before */
  update(state, before) {
    this.#state = state.view === "interlinear" ? state : null;
    if (!this.#state) return;
    const isNew = hasNewWords(state, before) || changed(state, before, "view", "textScale");
    if (isNew) this.#fill(state);
    for (const side of SIDES) styleWords(this.#words[side], state, side);
    if (isNew || this.#stillness.mayMove(state)) this.#arrange(state);
    else if (changed(state, before, "work", "offered", "comparison", "glance")) this.#gloss(state);
    this.#light(state);
    if (
      !state.hover &&
      (isNew || !before || wordKey(wordAtCursor(state)) !== wordKey(wordAtCursor(before)))
    )
      this.#follow(state);
  }

  /** A gloss stands for its group's links. @type {(point: Point) => Cell | null} */
  linkAt({ x, y }) {
    const under = document.elementFromPoint(x, y)?.closest(".gloss");
    const { gloss } = [...this.#shown.values()].find(({ element }) => element === under) ?? {};
    return gloss?.target.length ? { source: gloss.first, target: gloss.target[0] } : null;
  }

  /** @type {(point: Point) => Landing | null} */
  landingAt(point) {
    const [group, word] = [this.linkAt(point), wordAt(document.elementFromPoint(point.x, point.y))];
    return group ? { group } : word && { word };
  }

  /** @param {Drag | null} drag */
  showDrag(drag) {
    markReached(this.#words, drag);
    this.root.classList.toggle("dragging", drag !== null);
  }

  /** @param {State} state */
  #fill(state) {
    for (const side of SIDES) {
      this.#words[side] = wordOptions(state, side, "interlinear");
      Object.assign(this.#strips[side], {
        lang: languageOf(state, side),
        dir: directionOf(state, side),
      });
      this.#strips[side].replaceChildren(...this.#words[side]);
      this.#panes[side].scrollTop = 0;
    }
    Object.assign(this.#under, {
      lang: languageOf(state, "target"),
      dir: directionOf(state, "target"),
    });
    this.#strips.source.append(this.#under);
  }

  /** Give each word room for the gloss that it has now. Later ones make do with it. @param {State} state */
  #arrange(state) {
    const { source, target } = this.#words;
    for (const word of source) word.style.marginInlineEnd = "";
    const [own, others] = [source, target].map((words) => words.map((word) => word.offsetWidth));
    const em = parseFloat(getComputedStyle(this.#strips.source).fontSize);
    const ratio =
      parseFloat(getComputedStyle(this.#under).fontSize) /
      parseFloat(getComputedStyle(this.#strips.target).fontSize);
    const extra = source.map(() => 0);
    for (const { first, last, target: glossed, classes, label } of glossesOf(state, () => 0)) {
      const widths = glossed.map((index) => others[index] * ratio);
      if (classes.includes("contested")) widths.push(0.6 * em * (1 + label.length / 2));
      const whole = widths.reduce((sum, each) => sum + each, 0);
      const mayWrap = whole > LONG_GLOSS * em && !state.comparison;
      const wanted = mayWrap ? Math.max(...widths, 0.65 * whole) : whole;
      const lacking = wanted - own.slice(first, last + 1).reduce((sum, each) => sum + each);
      for (let at = first; at <= last; at++)
        extra[at] = Math.max(extra[at], lacking / (last - first + 1));
    }
    source.forEach((word, at) => (word.style.marginInlineEnd = `${Math.ceil(extra[at])}px`));
    const isMirrored = this.#strips.source.dir === "rtl";
    this.#boxes = source.map((word, at) => ({
      left: word.offsetLeft - (isMirrored ? Math.ceil(extra[at]) : 0),
      right: word.offsetLeft + word.offsetWidth + (isMirrored ? 0 : Math.ceil(extra[at])),
      top: word.offsetTop + word.offsetHeight,
    }));
    this.#stillness.noteLayout(state);
    this.#shown.clear();
    this.#under.replaceChildren();
    this.#gloss(state);
  }

  /** Only the glosses that differ are made anew. @param {State} state */
  #gloss(state) {
    const earlier = this.#shown;
    this.#shown = new Map();
    for (const gloss of glossesOf(state, (index) => this.#boxes[index].top)) {
      const key = JSON.stringify(gloss);
      const element =
        earlier.get(key)?.element ?? this.#under.appendChild(this.#elementFor(state, gloss));
      this.#shown.set(key, { gloss, element });
    }
    for (const [key, { element }] of earlier) if (!this.#shown.has(key)) element.remove();
    const marks = shownMarks(state);
    this.#words.target.forEach((word, index) => {
      const label = nullLabelAt(marks, { side: "target", index });
      if (label) word.dataset.label = label;
      else if (word.dataset.label) delete word.dataset.label;
    });
  }

  /** @param {State} state @param {Gloss} gloss */
  #elementFor(state, { first, last, target, classes, label, lane }) {
    const words = target.flatMap((index, at) => [
      at > 0 && (index > target[at - 1] + 1 ? " … " : " "),
      el("span", { "data-side": "target", "data-index": index }, state.pair.target.tokens[index]),
    ]);
    const element = el(
      "div",
      { class: ["gloss", ...classes].join(" ") },
      el(
        "div",
        {},
        ...(target.length ? words : ["∅"]),
        label && " ",
        label && el("bdi", { class: "tag" }, label),
      ),
    );
    const ends = [this.#boxes[first], this.#boxes[last]];
    const [left, right] = [
      Math.min(ends[0].left, ends[1].left),
      Math.max(ends[0].right, ends[1].right),
    ];
    element.style.cssText = `left:${left}px;top:${ends[0].top}px;width:${right - left}px;--lane:${lane}`;
    return element;
  }

  /** @param {State} state */
  #light(state) {
    const { source } = litWords(state);
    for (const { gloss, element } of this.#shown.values())
      element.classList.toggle("lit", source.includes(gloss.first));
  }

  /** @param {State} state */
  #follow(state) {
    const word = wordAtCursor(state);
    const places = { [word.side]: word.index, [otherSide(word.side)]: partnersOf(state, word)[0] };
    for (const side of SIDES) {
      const element = this.#words[side][places[side]];
      if (!element) continue;
      const { offsetTop: top, offsetHeight: height } = element;
      revealBetween(this.#panes[side], top, top + height * (side === "source" ? 2.5 : 1.4));
    }
  }
}
