/** Keeps the open pair's suggestions fresh, and has the next pair's ready. */

/** @import {Suggestions} from "../model/types.js" */
/** @import {Server} from "./server.js" */

const QUICK_POLL_MS = 120;
const NEXT_PAIR_POLL_MS = 500;
const SLOW_POLL_MS = 4000;
const SLOWEST_POLL_MS = 8000;
// The longer that answers take, the less often a server is asked, so that saves get through.
const SHARE_OF_THE_WAIT = 0.5;

export class SuggestionFeed {
  #fetch;
  #deliver;
  /** @type {{number: number, next: number | undefined} | null} */
  #watched = null;
  /** @type {{number: number, answer: Suggestions} | null} */
  #ahead = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #round = 0;
  #polledAt = -Infinity;
  /** @type {{since: number, revision: number} | null} For newer suggestions than those. */
  #waiting = null;
  /** The last two, so that one slow answer, as when a model loads, slows no later one. */
  #waits = [0, 0];

  /**
   * @param {Server["suggestions"]} fetch
   * @param {(answer: Suggestions) => void} deliver Only ever called for the watched pair.
   */
  constructor(fetch, deliver) {
    this.#fetch = fetch;
    this.#deliver = deliver;
  }

  /** @param {number} number @param {number | undefined} next */
  watch(number, next) {
    this.#watched = { number, next };
    this.#waiting = null;
    // The pair just finished may have taught something since these were fetched.
    if (this.#ahead?.number === number) this.#deliver({ ...this.#ahead.answer, state: "pending" });
    this.#pollIn(0);
  }

  /** Ask as soon as the server can bear it, and drop any answer still on its way. */
  refresh() {
    this.#pollIn(this.#polledAt + this.#pace - Date.now());
  }

  get #pace() {
    const soFar = this.#waiting ? Date.now() - this.#waiting.since : 0;
    const wait = Math.max(soFar, Math.min(...this.#waits));
    return Math.min(SLOWEST_POLL_MS, Math.max(QUICK_POLL_MS, wait * SHARE_OF_THE_WAIT));
  }

  /** @param {number} delay */
  #pollIn(delay) {
    const round = ++this.#round;
    clearTimeout(this.#timer);
    if (delay > 0) this.#timer = setTimeout(() => this.#poll(round), delay);
    else this.#poll(round);
  }

  /** @param {number} round */
  async #poll(round) {
    if (!this.#watched || document.visibilityState === "hidden") return;
    const { number, next } = this.#watched;
    this.#polledAt = Date.now();
    const answer = await this.#fetch(number).catch(() => null);
    if (round !== this.#round) return;
    if (!answer) return this.#pollIn(SLOW_POLL_MS);
    this.#deliver(answer);
    this.#time(answer);

    const isNextPending = await this.#lookAhead(next);
    if (round !== this.#round) return;
    const pause = isNextPending ? Math.max(NEXT_PAIR_POLL_MS, this.#pace) : SLOW_POLL_MS;
    this.#pollIn(this.#waiting ? this.#pace : pause);
  }

  /** @param {Suggestions} answer */
  #time({ state, revision = 0 }) {
    if (this.#waiting && (state === "ready" || revision > this.#waiting.revision)) {
      this.#waits = [this.#waits[1], Date.now() - this.#waiting.since];
      this.#waiting = null;
    }
    if (state === "pending") this.#waiting ??= { since: Date.now(), revision };
  }

  /** Whether they are still on their way. @param {number | undefined} number */
  async #lookAhead(number) {
    const isHere = this.#ahead?.number === number && this.#ahead?.answer.state === "ready";
    if (number === undefined || isHere) return false;
    const answer = await this.#fetch(number).catch(() => null);
    if (answer) this.#ahead = { number, answer };
    return answer?.state === "pending";
  }
}
