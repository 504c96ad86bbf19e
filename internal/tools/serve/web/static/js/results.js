// The three tabs under the editors. Each runs the program in its own way.
/** @import { Mode, Request } from "./types.js" */
import { Line } from "./api.js";
import { showComparison } from "./comparison.js";
import { find } from "./dom.js";
import { outcomeView } from "./outcome.js";
import { Stepper } from "./stepper.js";

/** @typedef {"run" | "compare" | "trace"} Tab */

/** @type {Tab[]} */
const tabs = ["run", "compare", "trace"];
const card = find("#results", HTMLElement);

/** @param {Tab} tab */
const panelOf = (tab) => find(`#${tab}-panel`, HTMLElement);
/** @param {Tab} tab */
const buttonOf = (tab) => find(`#${tab}-tab`, HTMLElement);

export class Results {
  /** @type {Tab} */
  #tab = "run";
  /** @type {Partial<Record<Tab, string>>} the request that each tab shows the answer to */
  #shown = {};
  #line = new Line();
  #stepper;
  #page;

  /** @param {{request: () => Request, setMode: (mode: Mode) => void, showLine: (line: number) => void}} page */
  constructor(page) {
    this.#page = page;
    this.#stepper = new Stepper(page.showLine);
    tabs.forEach((tab, i) => {
      buttonOf(tab).addEventListener("click", () => this.#open(tab));
      buttonOf(tab).addEventListener("keydown", (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (!step) return;
        const next = tabs[(i + step + tabs.length) % tabs.length];
        buttonOf(next).focus();
        this.#open(next);
      });
    });
    find("#start", HTMLElement).addEventListener("click", () => (this.#line.busy ? this.#stop() : this.start()));
    this.#render();
  }

  /** Runs the program for the open tab. */
  async start() {
    const [tab, request] = [this.#tab, this.#page.request()];
    /**
     * @template T
     * @param {Promise<T | undefined>} asked
     * @param {(answer: T) => void} show
     */
    const deliver = async (asked, show) => {
      const key = this.#key(tab);
      this.#render();
      const answer = await asked;
      if (answer) this.#shown[tab] = key;
      this.#render();
      if (answer) show(answer);
    };
    switch (tab) {
      case "run":
        return deliver(this.#line.ask(tab, request), (outcome) => find("#output", HTMLElement).replaceChildren(...outcomeView(outcome)));
      case "compare":
        return deliver(this.#line.ask(tab, request), (comparison) => showComparison(comparison, (mode) => this.#stepIn(mode)));
      case "trace":
        return deliver(this.#line.ask(tab, request), (trace) => this.#stepper.load(trace));
    }
  }

  /** The program or its input has been edited. */
  edited() {
    this.#page.showLine(0);
    this.#stop();
  }

  /** A picker has changed, and the open tab follows if it is in use. */
  follow() {
    const inUse = this.#line.busy || this.#shown[this.#tab];
    if (inUse) this.#open(this.#tab);
  }

  #stop() {
    this.#line.cancel();
    this.#render();
  }

  /** @param {Mode} mode */
  #stepIn(mode) {
    this.#page.setMode(mode);
    this.#open("trace");
    panelOf("trace").focus();
  }

  /** @param {Tab} tab */
  #open(tab) {
    this.#tab = tab;
    this.edited();
    if (this.#shown[tab] !== this.#key(tab)) void this.start();
    else if (tab === "trace") this.#stepper.resume();
  }

  /**
   * Spells what a tab's result depends on.
   * @param {Tab} tab
   */
  #key(tab) {
    const { source, input, pass, arrays, tuned } = this.#page.request();
    return JSON.stringify([source, input, tab !== "compare" && [pass, arrays], tab === "run" && tuned]);
  }

  #render() {
    const { busy } = this.#line;
    const isStale = this.#tab in this.#shown && this.#shown[this.#tab] !== this.#key(this.#tab);
    for (const tab of tabs) {
      const isOpen = tab === this.#tab;
      buttonOf(tab).ariaSelected = `${isOpen}`;
      buttonOf(tab).tabIndex = isOpen ? 0 : -1;
      panelOf(tab).hidden = !isOpen;
      panelOf(tab).classList.toggle("filled", tab in this.#shown);
    }
    card.ariaBusy = `${busy}`;
    card.classList.toggle("stale", busy || isStale);
    find("#progress", HTMLElement).textContent = busy ? "Building and running…" : isStale ? "Out of date" : "";
    find("#start-label", HTMLElement).textContent = busy ? "Stop" : "Run";
    find("#start kbd", HTMLElement).hidden = busy;
  }
}
