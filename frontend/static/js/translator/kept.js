/** A person's work on this page, which outlives translating again and a reload of the tab. */

import { pageUser } from "../api.js";

/**
 * @typedef {object} LineWork
 * @property {string} [text] The translation, as typed or taken.
 * @property {boolean} [isTyped]
 * @property {Record<string, string[]>} [swaps] By a piece's source positions, its chosen words.
 */

const KEY = `alignapp:translator:${pageUser()}:${location.pathname}`;

/** @type {{asked?: string, query?: string, lines: Record<string, LineWork>}} */
const kept = { lines: {} };
try {
  Object.assign(kept, JSON.parse(sessionStorage.getItem(KEY) ?? "{}"));
} catch {
  // With storage switched off, work lasts as long as the page.
}

// Whoever comes back by the page's tab finds it as they left it.
if (!location.search && kept.query) history.replaceState(null, "", kept.query);

function store() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // As above.
  }
}

/** @type {(key: string) => LineWork} */
export const workOn = (key) => kept.lines[key] ?? {};

/** @type {(key: string, change: LineWork) => void} */
export function keepWork(key, change) {
  kept.lines[key] = { ...workOn(key), ...change };
  store();
}

/** The text to translate, unless the page was opened at another address since. */
export const keptText = () => (kept.query === location.search ? kept.asked : undefined);

/** @param {string} asked */
export function keepText(asked) {
  Object.assign(kept, { asked, query: location.search });
  store();
}
