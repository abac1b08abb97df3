/** The two rows wrapped into bands, so that the whole pair shows. */

import { required } from "../../dom.js";
import { linksInSight, partnersOf } from "../model/cursor.js";
import { otherSide, SIDES } from "../model/groups.js";
import { languageOf, layoutDirection } from "../model/text.js";
import { Brackets } from "../phrasing/brackets.js";
import { clamp, revealBetween } from "../views/geometry.js";
import { wordOptions } from "../views/words.js";
import { layOut } from "./layout.js";

/** @import {State} from "../model/state.js" */
/** @import {Side, Word} from "../model/types.js" */
/** @import {Point} from "../views/geometry.js" */
/** @import {Layout} from "./layout.js" */
/** @import {Frame} from "./strands.js" */

const MARGIN = 16;
const BRACKET_ROOM = 12;
const AUTO_SCROLL_ZONE = 12;

export class Bands {
  name = "bands";
  /** @type {Record<Side, HTMLElement[]>} */
  words = { source: [], target: [] };
  brackets = { source: new Brackets("source"), target: new Brackets("target") };
  #window;
  #page;
  #strips;
  /** @type {Record<Side, number[]>} In ems. */
  #widths = { source: [], target: [] };
  /** @type {Layout} */
  #layout = { size: 0, row: 0, gap: 0, tops: [], height: 0, words: { source: [], target: [] } };

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.sheet = required(".sheet", root);
    this.#window = required(".window", root);
    this.#page = required(".page-of-bands", root);
    this.#strips = {
      source: required(".strip.source", root),
      target: required(".strip.target", root),
    };
  }

  /** @param {State} state */
  fill(state) {
    for (const side of SIDES) {
      this.words[side] = wordOptions(state, side, this.name);
      this.#strips[side].lang = languageOf(state, side);
      this.#strips[side].replaceChildren(...this.words[side], this.brackets[side].root);
    }
    this.#window.scrollTop = 0;
    const size = parseFloat(getComputedStyle(this.#page).fontSize);
    for (const side of SIDES)
      this.#widths[side] = this.words[side].map(
        (word) => word.getBoundingClientRect().width / size,
      );
  }

  /** @param {State} state */
  arrange(state) {
    const { clientWidth: width, clientHeight: height } = this.#window;
    const tokens = { source: state.pair.source.tokens, target: state.pair.target.tokens };
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const layout = layOut(
      { widths: this.#widths, tokens, links: linksInSight(state) },
      { width: width - 2 * MARGIN, height },
      {
        scale: (state.textScale * rem) / 16,
        bracketRoom: "bracketed" in this.root.dataset ? BRACKET_ROOM : 0,
      },
    );
    const { size, row, gap, tops } = (this.#layout = layout);
    Object.assign(this.#page.style, {
      fontSize: `${size}px`,
      lineHeight: `${row}px`,
      height: `${layout.height}px`,
    });
    for (const side of SIDES) {
      const isMirrored = layoutDirection(state, side) === "rtl";
      const offset = side === "source" ? -row : gap;
      this.#strips[side].style.setProperty("--first-row", `${tops[0] + offset}px`);
      layout.words[side].forEach((word, index) => {
        word.centre = isMirrored ? width - MARGIN - word.centre : MARGIN + word.centre;
        const box = `left:${Math.round(word.centre - word.width / 2)}px;top:${tops[word.band] + offset}px;width:${word.width}px`;
        this.words[side][index].style.cssText = box;
      });
    }
  }

  /** @returns {Frame} */
  frame() {
    const { row, gap, tops, words } = this.#layout;
    const { scrollTop, clientWidth } = this.#window;
    return {
      ...{ width: clientWidth, gap, row, tops: tops.map((top) => top - scrollTop) },
      x: (side, index) => words[side][index].centre,
      band: (side, index) => words[side][index].band,
    };
  }

  /** Scroll just enough to show the word's band, and its partners too if they fit. @param {State} state @param {Word} word */
  follow(state, word) {
    if (state.hover || !this.words[word.side].length) return;
    const { row, gap, tops, words } = this.#layout;
    const partners = partnersOf(state, word).map((index) => words[otherSide(word.side)][index]);
    const own = tops[words[word.side][word.index].band];
    const all = [own, ...partners.map(({ band }) => tops[band])];
    const [first, last] = [Math.min(...all), Math.max(...all)];
    const room = row + MARGIN / 4;
    if (last - first + gap + 2 * room <= this.#window.clientHeight)
      revealBetween(this.#window, first - room, last + gap + room);
    else revealBetween(this.#window, own - room, own + gap + room);
  }

  /** Scroll while a drag is near an edge. @param {Point} point */
  scrollTowards({ y }) {
    const inside = clamp(y, AUTO_SCROLL_ZONE, this.#window.clientHeight - AUTO_SCROLL_ZONE);
    this.#window.scrollTop += (y - inside) / 3;
  }
}
