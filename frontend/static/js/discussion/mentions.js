/** Names in a comment's text. The rule is the server's, in annotation/queries/mentions.py. */

/** @import {Person} from "./types.js" */

const MAX_COMPLETIONS = 6;

/**
 * Cut a text at its mentions, which are the pieces at odd places.
 * @type {(text: string, names: string[]) => string[]}
 */
export function splitAtMentions(text, names) {
  if (!names.length) return [text];
  const choice = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
  return text.split(new RegExp(`(?<!\\w)(@(?:${choice}))(?![.@+-]*[\\p{L}\\p{N}_])`, "iu"));
}

/** @type {(text: string, name: string) => boolean} */
export const mentions = (text, name) => splitAtMentions(text, [name]).length > 1;

/**
 * Who fits the name that is being typed, and where its `@` is.
 * @type {(beforeCaret: string, people: Person[]) => {start: number, fitting: Person[]}}
 */
export function completions(beforeCaret, people) {
  const match = /(?<!\w)@([\p{L}\p{N}_.@+-]*)$/u.exec(beforeCaret);
  if (!match) return { start: 0, fitting: [] };
  /** @param {Person} person */
  const place = ({ name }) => name.toLowerCase().indexOf(match[1].toLowerCase());
  const fitting = people.filter((person) => place(person) >= 0).sort((a, b) => place(a) - place(b));
  return { start: match.index, fitting: fitting.slice(0, MAX_COMPLETIONS) };
}

/** @param {string[]} names */
export const unseenNote = (names) =>
  `${new Intl.ListFormat("en").format(names)} will not see this while the corpus is blind.`;
