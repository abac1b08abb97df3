/** Every key, in the order and the words of the help. */

/** @typedef {{keys: string[], action: string, help: string, repeats?: boolean}} Binding */
/**
 * @typedef {Pick<KeyboardEvent, "key" | "code" | "shiftKey" | "ctrlKey" | "metaKey" | "altKey">} Press
 */

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

/** @type {Record<string, Binding[]>} */
export const KEYMAP = {
  "Move and select": [
    { keys: ARROWS, action: "move", help: "Move", repeats: true },
    { keys: ["Home", "End"], action: "moveToEnd", help: "First or last word" },
    { keys: ["/"], action: "jump", help: "Jump by hint letters; Shift+hint selects" },
    { keys: ["N"], action: "nextUnlinked", help: "Next unlinked word", repeats: true },
    {
      keys: ["Shift+N"],
      action: "previousUnlinked",
      help: "Previous unlinked word",
      repeats: true,
    },
    { keys: ["Space"], action: "select", help: "Select the word, or switch the cell" },
    {
      keys: ARROWS.map((key) => `Shift+${key}`),
      action: "extend",
      help: "Select a run",
      repeats: true,
    },
    { keys: ["Escape"], action: "clearSelection", help: "Select nothing" },
  ],
  Link: [
    { keys: ["L"], action: "link", help: "Link the words as one group" },
    { keys: ["J"], action: "join", help: "Join them, keeping their links" },
    { keys: ["U", "Delete", "Backspace"], action: "unlink", help: "Unlink" },
    { keys: ["P"], action: "possible", help: "Sure or possible" },
    { keys: ["X"], action: "notTranslated", help: "Not translated" },
    { keys: ["[", "]"], action: "grow", help: "Add the source word to the left or right" },
    { keys: [",", "."], action: "grow", help: "Add the target word to the left or right" },
    {
      keys: ["Shift+[", "Shift+]", "Shift+,", "Shift+."],
      action: "shrink",
      help: "Take that end’s word out",
    },
    { keys: ["T"], action: "chooseLabel", help: "Choose a label" },
    { keys: [..."1234567890"], action: "label", help: "Label by number; 0 for none" },
    { keys: ["Z", "Ctrl+Z"], action: "undo", help: "Undo", repeats: true },
    { keys: ["Shift+Z", "Ctrl+Shift+Z", "Ctrl+Y"], action: "redo", help: "Redo", repeats: true },
  ],
  Suggestions: [
    { keys: ["E"], action: "acceptAndGoOn", help: "Accept, and go to the next doubtful" },
    { keys: ["V"], action: "alternatives", help: "Alternatives; a number takes one" },
    { keys: ["A"], action: "acceptAll", help: "Accept all" },
    { keys: ["Q"], action: "nextDoubtful", help: "Most doubtful word, then the next" },
    { keys: ["Y"], action: "accept", help: "Accept this one and go on" },
    { keys: ["R"], action: "reject", help: "Reject this one" },
    { keys: ["W"], action: "why", help: "Why is this one suggested?" },
  ],
  Compare: [
    { keys: ["C"], action: "compare", help: "Compare layers, or stop" },
    { keys: ["D"], action: "nextDispute", help: "Next dispute", repeats: true },
    { keys: ["Shift+D"], action: "previousDispute", help: "Previous dispute", repeats: true },
    { keys: ["O"], action: "switchLayer", help: "Your own layer, or the gold" },
  ],
  // Outside the gold, these keys label and accept.
  "Settle the gold": [
    { keys: [..."123456789"], action: "takeReading", help: "Take this reading" },
    { keys: ["E"], action: "takeAll", help: "Take every reading, as possible" },
    { keys: ["0"], action: "takeNone", help: "Take none" },
  ],
  Pairs: [
    { keys: ["Enter"], action: "enter", help: "Done and next, or link a selection" },
    { keys: ["S"], action: "skip", help: "Skip" },
    { keys: ["B", "PageUp"], action: "previous", help: "Back to the previous pair" },
    { keys: ["F", "PageDown"], action: "next", help: "Forward to the next pair" },
    { keys: ["M"], action: "toggleMatrix", help: "Matrix, and back" },
    { keys: ["Shift+M"], action: "nextView", help: "Next view" },
    { keys: ["I"], action: "elsewhere", help: "These words in other pairs" },
    { keys: ["K"], action: "discuss", help: "Discuss the words, or the pair" },
    { keys: ["Shift+R"], action: "repair", help: "Repair or report a misaligned pair" },
    { keys: ["H"], action: "history", help: "History" },
    { keys: ["G"], action: "guidelines", help: "Guidelines" },
    { keys: ["?"], action: "help", help: "This list" },
  ],
};

const BINDINGS = Object.values(KEYMAP).flat();

/** @param {string} chord @param {(action: string) => boolean} isPresent */
export const bindingOf = (chord, isPresent = () => true) =>
  BINDINGS.find(({ keys, action }) => keys.includes(chord) && isPresent(action));

/** @param {string} action */
export const keysOf = (action) => BINDINGS.find((binding) => binding.action === action)?.keys ?? [];

/** @type {Record<string, string>} */
const PUNCTUATION_BY_PLACE = {
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Period: ".",
  Slash: "/",
};
/** @type {Record<string, string>} */
const UNSHIFTED = { "{": "[", "}": "]", "<": ",", ">": "." };

/**
 * Name a key press as the table does. A Latin letter counts as printed, wherever the layout puts
 * it. Other alphabets count by the key's place, and so do digits, which need Shift on AZERTY,
 * and punctuation, which many layouts hide behind AltGr.
 * @param {Press} press
 */
export function chordOf({ key, code, shiftKey, ctrlKey, metaKey, altKey }) {
  if (key === "?" || key === "؟") return "?";
  const modifiers = `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}`;
  if (/^Digit\d$/.test(code)) return modifiers + code.slice(-1);
  // On Dvorak the slash's own place holds a letter. On AZERTY it is Shift and the full stop's place.
  if (key === "/" && code !== "Period") return `${modifiers}/`;
  const isOtherAlphabet = key === "Process" || /[^\p{ASCII}]/u.test(key);
  const printed = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  const letter = isOtherAlphabet && /^Key[A-Z]$/.test(code) ? code.slice(-1) : printed;
  const name = /^[a-z]$/i.test(key)
    ? letter
    : (PUNCTUATION_BY_PLACE[code] ?? UNSHIFTED[key] ?? letter);
  return `${modifiers}${shiftKey ? "Shift+" : ""}${name}`;
}
