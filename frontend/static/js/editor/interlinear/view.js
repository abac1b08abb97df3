/** The source as running text with each group's target words beneath it, and the target below. */

import { el, required } from "../../dom.js";
import { litWords, partnersOf, wordAtCursor } from "../model/cursor.js";
import { TYPE_SIZES } from "../model/display.js";
import { otherSide, SIDES, wordKey } from "../model/groups.js";
import { nullLabelAt } from "../model/marks.js";
import { directionOf, hasNoDirection, languageOf } from "../model/text.js";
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
import { glossesOf, unbrokenStretches } from "./glosses.js";

/** @import {Drag, Landing} from "../input/words-pointer.js" */
/** @import {State} from "../model/state.js" */
/** @import {Cell, Side} from "../model/types.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Gloss} from "./glosses.js" */

// In ems of the source. A gloss that is longer than the first is set in two lines.
const LONG_GLOSS = 7;
const ELLIPSIS = 0.9;
const SLACK = 0.1;

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
/** @param {Element} element */
const typeSize = (element) => parseFloat(getComputedStyle(element).fontSize);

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
    const isOtherMode = !state.comparison !== !before?.comparison;
    if (isNew || isOtherMode || this.#stillness.mayMove(state)) this.#arrange(state);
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
      this.#panes[side].scrollTop = 0;
    }
    Object.assign(this.#under, {
      lang: languageOf(state, "target"),
      dir: directionOf(state, "target"),
    });
  }

  /** Lay the pair out for the glosses that it has now. Later ones make do. @param {State} state */
  #arrange(state) {
    const { source } = this.#words;
    const glosses = glossesOf(state, () => 0);
    this.#under.replaceChildren();
    for (const side of SIDES) {
      const tied = side === "source" ? glosses : [];
      const stretches = unbrokenStretches(state.pair[side].tokens, tied).map((indexes) =>
        el("span", { class: "stretch" }, ...indexes.map((index) => this.#words[side][index])),
      );
      this.#strips[side].replaceChildren(...stretches);
    }
    this.#strips.source.append(this.#under);
    const lanes = Math.max(1, ...glosses.map(({ lane }) => lane + 1));
    this.root.style.setProperty("--lanes", String(lanes));
    const room = this.#makeRoom(glosses, !state.comparison);
    const em = this.#fitType(state.textScale);
    const extra = room.map((ems) => ems * em);
    const isMirrored = this.#strips.source.dir === "rtl";
    this.#boxes = source.map((word, at) => ({
      left: word.offsetLeft - (isMirrored ? extra[at] : 0),
      right: word.offsetLeft + word.offsetWidth + (isMirrored ? 0 : extra[at]),
      top: word.offsetTop + word.offsetHeight,
    }));
    this.#stillness.noteLayout(state);
    this.#shown.clear();
    this.#gloss(state);
  }

  /**
   * Space out the source words that are narrower than their glosses.
   * @param {Gloss[]} glosses
   * @param {boolean} mayWrap
   * @returns {number[]} The space added after each word, in ems.
   */
  #makeRoom(glosses, mayWrap) {
    const { source, target } = this.#words;
    for (const word of source) word.style.marginInlineEnd = "";
    const em = typeSize(this.#strips.source);
    const ratio = typeSize(this.#under) / typeSize(this.#strips.target);
    const [own, others] = [source, target].map((words) =>
      words.map((word) => word.getBoundingClientRect().width / em),
    );
    const room = source.map(() => 0);
    for (const { first, last, target: glossed, classes, label } of glosses) {
      const widths = glossed.map((index) => others[index] * ratio);
      if (glossed.some((index, at) => index > glossed[at - 1] + 1)) widths.push(ELLIPSIS);
      if (classes.includes("contested")) widths.push(0.9 + 0.35 * label.length);
      const whole = sum(widths);
      const wanted = mayWrap && whole > LONG_GLOSS ? Math.max(...widths, 0.65 * whole) : whole;
      const lacking = wanted + SLACK - sum(own.slice(first, last + 1));
      for (let at = first; at <= last; at++)
        room[at] = Math.max(room[at], lacking / (last - first + 1));
    }
    source.forEach((word, at) => (word.style.marginInlineEnd = `${room[at]}em`));
    return room;
  }

  /** Set the type so that the pair shows whole, and give its size in pixels. @param {number} scale */
  #fitType(scale) {
    /** @param {number} size */
    const setSize = (size) => (this.root.style.fontSize = `${size / 16}rem`);
    // From the smallest up, so that a long pair, which is slow to lay out, is tried only once.
    const sizes = TYPE_SIZES.toReversed();
    const tooLarge = sizes.findIndex((size) => {
      setSize(size);
      return Object.values(this.#panes).some((pane) => pane.scrollHeight > pane.clientHeight + 1);
    });
    setSize((tooLarge < 0 ? TYPE_SIZES[0] : sizes[Math.max(0, tooLarge - 1)]) * scale);
    return typeSize(this.root);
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
    if (hasNoDirection(element.textContent ?? "")) element.dir = this.#strips.source.dir;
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
