/** Keeps the open pair's suggestions fresh, and has the next pair's ready. */

/** @import {Suggestions} from "../model/types.js" */
/** @import {Server} from "./server.js" */

const QUICK_POLL_MS = 120;
const NEXT_PAIR_POLL_MS = 500;
const SLOW_POLL_MS = 4000;
const SLOWEST_POLL_MS = 8000;
// The longer that answers take, the less often a server is asked, so that saves get through.
const SHARE_OF_THE_WAIT = 0.5;
const REST_PER_SECOND_QUEUED = 20;
const POLLS_FOR_ONE_AHEAD = 4;

/** @type {(note: string) => Suggestions} */
const nothingBut = (note) => ({ state: "ready", links: [], notes: [note] });

export class SuggestionPoller {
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
  #lookedAheadAt = -Infinity;
  /** @type {{since: number, revision: number} | null} For newer suggestions than those. */
  #waiting = null;
  /** The last two, so that one slow answer, as when a model loads, slows no later one. */
  #waits = [0, 0];
  /** Of the last two polls. What the quickest ever took is the network's share, not a queue's. */
  #roundTrips = [SLOWEST_POLL_MS, SLOWEST_POLL_MS];
  #quickestTrip = SLOWEST_POLL_MS;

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
    this.#lookedAheadAt = -Infinity;
    // An answer that never came is a sign of a busy server too.
    if (this.#waitedSoFar > Math.min(...this.#waits)) this.#endWait();
    this.#waiting = null;
    // The pair just finished may have taught something since these were fetched.
    if (this.#ahead?.number === number) this.#deliver({ ...this.#ahead.answer, state: "pending" });
    this.#pollIn(0);
  }

  /** Ask as soon as the server can bear it, and drop any answer still on its way. */
  refresh() {
    this.#pollIn(this.#polledAt + this.#pace - Date.now());
  }

  get #waitedSoFar() {
    return this.#waiting ? Date.now() - this.#waiting.since : 0;
  }

  #endWait() {
    this.#waits = [this.#waits[1], this.#waitedSoFar];
    this.#waiting = null;
  }

  get #pace() {
    const wait = Math.max(this.#waitedSoFar, Math.min(...this.#waits));
    const rest = REST_PER_SECOND_QUEUED * (Math.min(...this.#roundTrips) - this.#quickestTrip);
    return Math.min(SLOWEST_POLL_MS, Math.max(QUICK_POLL_MS, wait * SHARE_OF_THE_WAIT, rest));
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
    const answer = await this.#fetch(number).catch((error) =>
      // The person has been removed, or the corpus deleted.
      error.status === 404 ? nothingBut(error.message) : null,
    );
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
  #time({ state, revision: named = 0, links }) {
    this.#roundTrips = [this.#roundTrips[1], Date.now() - this.#polledAt];
    this.#quickestTrip = Math.min(this.#quickestTrip, ...this.#roundTrips);
    // With nothing to give yet, the server names the latest revision, which is no progress.
    const revision = links.length ? named : -1;
    if (this.#waiting && (state === "ready" || revision > this.#waiting.revision)) this.#endWait();
    if (state === "pending") this.#waiting ??= { since: Date.now(), revision };
  }

  /** Whether they are still on their way. @param {number | undefined} number */
  async #lookAhead(number) {
    const isHere = this.#ahead?.number === number && this.#ahead?.answer.state === "ready";
    if (number === undefined || isHere) return false;
    if (Date.now() - this.#lookedAheadAt < POLLS_FOR_ONE_AHEAD * this.#pace) return true;
    this.#lookedAheadAt = Date.now();
    const answer = await this.#fetch(number).catch(() => null);
    if (answer) this.#ahead = { number, answer };
    return answer?.state === "pending";
  }
}
