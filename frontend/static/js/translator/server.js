/** The translator's routes, for one direction and one choice of examples. */

import { request } from "../api.js";

/** @import {BaseStatus, ExamplePair, Line, Rendering, Setup, Side, Written} from "./types.js" */

// These POSTs only read, so their answers need not be kept for a repeat.
const READS = { idempotencyKey: null };

export class Server {
  /** @type {Map<string, Promise<ExamplePair[]>>} */
  #pairs = new Map();

  /** @param {Setup} setup @param {Side} side @param {string} layer */
  constructor(setup, side, layer) {
    this.setup = setup;
    this.from = setup.sides[side];
    this.to = setup.sides[side === "source" ? "target" : "source"];
    this.direction = { language: side, layer };
    this.root = `/api/v1/corpora/${setup.corpus}/`;
  }

  /** @param {"GET" | "POST" | "DELETE"} method @returns {Promise<BaseStatus>} */
  examples(method) {
    const query = new URLSearchParams({ layer: this.direction.layer });
    return request(method, `${this.root}examples/?${query}`);
  }

  /** @param {string} text @param {string} matching @returns {Promise<{lines: Line[]}>} */
  translate(text, matching) {
    return request("POST", `${this.root}translate/`, { ...this.direction, text, matching }, READS);
  }

  /** @param {string[][]} pieces @returns {Promise<Written[]>} */
  write(pieces) {
    return request("POST", `${this.root}translate/write/`, { ...this.direction, pieces }, READS);
  }

  /** @type {(text: string, translation: string) => Promise<{number: number, position: number, new: boolean}>} */
  add(text, translation) {
    const { language } = this.direction;
    return request("POST", `${this.root}translate/pairs/`, { language, text, translation });
  }

  /** @param {Rendering} example @returns {Promise<ExamplePair[]>} */
  pairsOf(example) {
    const query = new URLSearchParams([
      ...Object.entries(this.direction),
      ...example.pairs.map((number) => ["pair", String(number)]),
      ...example.stored_source.map((word) => ["stored_source", word]),
      ...example.stored_target.map((word) => ["stored_target", word]),
    ]);
    const url = `${this.root}examples/pairs/?${query}`;
    const pairs = this.#pairs.get(url) ?? request("GET", url);
    this.#pairs.set(url, pairs);
    pairs.catch(() => this.#pairs.delete(url));
    return pairs;
  }

  /** @param {string} path Within the corpus's pages. */
  page(path) {
    return `/corpora/${this.setup.corpus}/${path}`;
  }
}
