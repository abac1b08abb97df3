import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";

import { sameWork, workOf } from "../../frontend/static/js/editor/model/marks.js";
import { BackgroundSender } from "../../frontend/static/js/editor/sync/background-sender.js";
import { DraftStore } from "../../frontend/static/js/editor/sync/drafts.js";
import { Outbox } from "../../frontend/static/js/editor/sync/outbox.js";
import { marks, pair, written } from "./notation.js";

const draft = (text) => ({ marks: marks(text), status: "draft" });
const settle = () => new Promise(setImmediate);

let items, server;

const storage = {
  get length() {
    return items.size;
  },
  key: (at) => [...items.keys()][at],
  getItem: (key) => items.get(key),
  setItem: (key, value) => items.set(key, value),
  removeItem: (key) => items.delete(key),
};

async function save(_number, body) {
  if (server.failure) throw server.failure;
  if (!sameWork(workOf(body), workOf(server.stored))) {
    if (body.revision !== server.stored.revision)
      throw { status: 409, body: { code: "stale", current: server.stored } };
    server.stored = { ...body, revision: body.revision + 1 };
  }
  if (server.losesAnswers) throw { status: 0 };
  return server.stored;
}

const openPage = (open = () => storage, owner = "corpus:1") =>
  new Outbox(new DraftStore(open, owner), save, { saved() {}, changed() {} });

async function edit(outbox, text) {
  outbox.put(pair(), draft(text));
  await outbox.flush();
}

beforeEach(() => {
  mock.timers.reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  items = new Map();
  server = { stored: pair().alignment };
});

test("a burst of edits is one save, and leaves nothing in storage", async () => {
  const outbox = openPage();
  outbox.put(pair(), draft("0-0"));
  outbox.put(pair(), draft("0-0 1-1"));
  mock.timers.tick(1000);
  await settle();
  assert.deepEqual(
    [written(server.stored.links), server.stored.revision, items.size],
    ["0-0 1-1", 1, 0],
  );
});

test("an edit made while a save is on its way follows it", async () => {
  const outbox = openPage();
  const sending = edit(outbox, "0-0");
  outbox.put(pair(), draft("0-0 1-1"));
  await sending;
  assert.deepEqual([written(server.stored.links), server.stored.revision], ["0-0 1-1", 2]);
});

for (const [status, outage] of [
  [0, "unreachable"],
  [502, "unreachable"],
  [403, "logged-out"],
]) {
  test(`after status ${status} the edit is kept and sent again`, async () => {
    const outbox = openPage();
    server.failure = { status };
    await edit(outbox, "0-0");
    assert.equal(outbox.outage, outage);
    server.failure = null;
    mock.timers.tick(1000);
    await settle();
    assert.deepEqual([written(server.stored.links), outbox.outage], ["0-0", null]);
  });
}

test("a lost answer is no conflict, even after a reload and another edit", async () => {
  server.losesAnswers = true;
  await edit(openPage(), "0-0");
  server.losesAnswers = false;
  const reloaded = openPage();
  await edit(reloaded, "0-0 1-1");
  assert.deepEqual([written(server.stored.links), reloaded.blocked.size], ["0-0 1-1", 0]);
});

test("a stale save waits for a decision, however much more is edited", async () => {
  const [first, second] = [openPage(), openPage()];
  await edit(first, "0-0");
  await edit(second, "1-1");
  await edit(second, "1-1 2-2");
  assert.equal(written(server.stored.links), "0-0");
  second.overrule(1);
  await second.flush();
  assert.equal(written(server.stored.links), "1-1 2-2");
});

test("two closed tabs' drafts of one pair are both kept, and conflict", async () => {
  const [first, second] = [openPage(), openPage()];
  first.put(pair(), draft("0-0"));
  second.put(pair(), draft("1-1"));
  const later = openPage();
  await later.flush();
  const kept = [server.stored.links, later.blocked.get(1).draft.work.marks.links];
  assert.deepEqual(kept.map(written).sort(), ["0-0", "1-1"]);
});

test("a refused draft is kept with its reason, and is not shown on other tokens", async () => {
  const outbox = openPage();
  server.failure = { status: 409, body: { code: "tokens_changed" }, message: "The words changed." };
  await edit(outbox, "0-0");
  assert.equal(outbox.blocked.get(1).detail, "The words changed.");
  assert.equal(outbox.unsent({ ...pair(), token_version: 2 }), undefined);
});

test("another person's drafts and damaged ones are left alone", () => {
  openPage(() => storage, "corpus:12").put(pair(), draft("0-0"));
  items.set("alignapp:draft:corpus:1:1:x", "{");
  assert.deepEqual([openPage().size, items.size], [0, 2]);
});

test("with no storage, work is at risk only until it is saved", async () => {
  const outbox = openPage(() => {
    throw new Error("Storage is switched off");
  });
  outbox.put(pair(), draft("0-0"));
  assert.equal(outbox.isAtRisk, true);
  await outbox.flush();
  assert.deepEqual([outbox.isAtRisk, written(server.stored.links)], [false, "0-0"]);
});

test("a draft whose corpus is gone is sent once it is back", async () => {
  const outbox = openPage();
  server.failure = { status: 404 };
  await edit(outbox, "0-0");
  assert.equal(outbox.blocked.get(1).isMissing, true);
  server.failure = null;
  mock.timers.tick(1000);
  await settle();
  assert.deepEqual([written(server.stored.links), outbox.blocked.size], ["0-0", 0]);
});

/** A page with no editor, some time after the last edit. */
function otherPage(send = save) {
  mock.timers.setTime(Date.now() + 5000);
  return new BackgroundSender(
    () => storage,
    () => true,
    { corpora: async () => [{ id: 1, uid: "corpus" }], saveIn: () => send },
  );
}

test("another page sends a draft that follows a lost answer", async () => {
  const closed = openPage();
  server.losesAnswers = true;
  await edit(closed, "0-0");
  closed.put(pair(), draft("0-0 1-1"));
  server.losesAnswers = false;
  await otherPage().flush();
  assert.deepEqual([written(server.stored.links), items.size], ["0-0 1-1", 0]);
});

test("an editor that edits on while another page sends its draft loses nothing", async () => {
  const open = openPage();
  open.put(pair(), draft("0-0"));
  await otherPage((...sent) => {
    open.put(pair(), draft("0-0 1-1"));
    return save(...sent);
  }).flush();
  assert.deepEqual([written(server.stored.links), items.size], ["0-0", 1]);
  await open.flush();
  assert.deepEqual([written(server.stored.links), open.blocked.size], ["0-0 1-1", 0]);
});

test("an answer that another page lost is no conflict for the next editor", async () => {
  openPage().put(pair(), draft("0-0"));
  server.losesAnswers = true;
  const page = otherPage();
  await page.flush();
  assert.equal(page.unsent[0].state, "waiting");
  server.losesAnswers = false;
  await edit(openPage(), "0-0 1-1");
  assert.equal(written(server.stored.links), "0-0 1-1");
});

test("another page keeps the older of two tabs' drafts, and stops sending it", async () => {
  const [first, second] = [openPage(), openPage()];
  first.put(pair(), draft("0-0"));
  second.put(pair(), draft("1-1"));
  const page = otherPage();
  await page.flush();
  const [{ state, stored }] = page.unsent;
  assert.deepEqual(
    [written(server.stored.links), state, written(stored.draft.work.marks.links), page.hasWork],
    ["1-1", "refused", "0-0", false],
  );
});
