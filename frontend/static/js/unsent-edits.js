/** Sends the edits that wait in this browser, and says so at the top of the page while any do. */

import { pageUser, request } from "./api.js";
import { inTime } from "./discussion/polling.js";
import { el, required } from "./dom.js";
import { counted } from "./editor/model/text.js";
import { BackgroundSender } from "./editor/sync/background-sender.js";
import { DRAFT_PREFIX, storedDrafts } from "./editor/sync/drafts.js";
import { serverFor } from "./editor/sync/server.js";

/** @import {Corpus, Unsent} from "./editor/sync/background-sender.js" */
/** @import {StoredDraft} from "./editor/sync/drafts.js" */

const FIRST_RETRY_MS = 2000;
const RETRY_MS = 10_000;
const MAX_LINKS = 8;

const storage = () => localStorage;

export function sendUnsentEdits() {
  const root = required("#unsent-edits");
  if (!pageUser()) {
    const text = "Unsent edits wait in this browser. They are sent once their author is signed in.";
    if (storedDrafts(storage).length) root.append(el("p", { class: "notice warn" }, text));
    return;
  }
  const sender = new BackgroundSender(storage, isForThisPage, {
    corpora: allCorpora,
    saveIn: ({ id }, gold) => serverFor(id, "", gold).save,
  });
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let isSending = false;

  async function flush() {
    if (isSending) return;
    clearTimeout(timer);
    isSending = true;
    await sender.flush();
    isSending = false;
    draw();
    if (sender.hasWork) timer = setTimeout(flush, sender.unsent.length ? RETRY_MS : FIRST_RETRY_MS);
  }

  function draw() {
    const notices = noticesOf(sender.unsent, (drafts) => {
      if (!confirm("Discard these edits? They cannot be brought back.")) return;
      for (const stored of drafts) sender.discard(stored);
      draw();
    });
    // Replacing a notice with its like would swallow a click in progress.
    if (notices.map((notice) => notice.textContent).join("") !== root.textContent)
      root.replaceChildren(...notices);
  }

  addEventListener("online", flush);
  document.addEventListener("visibilitychange", () => document.hidden || flush());
  // Another tab has left a draft, or dealt with one.
  addEventListener("storage", ({ key }) => {
    if (!key?.startsWith(DRAFT_PREFIX)) return;
    draw();
    clearTimeout(timer);
    timer = setTimeout(flush, FIRST_RETRY_MS);
  });
  flush();
}

/** Never another person's, nor those that this page's own editor sends. @param {StoredDraft} stored */
function isForThisPage({ userId, corpusUid, gold }) {
  const editor = document.querySelector(`.editor[data-corpus="${CSS.escape(corpusUid)}"]`);
  return userId === pageUser() && editor?.hasAttribute("data-gold") !== gold;
}

/** A draft names its corpus by uid, as another database at this address would reuse the id. */
async function allCorpora() {
  /** @type {Corpus[]} */
  const corpora = [];
  for (let page = 1; ; page++) {
    const url = `/api/v1/corpora/?page_size=500&page=${page}`;
    const { results, next } = await request("GET", url, null, inTime());
    corpora.push(...results);
    if (!next) return corpora;
  }
}

/** One for each cause. @type {(unsent: Unsent[], discard: (drafts: StoredDraft[]) => void) => HTMLElement[]} */
function noticesOf(unsent, discard) {
  /** @param {Unsent} one */
  const causeOf = ({ state, detail, corpus }) =>
    state === "waiting" ? state : `${corpus?.id} ${detail}`;
  return [...new Set(unsent.map(causeOf))].map((cause) => {
    const alike = unsent.filter((one) => causeOf(one) === cause);
    const [{ state, detail, corpus }] = alike;
    const drafts = alike.map(({ stored }) => stored);
    const pairs = [...new Map(drafts.map((stored) => [pairKey(stored), stored])).values()];
    const subject = el("strong", {}, `Your edits to ${counted(pairs.length, "pair")}`);
    if (corpus) subject.append(" of “", el("bdi", {}, corpus.name), "”");
    subject.append(state === "refused" ? " are not saved." : " are not sent yet.");
    const outlook = "They are kept in this browser, and sent as soon as they can be.";
    return el(
      "p",
      { class: `notice row ${state === "refused" ? "bad" : "warn"}` },
      el("span", {}, subject, ` ${detail} `, state !== "refused" && outlook),
      ...(state === "refused" && corpus ? pairLinks(corpus, pairs) : []),
      state === "unavailable" &&
        el(
          "button",
          { class: "button", type: "button", onclick: () => discard(drafts) },
          "Discard",
        ),
    );
  });
}

/** Two tabs may each have left a draft of one pair. @param {StoredDraft} stored */
const pairKey = ({ corpusUid, gold, draft }) => `${corpusUid} ${gold} ${draft.number}`;

/** The editor lists all that are left. @type {(corpus: Corpus, pairs: StoredDraft[]) => HTMLElement[]} */
function pairLinks({ id }, pairs) {
  return pairs
    .toSorted((a, b) => a.draft.number - b.draft.number)
    .slice(0, MAX_LINKS)
    .map(({ gold, draft: { number } }) =>
      el(
        "a",
        { class: "button", href: `/corpora/${id}/pairs/${number}/${gold ? "?gold=true" : ""}` },
        `Open ${gold ? "the gold of " : ""}pair ${number}`,
      ),
    );
}
