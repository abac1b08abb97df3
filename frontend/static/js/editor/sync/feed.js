/** Keeps the open pair's suggestions fresh, and has the next pair's ready. */

/** @import {Suggestions} from "../model/types.js" */
/** @import {Server} from "./server.js" */

const FIRST_POLL_MS = 120;
const BACK_OFF = 1.4;
const SLOW_POLL_MS = 4000;
// A busy server is asked less often: the first poll waits most of what its last answers took.
const SHARE_OF_LAST_WAIT = 0.6;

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
  /** @type {number | null} */
  #waitingSince = null;
  /** Two, so that one slow answer, as when a model loads, slows no later one. */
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
    // The pair just finished may have taught something since these were fetched.
    if (this.#ahead?.number === number) this.#deliver({ ...this.#ahead.answer, state: "pending" });
    this.refresh();
  }

  /** Ask now, and drop any answer still on its way. */
  refresh() {
    clearTimeout(this.#timer);
    const delay = Math.max(FIRST_POLL_MS, Math.min(...this.#waits) * SHARE_OF_LAST_WAIT);
    this.#poll(++this.#round, Math.min(SLOW_POLL_MS, delay));
  }

  /** @param {number} round @param {number} delay Until the next poll, if this one is pending. */
  async #poll(round, delay) {
    if (!this.#watched || document.visibilityState === "hidden") return;
    const { number, next } = this.#watched;
    const answer = await this.#fetch(number).catch(() => null);
    if (round !== this.#round) return;
    if (answer) this.#deliver(answer);
    this.#time(answer);

    const isWaiting = answer?.state === "pending" || (answer && !(await this.#lookAhead(next)));
    if (round !== this.#round) return;
    const nextDelay = isWaiting ? Math.min(SLOW_POLL_MS, delay * BACK_OFF) : FIRST_POLL_MS;
    this.#timer = setTimeout(() => this.#poll(round, nextDelay), isWaiting ? delay : SLOW_POLL_MS);
  }

  /** @param {Suggestions | null} answer */
  #time(answer) {
    if (answer?.state === "pending") return void (this.#waitingSince ??= Date.now());
    if (this.#waitingSince !== null) this.#waits = [this.#waits[1], Date.now() - this.#waitingSince];
    this.#waitingSince = null;
  }

  /** Whether there is nothing more to wait for. @param {number | undefined} number */
  async #lookAhead(number) {
    const isHere = this.#ahead?.number === number && this.#ahead?.answer.state === "ready";
    if (number === undefined || isHere) return true;
    const answer = await this.#fetch(number).catch(() => null);
    if (answer) this.#ahead = { number, answer };
    return answer?.state !== "pending";
  }
}
