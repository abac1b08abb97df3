/** Links as in Pharaoh files: `0-1` is sure and `0p1` possible. */

import { groupsOf } from "../../frontend/static/js/editor/model/groups.js";
import { openPair, withSuggestions } from "../../frontend/static/js/editor/model/state.js";

export const links = (text) =>
  text
    .split(" ")
    .filter(Boolean)
    .map((each) => {
      const [source, target] = each.split(/[-p]/).map(Number);
      return { source, target, sure: each.includes("-"), label: "", origin: "drawn" };
    });

export const written = (list) =>
  list.map(({ source, target, sure }) => `${source}${sure ? "-" : "p"}${target}`).join(" ");

export const marks = (text) => ({
  links: links(text),
  source_nulls: [],
  target_nulls: [],
  rejected: [],
});

export const source = (index) => ({ side: "source", index });
export const target = (index) => ({ side: "target", index });

/** Earlier groups are the more confident, and all but the first are doubtful. */
export const proposal = (text, more = {}) => ({
  state: "ready",
  notes: [],
  links: links(text).map((link, at) => ({ ...link, confidence: 1 / (at + 1) })),
  groups: groupsOf(links(text)).map((group, at) => ({
    ...{ source: group.source, target: group.target },
    ...{ confidence: 1 / (at + 1), doubtful: at > 0 },
  })),
  ...more,
});

export function pair({
  own = "",
  texts = ["il ne dort pas .", "he does not sleep ."],
  number = 1,
} = {}) {
  const [first, second] = texts.map((text) => ({
    text,
    tokens: text.split(" ").filter(Boolean),
    analysis: null,
  }));
  const alignment = { ...marks(own), revision: 0, status: null };
  return {
    number,
    token_version: 1,
    source: first,
    target: second,
    alignment,
    previous: null,
    next: null,
  };
}

export function state({
  suggested = "",
  free = false,
  view = "rows",
  canEdit = true,
  answer = {},
  ...rest
} = {}) {
  const corpus = {
    free_links: free,
    source_language: "fr",
    target_language: "en",
    link_labels: [],
  };
  return withSuggestions(
    openPair({ corpus, canEdit, view }, pair(rest)),
    proposal(suggested, answer),
  );
}

/** Run commands in turn. Each must apply. */
export const after = (start, ...commands) =>
  commands.reduce((now, command, at) => {
    const next = command(now);
    if (!next) throw new Error(`Command ${at + 1} did not apply`);
    return next;
  }, start);

export const linksOf = (now) => written(now.work.marks.links);
