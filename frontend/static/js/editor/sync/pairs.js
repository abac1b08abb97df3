/** The pairs lately seen or fetched ahead, so that turning the page waits for nothing. */

/** @import {Alignment, Neighbour, Pair} from "../model/types.js" */
/** @import {Server} from "./server.js" */

const CAPACITY = 50;

export class PairCache {
  #fetch;
  /** @type {Map<number, Pair>} */
  #pairs = new Map();
  /** @type {Map<number, Neighbour>} */
  #reachedFrom = new Map();

  /** @param {Server["pair"]} fetch */
  constructor(fetch) {
    this.#fetch = fetch;
  }

  /** @param {number} number */
  peek(number) {
    return this.#pairs.get(number);
  }

  /** @param {number} number */
  async load(number) {
    return this.keep(await this.#fetch(number));
  }

  /**
   * A finished pair leaves a list such as "to do", but must stay one step back from the next.
   * @param {Pair} from
   * @param {number} to
   */
  noteStep({ number, position, source, target, next }, to) {
    if (next?.number !== to) return;
    this.#reachedFrom.set(to, { number, position, source: source.text, target: target.text });
    const known = this.#pairs.get(to);
    if (known) this.keep(known);
  }

  /** A slow answer can be overtaken by a save: the later alignment stands. @param {Pair} pair */
  keep(pair) {
    const known = this.#pairs.get(pair.number)?.alignment;
    const alignment = known && known.revision > pair.alignment.revision ? known : pair.alignment;
    const previous = this.#reachedFrom.get(pair.number) ?? pair.previous;
    const kept = { ...pair, alignment, previous };
    this.#pairs.delete(pair.number);
    this.#pairs.set(pair.number, kept);
    const [oldest] = this.#pairs.keys();
    if (this.#pairs.size > CAPACITY) this.#pairs.delete(oldest);
    return kept;
  }

  /** @param {number} number @param {Alignment} alignment */
  noteSaved(number, alignment) {
    const pair = this.#pairs.get(number);
    if (pair) this.keep({ ...pair, alignment });
  }
}
