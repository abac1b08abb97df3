/** Holds the current state, and keeps it in step with the server and the address bar. */

import { sameWork, workOf } from "./model/marks.js";
import { advance, openPair, withSuggestions } from "./model/state.js";
import { reviewAt } from "./review/address.js";
import { obstacleIn } from "./review/choice.js";
import { hasSentSince } from "./sync/background-sender.js";
import { DraftStore, ownerName } from "./sync/drafts.js";
import { SuggestionPoller } from "./sync/poller.js";
import { Outbox } from "./sync/outbox.js";
import { PairCache } from "./sync/pairs.js";

/** @import {Command, State} from "./model/state.js" */
/** @import {Corpus, Pair, Suggestions} from "./model/types.js" */
/**
 * @typedef {object} Bootstrap
 * @property {{id: number, name: string}} user
 * @property {{compare: boolean, curate: boolean}} may
 * @property {boolean} gold
 * @property {boolean} can_edit
 * @property {Corpus} corpus
 * @property {Pair} pair
 */
/** @typedef {(state: State, before: State | null) => void} View */

// About the time between deciding to press a key and pressing it.
const REACTION_MS = 300;

/**
 * Fires `sync` when saving or a flag changes, `unflagged` when the person has cleared one, and `say`
 * with a passing message as its detail.
 */
export class Editor extends EventTarget {
  /** @type {View[]} */
  #views = [];
  #pairs;
  #poller;
  #wanted;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #seenTimer;

  /** When the editor last turned to a pair, by `performance.now()`. */
  turnedAt = 0;

  /**
   * @param {Bootstrap} bootstrap
   * @param {Partial<import("./model/state.js").Display>} display
   * @param {{server: import("./sync/server.js").Server, storage: () => Storage}} keepers
   *   Where the work goes, and where it waits meanwhile.
   */
  constructor(bootstrap, display, { server, storage }) {
    super();
    const { user, may, gold, can_edit: canEdit, corpus, pair } = bootstrap;
    this.may = may;
    this.server = server;
    this.#pairs = new PairCache(this.server.pair);
    this.#poller = new SuggestionPoller(this.server.suggestions, (answer) => this.#suggest(answer));
    this.outbox = new Outbox(
      new DraftStore(storage, ownerName(corpus.uid, user.id, gold)),
      this.server.save,
      {
        saved: (number, alignment) => {
          this.#pairs.noteSaved(number, alignment);
          this.#poller.refresh();
        },
        changed: () => {
          const { pair: open } = this.state;
          if (this.outbox.blocked.get(open.number)?.tokensChanged && this.outbox.unsent(open))
            this.refetch();
          this.#catchUp();
          this.dispatchEvent(new Event("sync"));
        },
      },
    );
    this.#wanted = pair.number;
    /** @type {State} */
    this.state = openPair(
      { ...display, corpus, canEdit, gold, review: reviewAt(bootstrap, location.search) },
      this.#pairs.keep(pair),
      this.outbox.unsent(pair),
    );
  }

  /** @param {View[]} views */
  start(views) {
    this.#views = views;
    for (const view of views) view(this.state, null);
    this.dispatchEvent(new Event("sync"));
    this.#lookAround();
    this.outbox.flush();
    // Another page may have sent this pair's draft after the server drew this one.
    if (hasSentSince(performance.timeOrigin)) this.refetch();

    // Back from the back/forward cache. Other pages may have sent, settled or added drafts since.
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      if (this.outbox.isAtRisk || !navigator.onLine) this.refetch();
      else location.reload();
    });
    addEventListener("popstate", () => {
      this.open(Number(location.pathname.match(/(\d+)\/$/)?.[1]), { remember: false });
    });
    addEventListener("online", () => this.outbox.flush());
    addEventListener("beforeunload", (event) => {
      if (this.outbox.isAtRisk) event.preventDefault();
    });
    document.addEventListener("visibilitychange", () => {
      this.outbox.flush();
      this.#poller.refresh();
    });
  }

  /** Run a command, save what it changed, and tell whether it applied. @param {Command} command */
  run(command) {
    const before = this.state;
    const after = command(before);
    if (!after) return false;
    // Work with no status is the agreed links that a new gold shows, which are not saved.
    const isEdit = after.work !== before.work && after.work.status !== null;
    const obstacle = isEdit && this.#obstacleIn(after);
    if (obstacle) this.say(obstacle);
    if (obstacle) return false;
    this.#show(after);
    if (isEdit) this.outbox.put(after.pair, after.work);
    return true;
  }

  /** Why the work cannot be edited just now, or "". */
  get obstacle() {
    return this.#obstacleIn(this.state);
  }

  /** Read the open pair again, as it may have changed. */
  async refetch() {
    await this.#pairs.load(this.state.pair.number).catch(() => {});
    this.#catchUp();
  }

  /**
   * Save the work as it stands, which clears its flag and makes a merged gold a curator's decision.
   * Like any save it waits out an outage, and is refused if the pair has changed unseen.
   */
  confirm() {
    this.outbox.put(this.state.pair, this.state.work);
  }

  /** Say that the flagged alignment is right as it stands. */
  async unflag() {
    const { number } = this.state.pair;
    try {
      await this.server.unflag(number);
    } catch (error) {
      return this.say(
        `Pair ${this.positionOf(number)} is still flagged. ${/** @type {Error} */ (error).message}`,
      );
    }
    this.noteFlag(number, "");
    this.dispatchEvent(new Event("unflagged"));
  }

  /** @param {number} number @param {string} flag */
  noteFlag(number, flag) {
    const known = this.#pairs.peek(number)?.alignment;
    if (!known || known.flag === flag) return;
    this.#pairs.noteSaved(number, { ...known, flag });
    this.#catchUp();
    this.dispatchEvent(new Event("sync"));
  }

  /** @param {string} message */
  say(message) {
    this.dispatchEvent(new CustomEvent("say", { detail: message }));
  }

  /** @param {number} number */
  addressOf(number) {
    return `/corpora/${this.state.corpus.id}/pairs/${number}/${location.search}`;
  }

  /**
   * Show a pair at once if it is at hand, then check it against the server.
   * @param {number} number
   */
  async open(number, { remember = true } = {}) {
    this.#wanted = number;
    this.outbox.flush();
    this.#pairs.noteStep(this.state.pair, number);
    const known = this.#pairs.peek(number);
    if (known) this.#turnTo(known, remember);
    const fresh = await this.#pairs.load(number).catch((error) => {
      if (known || this.#wanted !== number) return;
      this.say(`Pair ${this.positionOf(number)} could not be opened. ${error.message}`);
      history.replaceState(null, "", this.addressOf(this.state.pair.number));
    });
    if (!fresh || this.#wanted !== number) return;
    if (!known) return this.#turnTo(fresh, remember);
    this.#catchUp();
    this.dispatchEvent(new Event("sync"));
    if (fresh.next?.number !== known.next?.number) this.#lookAround();
  }

  /** @param {number} position */
  async openAt(position) {
    const number = await this.server.numberAt(position).catch(() => undefined);
    if (number) return this.open(number);
    this.say(`Pair ${position} could not be opened.`);
  }

  /** What people see for a pair, as far as that is known here. @param {number} number */
  positionOf(number) {
    return this.#pairs.peek(number)?.position ?? number;
  }

  /** Drop unsent work for what the server has. Undo brings it back. @param {number} number */
  giveWay(number) {
    const current = this.outbox.blocked.get(number)?.current;
    if (current) this.#pairs.noteSaved(number, current);
    this.outbox.discard(number);
    if (!current && number === this.state.pair.number) this.open(number, { remember: false });
  }

  /** @param {State} state */
  #obstacleIn(state) {
    if (!this.outbox.stranded(state.pair)) return obstacleIn(state);
    return "First carry your earlier edits over, or discard them.";
  }

  /** @param {State} state */
  #show(state) {
    const before = this.state;
    this.state = state;
    // Drawn at once, so that no key can act on a state that is not on screen.
    for (const view of this.#views) view(state, before);
  }

  /** @param {Pair} pair @param {boolean} remember */
  #turnTo(pair, remember) {
    if (remember && pair.number !== this.state.pair.number) {
      history.pushState(null, "", this.addressOf(pair.number));
    }
    this.#show(openPair(this.state, pair, this.outbox.unsent(pair)));
    this.turnedAt = performance.now();
    this.dispatchEvent(new Event("sync"));
    this.#lookAround();
  }

  #lookAround() {
    const { pair, canEdit, gold } = this.state;
    if (canEdit && !gold) this.#poller.watch(pair.number, pair.next?.number);
    for (const neighbour of [pair.next, pair.previous]) {
      // A failure is reported if the person does turn to that pair.
      if (neighbour && !this.#pairs.peek(neighbour.number))
        this.#pairs.load(neighbour.number).catch(() => {});
    }
  }

  /** Bring the screen up to the latest known of its pair. Unsent work comes first. */
  #catchUp() {
    const pair = this.#pairs.peek(this.state.pair.number) ?? this.state.pair;
    if (pair.token_version !== this.state.pair.token_version) return this.#turnTo(pair, false);
    const work = this.outbox.unsent(pair) ?? workOf(pair.alignment);
    const state = pair === this.state.pair ? this.state : { ...this.state, pair };
    const isUnbegun = work.status === null && state.work.status === null;
    if (!isUnbegun && !sameWork(work, state.work)) this.#show(advance(state, work));
    else if (state !== this.state) this.#show(state);
  }

  /** @param {Suggestions} answer */
  #suggest(answer) {
    if (answer.state === "ready") this.#fetchAnalysis();
    if (JSON.stringify(answer) === JSON.stringify(this.state.proposed)) return;
    this.#show(withSuggestions(this.state, answer));
    clearTimeout(this.#seenTimer);
    if (this.state.unseen.length) {
      this.#seenTimer = setTimeout(() => this.#show({ ...this.state, unseen: [] }), REACTION_MS);
    }
  }

  /** Takes the analysis alone: links must not change under a person who is in mid-pair. */
  async #fetchAnalysis() {
    const { number, source, target, token_version: version } = this.state.pair;
    if (source.analysis && target.analysis) return;
    const fresh = await this.server.pair(number).catch(() => null);
    const known = this.#pairs.peek(number);
    if (!known || fresh?.token_version !== version || known.token_version !== version) return;
    this.#pairs.keep({ ...known, source: fresh.source, target: fresh.target });
    this.#catchUp();
  }
}
