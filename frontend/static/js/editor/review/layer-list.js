/** The layers of the pair, each to tick, to browse alone or to start from. */

import { el } from "../../dom.js";
import { editsOwn, isOwn, otherLayers, pickedNames, tagOf } from "./choice.js";
import { chooseLayers, startFrom, toggleLayer } from "./commands.js";

/** @import {Editor} from "../editor.js" */
/** @import {State} from "../model/state.js" */
/** @import {Layer} from "./types.js" */

/** @type {(state: State, name: string) => HTMLElement} */
export const holderTag = (state, name) => el("span", { class: "holder" }, tagOf(state, name));

/** @type {(editor: Editor) => HTMLElement[]} */
export function layerItems(editor) {
  const { state } = editor;
  const { met, ownName, answer } = state.review;
  const picked = pickedNames(state);
  const layers = new Map(otherLayers(state).map((layer) => [layer.name, layer]));
  const names = new Set([
    ...(editsOwn(state) ? [ownName] : []),
    ...met.filter((name) => layers.has(name) || picked.includes(name)),
    ...picked,
  ]);
  return [...names].map((name) => {
    const layer = layers.get(name);
    /** @type {(text: string, title: string, onclick: () => unknown) => HTMLElement} */
    const button = (text, title, onclick) =>
      el(
        "button",
        {
          class: "button quiet",
          type: "button",
          "data-key": text + name,
          title,
          "aria-label": title,
          onclick,
        },
        text,
      );
    const tick = el(
      "button",
      {
        class: "tick",
        type: "button",
        role: "checkbox",
        "aria-checked": String(picked.includes(name)),
        "aria-label": name,
        "data-key": `tick${name}`,
        title: name,
        onclick: () => editor.run(toggleLayer(name)) || editor.say("Keep one layer ticked."),
      },
      holderTag(state, name),
      el("bdi", {}, name),
      answer && !isOwn(state, name) && el("span", { class: "eyebrow" }, remarkOn(layer)),
    );
    return el(
      "li",
      {},
      tick,
      layer &&
        !state.gold &&
        button("Only", `Show only ${name}`, () => editor.run(chooseLayers([name]))),
      layer &&
        state.canEdit &&
        button("Copy", `Copy the links of ${name}`, () => copy(editor, name)),
    );
  });
}

/** @param {Layer | undefined} layer */
function remarkOn(layer) {
  if (!layer) return "nothing here";
  if (layer.alignment.status !== "done") return layer.alignment.status ?? "";
  return layer.kind === "aligner" ? "aligner" : "";
}

/** @param {Editor} editor @param {string} name */
function copy(editor, name) {
  const { work } = editor.state;
  if (!editor.run(startFrom(name))) return;
  const { marks } = editor.state.work;
  if (marks === work.marks) return editor.say(`These links are already those of “${name}”.`);
  const theirs = otherLayers(editor.state).find((layer) => layer.name === name);
  const isCompleted = marks.links.length > (theirs?.alignment.links.length ?? 0);
  const how = isCompleted ? ", with groups completed as this corpus requires" : "";
  editor.say(`Copied the links of “${name}”${how}. Z undoes it.`);
}
