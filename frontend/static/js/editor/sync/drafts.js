/** Unsent work in the browser's storage, where it outlives the page. */

/** @import {Side, Work} from "../model/types.js" */

/**
 * @typedef {object} Draft
 * @property {number} number
 * @property {number} tokenVersion
 * @property {Record<Side, string[]>} [tokens] Kept in case the pair's words are edited meanwhile.
 * @property {number} revision The one that the work was built on.
 * @property {Work} work
 * @property {Work[]} unanswered Sent with no answer, so the server may hold any of them.
 * @property {number} editedAt
 */

/**
 * @typedef {object} StoredDraft
 * @property {string} key
 * @property {string} text As it was read.
 * @property {Draft} draft
 * @property {string} corpusUid
 * @property {string} userId
 * @property {boolean} gold
 */

// Browsers hold drafts from earlier releases, so the keys and a draft's fields must stay readable.
export const DRAFT_PREFIX = "alignapp:draft:";
const KEY = new RegExp(`^${DRAFT_PREFIX}(gold:)?([^:]+):(\\d+):\\d+:`);

/** @type {(corpusUid: string, userId: number, gold: boolean) => string} */
export const ownerName = (corpusUid, userId, gold) =>
  `${gold ? "gold:" : ""}${corpusUid}:${userId}`;

/** Everyone's, the oldest first. @type {(open: () => Storage) => StoredDraft[]} */
export function storedDrafts(open) {
  /** @type {StoredDraft[]} */
  const found = [];
  attempt(open, (storage) => {
    for (let at = 0; at < storage.length; at++) {
      const key = storage.key(at) ?? "";
      const [, gold, corpusUid, userId] = key.match(KEY) ?? [];
      const text = (userId && storage.getItem(key)) || "";
      const draft = text && parse(text);
      if (draft) found.push({ key, text, draft, corpusUid, userId, gold: Boolean(gold) });
    }
  });
  return found.sort((a, b) => a.draft.editedAt - b.draft.editedAt);
}

/** Its editor may have written later work meanwhile. @type {(open: () => Storage, stored: StoredDraft) => void} */
export function removeIfUnchanged(open, { key, text }) {
  attempt(open, (storage) => storage.getItem(key) === text && storage.removeItem(key));
}

/** Each page writes under its own keys, so two tabs never overwrite each other's drafts. */
export class DraftStore {
  #open;
  #prefix;
  #page = Math.random().toString(36).slice(2);
  #inherited;

  /** False once the browser has refused to store a draft. */
  isDurable = true;

  /**
   * @param {() => Storage} open Even reaching for the storage throws where it is switched off.
   * @param {string} owner From `ownerName`.
   */
  constructor(open, owner) {
    this.#open = open;
    this.#prefix = `${DRAFT_PREFIX}${owner}:`;
    this.#inherited = storedDrafts(open).filter(({ key }) => key.startsWith(this.#prefix));
  }

  /**
   * Take over the latest draft that an earlier page left, among those wanted.
   * @param {(draft: Draft) => boolean} isWanted
   */
  adopt(isWanted) {
    const found = this.#inherited.findLast(({ draft }) => isWanted(draft));
    if (!found) return null;
    this.#inherited = this.#inherited.filter((each) => each !== found);
    this.write(found.draft);
    if (this.isDurable) removeIfUnchanged(this.#open, found);
    return found.draft;
  }

  /** @param {Draft} draft */
  write(draft) {
    this.isDurable = attempt(this.#open, (storage) =>
      storage.setItem(this.#key(draft.number), JSON.stringify(draft)),
    );
  }

  /** @param {number} number */
  remove(number) {
    attempt(this.#open, (storage) => storage.removeItem(this.#key(number)));
  }

  /** @param {number} number */
  #key(number) {
    return `${this.#prefix}${number}:${this.#page}`;
  }
}

/** @type {(open: () => Storage, action: (storage: Storage) => void) => boolean} */
function attempt(open, action) {
  try {
    action(open());
    return true;
  } catch {
    return false;
  }
}

/** @type {(text: string) => Draft | null} */
function parse(text) {
  try {
    const draft = JSON.parse(text);
    return Array.isArray(draft.work.marks.links) && Array.isArray(draft.unanswered) ? draft : null;
  } catch {
    return null;
  }
}
