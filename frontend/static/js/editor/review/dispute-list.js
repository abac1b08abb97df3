/** The disputes, with each reading in the pair's own words and who holds it. */

import { el } from "../../dom.js";
import { groupsOf, isBiclique, SIDES, wordsOf } from "../model/groups.js";
import { nullsOf, sameMarks } from "../model/marks.js";
import { groupText, kindOf, wordsText } from "../views/group-text.js";
import { isBrowsing } from "./choice.js";
import { glanceAt, moveToDispute, takeAll, takeNone, takeReading } from "./commands.js";
import { holderTag } from "./layer-list.js";
import { disputeAtCursor, disputesOf, marksOn, openDisputes } from "./rulings.js";

/** @import {Editor} from "../editor.js" */
/** @import {Command} from "../model/state.js" */
/** @import {Link, Marks, Pair} from "../model/types.js" */
/** @import {Dispute} from "./types.js" */

/** @type {(editor: Editor) => HTMLElement[]} */
export function disputeItems(editor) {
  const { state } = editor;
  const [open, atCursor] = [openDisputes(state), disputeAtCursor(state)];
  const isDone = state.gold && state.work.status === "done";
  return disputesOf(state).map((dispute) => {
    const [isOpen, isAtCursor] = [open.includes(dispute), dispute === atCursor];
    const held = marksOn(state.work.marks, dispute);
    const title = el(
      "button",
      {
        class: "title",
        type: "button",
        "data-key": `dispute${dispute.source[0]}`,
        onclick: () => editor.run(moveToDispute(dispute)),
      },
      isOpen || isAtCursor ? groupText(state.pair, dispute) : marksText(state.pair, held, dispute),
      !isOpen && el("span", { class: "badge done" }, "Settled"),
    );
    return el(
      "li",
      { class: isOpen ? "open" : "settled", "aria-current": isAtCursor && "true" },
      title,
      ...(isOpen || isAtCursor
        ? choices(editor, dispute, isAtCursor, isOpen && !isDone ? null : held)
        : []),
    );
  });
}

/**
 * A click on a dispute that is not at the cursor only goes to it, so that looking changes nothing.
 * @type {(editor: Editor, dispute: Dispute, isAtCursor: boolean, ruling: Marks | null) => HTMLElement[]}
 */
function choices(editor, dispute, isAtCursor, ruling) {
  const { state } = editor;
  const mayTake = isAtCursor && state.canEdit && !isBrowsing(state);
  const hasKeys = mayTake && state.gold;
  /** @type {(key: string, command: Command) => Parameters<typeof el>[1]} */
  const choice = (key, command) => ({
    type: "button",
    "data-key": `${dispute.source[0]}:${key}`,
    onclick: () => editor.run(mayTake ? command : moveToDispute(dispute)),
  });
  const readings = dispute.readings.map(({ marks, holders }, place) =>
    el(
      "button",
      {
        ...choice(String(place), takeReading(place)),
        class: `reading${ruling && sameMarks(ruling, marks) ? " taken" : ""}`,
        title: mayTake && "Take this reading",
        onpointermove: () => editor.run(glanceAt(marks.links)),
        onpointerleave: () => editor.run(glanceAt(null)),
      },
      hasKeys && place < 9 && el("kbd", {}, String(place + 1)),
      marksText(state.pair, marks),
      el(
        "span",
        { class: "holders", title: holders.join(", ") },
        ...holders.map((name) => holderTag(state, name)),
        el("span", { class: "visually-hidden" }, ` ${holders.join(", ")}`),
      ),
    ),
  );
  if (!hasKeys) return readings;
  /** @type {(key: string, text: string, command: Command) => HTMLElement} */
  const other = (key, text, command) =>
    el("button", { ...choice(key + text, command), class: "reading" }, el("kbd", {}, key), text);
  return [
    ...readings,
    el(
      "div",
      { class: "others" },
      other("E", "Every one, as possible", takeAll),
      other("0", "None", takeNone),
    ),
  ];
}

/** @type {(pair: Pair, marks: Marks, subject?: Dispute) => HTMLElement} */
function marksText(pair, marks, subject) {
  /** @type {(words: HTMLElement | undefined, remark: string) => HTMLElement} */
  const line = (words, remark) =>
    el("span", {}, words, remark !== "sure" && el("span", { class: "eyebrow" }, ` ${remark}`));
  const nulls = nullsOf(marks);
  const lines = [
    ...blocksOf(marks.links).map((links) => line(groupText(pair, wordsOf(links)), kindOf(links))),
    ...SIDES.filter((side) => nulls[side].length).map((side) =>
      line(wordsText(pair, side, nulls[side]), "not translated"),
    ),
  ];
  if (!lines.length) lines.push(line(subject && groupText(pair, subject), "not linked"));
  return el("span", { class: "lines" }, ...lines);
}

/**
 * Links cut into bicliques of one kind, so that two different readings never read alike.
 * @type {(links: Link[]) => Link[][]}
 */
function blocksOf(links) {
  return partition(links, (link) => kindOf([link]))
    .flatMap((alike) => groupsOf(alike))
    .flatMap((group) => {
      if (isBiclique(group)) return [group.links];
      /** @param {Link} link */
      const partners = ({ source }) =>
        String(group.links.filter((each) => each.source === source).map((each) => each.target));
      return partition(group.links, partners);
    });
}

/** @type {(links: Link[], keyOf: (link: Link) => string) => Link[][]} */
function partition(links, keyOf) {
  const keys = links.map(keyOf);
  return [...new Set(keys)].map((key) => links.filter((_, at) => keys[at] === key));
}
