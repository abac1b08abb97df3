/** The editor's routes of the API. */

import { request } from "../../api.js";

/** @import {Alignment, Cell, Pair, Reason, Suggestions} from "../model/types.js" */
/** @import {Answer} from "../review/types.js" */
/** @typedef {ReturnType<typeof serverFor>} Server */
/** @typedef {{before: string[], after: string[], is_undo: boolean, edited_by: string | null}} TokenEdit */
/**
 * @typedef {object} VersionFacts
 * @property {string} saved_at
 * @property {string | null} repair That made this version.
 * @property {string | null} saved_by
 * @property {TokenEdit | null} token_edit That made this version.
 * @property {(Omit<Alignment, "rejected"> & {source_tokens: string[], target_tokens: string[]}) | null} as_saved
 *   Its own words and links, if the words have been edited since.
 */
/** @typedef {{next: string | null, results: (Alignment & VersionFacts)[]}} HistoryPage */

// A request that hangs would hold up every save behind it.
const TIMEOUT_MS = 15_000;

/**
 * @param {number} corpusId
 * @param {string} filters The list's query string, which decides the previous and next pairs.
 * @param {boolean} gold Whether saves go to the gold, in place of the person's own layer.
 */
export function serverFor(corpusId, filters, gold) {
  const layer = gold ? "gold/" : "";
  /** @type {(method: string, number: number, route: string, body?: object) => Promise<any>} */
  const call = (method, number, route, body) =>
    request(method, `/api/v1/corpora/${corpusId}/pairs/${number}/${route}`, body, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
      keepalive: method === "PUT" && document.visibilityState === "hidden",
    });
  return {
    /** @type {(number: number) => Promise<Pair>} */
    pair: (number) => call("GET", number, filters),
    /** @type {(position: number) => Promise<number | undefined>} */
    numberAt: async (position) =>
      (await request("GET", `/api/v1/corpora/${corpusId}/pairs/?position=${position}`)).results[0]
        ?.number,
    /** @type {(number: number) => Promise<Suggestions>} */
    suggestions: (number) => call("GET", number, "suggestions/"),
    /** @type {(number: number, cell: Cell) => Promise<Reason>} */
    why: (number, { source, target }) =>
      call("GET", number, `suggestions/why/?source=${source}&target=${target}`),
    /** @type {(number: number, page: number) => Promise<HistoryPage>} */
    history: (number, page) => call("GET", number, `${layer}history/?page=${page}`),
    /** @type {(number: number, body: Omit<Alignment, "flag"> & {token_version: number}) => Promise<Alignment>} */
    save: (number, body) => call("PUT", number, `${layer}alignment/`, body),
    /** @type {(number: number) => Promise<null>} */
    unflag: (number) => call("DELETE", number, `${layer}flag/`),
    /** @type {(number: number) => Promise<Answer>} */
    comparison: (number) => call("GET", number, "comparison/"),
  };
}
