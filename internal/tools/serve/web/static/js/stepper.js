// Steps through a trace. The position after the last event shows how the program ended.
/** @import { Panes } from "./panes.js" */
/** @import { Actual, Request, Scene, Trace } from "./types.js" */
import { endCaption, stepCaption } from "./caption.js";
import { count, download, find, make, reveal, stemOf, table } from "./dom.js";
import { Picture } from "./picture/picture.js";
import { standalone } from "./picture/svg.js";
import { Scenes, windowAround } from "./scenes.js";

const maxIndent = 8;
const slider = find("#position", HTMLInputElement);
const list = find("#events", HTMLElement);
const canvas = find("#picture", HTMLElement);
const caption = find("#caption", HTMLElement);
const printed = find("#printed", HTMLElement);
const foldButton = find("#fold", HTMLElement);

/** @param {Actual[]} actuals */
function counts(actuals) {
  const rows = actuals.map((a) => [
    [`${a.line}`], [make("code", "", a.actual)], [`${a.formal} of ${a.procedure}, by ${a.mode}`], [`${a.calls}`], [`${a.evaluations}`],
  ]);
  return rows.length ? [table(["Line", "Actual", "For", "Calls", "Evaluations"], rows)] : [];
}

/**
 * Pictures are drawn as large as lets the fullest of them fit, and all at one size, so that boxes stay in place.
 * @param {Trace} trace
 */
function pictureWidth({ steps, final }) {
  const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const [across, down] = [canvas.clientWidth / unit - 13, canvas.clientHeight / unit];
  const load = (/** @type {Scene} */ scene) => scene.frames.reduce((sum, frame) => sum + 3 + frame.members.length, 0);
  const [fullest] = [final, ...steps.map((step) => step.scene)].filter((scene) => scene !== undefined).toSorted((a, b) => load(b) - load(a));
  const fits = (/** @type {number} */ zoom) => across / zoom >= 440 && fullest && new Picture(fullest, across / zoom, undefined).height * zoom <= down;
  // Large text leaves room to shrink.
  const zoom = [1.5, 1.25, 1].find(fits) ?? Math.max(0.75, Math.min(0.95, 0.9 / unit));
  return Math.max(260, Math.floor(across / zoom));
}

export class Stepper {
  /** @type {{trace: Trace, scenes: Scenes, name: string} | undefined} */
  #shown;
  /** A trace of another text than the editor's must mark no line of it. */
  #isCurrent = false;
  /** @type {Picture | undefined} */
  #picture;
  #position = 0;
  #unfolded = false;
  /** that of the pictures, in their own units, or 0 until it is known */
  #width = 0;
  #panes;

  /** @param {Panes} panes */
  constructor(panes) {
    this.#panes = panes;
    /** @type {[button: string, key: string, destination: () => number][]} */
    const moves = [
      ["#first", "Home", () => 0],
      ["#back", "ArrowLeft", () => this.#position - 1],
      ["#next", "ArrowRight", () => this.#position + 1],
      ["#next-call", "c", () => this.#nextCall()],
      ["#last", "End", () => Infinity],
    ];
    for (const [button, key, destination] of moves) {
      find(button, HTMLElement).addEventListener("click", () => this.#go(destination()));
      find("#trace-panel", HTMLElement).addEventListener("keydown", (event) => {
        if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        this.#go(destination());
      });
    }
    slider.addEventListener("input", () => this.#go(slider.valueAsNumber));
    foldButton.addEventListener("click", () => this.#unfold(false));
    find("#save-picture", HTMLElement).addEventListener("click", () => {
      const name = `${stemOf(this.#shown?.name ?? "")}-${this.#position + 1}.svg`;
      if (this.#picture) download(name, standalone(this.#picture.element, caption.innerText));
    });
    // Drawing may change the canvas's height, which an observer must not do at once.
    let size = "";
    new ResizeObserver(() => requestAnimationFrame(() => {
      const before = size;
      size = `${canvas.clientWidth} ${getComputedStyle(canvas).fontSize}`;
      if (size === before || !canvas.clientWidth) return;
      this.#width = 0;
      this.#go(this.#position, false);
    })).observe(canvas);
  }

  /** Says which scenes to ask for with a trace. */
  firstWindow() {
    return { window: windowAround(this.#position, false) };
  }

  /** @param {Trace} trace */
  shortfall({ steps, omitted, cut }) {
    return cut ? `after ${steps.length.toLocaleString("en")} of ${omitted ? count(steps.length + omitted, "event") : "its events"}.` : "";
  }

  /**
   * Stays at its place if an edit has left that event there. Otherwise it starts at the first call, since what
   * comes before that only sets the scene.
   * @param {Trace} trace
   * @param {Request} request
   */
  load(trace, request) {
    const before = this.#shown?.trace.steps;
    this.#shown?.scenes.close();
    [this.#shown, this.#isCurrent] = [{ trace, scenes: new Scenes(trace, request), name: request.name }, true];
    this.#width = 0;
    slider.max = `${trace.steps.length}`;
    const last = { line: trace.line ?? "", depth: 0, text: trace.status === "finished" ? "end" : trace.status === "fault" ? "fault" : "stopped" };
    list.replaceChildren(...[...trace.steps, last].map(({ line, depth, text }, i) => {
      const item = make("li", "", make("span", "", `${line}`), "  ".repeat(Math.min(depth, maxIndent)) + text);
      item.addEventListener("click", () => this.#go(i));
      return item;
    }));
    const firstCall = Math.max(0, trace.steps.findIndex((step) => step.event === "call"));
    const stays = before && before[this.#position]?.event === trace.steps[this.#position]?.event;
    this.#go(stays ? this.#position : firstCall, false);
  }

  /** The trace is out of date, or out of sight. */
  suspend() {
    this.#isCurrent = false;
    this.#panes.showExecuting(0);
  }

  forget() {
    this.#shown?.scenes.close();
    [this.#shown, this.#position, this.#unfolded] = [undefined, 0, false];
  }

  #nextCall() {
    const found = this.#shown?.trace.steps.findIndex((step, i) => i > this.#position && step.event === "call") ?? -1;
    return found < 0 ? Infinity : found;
  }

  /** @param {boolean} unfolded */
  #unfold(unfolded) {
    this.#unfolded = unfolded;
    canvas.focus({ preventScroll: true });
    this.#draw();
  }

  /**
   * @param {number} wanted
   * @param {boolean} byUser
   */
  #go(wanted, byUser = true) {
    if (!this.#shown) return;
    const { trace } = this.#shown;
    const { steps } = trace;
    const position = (this.#position = Math.max(0, Math.min(wanted, steps.length)));
    const step = steps.at(position);

    slider.valueAsNumber = position;
    find("#counter", HTMLElement).textContent = `${position + 1} of ${steps.length + 1}`;
    // A disabled button would lose the focus, and with it the keys.
    for (const button of ["#first", "#back"]) find(button, HTMLElement).ariaDisabled = `${position === 0}`;
    for (const button of ["#next", "#next-call", "#last"]) find(button, HTMLElement).ariaDisabled = `${!step}`;
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    list.children[position].ariaCurrent = "step";
    reveal(list, list.children[position]);
    find("#printed pre", HTMLElement).textContent = step ? steps.slice(0, position + 1).map((s) => s.output ?? "").join("") : trace.output;
    printed.scrollTop = printed.scrollHeight;

    const line = this.#isCurrent ? ((step ?? trace).line ?? 0) : 0;
    caption.replaceChildren(...(step ? stepCaption(step) : endCaption(trace)));
    find("#statement", HTMLElement).textContent = this.#panes.algol.lineText(line).trim() || "\u00a0";
    this.#panes.showExecuting(line, byUser);
    this.#draw();
  }

  /** @param {Error} [failure] why the scene did not come */
  #draw(failure) {
    if (!this.#shown) return;
    const { trace, scenes } = this.#shown;
    const scene = failure ? undefined : scenes.at(this.#position, this.#unfolded, (failure) => this.#draw(failure));
    foldButton.hidden = !this.#unfolded;
    canvas.classList.toggle("awaited", scene === "awaited");
    canvas.ariaBusy = `${scene === "awaited"}`;
    if (scene === "awaited") return void (this.#picture = undefined);

    const width = (this.#width ||= pictureWidth(trace));
    const picture = (this.#picture = scene && new Picture(scene, width, this.#unfolded ? undefined : () => this.#unfold(true)));
    const atEnd = this.#position === trace.steps.length;
    const lacking = failure?.message ?? "There is no picture of this step.";
    canvas.replaceChildren(picture?.element ?? make("p", "nothing", lacking), ...(atEnd ? counts(trace.actuals) : []));
    // The touched box matters most, so it comes last.
    for (const focus of [canvas.querySelector(".current"), picture?.touched]) if (focus) reveal(canvas, focus);
  }
}
