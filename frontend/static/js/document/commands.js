/** What can be done to the row at the cursor, in the order of the buttons. */

import { ApiError, request } from "../api.js";
import { counted } from "../editor/model/text.js";

/** @import {Review} from "./review.js" */
/**
 * @typedef {object} Command
 * @property {string[]} keys
 * @property {(review: Review) => unknown} run
 * @property {string} [button]
 * @property {string} [help]
 * @property {boolean} [curates]
 */

const POLL_MS = 300;

/** @type {Command[]} */
export const COMMANDS = [
  { keys: ["ArrowDown", "J"], run: (review) => review.goTo(review.position + 1) },
  { keys: ["ArrowUp", "K"], run: (review) => review.goTo(review.position - 1) },
  { keys: ["PageDown"], run: (review) => review.goTo(review.position + 10) },
  { keys: ["PageUp"], run: (review) => review.goTo(review.position - 10) },
  { keys: ["Home"], run: (review) => review.goTo(1) },
  { keys: ["End"], run: (review) => review.goTo(review.rows.first + review.rows.pair_count) },
  { keys: ["ArrowLeft"], run: (review) => review.goTo(review.position, { side: "source" }) },
  { keys: ["ArrowRight"], run: (review) => review.goTo(review.position, { side: "target" }) },
  { keys: ["Shift+N"], run: (review) => toDoubtful(review, -1) },
  {
    keys: ["N"],
    button: "Next to check",
    help: "The next doubtful or reported pair",
    run: (review) => toDoubtful(review, 1),
  },
  .../** @type {Command[]} */ ([
    {
      keys: ["Enter"],
      button: "Confirm",
      help: "This pair is right. Go to the next to check. U takes that back",
      run: confirm,
    },
    { keys: ["U"], run: (review) => setConfirmed(review, false) },
    {
      keys: ["M"],
      button: "Merge",
      help: "With the pair below",
      run: (review) => repair(review, { action: "merge" }, 1),
    },
    {
      keys: ["S"],
      button: "Split",
      help: "Choose where to cut each side",
      run: (review) => review.beginSplit(),
    },
    {
      keys: ["Shift+ArrowUp"],
      button: "Move up",
      help: "The outlined side’s first sentence",
      run: (review) => move(review, -1),
    },
    {
      keys: ["Shift+ArrowDown"],
      button: "Move down",
      help: "The outlined side’s last sentence",
      run: (review) => move(review, 1),
    },
    {
      keys: ["E"],
      button: "Retype",
      help: "The outlined side",
      run: (review) => review.beginRetyping(),
    },
    {
      keys: ["Delete", "Backspace"],
      button: "Delete",
      run: (review) => repair(review, { action: "delete" }),
    },
    {
      keys: ["Shift+S"],
      button: "Into sentences",
      help: "Split this pair into aligned sentences",
      run: (review) => realign(review, false),
    },
    {
      keys: ["R"],
      button: "Realign below",
      help: "From here on, leaving confirmed pairs alone",
      run: (review) => realign(review, true),
    },
    { keys: ["Z", "Ctrl+Z"], button: "Undo", help: "The document’s latest repair", run: undo },
  ]).map((command) => ({ ...command, curates: true })),
  {
    keys: ["O"],
    run: (review) =>
      review.row &&
      location.assign(`/corpora/${review.setting.corpus.id}/pairs/${review.row.number}/`),
  },
];

/** @type {(review: Review, way: 1 | -1) => unknown} */
function toDoubtful(review, way) {
  const due = way > 0 ? review.rows.to_check : review.rows.to_check.toReversed();
  const next = due.find((position) => (position - review.position) * way > 0) ?? due[0];
  return next
    ? review.goTo(next, { scrolling: "center" })
    : review.say("No pair is left to check.");
}

/** @param {Review} review */
async function confirm(review) {
  await setConfirmed(review, true);
  review.confirmed.push(review.position);
  await toDoubtful(review, 1);
}

/** @type {(review: Review, isConfirmed: boolean) => Promise<void>} */
async function setConfirmed(review, isConfirmed) {
  await review.send("PUT", "confirmation/", { is_confirmed: isConfirmed });
  review.say(
    isConfirmed
      ? `Pair ${review.position} is confirmed.`
      : `Pair ${review.position} is no longer confirmed.`,
  );
  await review.load();
}

/** @type {(review: Review, way: 1 | -1) => Promise<void>} */
const move = (review, way) =>
  repair(review, { action: "move", side: review.side, way: way > 0 ? "next" : "previous" }, way);

/** `way` leads to the neighbour that it also changes. @type {(review: Review, body: object, way?: number) => Promise<void>} */
export function repair(review, body, way = 0) {
  const neighbour = way ? review.rowAt(review.position + way) : undefined;
  const seen = { neighbour_number: neighbour?.number, neighbour_version: neighbour?.token_version };
  return warningOfLosses(review, async (agreement) => {
    const answer = await review.send("POST", "repair/", { ...seen, ...body, ...agreement });
    await review.reload(answer.repair ? `${answer.repair.summary}.${flaggedIn(answer)}` : "");
  });
}

/** @type {(review: Review, attempt: (agreement: {may_sever: boolean}) => Promise<void>) => Promise<void>} */
async function warningOfLosses(review, attempt) {
  try {
    await attempt({ may_sever: false });
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 422) throw error;
    const losses = Object.entries(error.body.severed).map(
      ([layer, count]) => `${counted(count, "link")} of “${layer}”`,
    );
    review.warn(`This would drop ${losses.join(", ")}.`, () => attempt({ may_sever: true }));
  }
}

/** @type {(review: Review, onward: boolean, maySever?: boolean) => Promise<void>} */
async function realign(review, onward, maySever = false) {
  let job = await review.send("POST", "realign/", { onward, may_sever: maySever });
  const address = `/api/v1/jobs/${job.id}/`;
  while (job.status === "queued" || job.status === "running") {
    const share = job.total ? ` ${Math.floor((100 * job.done) / job.total)}%` : "";
    review.say(
      job.status === "queued" ? "Waiting for a worker…" : `Aligning the sentences…${share}`,
      "",
      ["Cancel", () => request("POST", `${address}cancel/`)],
    );
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    job = await request("GET", address);
  }
  await review.reload(job.error || job.notes.join(" ") || "Cancelled.");
  review.forgetKeys();
  if (job.status === "done" && job.done < job.total)
    review.warn(job.notes[0], () => realign(review, onward, true));
}

/** @param {Review} review */
async function undo(review) {
  const confirmed = review.confirmed.pop();
  if (confirmed) return review.goTo(confirmed).then(() => setConfirmed(review, false));
  const last = review.rows.last_repair;
  if (!last) return review.say("There is no repair to undo in this document.");
  return warningOfLosses(review, async (agreement) => {
    const answer = await request("POST", `${review.api}repairs/${last.id}/undo/`, agreement);
    review.position = answer.position;
    await review.reload(`Undone: ${last.summary}.${flaggedIn(answer)}`);
  });
}

/** @type {(answer: {flagged: string[]}) => string} */
const flaggedIn = ({ flagged }) =>
  flagged.length ? ` Flagged for another look in: ${flagged.join(", ")}.` : "";
