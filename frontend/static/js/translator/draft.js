/** One line's pieces, each with the words that are chosen for it. */

/** @import {Line, Rendering} from "./types.js" */
/** @typedef {{words: string[], example: Rendering | null, isTyped?: boolean}} Option */

export class Draft {
  /** @param {Line} line */
  constructor(line) {
    this.line = line;
    /** @type {Option[][]} By piece, with the translator's own choice first. */
    this.options = line.pieces.map(({ words, example, alternatives }) => [
      { words, example },
      ...alternatives.map((other) => ({ words: other.words, example: other })),
    ]);
    this.chosen = line.pieces.map(() => 0);
    this.written = line.pieces.map(({ space, text }) => ({ space, text }));
  }

  get text() {
    return this.written.map(({ space, text }) => space + text).join("");
  }

  get words() {
    return this.chosen.map((_, piece) => this.option(piece).words);
  }

  /** The pieces that a person has changed. */
  get swaps() {
    const { pieces } = this.line;
    return Object.fromEntries(
      pieces.flatMap(({ positions }, at) => (this.chosen[at] ? [[positions, this.words[at]]] : [])),
    );
  }

  /** Make the same swaps, wherever the line is still cut alike. @param {Record<string, string[]>} swaps */
  repeat(swaps) {
    this.line.pieces.forEach(({ positions }, piece) => {
      const words = swaps[String(positions)];
      if (words) this.chosen[piece] = this.offer(piece, words.join(" "));
    });
  }

  /** @param {number} piece */
  option(piece) {
    return this.options[piece][this.chosen[piece]];
  }

  /** @param {number} piece */
  isUnknown(piece) {
    return this.line.pieces[piece].unknown && this.chosen[piece] === 0;
  }

  /** The option so many places on, going round. @param {number} piece @param {number} step */
  neighbour(piece, step) {
    const count = this.options[piece].length;
    return (this.chosen[piece] + step + count) % count;
  }

  /** Offer a person's own words for a piece, and return their place among its options.
   * @param {number} piece @param {string} text */
  offer(piece, text) {
    const words = text.split(/[ \t]+/).filter(Boolean);
    const options = this.options[piece];
    const place = options.findIndex((option) => option.words.join(" ") === words.join(" "));
    return place < 0 ? options.push({ words, example: null, isTyped: true }) - 1 : place;
  }
}
