/** The corpus's sentences that are most like the one asked for. */

import { el } from "../dom.js";
import { counted, sentence } from "./text.js";

/** @import {Server} from "./server.js" */
/** @import {Match} from "./types.js" */

/**
 * @param {Match} match
 * @param {Server} server
 * @param {{use: (text: string) => void, point: (positions: number[] | null) => void}} actions
 */
export function matchRow(match, server, { use, point }) {
  const isExact = match.similarity === 1;
  const percent = isExact ? 100 : Math.min(99, Math.round(100 * match.similarity));
  const enter = () => point(match.differing);
  const leave = () => point(null);
  return el(
    "div",
    {
      class: "part match",
      onpointerenter: enter,
      onfocusin: enter,
      onpointerleave: leave,
      onfocusout: leave,
    },
    el(
      "div",
      { class: "eyebrow" },
      el("span", { class: `badge ${isExact ? "done" : "draft"}` }, `${percent}% match`),
      el(
        "a",
        { href: server.page(`pairs/${match.number}/`), target: "_blank" },
        `Pair ${match.position}`,
      ),
      match.times > 1 && el("span", {}, counted(match.times, "time")),
    ),
    el(
      "div",
      {},
      !isExact && sentence(match.source, server.from, "stored"),
      sentence([{ text: match.translation, marked: false }], server.to),
    ),
    el(
      "button",
      {
        class: "button quiet",
        "aria-label": `Use pair ${match.position}`,
        onclick: () => use(match.translation),
      },
      "Use",
    ),
  );
}
