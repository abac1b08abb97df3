/** The translations as tabs with bars, beside the examples of the chosen one. */

import { el } from "../../dom.js";
import { otherSide } from "../model/groups.js";
import { authorOf, authorsOf, countOf, isAsHere } from "./precedents.js";

/** @import {Hit, Lookup, Marked, Precedent} from "./types.js" */

const EXAMPLES_SHOWN = 4;
const CHARACTERS_AROUND = 70;

/** @type {(precedents: Precedent[], lookup: Lookup) => HTMLElement} */
export function precedentList(precedents, lookup) {
  const most = Math.max(...precedents.map(countOf));
  const panel = el("div", { id: "precedent", role: "tabpanel" });
  /** @type {HTMLElement[]} */
  const tabs = precedents.map((precedent, at) =>
    el(
      "button",
      {
        id: `precedent-${at}`,
        type: "button",
        role: "tab",
        "aria-controls": "precedent",
        onclick: () => tabs[at].focus(),
        onfocus: () => choose(at),
      },
      el(
        "span",
        {},
        precedent.translation
          ? el("bdi", { class: "sentence" }, precedent.translation.text)
          : el("em", {}, "Not linked to any word"),
        isAsHere(precedent, lookup) && el("span", { class: "badge" }, "as here"),
      ),
      counts(precedent),
      bar(precedent, most),
    ),
  );

  /** @param {number} chosen */
  function choose(chosen) {
    tabs.forEach((tab, at) => {
      tab.ariaSelected = String(at === chosen);
      tab.tabIndex = at === chosen ? 0 : -1;
    });
    panel.setAttribute("aria-labelledby", tabs[chosen].id);
    panel.replaceChildren(...details(precedents[chosen], lookup));
  }
  choose(0);
  const list = { role: "tablist", "aria-orientation": "vertical", "aria-label": "Translations" };
  return el("div", { class: "precedents" }, el("div", list, ...tabs), panel);
}

/** Apart, since the list is in the order of people's. @param {Precedent} precedent */
const counts = ({ byPeople: { length: linked }, byMachines: { length: proposed } }) =>
  el(
    "span",
    { class: "count", title: `${linked} linked by people, ${proposed} proposed` },
    linked > 0 && `${linked}`,
    proposed > 0 && el("small", {}, ` + ${proposed}`),
  );

/** @type {(precedent: Precedent, most: number) => HTMLElement} */
function bar({ byPeople, byMachines }, most) {
  const parts = Object.entries({ people: byPeople, machines: byMachines }).map(([name, hits]) => {
    const part = el("span", { class: name });
    part.style.width = `${(100 * hits.length) / most}%`;
    return part;
  });
  return el("span", { class: "share", "aria-hidden": "true" }, ...parts);
}

/** @type {(precedent: Precedent, lookup: Lookup) => HTMLElement[]} */
function details({ byPeople, byMachines }, lookup) {
  /** @type {(hits: Hit[], title: string, classes: string) => (HTMLElement | string)[]} */
  const authors = (hits, title, classes) => [
    hits.length ? title : "",
    ...authorsOf(hits).map(({ name, count }) =>
      el("span", { class: classes }, el("bdi", {}, name), ` × ${count}`),
    ),
  ];
  const examples = [...byPeople, ...byMachines].slice(0, EXAMPLES_SHOWN);
  return [
    el(
      "p",
      { class: "authors eyebrow" },
      ...authors(byPeople, "Linked by", "badge"),
      ...authors(byMachines, "Proposed by", "badge machine"),
    ),
    el("ul", {}, ...examples.map((hit) => example(hit, lookup))),
  ];
}

/** @type {(hit: Hit, lookup: Lookup) => HTMLElement} */
const example = (hit, { side }) =>
  el(
    "li",
    {},
    excerpt(hit[side], "query"),
    excerpt(hit[otherSide(side)], "translation"),
    el(
      "p",
      { class: "eyebrow" },
      el("a", { href: hit.url, target: "_blank" }, `Pair ${hit.position}`),
      el("bdi", {}, authorOf(hit)),
    ),
  );

/** Long ends are cut at a word. @type {(sentence: Marked, role: string) => HTMLElement} */
function excerpt({ language, direction, pieces }, role) {
  const content = pieces.map(({ text, marked }, at) => {
    if (marked) return el("mark", {}, text);
    const characters = [...text];
    if (pieces.length === 1 || characters.length <= CHARACTERS_AROUND) return text;
    const start = characters.slice(0, CHARACTERS_AROUND).join("");
    const end = characters.slice(-CHARACTERS_AROUND).join("");
    if (at === 0) return `… ${end.replace(/^\S{0,20}\s/u, "")}`;
    return at === pieces.length - 1 ? `${start.replace(/\s\S{0,20}$/u, "")} …` : text;
  });
  return el("p", { class: `sentence ${role}`, lang: language, dir: direction }, ...content);
}
