/** The reading view. It imports nothing, since the exported file holds it inline. */

const WORD = "[tabindex]";
const view = /** @type {HTMLElement} */ (document.querySelector(".reading"));
const facts = /** @type {HTMLElement} */ (view.querySelector(".word-facts"));
const buttons = [...view.querySelectorAll("button")];

/** Its sentence, and that sentence's translation, with the source first. @param {Element} word */
function sentencesOf(word) {
  const sentence = /** @type {Element} */ (word.closest("p > span"));
  const at = [...(sentence.parentElement?.children ?? [])].indexOf(sentence);
  return [...(word.closest(".passage")?.children ?? [])].map((side) => side.children[at]);
}

/** @type {(word: HTMLElement, sentence: Element) => HTMLElement[]} */
const groupIn = (word, sentence) =>
  word.dataset.group
    ? /** @type {HTMLElement[]} */ ([
        ...sentence.querySelectorAll(`[data-group="${word.dataset.group}"]`),
      ])
    : [word].filter(() => sentence.contains(word));

/** As typed, with an ellipsis for each gap. @param {HTMLElement[]} words */
const phrase = (words) =>
  words
    .map((word, at) => {
      const isNext = word.previousElementSibling === words[at - 1];
      const gap = word.previousSibling instanceof Text ? " " : "";
      return (at ? (isNext ? gap : " … ") : "") + word.textContent;
    })
    .join("");

/** @type {(tag: string, text: string) => HTMLElement} */
const part = (tag, text) =>
  Object.assign(document.createElement(tag), { textContent: text, dir: "auto" });

/** @param {Event} event */
function light({ target }) {
  const word = target instanceof Element && target.closest(`.passage ${WORD}`);
  if (!(word instanceof HTMLElement)) return;
  for (const old of view.querySelectorAll(".lit, .near")) old.classList.remove("lit", "near");
  const sentences = sentencesOf(word);
  const sides = sentences.map((sentence) => groupIn(word, sentence));
  for (const sentence of sentences) sentence.classList.add("near");
  for (const each of sides.flat()) each.classList.add("lit");
  const { kind = word.dataset.group ? "" : "not linked", label = "" } = word.dataset;
  const described = sides
    .filter((words) => words.length)
    .map((words) => {
      const tags = words.map((each) => each.dataset.facts).filter(Boolean);
      const side = part("span", "");
      side.append(part("strong", phrase(words)), part("small", tags.slice(0, 4).join(" + ")));
      return side;
    });
  facts.replaceChildren(...described, part("em", [kind, label].filter(Boolean).join(" · ")));
}

/** A group's translation goes under its first word. */
function gloss() {
  for (const sentence of view.querySelectorAll(".source > span")) {
    const seen = new Set();
    for (const word of /** @type {NodeListOf<HTMLElement>} */ (sentence.querySelectorAll(WORD))) {
      const { group, kind } = word.dataset;
      const first = group && !seen.has(group) && phrase(groupIn(word, sentencesOf(word)[1]));
      word.dataset.gloss = first || (group ? "〃" : kind ? "∅" : "");
      seen.add(group);
    }
  }
}

/** @param {string} name */
function show(name) {
  if (name === "interlinear" && !view.querySelector("[data-gloss]")) gloss();
  view.dataset.view = name;
  for (const button of buttons) button.ariaPressed = String(button.value === name);
  // The choice holds on the next page too.
  for (const link of document.querySelectorAll("a"))
    if (link.closest("[aria-label=Pages]")) link.hash = name;
}

for (const type of ["pointerover", "focusin", "click"]) view.addEventListener(type, light);
for (const button of buttons)
  button.addEventListener("click", () => {
    history.replaceState(null, "", `#${button.value}`);
    show(button.value);
  });
view.querySelector(".views")?.removeAttribute("hidden");
show(location.hash === "#interlinear" ? "interlinear" : "columns");

export {};
