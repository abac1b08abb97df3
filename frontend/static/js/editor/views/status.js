/** The line under the stage: the group at the cursor or the next step, and what is left to do. */

import { el, required } from "../../dom.js";
import { confidenceText, isDoubtful } from "../model/doubts.js";
import { groupsOf, holds, isEmpty, liesWithin, onBothSides, SIDES } from "../model/groups.js";
import { litGroup, spotlight, wordsToLink } from "../model/cursor.js";
import { nullsOf, settledWords } from "../model/marks.js";
import { counted, gloss, wordCount } from "../model/text.js";
import { markText } from "../phrasing/wording.js";
import { isBrowsing, shownMarks } from "../review/choice.js";
import { openDisputes } from "../review/rulings.js";
import { groupText, kindOf, nullKind, wordsText } from "./group-text.js";
import { changed } from "./words.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {State} from "../model/state.js" */

const MESSAGE_MS = 4000;

const HINTS = matchMedia("(pointer: coarse)").matches
  ? {
      begin: "Tap a word and its translation, then Link.",
      link: "Tap Link to link these words.",
      alternative: "Tap an alternative to take it.",
    }
  : {
      begin: "Drag from a word to its translation, or click words on both sides.",
      link: "Press L or right-click to link these words.",
      alternative:
        "Enter takes this one, a number takes another, and Esc leaves things as they are.",
    };

/** @type {(editor: Editor) => View} */
export function statusView(editor) {
  const message = required("#message");
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  editor.addEventListener("say", (event) => {
    message.textContent = /** @type {CustomEvent<string>} */ (event).detail;
    clearTimeout(timer);
    timer = setTimeout(() => message.replaceChildren(), MESSAGE_MS);
  });

  return (state, before) => {
    const atCursor = el("span", {}, ...describe(state));
    const line = required("#at-cursor");
    // A screen reader would read the line out again.
    if (line.textContent !== atCursor.textContent) line.replaceChildren(atCursor);
    if (!changed(state, before, "work", "offered", "proposed", "unseen", "review")) return;

    const settled = settledWords(shownMarks(state));
    const left = wordCount(state) - settled.source.length - settled.target.length;
    required("#words-left").hidden = isBrowsing(state) || openDisputes(state).length > 0;
    required("#words-left").textContent = left
      ? `${counted(left, "word")} left`
      : "Every word is settled";
    const suggestions = required("#suggestions");
    const isPending = state.proposed.state === "pending";
    suggestions.dataset.state = isPending || state.unseen.length ? "pending" : "ready";
    suggestions.classList.toggle("machine", state.offered.length > 0);
    suggestions.hidden =
      !state.canEdit || state.review.isOn || state.work.status === "done" || !left;
    const groups = groupsOf(state.offered);
    const doubtful = groups.filter((group) => isDoubtful(group.links[0])).length;
    suggestions.textContent = state.offered.length
      ? counted(groups.length, "suggested group") + (doubtful ? `, ${doubtful} doubtful` : "")
      : isPending
        ? "Looking for suggestions"
        : "No suggestions";
    required("#notes").title = required("#notes").textContent = state.proposed.notes.join(" ");
  };
}

/** @type {(state: State) => (Node | string)[]} */
function describe(state) {
  const { pair, selection, cursor, view } = state;
  if (state.alternatives) {
    const { groups, previewed } = state.alternatives;
    return [groupText(pair, groups[previewed]), " ", hint(HINTS.alternative)];
  }
  if (state.hints && !onBothSides(selection))
    return [hint("Type a word’s letters to go to it. With Shift, select it and go on.")];
  const canEdit = state.canEdit && !isBrowsing(state);
  const toLink = wordsToLink(state);
  const { own, suggested } = litGroup(state);
  const group = own ?? suggested;
  const isPicking = !isEmpty(selection) || (cursor.holding && !group);
  if (canEdit && isPicking && onBothSides(toLink)) {
    return [
      groupText(pair, toLink),
      " ",
      hint(
        state.hints
          ? "Press Enter to link these words."
          : isEmpty(selection)
            ? "Press L to link these words."
            : HINTS.link,
      ),
    ];
  }
  const spot = spotlight(state);
  const glosses = SIDES.map((side) =>
    gloss(
      pair[side].analysis?.["side" in spot ? (spot.side === side ? spot.index : -1) : spot[side]],
    ),
  )
    .filter((text) => text && view !== "rows")
    .map((text) => el("bdi", { class: "badge" }, text));
  const dispute = openDisputes(state).find((each) =>
    "side" in spot ? each[spot.side].includes(spot.index) : liesWithin(spot, each),
  );
  if (dispute)
    return [
      groupText(pair, dispute),
      " ",
      hint(`in dispute: ${counted(dispute.readings.length, "reading")}`),
      ...glosses,
    ];
  const cell = "side" in spot ? group?.links.find((x) => x[spot.side] === spot.index) : spot;
  const mark = cell && (!own || isBrowsing(state)) ? markText(state, cell) : "";
  if (mark) glosses.unshift(el("bdi", { class: "badge" }, mark));
  if (own) return [groupText(pair, own), " ", hint(kindOf(own.links)), ...glosses];
  if (suggested) return [groupText(pair, suggested), " ", ...rating(suggested.links), ...glosses];
  if (!("side" in spot)) {
    return [
      groupText(pair, { source: [spot.source], target: [spot.target] }),
      " ",
      hint("not linked"),
      ...glosses,
    ];
  }
  const word = wordsText(pair, spot.side, [spot.index]);
  if (nullsOf(shownMarks(state))[spot.side].includes(spot.index))
    return [word, " ", hint(nullKind(shownMarks(state), spot)), ...glosses];
  if (holds(state.offeredNulls, spot))
    return [word, " ", hint(`suggested as ${nullKind(state.proposed, spot)}`)];
  if (holds(state.doubtfulWords, spot)) return [word, " ", hint("probably needs a link")];
  if (!canEdit || view === "matrix") return [word, " ", hint("not linked"), ...glosses];
  const step = isEmpty(selection) ? HINTS.begin : "Now select the translation on the other side.";
  return [word, " ", hint(step), ...glosses];
}

/** @param {import("../model/types.js").Suggestion[]} links */
function rating(links) {
  const isUnsure = isDoubtful(links[0]);
  const text = confidenceText(links[0]) || (isUnsure ? "doubtful" : "");
  const badge = el("span", { class: `badge ${isUnsure ? "draft" : "machine"}` }, text);
  return [hint(`suggested as ${kindOf(links)}`), " ", text && badge];
}

/** @param {string} text */
const hint = (text) => el("span", { class: "hint" }, text);
