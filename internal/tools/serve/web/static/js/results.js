// The three tabs. Each runs the program in its own way, and the open one follows every change.
/** @import { Panes } from "./panes.js" */
/** @import { Answers, Mode, Outcome, Request } from "./types.js" */
import { Line, loading } from "./api.js";
import { showComparison } from "./comparison.js";
import { choose, lastTab } from "./display.js";
import { find, make } from "./dom.js";
import { banner, ending, outputView, verdictOn } from "./outcome.js";
import { Stepper } from "./stepper.js";

/** @typedef {"run" | "compare" | "trace"} Tab */

/** @type {Tab[]} */
const tabs = ["run", "compare", "trace"];
/** A first try gets this many milliseconds for each run, so that one endless mode does not hold up the table. */
const firstTry = 400;
/** A run shows as busy only after this many, so that Run does not flicker into Stop. */
const noticed = 250;

const card = find("#results", HTMLElement);
const endingBox = find("#ending", HTMLElement);
const startButton = find("#start", HTMLElement);

/** @param {Tab} tab */
const panelOf = (tab) => find(`#${tab}-panel`, HTMLElement);
/** @param {Tab} tab */
const buttonOf = (tab) => find(`#${tab}-tab`, HTMLElement);
/** @param {Answers[Tab]} answer */
const outcomesOf = (answer) => /** @type {Outcome[]} */ ("groups" in answer ? answer.groups : [answer]);

export class Results {
  /** @type {Tab} */
  tab = tabs.find((tab) => tab === lastTab()) ?? "run";
  /** @type {Set<Tab>} those that have a result for the open program, though perhaps for an earlier text of it */
  #filled = new Set();
  #isCurrent = false;
  /** @type {"idle" | "starting" | "running" | "stopping"} */
  #state = "idle";
  #timer = 0;
  #line = new Line();
  #stepper;
  #panes;
  #page;

  /**
   * @param {Panes} panes
   * @param {{request: () => Request, tryMode: (mode: Mode | undefined) => void, refresh: () => void}} page
   */
  constructor(panes, page) {
    this.#panes = panes;
    this.#page = page;
    this.#stepper = new Stepper(panes);
    tabs.forEach((tab, i) => {
      buttonOf(tab).addEventListener("click", () => tab !== this.tab && this.open(tab));
      buttonOf(tab).addEventListener("keydown", (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (!step) return;
        const next = tabs[(i + step + tabs.length) % tabs.length];
        buttonOf(next).focus();
        this.open(next);
      });
    });
    startButton.addEventListener("click", () => (this.#state === "running" ? this.#stop() : page.refresh()));
    this.render();
  }

  /** @param {string} name */
  open(name) {
    this.tab = tabs.find((tab) => tab === name) ?? this.tab;
    choose({ tab: this.tab });
    endingBox.replaceChildren();
    if (this.tab === "compare") this.#page.tryMode(undefined);
    this.#page.refresh();
  }

  /** Another program has been opened. */
  clear() {
    this.#filled.clear();
    this.#stepper.forget();
    endingBox.replaceChildren();
    this.outdate();
  }

  /** What the results depend on has changed. */
  outdate() {
    this.#line.cancel();
    this.#stepper.suspend();
    this.#isCurrent = false;
    this.#become("idle");
  }

  /** Runs the program for the open tab. */
  async start() {
    this.outdate();
    this.#become("starting");
    const request = this.#page.request();
    for (const milliseconds of [firstTry, 0]) {
      const answer = await this.#line.ask(this.tab, { ...request, milliseconds, ...(this.tab === "trace" && this.#stepper.firstWindow()) });
      if (!answer) return;
      if (answer instanceof Error) {
        endingBox.replaceChildren(banner("error", "Not run", answer.message));
        break;
      }
      const isPartial = milliseconds > 0 && this.#state !== "stopping" && outcomesOf(answer).some(({ status }) => status === "time-limit");
      this.#show(answer, request, isPartial);
      if (!isPartial) break;
    }
    this.#become("idle");
  }

  /**
   * @param {Answers[Tab]} answer
   * @param {Request} request
   * @param {boolean} isPartial whether a longer run is to follow
   */
  #show(answer, request, isPartial) {
    const outcome = "groups" in answer ? answer.refusal : answer;
    const cut = "steps" in answer && !isPartial ? this.#stepper.shortfall(answer) : "";
    endingBox.replaceChildren(
      ...(outcome && !isPartial ? ending(outcome, (line) => this.#panes.algol.goTo({ line })) : []),
      ...(cut ? [banner("warning", "Cut short", cut)] : []));
    if (outcome?.status === "rejected") return;
    if (outcome && !isPartial) this.#panes.showRun(verdictOn(outcome), outcome.line ?? 0);
    if (isPartial) for (const o of outcomesOf(answer)) if (o.status === "time-limit") o.message = "still running…";

    this.#filled.add(this.tab);
    this.#isCurrent = true;
    this.render();
    if ("groups" in answer) {
      showComparison(answer, (mode) => this.#stepIn(mode));
    } else if ("steps" in answer) {
      this.#stepper.load(answer, request);
    } else {
      find("#output", HTMLElement).replaceChildren(answer.output ? outputView(answer.output) : make("p", "nothing", isPartial ? "no output yet" : "no output"));
    }
  }

  #stop() {
    this.#line.stop();
    this.#become("stopping");
  }

  /** @param {Mode} mode */
  #stepIn(mode) {
    this.#page.tryMode(mode);
    this.#stepper.forget();
    this.open("trace");
    panelOf("trace").focus();
  }

  /** @param {"idle" | "starting" | "running" | "stopping"} state */
  #become(state) {
    clearTimeout(this.#timer);
    if (state === "starting") this.#timer = window.setTimeout(() => this.#become("running"), noticed);
    this.#state = state;
    this.render();
  }

  render() {
    for (const tab of tabs) {
      const isOpen = tab === this.tab;
      buttonOf(tab).ariaSelected = `${isOpen}`;
      buttonOf(tab).tabIndex = isOpen ? 0 : -1;
      panelOf(tab).hidden = !isOpen;
      panelOf(tab).classList.toggle("filled", this.#filled.has(tab));
    }
    const isStale = this.#filled.has(this.tab) && !this.#isCurrent;
    const progress = { idle: isStale && endingBox.hasChildNodes() ? "Out of date" : "", starting: "", running: "Running…", stopping: "Stopping…" };
    card.ariaBusy = `${this.#state !== "idle"}`;
    card.classList.toggle("stale", isStale);
    find("#progress", HTMLElement).textContent = loading() || progress[this.#state];
    startButton.textContent = this.#state === "running" ? "Stop" : "Run";
  }
}
