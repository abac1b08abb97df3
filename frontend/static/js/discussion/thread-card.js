/** One thread in the panel. News redraws its comments, and never its reply field. */

import { el } from "../dom.js";
import { Composer } from "./composer.js";
import { splitAtMentions, unseenNote } from "./mentions.js";
import { subjectText } from "./subject.js";

/** @import {Comment, Panel, Thread} from "./types.js" */

const WORDING = { label: "Reply", hint: "Reply", verb: "Reply" };
const TIME = new Intl.DateTimeFormat(undefined, {
  day: "numeric",
  month: "short",
  hour: "numeric",
  minute: "2-digit",
});

/** @type {(label: string, onclick: (event: Event) => unknown) => HTMLElement} */
const button = (label, onclick) =>
  el("button", { class: "button quiet", type: "button", onclick }, label);

export class ThreadCard {
  comments = el("ol", { class: "comments" });
  #heading = el("header");
  #panel;
  #isUnfolded = false;
  /** @type {Set<number>} These stay marked as new once read, so that the eye can find them. */
  #arrivals = new Set();

  /** @param {Thread} thread @param {Panel} panel */
  constructor(thread, panel) {
    this.thread = thread;
    this.#panel = panel;
    this.composer = new Composer(panel, WORDING, (text, idempotencyKey) =>
      panel.write("POST", `threads/${thread.id}/comments/`, { text }, idempotencyKey),
    );
    this.root = el(
      "article",
      { id: `thread-${thread.id}`, class: "thread", tabindex: -1 },
      this.#heading,
      this.comments,
      panel.canWrite && this.composer.form,
    );
    this.#draw();
    this.composer.resume(`thread:${thread.id}`);
    if (this.composer.field.value) this.unfold();
  }

  /** @param {Thread} thread */
  update(thread) {
    if (JSON.stringify(thread) === JSON.stringify(this.thread)) return;
    this.thread = thread;
    // Someone else may resolve it while a reply is being written.
    if (this.composer.field.value || this.composer.form.matches(":focus-within"))
      this.#isUnfolded = true;
    this.#draw();
  }

  unfold(isUnfolded = true) {
    this.#isUnfolded = isUnfolded;
    this.#draw();
  }

  #draw() {
    const { source_phrase, target_phrase, is_resolved: isResolved, comments } = this.thread;
    const isFolded = isResolved && !this.#isUnfolded;
    for (const comment of comments) if (comment.is_unread) this.#arrivals.add(comment.id);
    if (this.root.querySelector("header :focus")) this.root.focus({ preventScroll: true });

    const parts = [
      el("h3", {}, subjectText([source_phrase, target_phrase])),
      isFolded && comments.some((comment) => comment.is_unread) && newBadge(),
      isResolved && el("span", { class: "badge done" }, "Resolved"),
      isResolved && button(isFolded ? "Show" : "Hide", () => this.unfold(isFolded)),
      this.#panel.canWrite &&
        !isFolded &&
        button(isResolved ? "Reopen" : "Resolve", () => this.#resolve(!isResolved)),
    ];
    this.#heading.replaceChildren(...parts.filter((part) => part !== false));
    this.comments.replaceChildren(...comments.map((comment) => this.#comment(comment)));
    this.comments.hidden = this.composer.form.hidden = isFolded;
    this.composer.answering = comments.filter(({ text }) => text).map(({ author }) => author);
  }

  /** @param {Comment} comment */
  #comment({ id, author, text, created_at: at, mentions, is_mine: isMine, unseen_by: unseenBy }) {
    if (!text) return el("li", { class: "eyebrow" }, "The first comment was deleted.");
    const pieces = splitAtMentions(text, mentions).map((piece, index) =>
      index % 2 ? el("bdi", { class: "mention" }, piece) : piece,
    );
    const time = new Date(at);
    return el(
      "li",
      { class: "comment" },
      el(
        "header",
        {},
        el("strong", {}, el("bdi", {}, author)),
        el("time", { datetime: at, title: time.toLocaleString() }, TIME.format(time)),
        this.#arrivals.has(id) && newBadge(),
        isMine && this.#panel.canWrite && button("Delete", () => this.#delete(id)),
      ),
      el("p", { class: "text" }, ...pieces),
      unseenBy.length > 0 && el("p", { class: "unseen" }, unseenNote(unseenBy)),
    );
  }

  /** @param {boolean} isResolved */
  #resolve(isResolved) {
    this.#isUnfolded = false;
    this.#panel
      .write("PATCH", `threads/${this.thread.id}/`, { is_resolved: isResolved })
      .catch(this.#panel.complain);
  }

  /** @param {number} id */
  #delete(id) {
    if (confirm("Delete this comment? It cannot be brought back."))
      this.#panel.write("DELETE", `comments/${id}/`).catch(this.#panel.complain);
  }
}

const newBadge = () => el("span", { class: "badge unread" }, "New");
