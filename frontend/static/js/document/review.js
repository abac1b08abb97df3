/** A document in two columns. Only the rows around the cursor are fetched and drawn. */

import { ApiError, request } from "../api.js";
import { el, required } from "../dom.js";
import { chordOf } from "../editor/input/keymap.js";
import { SIDES } from "../editor/model/groups.js";
import { clamp } from "../editor/views/geometry.js";
import { COMMANDS, repair } from "./commands.js";
import { cutWords, likelyCut, rowElement } from "./rows.js";

/** @import {Cut, Rows, Setting, Side} from "./types.js" */
/** @import {Command} from "./commands.js" */
/** @typedef {ScrollLogicalPosition | null} Scrolling Where the cursor's row is brought, if anywhere. */

const ROWS_DRAWN = 100;
const ROWS_IN_RESERVE = 12;
const MAX_KEYS_AHEAD = 20;
/** @type {Record<string, string>} */
const KEY_NAMES = {
  "Shift+ArrowUp": "⇧↑",
  "Shift+ArrowDown": "⇧↓",
  "Shift+S": "⇧S",
  Delete: "Del",
  Enter: "↵",
};

export class Review {
  /** @type {Rows} */
  rows = { first: 1, pair_count: 0, rows: [], to_check: [], last_repair: null };
  /** @type {Side} */
  side = "source";
  hasChanged = false;
  /** @type {number[]} The positions confirmed here since the last repair, for Undo. */
  confirmed = [];
  /** @type {Cut | null} */
  #cut = null;
  /** @type {(() => unknown) | null} What Enter does while a question is open. */
  #yes = null;
  #isBusy = false;
  /** @type {string[]} Pressed while the server was being asked. */
  #keysAhead = [];
  #commands;
  #list;
  #outcome;
  #jump;
  #tally;

  /** @param {HTMLElement} root @param {Setting} setting @param {HTMLElement} keyboard Where keys count. */
  constructor(root, setting, keyboard) {
    this.setting = setting;
    this.position = setting.position;
    this.api = `/api/v1/corpora/${setting.corpus.id}/`;
    this.#list = required(".document-rows", root);
    this.#outcome = required(".outcome", root);
    this.#tally = required(".tally", root);
    this.#jump = /** @type {HTMLInputElement} */ (required(".goto input", root));

    this.#commands = COMMANDS.filter((command) => setting.may_curate || !command.curates);
    required(".commands", root).append(
      ...this.#commands.filter(({ button }) => button).map((command) => this.#button(command)),
    );
    keyboard.addEventListener("keydown", (event) => this.#onKey(event));
    this.#jump.form?.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#act(() => {
        const position = this.#jump.valueAsNumber;
        this.#rest();
        return this.goTo(position, { scrolling: "center" });
      });
    });
    this.#list.addEventListener("click", (event) =>
      this.#point(/** @type {HTMLElement} */ (event.target)),
    );
    this.#list.addEventListener("scroll", () => this.#followScrolling(), { passive: true });
    this.open(setting.document, setting.position);
  }

  /** @param {number} document @param {number} position */
  open(document, position) {
    this.#rest();
    [this.setting.document, this.position, this.confirmed] = [document, position, []];
    this.#act(() => this.load());
  }

  get row() {
    return this.rowAt(this.position);
  }

  /** @param {number} position */
  rowAt(position) {
    return this.rows.rows.find((row) => row.position === position);
  }

  /** To a route of the row at the cursor. @type {(method: string, route: string, body: object) => Promise<any>} */
  send = (method, route, body) => {
    if (!this.row) return Promise.reject(new ApiError("Choose a pair first.", 400, null));
    const { number, token_version } = this.row;
    return request(method, `${this.api}pairs/${number}/${route}`, { token_version, ...body });
  };

  /** The row at `around` keeps its place on screen. @param {Scrolling} scrolling */
  async load(around = this.position, scrolling = "nearest") {
    const first = Math.max(around - ROWS_DRAWN / 2, 0);
    const rows = await request(
      "GET",
      `${this.api}documents/${this.setting.document}/?first=${first}&count=${ROWS_DRAWN}`,
    );
    const top = this.#elementAt(around)?.getBoundingClientRect().top;
    const doubtful = new Set(rows.to_check);
    this.rows = rows;
    this.position = this.#within(this.position);
    this.#list.replaceChildren(
      ...this.rows.rows.map((row) => rowElement(row, doubtful.has(row.position), this.setting)),
    );
    const [last, due] = [rows.first + rows.pair_count - 1, doubtful.size].map((count) =>
      count.toLocaleString("en"),
    );
    this.#tally.textContent = `of ${last} · ${doubtful.size ? due : "none"} to check`;
    if (this.#jump.form) this.#jump.form.hidden = !rows.pair_count;
    const anchor = this.#elementAt(this.#within(around));
    if (anchor && top !== undefined)
      this.#list.scrollTop += anchor.getBoundingClientRect().top - top;
    else anchor?.scrollIntoView({ block: "center" });
    this.#showCursor(scrolling);
  }

  /** After a change. @param {string} outcome */
  async reload(outcome) {
    [this.hasChanged, this.confirmed] = [true, []];
    this.#rest();
    await this.load();
    this.say(outcome);
  }

  /** @param {number} position @param {{side?: Side, scrolling?: Scrolling}} how */
  async goTo(position, { side = this.side, scrolling = "nearest" } = {}) {
    [this.position, this.side] = [this.#within(position), side];
    const isDrawn = [-ROWS_IN_RESERVE, ROWS_IN_RESERVE].every((step) =>
      this.rowAt(this.#within(this.position + step)),
    );
    if (isDrawn) this.#showCursor(scrolling);
    else await this.load(this.position, scrolling);
  }

  /** @param {string} text @param {string} tone @param {...[string, () => unknown]} choices */
  say(text, tone = "", ...choices) {
    const buttons = choices.map(([label, onclick]) =>
      el("button", { class: "button", type: "button", onclick }, label),
    );
    this.#outcome.className = `outcome row ${tone}`;
    this.#outcome.replaceChildren(text, ...buttons);
  }

  /** No key that was pressed before it was seen answers it. @param {string} warning @param {() => unknown} yes */
  warn(warning, yes) {
    this.forgetKeys();
    this.#ask(warning, "Go ahead", yes, "warn");
  }

  forgetKeys() {
    this.#keysAhead = [];
  }

  beginSplit() {
    if (this.row) this.#placeCut(likelyCut(this.row));
  }

  beginRetyping() {
    const [row, side] = [this.row, this.side];
    if (!row) return;
    const field = el(
      "textarea",
      { "aria-label": `The ${side} of pair ${row.position}` },
      row[side].text,
    );
    field.addEventListener("keydown", (event) => {
      if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
      event.preventDefault();
      this.#press(event.key);
    });
    const offer = () =>
      this.#ask("Words that you leave keep their links.", "Save", () =>
        repair(this, { action: "retype", side, text: field.value }),
      );
    field.addEventListener("input", offer);
    this.#cell(side)?.replaceChildren(field);
    offer();
    this.forgetKeys(); // They were meant as text, and must not act as commands.
    field.focus();
    field.setSelectionRange(field.value.length, field.value.length);
  }

  /** @param {string} question @param {string} label @param {() => unknown} yes */
  #ask(question, label, yes, tone = "") {
    this.#yes = yes;
    this.say(
      question,
      tone,
      [`${label} (Enter)`, () => this.#act(yes)],
      ["Cancel (Esc)", () => this.#act(() => this.#rest())],
    );
  }

  /** @param {Command} command */
  #button(command) {
    const { button, keys, help, curates } = command;
    const key = el("kbd", { "aria-hidden": "true" }, KEY_NAMES[keys[0]] ?? keys[0]);
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      const isDoubleClick = event.detail > 1;
      if (!(curates && isDoubleClick)) this.#act(() => this.#run(command));
    };
    return el("button", { class: "button", type: "button", title: help, onclick }, button, key);
  }

  /** @param {Command} command */
  #run(command) {
    this.#rest();
    this.say("");
    if (command.curates && !this.row && this.rows.pair_count) {
      this.say(`You had scrolled away from pair ${this.position}, so nothing was done to it.`);
      return this.load();
    }
    return command.run(this);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [chord, focused] = [chordOf(event), /** @type {Element} */ (event.target)];
    if (focused.matches("input, textarea") || (focused.matches("a, button") && chord === "Enter"))
      return;
    const command = this.#commandFor(chord);
    if (!command && !this.#keyInMode(chord)) return;
    event.preventDefault();
    if (event.repeat && (command?.curates || this.#isBusy)) return;
    if (!this.#isBusy) this.#press(chord);
    else if (this.#keysAhead.length < MAX_KEYS_AHEAD) this.#keysAhead.push(chord);
  }

  /** @param {string} chord */
  #commandFor(chord) {
    return this.#commands.find(({ keys }) => keys.includes(chord));
  }

  /** @param {string} chord */
  #press(chord) {
    const command = this.#commandFor(chord);
    this.#act(this.#keyInMode(chord) ?? (() => command && this.#run(command)));
  }

  /** @param {Cut} cut */
  #placeCut(cut) {
    const row = this.row;
    if (!row) return;
    for (const side of SIDES) {
      cut[side] = clamp(cut[side], 0, row[side].tokens.length);
      this.#cell(side)?.replaceChildren(...cutWords(row[side], cut[side]));
    }
    this.#cut = cut;
    const help = "Click the second pair’s first word, or use ← and →. Switch sides with ↑ or ↓.";
    this.#ask(help, "Split", () =>
      repair(this, { action: "split", cuts: [[cut.source, cut.target]] }),
    );
  }

  /** @type {(chord: string) => (() => unknown) | undefined} */
  #keyInMode(chord) {
    const [cut, side] = [this.#cut, this.side];
    if (this.#yes && chord === "Enter") return this.#yes;
    if (this.#yes && chord === "Escape") return () => this.#rest();
    if (!cut || !chord.startsWith("Arrow")) return undefined;
    if (/Up|Down/.test(chord))
      return () => this.goTo(this.position, { side: side === "source" ? "target" : "source" });
    const isOnward = (chord === "ArrowRight") !== (this.#cell(side)?.dir === "rtl");
    return () => this.#placeCut({ ...cut, [side]: cut[side] + (isOnward ? 1 : -1) });
  }

  /** @param {HTMLElement} target */
  #point(target) {
    const position = Number(target.closest("[data-position]")?.getAttribute("data-position"));
    const side = /** @type {Side | undefined} */ (
      target.closest("[data-side]")?.getAttribute("data-side")
    );
    // A stray click must not throw away what is being typed.
    if (!position || this.#list.querySelector("textarea")) return;
    const [cut, token] = [this.#cut, target.dataset.token];
    this.#act(() => {
      if (position !== this.position) this.#rest();
      else if (cut && side && token) this.#placeCut({ ...cut, [side]: Number(token) });
      [this.position, this.side] = [position, side ?? this.side];
      this.#showCursor(null);
    });
  }

  /** Leave whatever was begun. */
  #rest() {
    if (!this.#yes) return;
    this.#yes = this.#cut = null;
    this.say("");
    const isDoubtful = this.rows.to_check.includes(this.position);
    if (this.row)
      this.#elementAt(this.position)?.replaceWith(rowElement(this.row, isDoubtful, this.setting));
    this.#showCursor(null);
  }

  /** One at a time, so that no key acts on rows that are about to change. @param {() => unknown} work */
  async #act(work) {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#list.ariaBusy = "true";
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      await this.#recover(error);
    } finally {
      this.#isBusy = false;
      (this.#list.querySelector("textarea") ?? this.#list).focus({ preventScroll: true });
      const next = this.#keysAhead.shift();
      if (next) this.#press(next);
      else this.#list.ariaBusy = "false";
    }
  }

  /** @param {ApiError} error */
  async #recover(error) {
    const isStale = error.status === 409 || error.status === 404;
    const typed = this.#list.querySelector("textarea")?.value;
    if (isStale) await this.reload("").catch(() => {});
    const isOutdated = error.body?.code === "tokens_changed" || error.status === 404;
    const cause = isOutdated ? "Someone changed this pair meanwhile. Look again." : error.message;
    const lost = isStale && typed ? ` You had typed: ${typed}` : "";
    this.forgetKeys();
    if (this.#yes) this.#ask(cause, "Try again", this.#yes, "bad");
    else this.say(cause + lost, "bad");
  }

  #followScrolling() {
    const { scrollTop, scrollHeight, clientHeight, children } = this.#list;
    const { rows } = this.rows;
    if (this.#yes || !rows.length) return;
    const isNear = (/** @type {number} */ distance) => distance < clientHeight;
    const wantsEarlier = isNear(scrollTop) && rows[0].position > this.rows.first;
    const wantsLater =
      isNear(scrollHeight - scrollTop - clientHeight) && !this.rowAt(this.#within(Infinity));
    const atTop = [...children].findIndex(
      (row) => /** @type {HTMLElement} */ (row).offsetTop >= scrollTop,
    );
    if (wantsEarlier || wantsLater) this.#act(() => this.load(rows.at(atTop)?.position, null));
  }

  /** @param {Scrolling} scrolling */
  #showCursor(scrolling) {
    this.#list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    this.#list.querySelector(".active")?.classList.remove("active");
    this.#jump.value = String(this.position);
    const element = this.#elementAt(this.position);
    if (!element) return this.#list.removeAttribute("aria-activedescendant");
    element.ariaSelected = "true";
    this.#list.setAttribute("aria-activedescendant", element.id);
    this.#cell(this.side)?.classList.add("active");
    if (scrolling) element.scrollIntoView({ block: scrolling });
  }

  /** @param {number} position */
  #within(position) {
    return clamp(position, this.rows.first, this.rows.first + this.rows.pair_count - 1);
  }

  /** @param {number} position @returns {HTMLElement | null} */
  #elementAt(position) {
    return this.#list.querySelector(`#row-${position}`);
  }

  /** @param {Side} side @returns {HTMLElement | null} */
  #cell(side) {
    return this.#list.querySelector(`#row-${this.position} [data-side=${side}]`);
  }
}
