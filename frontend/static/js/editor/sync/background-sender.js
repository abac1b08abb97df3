/**
 * Sends the drafts that editors have left in the browser, from any page.
 *
 * A draft's editor may still be open in another tab, so a draft is never taken over or rewritten
 * here. It is removed only once the server has exactly that work.
 */

import { prefer, preference } from "../preferences.js";
import { removeIfUnchanged, storedDrafts } from "./drafts.js";
import { isRefusal, ownWorkIn, saveBody } from "./outbox.js";

/** @import {StoredDraft} from "./drafts.js" */
/** @import {Server} from "./server.js" */
/** @typedef {{id: number, uid: string, name: string}} Corpus */
/**
 * @typedef {object} Unsent
 * @property {StoredDraft} stored
 * @property {Corpus} [corpus] Unknown in an outage, and while it is deleted.
 * @property {"waiting" | "unavailable" | "refused"} state Only its author can move a refused one on.
 * @property {string} detail
 */

// An editor that is open sends its own draft well within this time.
const EDITORS_TURN_MS = 2000;
const SENT_AT = "draft-sent-at";

/** Whether any page has sent a draft since that time. @param {number} time */
export const hasSentSince = (time) => Number(preference(SENT_AT)) >= time;

export class BackgroundSender {
  #storage;
  #isWanted;
  #server;
  /** @type {Map<string, Unsent>} By storage key. */
  #outcomes = new Map();

  /**
   * @param {() => Storage} storage
   * @param {(stored: StoredDraft) => boolean} isWanted
   * @param {{corpora(): Promise<Corpus[]>, saveIn(corpus: Corpus, gold: boolean): Server["save"]}} server
   */
  constructor(storage, isWanted, server) {
    this.#storage = storage;
    this.#isWanted = isWanted;
    this.#server = server;
  }

  /** The drafts that could not be sent. @returns {Unsent[]} */
  get unsent() {
    return this.#drafts().flatMap(({ key }) => this.#outcomes.get(key) ?? []);
  }

  /** Whether a later call of `flush` could get anywhere. */
  get hasWork() {
    return this.#sendable().length > 0;
  }

  /** Try each draft once, the latest first. */
  async flush() {
    const due = this.#sendable().filter(
      ({ draft }) => Math.abs(Date.now() - draft.editedAt) >= EDITORS_TURN_MS,
    );
    if (!due.length) return;
    try {
      const corpora = await this.#server.corpora();
      for (const stored of due) {
        const corpus = corpora.find(({ uid }) => uid === stored.corpusUid);
        // An editor may have taken it over, or changed it, while earlier ones were sent.
        if (this.#storage().getItem(stored.key) === stored.text) await this.#send(stored, corpus);
      }
    } catch (error) {
      const detail = /** @type {Error} */ (error).message;
      for (const stored of due.filter((each) => !this.#isRefused(each)))
        this.#outcomes.set(stored.key, { stored, state: "waiting", detail });
    }
  }

  /** @param {StoredDraft} stored */
  discard(stored) {
    removeIfUnchanged(this.#storage, stored);
  }

  /** Throws in an outage. @param {StoredDraft} stored @param {Corpus | undefined} corpus */
  async #send(stored, corpus) {
    const { key, draft, gold } = stored;
    if (!corpus) {
      const detail = "The corpus has been deleted, or you are no longer a member of it.";
      return void this.#outcomes.set(key, { stored, state: "unavailable", detail });
    }
    const save = this.#server.saveIn(corpus, gold);
    try {
      await save(draft.number, saveBody(draft)).catch((error) => {
        if (!ownWorkIn(error, draft.unanswered)) throw error;
        return save(draft.number, saveBody({ ...draft, revision: error.body.current.revision }));
      });
    } catch (/** @type {any} */ error) {
      const isUnavailable = error.status === 403 || error.status === 404;
      if (!isUnavailable && !isRefusal(error.status)) throw error;
      const state = isUnavailable ? "unavailable" : "refused";
      return void this.#outcomes.set(key, { stored, corpus, state, detail: error.message });
    }
    prefer(SENT_AT, String(Date.now()));
    this.#outcomes.delete(key);
    removeIfUnchanged(this.#storage, stored);
  }

  #drafts() {
    return storedDrafts(this.#storage).filter(this.#isWanted).reverse();
  }

  #sendable() {
    return this.#drafts().filter((stored) => !this.#isRefused(stored));
  }

  /** @param {StoredDraft} stored */
  #isRefused({ key, text }) {
    const outcome = this.#outcomes.get(key);
    return outcome?.state === "refused" && outcome.stored.text === text;
  }
}
