/** When a pair may be laid out again: for its first links, or for another size of window. */

import { linksInSight } from "../model/cursor.js";
import { isEmpty } from "../model/groups.js";

/** @import {State} from "../model/state.js" */

export class Stillness {
  #awaitsLinks = false;
  #isPointedAt = false;
  #root;
  #size = "";

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    root.addEventListener("pointermove", () => (this.#isPointedAt = true));
    root.addEventListener("pointerleave", () => (this.#isPointedAt = false));
  }

  /** @param {State} state */
  noteLayout(state) {
    this.#size = this.#sizeNow;
    this.#awaitsLinks = !linksInSight(state).length;
    // Suggestions that were fetched ahead follow a new pair before it is ever seen.
    this.#isPointedAt = false;
  }

  /** A line that appears under the stage takes from its height, and is no reason to move. */
  get #sizeNow() {
    return `${this.#root.clientWidth} ${innerHeight}`;
  }

  get isResized() {
    return this.#size !== this.#sizeNow;
  }

  /** Only before the first edit, and never under the pointer. @param {State} state */
  mayMove(state) {
    const isUntouched = !state.past.length && !state.future.length && isEmpty(state.selection);
    return this.#awaitsLinks && isUntouched && !this.#isPointedAt && linksInSight(state).length > 0;
  }
}
