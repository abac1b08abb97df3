/** The editor's discussion panel: opening it, and keeping it in step with the server. */

import { pageUser, request } from "../api.js";
import { required } from "../dom.js";
import { changed, hasNewWords } from "../editor/views/words.js";
import { Drafts } from "./drafts.js";
import { NewThread } from "./new-thread.js";
import { inTime, poll } from "./polling.js";
import { ThreadList } from "./thread-list.js";

/** @import {Editor, View} from "../editor/editor.js" */
/** @import {Panel, Thread} from "./types.js" */

const OPEN_POLL_MS = 3000;
const CLOSED_POLL_MS = 10_000;

/** It opens on the editor's `discuss` event. @type {(editor: Editor) => View} */
export function discussionView(editor) {
  const root = required("#discussion");
  const opener = required("[data-action=discuss]");
  const problem = required("[data-problem]", root);
  const newThreadRoot = /** @type {HTMLElement | null} */ (root.querySelector(".new-thread"));
  const { corpus } = editor.state;
  /** @type {Panel["write"]} */
  const call = (method, route, body, idempotencyKey) =>
    request(method, `/api/v1/corpora/${corpus.id}/${route}`, body, { ...inTime(), idempotencyKey });

  /** @type {Panel} */
  const panel = {
    canWrite: newThreadRoot !== null,
    people: [],
    drafts: new Drafts(`${corpus.uid}:${pageUser()}`),
    write: (...asked) => call(...asked).finally(refresh),
    complain: (error) => editor.say(error.message),
  };
  const list = new ThreadList(root, editor, panel);
  const newThread = newThreadRoot && new NewThread(newThreadRoot, editor, panel);
  let wanted = takeThreadFromAddress();
  let latestRequest = 0;
  const refresh = poll(load, () => (root.hidden ? CLOSED_POLL_MS : OPEN_POLL_MS));

  async function load() {
    const serial = ++latestRequest;
    const answer = await call("GET", `pairs/${editor.state.pair.number}/threads/`).catch((x) => x);
    if (serial !== latestRequest) return;
    problem.hidden = Array.isArray(answer);
    if (!Array.isArray(answer)) {
      problem.textContent = `New comments cannot be fetched. ${answer.message}`;
      return;
    }
    show(answer);
    if (wanted) goTo(wanted);
    wanted = 0;
    markRead();
  }

  /** @param {Thread[] | null} threads */
  function show(threads) {
    list.show(threads);
    const badge = required(".badge", opener);
    const count = threads?.filter((thread) => !thread.is_resolved).length ?? 0;
    const hasNews = threads?.some(({ comments }) => comments.some((x) => x.is_unread)) ?? false;
    badge.textContent = String(count);
    badge.hidden = !count && !hasNews;
    badge.classList.toggle("unread", hasNews);
  }

  /** @param {number} id */
  function goTo(id) {
    setOpen(true);
    const card = list.cards.get(id);
    if (!card) return editor.say("That thread is not here. It may have been deleted.");
    card.unfold();
    card.root.focus({ preventScroll: true });
    const news = card.comments.children[card.thread.comments.findIndex((x) => x.is_unread)];
    card.root.scrollIntoView({ block: "nearest" });
    news?.scrollIntoView({ block: "nearest" });
  }

  async function markRead() {
    if (root.hidden || document.hidden) return;
    for (const { thread, lastSeen } of list.newlySeen()) {
      // After a failure it stays unread, and the next poll tries again.
      await call("POST", `threads/${thread}/read/`, { last_seen: lastSeen }, null).catch(() => {});
      document.dispatchEvent(new Event("notices-read"));
    }
  }

  async function loadPeople() {
    panel.people = await call("GET", "mentionable/").catch(() => panel.people);
    for (const part of [newThread, ...list.cards.values()]) part?.composer.notePeople();
  }

  /** @param {boolean} isOpen */
  function setOpen(isOpen) {
    root.hidden = !isOpen;
    opener.ariaExpanded = String(isOpen);
    list.lightWords();
    if (!isOpen) return required(".stage").focus({ preventScroll: true });
    newThread?.followCursor();
    if (panel.canWrite) loadPeople();
  }

  editor.addEventListener("discuss", (event) => {
    const isByKey = /** @type {CustomEvent<string>} */ (event).detail !== "";
    setOpen(isByKey || Boolean(root.hidden));
    if (root.hidden) return;
    (newThread?.composer.field ?? root).focus();
    refresh();
  });
  required("[data-close]", root).addEventListener("click", () => setOpen(false));
  required(".thread-scroll", root).addEventListener("scrollend", markRead);
  root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // No key pressed in the panel is the editor's.
    if (event.key === "Escape" && !event.isComposing) setOpen(false);
  });

  return (state, before) => {
    if (hasNewWords(state, before)) {
      newThread?.resume();
      if (before && state.pair.number !== before.pair.number) show(null);
      if (before) refresh();
    } else if (
      !root.hidden &&
      changed(state, before, "cursor", "selection", "work", "comparison")
    ) {
      newThread?.followCursor();
    }
  };
}

/** Left in the address, `thread` would follow the person to every other pair. */
function takeThreadFromAddress() {
  const address = new URL(location.href);
  const id = Number(address.searchParams.get("thread"));
  if (address.searchParams.has("thread")) {
    address.searchParams.delete("thread");
    history.replaceState(null, "", address);
  }
  return id;
}
