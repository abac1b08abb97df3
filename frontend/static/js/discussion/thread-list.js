/** The threads of the pair on screen, oldest first. None ever moves, so none loses the focus. */

import { required } from "../dom.js";
import { NO_WORDS } from "../editor/model/groups.js";
import { light } from "./subject.js";
import { ThreadCard } from "./thread-card.js";

/** @import {Editor} from "../editor/editor.js" */
/** @import {Panel, Thread} from "./types.js" */

export class ThreadList {
  /** @type {Map<number, ThreadCard>} */
  cards = new Map();
  #root;
  #editor;
  #panel;

  /** @param {HTMLElement} root @param {Editor} editor @param {Panel} panel */
  constructor(root, editor, panel) {
    this.#root = root;
    this.#editor = editor;
    this.#panel = panel;
    for (const name of ["pointerover", "pointerleave", "focusin", "focusout"])
      root.addEventListener(name, () => requestAnimationFrame(() => this.lightWords()));
  }

  /** @param {Thread[] | null} threads Null while they are not known. */
  show(threads) {
    for (const [id, card] of this.cards) {
      if (threads?.some((thread) => thread.id === id)) continue;
      // On the page's body, the rest of a sentence being typed would act as the editor's keys.
      if (card.root.matches(":focus-within")) this.#root.focus();
      card.root.remove();
      this.cards.delete(id);
      light(NO_WORDS);
    }
    for (const thread of threads ?? []) {
      const card = this.cards.get(thread.id) ?? new ThreadCard(thread, this.#panel);
      card.update(thread);
      this.cards.set(thread.id, card);
      if (!card.root.isConnected) required(".threads", this.#root).append(card.root);
    }
    required("[data-no-threads]", this.#root).hidden = threads?.length !== 0;
  }

  /** Those of the thread under the pointer, or else of the one with the focus. */
  lightWords() {
    const [pointed, focused] = [":hover", ":focus-within"].map((state) =>
      [...this.cards.values()].find((card) => card.root.matches(state)),
    );
    const thread = this.#root.hidden ? undefined : (pointed ?? focused)?.thread;
    const fits = thread && thread.token_version === this.#editor.state.pair.token_version;
    light(fits ? { source: thread.source_words, target: thread.target_words } : NO_WORDS);
  }

  /** The threads with an unread comment on screen, each with the last comment on screen. */
  newlySeen() {
    const frame = required(".thread-scroll", this.#root).getBoundingClientRect();
    return [...this.cards.values()].flatMap(({ thread, comments }) => {
      const seen = thread.comments.filter((comment, index) => {
        if (!comment.is_unread) return false;
        const { top, bottom, height } = comments.children[index].getBoundingClientRect();
        return height > 0 && top < frame.bottom && bottom > frame.top;
      });
      return seen.slice(-1).map((comment) => ({ thread: thread.id, lastSeen: comment.id }));
    });
  }
}
