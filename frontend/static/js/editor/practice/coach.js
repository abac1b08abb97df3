/** Shows the step that is due, points out its words, and goes on once it is met. */

import { required } from "../../dom.js";
import { SIDES } from "../model/groups.js";
import { STEPS } from "./lesson.js";

/** @import {Editor} from "../editor.js" */

export class Coach {
  #at = 0;
  #cards = [...document.querySelectorAll("#steps > *")];
  #marks = [...document.querySelectorAll("#steps-done > *")];

  /** Undefined once the pair is done. */
  get step() {
    return STEPS.at(this.#at);
  }

  get isNearlyDone() {
    return this.#at >= STEPS.length - 1;
  }

  /** @param {Editor} editor */
  follow(editor) {
    const isMet = this.step?.isMet(editor.state);
    if (isMet) {
      this.#at++;
      if (this.step?.prepare) editor.run(this.step.prepare);
    }
    this.#cards.forEach((card, at) => card.toggleAttribute("hidden", at !== this.#at));
    this.#marks.forEach((mark, at) => mark.classList.toggle("met", at < this.#at));
    for (const side of SIDES) {
      for (const word of document.querySelectorAll(`.stage .word[data-side=${side}]`)) {
        const index = Number(word.getAttribute("data-index"));
        word.toggleAttribute("data-cue", this.step?.words[side].includes(index) ?? false);
      }
    }
    if (isMet && !this.step) required("#start").focus();
  }
}
