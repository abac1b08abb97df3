/** The shapes that the discussion shares with the API. */

/**
 * @typedef {object} Comment
 * @property {number} id
 * @property {string} author
 * @property {string} text Empty for an opening comment that was deleted.
 * @property {string} created_at
 * @property {string[]} mentions
 * @property {boolean} is_mine
 * @property {boolean} is_unread
 * @property {string[]} unseen_by
 */

/**
 * @typedef {object} Thread
 * @property {number} id
 * @property {number} token_version
 * @property {number[]} source_words
 * @property {number[]} target_words
 * @property {string} source_phrase
 * @property {string} target_phrase
 * @property {boolean} is_resolved
 * @property {Comment[]} comments
 */

/** @typedef {{name: string, is_blind: boolean}} Person */

/**
 * @typedef {object} Panel What the parts of the panel share.
 * @property {boolean} canWrite
 * @property {Person[]} people
 * @property {import("./drafts.js").Drafts} drafts
 * @property {(method: string, route: string, body?: object, idempotencyKey?: string | null) => Promise<any>} write
 *   Calls a route of the corpus, then brings the threads up to date.
 * @property {(error: Error) => void} complain
 */

export {};
