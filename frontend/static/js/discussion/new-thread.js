/** Starting a thread. Its subject follows the words at the cursor until something is typed. */

import { el, required } from "../dom.js";
import { isEmpty, NO_WORDS, onBothSides, SIDES } from "../editor/model/groups.js";
import { phrase } from "../editor/model/text.js";
import { Composer } from "./composer.js";
import { subjectText, wordsToDiscuss } from "./subject.js";

/** @import {Editor} from "../editor/editor.js" */
/** @import {Words} from "../editor/model/types.js" */
/** @import {Panel} from "./types.js" */

const WORDING = { label: "New comment", hint: "Write here. @ mentions a member.", verb: "Comment" };

/** @param {Words} words */
const keyOf = ({ source, target }) => `${source}|${target}`;

export class NewThread {
  #editor;
  #panel;
  #choices;
  /** @type {Words | null} Null when the words chosen have since been edited. */
  #words = NO_WORDS;

  /** @param {HTMLElement} root @param {Editor} editor @param {Panel} panel */
  constructor(root, editor, panel) {
    this.#editor = editor;
    this.#panel = panel;
    this.#choices = required(".subjects", root);
    this.composer = new Composer(panel, WORDING, (text, key) => this.#start(text, key));
    this.composer.field.addEventListener("input", () => this.#choose(this.#words));
    root.append(this.composer.form);
  }

  /** Take up the draft of the pair on screen. */
  resume() {
    const { number, token_version: version } = this.#editor.state.pair;
    this.composer.resume(`pair:${number}`);
    const { words = NO_WORDS, version: then } = this.#panel.drafts.get(`words:${number}`) ?? {};
    this.#words = isEmpty(words) || then === version ? words : null;
    this.followCursor();
  }

  followCursor() {
    const { state } = this.#editor;
    const atCursor = wordsToDiscuss(state);
    if (!this.composer.field.value)
      this.#words = !isEmpty(state.selection) || onBothSides(atCursor) ? atCursor : NO_WORDS;
    const chosen = this.#words;
    const offered = [chosen ?? NO_WORDS, atCursor].filter((words) => !isEmpty(words));
    const subjects = new Map([...offered, NO_WORDS].map((words) => [keyOf(words), words]));
    const labels = [...subjects].map(([key, words]) =>
      el(
        "label",
        {},
        el("input", {
          type: "radio",
          name: "subject",
          checked: chosen !== null && key === keyOf(chosen),
          onchange: () => this.#choose(words),
        }),
        subjectText(SIDES.map((side) => phrase(state.pair[side], words[side]))),
      ),
    );
    this.#choices.replaceChildren(...labels);
  }

  /** @param {Words | null} words */
  #choose(words) {
    const { number, token_version: version } = this.#editor.state.pair;
    this.#words = words;
    if (words) this.#panel.drafts.set(`words:${number}`, { words, version });
  }

  /** @param {string} text @param {string} idempotencyKey */
  async #start(text, idempotencyKey) {
    if (!this.#words) throw new Error("This pair's words were edited: choose the subject again.");
    const { number, token_version } = this.#editor.state.pair;
    const { source, target } = this.#words;
    const body = { text, source_words: source, target_words: target, token_version };
    const thread = await this.#panel
      .write("POST", `pairs/${number}/threads/`, body, idempotencyKey)
      .catch((error) => {
        if (error.body?.code === "tokens_changed" && number === this.#editor.state.pair.number)
          this.#editor.open(number, { remember: false });
        throw error;
      });
    document.getElementById(`thread-${thread.id}`)?.scrollIntoView({ block: "nearest" });
  }
}
