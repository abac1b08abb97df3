/** Half-typed comments. They last as long as the tab, through reloads. */

export class Drafts {
  #prefix;
  /** @type {Map<string, unknown>} Stands in where the browser refuses storage. */
  #kept = new Map();

  /** @param {string} owner Names the corpus and the person. */
  constructor(owner) {
    this.#prefix = `comment:${owner}:`;
  }

  /** @type {(key: string) => any} */
  get(key) {
    if (this.#kept.has(key)) return this.#kept.get(key);
    try {
      return JSON.parse(sessionStorage.getItem(this.#prefix + key) ?? "null");
    } catch {
      return null;
    }
  }

  /** @param {string} key @param {unknown} value An empty one is forgotten. */
  set(key, value) {
    this.#kept.set(key, value);
    try {
      if (value) sessionStorage.setItem(this.#prefix + key, JSON.stringify(value));
      else sessionStorage.removeItem(this.#prefix + key);
    } catch {
      // It is still kept until the page is left.
    }
  }
}
