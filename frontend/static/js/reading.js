/** The reading view. It imports nothing, since the exported file holds it inline. */

const view = /** @type {HTMLElement} */ (document.querySelector(".reading"));
const facts = /** @type {HTMLElement} */ (view.querySelector(".word-facts"));
const buttons = [...view.querySelectorAll("button")];

// A passage holds a paragraph for each side, a paragraph its sentences, and a sentence its runs.
// A run is one word, or neighbouring words of one group.
const SENTENCE = ".passage > p > span";
const WORD = "[tabindex]";
const MAX_DESCRIBED = 6;

/** @type {(parent: Element | null) => HTMLElement[]} */
const childrenOf = (parent) => /** @type {HTMLElement[]} */ ([...(parent?.children ?? [])]);

/** @type {(run: HTMLElement) => HTMLElement[]} */
const wordsOf = (run) => (run.matches(WORD) ? [run] : childrenOf(run));

/** @type {(runs: HTMLElement[]) => string} */
const phrase = (runs) => runs.map((run) => run.textContent).join(" … ");

/** @type {(tag: string, text: string) => HTMLElement} */
const part = (tag, text) =>
  Object.assign(document.createElement(tag), { textContent: text, dir: "auto" });

/** Its sentence and that sentence's translation, with the source first. @param {HTMLElement} run */
function sentencesOf(run) {
  const sentence = /** @type {HTMLElement} */ (run.parentElement);
  const at = childrenOf(sentence.parentElement).indexOf(sentence);
  return childrenOf(run.closest(".passage")).map((side) => side.children[at]);
}

/** The runs of its group on each side. @param {HTMLElement} run */
function groupOf(run) {
  const { group } = run.dataset;
  return sentencesOf(run).map((sentence) =>
    childrenOf(sentence).filter((other) => (group ? other.dataset.group === group : other === run)),
  );
}

/**
 * In a phrase, only the word in hand has its features.
 * @param {HTMLElement[]} runs
 * @param {HTMLElement} inHand
 */
function described(runs, inHand) {
  const words = runs.flatMap(wordsOf);
  const side = part("span", "");
  side.append(part("strong", phrase(runs)));
  for (const word of words.filter((each, at) => at < MAX_DESCRIBED || each === inHand)) {
    const { tags, features } = word.dataset;
    const said = [tags, (word === inHand || words.length === 1) && features].filter(Boolean);
    if (said.length) side.append(" ", part("small", said.join(" · ")));
  }
  return side;
}

/** @param {Event} event */
function light({ target }) {
  const word = target instanceof Element && target.closest(`${SENTENCE} ${WORD}`);
  const run = word && word.closest(`${SENTENCE} > span`);
  if (!(word instanceof HTMLElement && run instanceof HTMLElement)) return;
  for (const old of view.querySelectorAll(".lit, .near")) old.classList.remove("lit", "near");
  const sides = groupOf(run);
  for (const sentence of sentencesOf(run)) sentence.classList.add("near");
  for (const each of sides.flat()) each.classList.add("lit");
  const { group, kind = group ? "" : "not linked", label } = run.dataset;
  facts.replaceChildren(
    ...sides.filter((runs) => runs.length).map((runs) => described(runs, word)),
    part("em", [kind, label].filter(Boolean).join(" · ")),
  );
}

/** Each later run of a group repeats its translation in brackets. */
function gloss() {
  for (const sentence of view.querySelectorAll(".source > span"))
    for (const run of childrenOf(sentence)) {
      const [own, translation] = groupOf(run);
      const { group, kind } = run.dataset;
      if (!group) run.dataset.gloss = kind ? "∅" : "";
      else run.dataset.gloss = run === own[0] ? phrase(translation) : `(${phrase(translation)})`;
    }
}

/** @param {string} name */
function show(name) {
  if (name === "interlinear" && !view.querySelector("[data-gloss]")) gloss();
  view.dataset.view = name;
  for (const button of buttons) button.ariaPressed = String(button.value === name);
  // The choice holds on the next page too.
  for (const link of document.querySelectorAll("a")) if (link.closest("main nav")) link.hash = name;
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
