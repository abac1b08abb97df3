/**
 * Sends each pair's latest work, one save at a time, until the server has it or a person decides.
 */

import { nullLabelsOf, sameWork, workOf } from "../model/marks.js";

/** @import {Alignment, Pair, Work} from "../model/types.js" */
/** @import {Draft, DraftStore} from "./drafts.js" */
/** @import {Server} from "./server.js" */

/**
 * @typedef {object} Blocked A draft that the server has refused.
 * @property {Draft} draft
 * @property {string} detail
 * @property {Alignment | null} current What was saved elsewhere, or null for a plain refusal.
 * @property {boolean} tokensChanged Whether the pair's words were edited under the draft.
 * @property {boolean} isMissing Whether its corpus is gone. That can be undone, so it is retried.
 */

const TYPING_PAUSE_MS = 300;
const FIRST_RETRY_MS = 1000;
const MAX_RETRY_MS = 10_000;

/** @param {number} status */
export const isRefusal = (status) => [400, 404, 409, 413].includes(status);

/** @param {Draft} draft */
export const saveBody = ({ work, revision, tokenVersion }) => ({
  ...work.marks,
  null_labels: nullLabelsOf(work.marks),
  status: work.status,
  revision,
  token_version: tokenVersion,
});

/**
 * A save that is refused as stale is no conflict if what the server has is the person's own work.
 * @type {(error: {body?: any}, candidates: Work[]) => Work | undefined}
 */
export function ownWorkIn({ body }, candidates) {
  if (body?.code !== "stale") return undefined;
  return candidates.find((work) => sameWork(work, workOf(body.current)));
}

/** @type {(draft: Draft) => Work[]} */
const unansweredOnceSent = ({ work, unanswered }) => [
  ...unanswered.filter((each) => !sameWork(each, work)),
  work,
];

export class Outbox {
  #store;
  #save;
  #listener;
  /** @type {Map<number, Draft>} */
  #drafts = new Map();
  /** @type {Map<number, Work[]>} Earlier states of each draft, which another tab may have sent. */
  #superseded = new Map();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #isSending = false;
  #failures = 0;

  /** @type {Map<number, Blocked>} */
  blocked = new Map();
  /** @type {"unreachable" | "logged-out" | null} */
  outage = null;
  /** What the server said of its outage, such as that its disk is full. */
  outageCause = "";

  /**
   * @param {DraftStore} store
   * @param {Server["save"]} save
   * @param {{saved(number: number, alignment: Alignment): void, changed(): void}} listener
   */
  constructor(store, save, listener) {
    this.#store = store;
    this.#save = save;
    this.#listener = listener;
    this.#adoptLeftovers();
  }

  get size() {
    return this.#drafts.size;
  }

  /** Whether closing the page now would lose work. */
  get isAtRisk() {
    return this.size > 0 && !this.#store.isDurable;
  }

  /**
   * The work that the server does not have yet, if it fits the pair's tokens.
   * @param {Pair} pair
   */
  unsent(pair) {
    const draft = this.#drafts.get(pair.number);
    return draft?.tokenVersion === pair.token_version ? draft.work : undefined;
  }

  /** Unsent work that was made on other tokens than the pair now has. @param {Pair} pair */
  stranded(pair) {
    const draft = this.#drafts.get(pair.number);
    return draft && draft.tokenVersion < pair.token_version ? draft : undefined;
  }

  /** Queue work built on the pair's alignment. @param {Pair} pair @param {Work} work */
  put(pair, work) {
    const { number, token_version: tokenVersion } = pair;
    const earlier = this.unsent(pair) && this.#drafts.get(number);
    if (earlier) this.#superseded.set(number, [...this.#earlierWork(number), earlier.work]);
    const base = earlier ?? {
      number,
      tokenVersion,
      tokens: { source: pair.source.tokens, target: pair.target.tokens },
      revision: pair.alignment.revision,
      unanswered: [],
    };
    this.#keep({ ...base, work, editedAt: Date.now() });
    // Other work may well be accepted, but a conflict stands until it is resolved.
    if (!this.blocked.get(number)?.current) this.blocked.delete(number);
    this.#sendIn(work.status === "draft" ? TYPING_PAUSE_MS : 0);
    this.#listener.changed();
  }

  /** Resolve a conflict by saving over what was saved elsewhere. @param {number} number */
  overrule(number) {
    const current = this.blocked.get(number)?.current;
    if (!current) return;
    this.blocked.delete(number);
    this.#amend(number, { revision: current.revision, unanswered: [] });
    this.#sendIn(0);
    this.#listener.changed();
  }

  /** @param {number} number */
  discard(number) {
    this.#forget(number);
    this.#sendIn(0);
    this.#listener.changed();
  }

  async flush() {
    if (this.#isSending) return;
    clearTimeout(this.#timer);
    this.#isSending = true;
    const retries = this.#missing();
    const next = () => this.#nextDraft() ?? this.#drafts.get(retries.shift() ?? 0);
    for (let draft = next(); draft; draft = this.outage ? undefined : next()) {
      await this.#send(draft);
      this.#listener.changed();
    }
    this.#isSending = false;
    if (!this.#nextDraft()) this.outage = null;
    this.#failures = this.outage || this.#missing().length ? this.#failures + 1 : 0;
    if (this.#failures)
      this.#sendIn(Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 2 ** (this.#failures - 1)));
  }

  /** @param {Draft} sent */
  async #send(sent) {
    const { number, tokenVersion, work } = sent;
    // Noted first: the page may close before the answer comes.
    this.#amend(number, { unanswered: unansweredOnceSent(sent) });
    const { saved, error } = await this.#save(number, saveBody(sent)).then(
      (alignment) => ({ saved: alignment, error: null }),
      (reason) => ({ saved: null, error: reason }),
    );
    this.outage = null;
    const draft = this.#drafts.get(number);
    if (draft?.tokenVersion !== tokenVersion) return;
    this.blocked.delete(number);
    if (saved) return this.#acknowledge(draft, work, saved);
    if (!isRefusal(error.status)) {
      this.outage = error.status === 401 || error.status === 403 ? "logged-out" : "unreachable";
      this.outageCause = error.body?.detail ?? "";
      return;
    }
    const current = error.body?.code === "stale" ? error.body.current : null;
    const tokensChanged = error.body?.code === "tokens_changed";
    const isMissing = error.status === 404;
    const ours = ownWorkIn(error, [...draft.unanswered, ...this.#earlierWork(number)]);
    if (ours) this.#acknowledge(draft, ours, current);
    else
      this.blocked.set(number, { draft, current, tokensChanged, isMissing, detail: error.message });
  }

  /** @param {Draft} draft @param {Work} sent @param {Alignment} saved */
  #acknowledge(draft, sent, saved) {
    if (sameWork(draft.work, sent)) this.#forget(draft.number);
    else this.#amend(draft.number, { revision: saved.revision, unanswered: [] });
    this.#listener.saved(draft.number, saved);
  }

  /** @param {number} number */
  #earlierWork(number) {
    return this.#superseded.get(number) ?? [];
  }

  #missing() {
    return [...this.blocked].filter(([, { isMissing }]) => isMissing).map(([number]) => number);
  }

  #nextDraft() {
    return [...this.#drafts.values()].find((draft) => !this.blocked.has(draft.number));
  }

  /** @param {number} delay */
  #sendIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delay);
  }

  /** @param {Draft} draft */
  #keep(draft) {
    this.#drafts.set(draft.number, draft);
    this.#store.write(draft);
  }

  /** @param {number} number @param {Partial<Draft>} change */
  #amend(number, change) {
    const draft = this.#drafts.get(number);
    if (draft) this.#keep({ ...draft, ...change });
  }

  /** @param {number} number */
  #forget(number) {
    this.#drafts.delete(number);
    this.#superseded.delete(number);
    this.blocked.delete(number);
    this.#store.remove(number);
    this.#adoptLeftovers();
  }

  /** Two closed tabs may each have left a draft of one pair. They take turns, and so conflict. */
  #adoptLeftovers() {
    let draft;
    while ((draft = this.#store.adopt(({ number }) => !this.#drafts.has(number)))) {
      // Any page may have sent it since it was left.
      this.#drafts.set(draft.number, { ...draft, unanswered: unansweredOnceSent(draft) });
    }
  }
}
