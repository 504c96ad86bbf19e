// Steps through a trace. The position after the last event shows how the program ended.
/** @import { Actual, Step, Trace } from "./types.js" */
import { endCaption, stepCaption } from "./caption.js";
import { find, make, reveal, table } from "./dom.js";
import { ending } from "./outcome.js";
import { Picture } from "./picture.js";

const maxIndent = 8;
const slider = find("#position", HTMLInputElement);
const list = find("#events", HTMLElement);
const canvas = find("#picture", HTMLElement);
const printed = find("#printed pre", HTMLElement);

/** @param {Actual[]} actuals */
function counts(actuals) {
  const rows = actuals.map((a) => [
    [`${a.line}`], [make("code", "", a.actual)], [`${a.formal} of ${a.procedure}, by ${a.mode}`], [`${a.calls}`], [`${a.evaluations}`],
  ]);
  return rows.length ? [table(["Line", "Actual", "For", "Calls", "Evaluations"], rows)] : [];
}

export class Stepper {
  /** @type {Trace | undefined} */
  #trace;
  /** @type {Picture | undefined} */
  #picture;
  #position = 0;
  #onLine;

  /** @param {(line: number) => void} onLine */
  constructor(onLine) {
    this.#onLine = onLine;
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
    new ResizeObserver(() => this.#picture?.drawArrows()).observe(canvas);
    new ResizeObserver(() => this.#trace && reveal(list, list.children[this.#position])).observe(list);
  }

  /**
   * Starts at the first call, since what comes before it only sets the scene.
   * @param {Trace} trace
   */
  load(trace) {
    this.#trace = trace;
    slider.max = `${trace.steps.length}`;
    const items = [...trace.steps, { line: "", depth: 0, text: "end" }].map(({ line, depth, text }, i) => {
      const item = make("li", "", make("span", "", `${line}`), "  ".repeat(Math.min(depth, maxIndent)) + text);
      item.addEventListener("click", () => this.#go(i));
      return item;
    });
    list.replaceChildren(...items);
    this.#go(Math.max(0, trace.steps.findIndex((step) => step.event === "call")));
  }

  /** Marks the current line again, after the stepper has been hidden. */
  resume() {
    this.#go(this.#position);
  }

  #nextCall() {
    const found = this.#trace?.steps.findIndex((step, i) => i > this.#position && step.event === "call") ?? -1;
    return found < 0 ? Infinity : found;
  }

  /** @param {number} wanted */
  #go(wanted) {
    if (!this.#trace) return;
    const { steps, output } = this.#trace;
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
    printed.textContent = step ? steps.slice(0, position + 1).map((s) => s.output ?? "").join("") : output;
    printed.scrollTop = printed.scrollHeight;

    find("#caption", HTMLElement).replaceChildren(...(step ? stepCaption(step) : endCaption(this.#trace)));
    this.#draw(this.#trace, step);
    this.#onLine(step?.line ?? 0);
  }

  /**
   * @param {Trace} trace
   * @param {Step | undefined} step
   */
  #draw(trace, step) {
    const isComplete = !trace.omitted && (trace.status === "finished" || trace.status === "fault");
    const scene = (step ?? (isComplete ? trace.steps.at(-1) : undefined))?.scene;
    const picture = (this.#picture = scene && new Picture(step ? scene : { frames: scene.frames }));
    const drawing = picture ? [picture.element] : [];
    canvas.replaceChildren(...(step ? drawing : [...ending(trace), ...drawing, ...counts(trace.actuals)]));
    picture?.drawArrows();
    const focus = picture?.touched ?? picture?.element.querySelector(".current");
    if (step && focus) reveal(canvas, focus);
    else canvas.scrollTop = 0;
  }
}
