import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";

import { SuggestionPoller } from "../../frontend/static/js/editor/sync/poller.js";

let asked, readyAt, roundTrip, revision, poller;

beforeEach(() => {
  globalThis.document = { visibilityState: "visible" };
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  [asked, readyAt, roundTrip, revision] = [[], 0, 0, 0];
  const fetch = async (number) => {
    asked.push(number);
    if (roundTrip) await new Promise((resolve) => setTimeout(resolve, roundTrip));
    return { state: Date.now() >= readyAt ? "ready" : "pending", revision: revision++, links: [] };
  };
  poller = new SuggestionPoller(fetch, () => {});
  poller.watch(1, 2);
});
afterEach(() => mock.timers.reset());

/** How many requests follow a save, if the answer takes so long. */
async function pollsFor(milliseconds) {
  await new Promise(setImmediate);
  [asked, readyAt] = [[], Date.now() + milliseconds];
  poller.refresh();
  for (let waited = 0; waited < 3900; waited += 20) {
    await new Promise(setImmediate);
    mock.timers.tick(20);
  }
  return asked.length;
}

test("the next pair's suggestions are fetched once, not after every save", async () => {
  await pollsFor(200);
  assert.deepEqual(asked, [1, 1]);
});

test("a server that stays slow is asked less often, but one slow answer changes nothing", async () => {
  const counts = [await pollsFor(1500), await pollsFor(1500), await pollsFor(1500)];
  assert.ok(counts[1] >= counts[0] - 1 && counts[2] <= counts[0] / 2, String(counts));
});

test("empty answers for ever newer revisions are no reason to keep asking quickly", async () => {
  assert.ok((await pollsFor(Infinity)) <= 10);
});

test("a server whose answers start to queue is left alone", async () => {
  await pollsFor(0);
  roundTrip = 200;
  assert.ok((await pollsFor(Infinity)) <= 2);
});

test("a pair left before its answer came counts as a long wait, and so does the next one's", async () => {
  for (const number of [2, 3]) {
    await pollsFor(Infinity);
    poller.watch(number, number + 1);
  }
  await pollsFor(Infinity);
  assert.deepEqual(asked, [3, 3]);
});
