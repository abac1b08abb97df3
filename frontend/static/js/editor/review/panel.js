/** The panel beside the stage: the layers to pick from, and the disputes among them. */

import { required } from "../../dom.js";
import { counted } from "../model/text.js";
import { changed } from "../views/words.js";
import { isBrowsing, isOwn } from "./choice.js";
import { chooseLayers, glanceAt } from "./commands.js";
import { disputeItems } from "./dispute-list.js";
import { layerItems } from "./layer-list.js";
import { disputeAtCursor, disputesOf, openDisputes } from "./rulings.js";

/** @import {Editor, View} from "../editor.js" */
/** @import {State} from "../model/state.js" */

/** @type {(editor: Editor) => View} */
export function reviewPanel(editor) {
  if (!editor.may.compare) return () => {};
  const [root, panel] = [required(".editor"), required("#review")];
  const [layers, disputes] = [required("#layers"), required("#disputes")];
  required("#default-layers").addEventListener("click", () => editor.run(chooseLayers([])));
  panel.addEventListener("pointerleave", () => editor.run(glanceAt(null)));

  return (state, before) => {
    const { isOn, chosen } = state.review;
    const isRevised = changed(state, before, "review", "comparison", "work", "pair");
    if (isRevised) {
      panel.hidden = !isOn;
      root.toggleAttribute("data-comparing", isOn);
      required("[data-action=compare]").ariaPressed = String(isOn);
    }
    const atCursor = disputeAtCursor(state);
    if (!isOn || (!isRevised && before && atCursor === disputeAtCursor(before))) return;

    const focused = panel.querySelector(":focus")?.getAttribute("data-key");
    if (isRevised) layers.replaceChildren(...layerItems(editor));
    disputes.replaceChildren(...disputeItems(editor));
    if (focused) {
      const again = panel.querySelector(`[data-key="${CSS.escape(focused)}"]`);
      (again instanceof HTMLElement ? again : required(".stage")).focus();
    }
    required("#default-layers").hidden = !chosen.length;
    required("#dispute-count").textContent = headingFor(state);
    required("#review-note").textContent = noteFor(state);
    required("#dispute-keys").hidden = disputesOf(state).length < 2;
    disputes.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  };
}

/** @param {State} state */
function headingFor(state) {
  const [all, open] = [disputesOf(state).length, openDisputes(state).length];
  if (!all) return (state.comparison?.names.length ?? 0) > 1 ? "No dispute" : "";
  if (!state.gold) return counted(all, "dispute");
  return open
    ? `${open} of ${counted(all, "dispute")} open`
    : `${counted(all, "dispute")}, settled`;
}

/** @param {State} state */
function noteFor(state) {
  const { comparison, review, gold, canEdit, work } = state;
  if (review.failure) return `The layers could not be fetched. ${review.failure} Trying again…`;
  if (!comparison) return "Loading…";
  const { names, disputes } = comparison;
  const others = names.filter((name) => !isOwn(state, name));
  if (!others.length) {
    if (!review.chosen.length)
      return "No one else has done this pair. It will show here when they do.";
    return "Nothing to compare on this pair. Tick another layer, or go on to the next pair.";
  }
  const isReady = gold && canEdit && work.status !== "done" && !openDisputes(state).length;
  const next = isReady ? " Press Enter to settle the pair." : "";
  if (disputes.length) return next.trim();
  if (names.length > 1) return `These ${names.length} layers agree on every link.${next}`;
  if (isBrowsing(state)) return "You are browsing one layer. Tick another to compare them.";
  return gold
    ? `There is only one layer to go by.${next}`
    : "Link words to compare, or start from it.";
}
