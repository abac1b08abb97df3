/** The list of names that opens after an `@`. */

import { el } from "../dom.js";
import { completions } from "./mentions.js";

/** @import {Person} from "./types.js" */

let serial = 0;

export class Completion {
  list = el("ul", { id: `names-${++serial}`, role: "listbox", "aria-label": "Members" });
  #field;
  #people;
  /** @type {Person[]} */
  #fitting = [];
  #start = 0;
  #chosen = 0;

  /** @param {HTMLTextAreaElement} field @param {() => Person[]} people */
  constructor(field, people) {
    this.#field = field;
    this.#people = people;
    field.setAttribute("aria-autocomplete", "list");
    field.setAttribute("aria-controls", this.list.id);
    field.addEventListener("input", () => this.offer());
    field.addEventListener("click", () => this.offer());
    field.addEventListener("blur", () => this.#show([]));
    field.addEventListener("keydown", (event) => this.#press(event));
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    this.#show([]);
  }

  offer() {
    const { value, selectionStart } = this.#field;
    const { start, fitting } = completions(value.slice(0, selectionStart), this.#people());
    this.#start = start;
    this.#show(fitting);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const count = this.#fitting.length;
    if (!count || event.isComposing || event.ctrlKey || event.metaKey) return;
    if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) return this.#show([]);
    if (event.key === "ArrowDown") this.#show(this.#fitting, (this.#chosen + 1) % count);
    else if (event.key === "ArrowUp") this.#show(this.#fitting, (this.#chosen + count - 1) % count);
    else if (event.key === "Enter" || event.key === "Tab") this.#take(this.#fitting[this.#chosen]);
    else if (event.key === "Escape") this.#show([]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Person} person */
  #take({ name }) {
    this.#field.setRangeText(`@${name} `, this.#start, this.#field.selectionStart, "end");
    this.#field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {Person[]} fitting */
  #show(fitting, chosen = 0) {
    this.#fitting = fitting;
    this.#chosen = chosen;
    const options = fitting.map((person, index) =>
      el(
        "li",
        {
          id: `${this.list.id}-${index}`,
          role: "option",
          "aria-selected": String(index === chosen),
          onclick: () => this.#take(person),
        },
        el("bdi", {}, person.name),
        person.is_blind && el("span", { class: "eyebrow" }, " · will not see it"),
      ),
    );
    this.list.replaceChildren(...options);
    this.list.hidden = !options.length;
    this.#field.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
    if (options.length) this.list.scrollIntoView({ block: "nearest" });
  }
}
