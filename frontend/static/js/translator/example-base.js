/** Says how the example base stands, and has it gathered. */

import { el, required } from "../dom.js";
import { counted, reason } from "./text.js";

/** @import {Server} from "./server.js" */
/** @import {BaseStatus} from "./types.js" */

const POLL_MS = 700;

export class ExampleBase {
  isBuilt = false;
  #turn = 0;
  #wasBuilding = false;
  #notice = required("#base-status");
  #bar = el("progress", { "aria-label": "Gathering examples" });

  /** @param {() => Server} server @param {() => void} onBuilt When there are new examples. */
  constructor(server, onBuilt) {
    this.server = server;
    this.onBuilt = onBuilt;
  }

  /** A small corpus is brought up to date without asking. */
  async check() {
    const status = await this.#ask("GET");
    const isBehind = status && !status.current && !status.job && !status.error;
    if (isBehind && this.server().setup.buildsUnasked) await this.#ask("POST");
  }

  /** For another layer. */
  forget() {
    this.isBuilt = this.#wasBuilding = false;
  }

  /** @param {"GET" | "POST" | "DELETE"} method */
  async #ask(method) {
    const turn = ++this.#turn;
    const again = () => setTimeout(() => turn === this.#turn && this.#ask("GET"), POLL_MS);
    try {
      const status = await this.server().examples(method);
      if (turn !== this.#turn) return null;
      const hasEnded =
        (this.#wasBuilding || method === "POST") && method !== "DELETE" && !status.job;
      const isNew = status.built && (hasEnded || !this.isBuilt);
      this.isBuilt = status.built;
      this.#draw(status);
      this.#wasBuilding = Boolean(status.job);
      if (status.job) again();
      if (isNew) this.onBuilt();
      return status;
    } catch (error) {
      if (turn !== this.#turn) return null;
      this.#say(
        "bad",
        reason(error),
        el("button", { class: "button", onclick: () => this.check() }, "Try again"),
      );
      return null;
    }
  }

  /** @param {BaseStatus} status */
  #draw({ built, current, examples, pairs, job, may_cancel, error }) {
    const size = `${counted(examples, "example")} from ${counted(pairs, "linked pair")}.`;
    required("#base-size").textContent = built ? size : "No examples yet.";
    document.querySelector("#export")?.toggleAttribute("hidden", !built);
    /** @type {(label: string, method: "POST" | "DELETE") => HTMLElement} */
    const button = (label, method) =>
      el("button", { class: "button", onclick: () => this.#ask(method) }, label);
    if (job) {
      this.#bar.value = job.total ? job.done / job.total : 0;
      if (this.#bar.isConnected) return; // Drawing it again would take the focus from Cancel.
      const text = built
        ? "Gathering examples again. The old ones serve meanwhile."
        : "Gathering examples…";
      this.#say(
        "",
        el("div", { class: "progress" }, el("span", {}, text), this.#bar),
        may_cancel && button("Cancel", "DELETE"),
      );
    } else if (current) {
      this.#notice.replaceChildren();
      this.#notice.hidden = true;
    } else if (error) {
      this.#say("bad", `Gathering failed. ${error}`, button("Try again", "POST"));
    } else if (built) {
      this.#say(
        "warn",
        "Pairs or links have changed since the examples were gathered.",
        button("Update", "POST"),
      );
    } else {
      this.#say(
        "",
        "The examples must be gathered first, in the background.",
        button("Gather examples", "POST"),
      );
    }
  }

  /** @param {string} tone @param {string | Node} message @param {Node | false} button */
  #say(tone, message, button) {
    this.#notice.className = `notice ${tone}`;
    this.#notice.replaceChildren(el("div", {}, message), button || "");
    this.#notice.hidden = false;
  }
}
