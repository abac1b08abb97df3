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

/** Each page writes under its own keys, so two tabs never overwrite each other's drafts. */
export class DraftStore {
  #open;
  #prefix;
  #page = Math.random().toString(36).slice(2);
  /** @type {{key: string, draft: Draft}[]} */
  #inherited = [];

  /** False once the browser has refused to store a draft. */
  isDurable = true;

  /**
   * @param {() => Storage} open Even reaching for the storage throws where it is switched off.
   * @param {string} owner Names the corpus and the person.
   */
  constructor(open, owner) {
    this.#open = open;
    this.#prefix = `alignapp:draft:${owner}:`;
    this.#attempt((storage) => {
      for (let at = 0; at < storage.length; at++) {
        const key = storage.key(at) ?? "";
        const draft = key.startsWith(this.#prefix) && parse(storage.getItem(key));
        if (draft) this.#inherited.push({ key, draft });
      }
    });
    this.#inherited.sort((a, b) => a.draft.editedAt - b.draft.editedAt);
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
    if (this.isDurable) this.#attempt((storage) => storage.removeItem(found.key));
    return found.draft;
  }

  /** @param {Draft} draft */
  write(draft) {
    this.isDurable = this.#attempt((storage) =>
      storage.setItem(this.#key(draft.number), JSON.stringify(draft)),
    );
  }

  /** @param {number} number */
  remove(number) {
    this.#attempt((storage) => storage.removeItem(this.#key(number)));
  }

  /** @param {number} number */
  #key(number) {
    return `${this.#prefix}${number}:${this.#page}`;
  }

  /** @param {(storage: Storage) => void} action */
  #attempt(action) {
    try {
      action(this.#open());
      return true;
    } catch {
      return false;
    }
  }
}

/** @type {(text: string | null) => Draft | null} */
function parse(text) {
  try {
    const draft = JSON.parse(text ?? "");
    return Array.isArray(draft.work.marks.links) && Array.isArray(draft.unanswered) ? draft : null;
  } catch {
    return null;
  }
}
