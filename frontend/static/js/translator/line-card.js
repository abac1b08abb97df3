/** One translated line: its words, its whole-sentence matches, its pieces and the final text. */

import { el } from "../dom.js";
import { gapsAround, phrase } from "../editor/model/text.js";
import { Draft } from "./draft.js";
import { Final } from "./final.js";
import { keepWork, workOn } from "./kept.js";
import { matchRow } from "./matches.js";
import { inLanguage } from "./text.js";

/** @import {Inspector} from "./inspector.js" */
/** @import {Server} from "./server.js" */
/** @import {Line} from "./types.js" */
/** @typedef {{inspector: Inspector, onAdded: () => void, onError: (error: unknown) => void,
 *   announce: (text: string) => void}} Host */

export class LineCard {
  #swaps = 0;

  /** @param {Line} line @param {Server} server @param {Host} host */
  constructor(line, server, host) {
    this.server = server;
    this.host = host;
    this.draft = new Draft(line);
    this.final = new Final(line, server, host.onAdded);
    this.words = line.tokens.map((token, position) => {
      const piece = line.pieces.findIndex(({ positions }) => positions.includes(position));
      return el("span", this.#pointing(piece), token);
    });
    this.spaces = line.pieces.map(() => document.createTextNode(""));
    this.pieces = line.pieces.map((_, piece) =>
      el("span", {
        class: "piece",
        role: "button",
        tabindex: piece ? -1 : 0,
        ...this.#pointing(piece),
        onfocus: () => host.inspector.show(this, piece),
        onkeydown: (event) => this.#press(event, piece),
      }),
    );
    this.element = this.#laidOut(line);
    this.#draw();
    this.#point(null);
  }

  /** Bring back the swaps that were made on this line before. */
  async resume() {
    const { draft } = this;
    draft.repeat(workOn(this.final.key).swaps ?? {});
    if (!draft.chosen.some(Boolean)) return;
    draft.written = await this.server.write(draft.words);
    this.#draw();
  }

  /** @param {number} piece */
  sourceOf(piece) {
    return phrase(this.draft.line, this.draft.line.pieces[piece].positions);
  }

  /** Light a piece and its source words, or none. @param {number | null} piece */
  light(piece) {
    const positions = piece === null ? [] : this.draft.line.pieces[piece].positions;
    this.words.forEach((word, at) => word.classList.toggle("lit", positions.includes(at)));
    this.pieces.forEach((one, at) => {
      one.classList.toggle("lit", at === piece);
      if (piece !== null) one.tabIndex = at === piece ? 0 : -1;
    });
  }

  /** @param {number} piece @param {number} option */
  async swap(piece, option) {
    const { draft, host } = this;
    const [swap, before] = [++this.#swaps, draft.chosen[piece]];
    draft.chosen[piece] = option;
    host.inspector.redraw();
    try {
      const written = await this.server.write(draft.words);
      if (swap !== this.#swaps) return;
      draft.written = written;
      keepWork(this.final.key, { swaps: draft.swaps });
      this.#draw();
      this.final.follow(draft.text);
      host.announce(draft.text);
    } catch (error) {
      if (swap !== this.#swaps) return;
      draft.chosen[piece] = before;
      host.inspector.redraw();
      host.onError(error);
    }
  }

  /** @param {Line} line */
  #laidOut(line) {
    const { from, to } = this.server;
    const gaps = gapsAround({ ...line });
    const use = (/** @type {string} */ text) => this.final.use(text);
    const point = (/** @type {number[] | null} */ positions) => this.#point(positions);
    return el(
      "article",
      { class: "card flush line" },
      el(
        "div",
        { class: "part" },
        el("span", { class: "eyebrow" }, from.name),
        el(
          "p",
          { class: "sentence given", ...inLanguage(line.text, from) },
          ...this.words.flatMap((word, at) => [gaps[at], word]),
        ),
      ),
      ...line.matches.map((match) => matchRow(match, this.server, { use, point })),
      el(
        "div",
        { class: "part" },
        el("span", { class: "eyebrow" }, "From pieces"),
        el(
          "p",
          {
            class: "sentence pieces",
            role: "group",
            "aria-label": "The draft's pieces",
            ...inLanguage(this.draft.text, to),
          },
          ...this.pieces.flatMap((piece, at) => [this.spaces[at], piece]),
        ),
        el(
          "button",
          {
            class: "button quiet",
            "aria-label": "Use the draft",
            onclick: () => use(this.draft.text),
          },
          "Use",
        ),
      ),
      this.final.element,
    );
  }

  /** Mark the words that a match lacks: by default, the best match. @param {number[] | null} positions */
  #point(positions) {
    const differing = positions ?? this.draft.line.matches[0]?.differing ?? [];
    this.words.forEach((word, at) => word.classList.toggle("differs", differing.includes(at)));
  }

  #draw() {
    this.draft.written.forEach(({ space, text }, at) => {
      const [piece, isUnknown] = [this.pieces[at], this.draft.isUnknown(at)];
      const silent = this.draft.option(at).words.length
        ? "Joined to the word before"
        : "Adds no word";
      const label = isUnknown ? `${text}, not in the corpus` : text || silent;
      this.spaces[at].data = space;
      piece.textContent = text;
      piece.classList.toggle("unknown", isUnknown);
      piece.classList.toggle("swapped", this.draft.chosen[at] > 0);
      piece.setAttribute("aria-label", `${label}, for ${this.sourceOf(at)}`);
    });
  }

  /** @param {number} piece */
  #pointing(piece) {
    const { inspector } = this.host;
    return {
      onpointerenter: (/** @type {PointerEvent} */ event) =>
        event.pointerType === "touch" || inspector.hover(this, piece),
      onpointerleave: () => inspector.leave(this),
      onclick: () => {
        inspector.pin(this, piece);
        // On a narrow screen, the panel opens over the foot of the page.
        this.pieces[piece].scrollIntoView({ block: "nearest" });
        if (getSelection()?.isCollapsed) this.pieces[piece].focus({ preventScroll: true });
      },
    };
  }

  /** @param {KeyboardEvent} event @param {number} piece */
  #press(event, piece) {
    const forward = this.pieces[piece].parentElement?.dir === "rtl" ? -1 : 1;
    /** @type {Record<string, () => unknown>} */
    const keys = {
      ArrowRight: () => this.pieces[piece + forward]?.focus(),
      ArrowLeft: () => this.pieces[piece - forward]?.focus(),
      Home: () => this.pieces[0].focus(),
      End: () => this.pieces.at(-1)?.focus(),
      ArrowDown: () => this.swap(piece, this.draft.neighbour(piece, 1)),
      ArrowUp: () => this.swap(piece, this.draft.neighbour(piece, -1)),
      Enter: () => this.host.inspector.enter(this, piece),
      " ": () => this.host.inspector.enter(this, piece),
      Escape: () => this.host.inspector.close(),
    };
    if (!(event.key in keys) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  }
}
