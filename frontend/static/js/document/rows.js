/** Drawing one row, at rest or with a split being placed. */

import { el } from "../dom.js";
import { SIDES } from "../editor/model/groups.js";
import { direction, gapsAround } from "../editor/model/text.js";

/** @import {Cut, Row, RowSide, Setting} from "./types.js" */

/** @type {(row: Row, isDoubtful: boolean, setting: Setting) => HTMLElement} */
export function rowElement(row, isDoubtful, { corpus }) {
  const address = `/corpora/${corpus.id}/pairs/${row.number}/`;
  const opens = row.opens === "heading" ? "heading-row" : row.opens;
  return el(
    "div",
    {
      role: "row",
      id: `row-${row.position}`,
      "data-position": row.position,
      class: `${opens} ${isDoubtful ? "doubtful" : ""}`,
    },
    el(
      "div",
      { role: "rowheader" },
      el("a", { href: address, tabindex: -1, title: "Open in the editor" }, String(row.position)),
    ),
    ...SIDES.map((side) => {
      const lang = corpus[`${side}_language`];
      return el(
        "div",
        {
          role: "gridcell",
          class: "sentence",
          "data-side": side,
          lang,
          dir: direction(row[side].text, lang),
        },
        ...row[side].sentences.map((text) => el("p", {}, text)),
      );
    }),
    el("div", { role: "gridcell", class: "standing-of-row" }, badge(row, isDoubtful)),
    ...row.reports.map((text) =>
      el("div", { role: "gridcell", class: "report", dir: "auto" }, text),
    ),
  );
}

/** @type {(row: Row, isDoubtful: boolean) => HTMLElement | null} */
function badge({ reports, is_confirmed, confidence }, isDoubtful) {
  if (reports.length) return el("span", { class: "badge failed" }, "Reported");
  if (is_confirmed) return el("span", { class: "badge done" }, "Confirmed");
  const title = confidence !== null && `The aligner is ${Math.round(confidence * 100)}% sure`;
  return isDoubtful ? el("span", { class: "badge draft", title }, "Check") : null;
}

/** After the first sentence of each side, or else as far into it as on the other. @type {(row: Row) => Cut} */
export function likelyCut(row) {
  const shares = SIDES.flatMap((side) =>
    row[side].starts.slice(1, 2).map((at) => at / row[side].tokens.length),
  );
  /** @type {(side: RowSide) => number} */
  const cut = ({ starts, tokens }) => {
    const aim = (shares[0] ?? 0.5) * tokens.length;
    const stops = tokens.flatMap((token, at) =>
      /^[\p{Term}…]+$/u.test(token) && at + 1 < tokens.length ? [at + 1] : [],
    );
    return (
      starts[1] ?? stops.sort((a, b) => Math.abs(a - aim) - Math.abs(b - aim))[0] ?? Math.round(aim)
    );
  };
  return { source: cut(row.source), target: cut(row.target) };
}

/** The words as typed, with a rule before the cut. @type {(side: RowSide, cut: number) => (Node | string)[]} */
export function cutWords(side, cut) {
  const gaps = gapsAround(side);
  const words = side.tokens.map((token, at) =>
    el("span", { "data-token": at }, token + gaps[at + 1]),
  );
  return [...words.slice(0, cut), el("hr", { class: "cut" }), ...words.slice(cut)];
}
