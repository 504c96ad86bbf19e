// The scenes of a trace. All of them would be megabytes, so they come a window at a time, each from a run of its own.
/** @import { Request, Scene, Trace } from "./types.js" */
import { Line } from "./api.js";

/**
 * @param {number} position
 * @param {boolean} unfolded
 */
export function windowAround(position, unfolded) {
  const size = unfolded ? 20 : 100;
  const from = position - (position % size);
  return { from, to: from + size, unfolded };
}

export class Scenes {
  /** @type {Map<string, Scene | undefined>} */
  #known = new Map();
  #line = new Line();
  #asked = "";
  #trace;
  #request;

  /**
   * @param {Trace} trace
   * @param {Request} request that gave it
   */
  constructor(trace, request) {
    this.#trace = trace;
    this.#request = request;
    trace.steps.forEach(({ scene }, i) => scene && this.#known.set(`${i} false`, scene));
    this.#known.set(`${trace.steps.length} false`, trace.final);
    // Another run would be stopped at another point.
    if (trace.status !== "finished" && trace.status !== "fault") this.#known.set(`${trace.steps.length} true`, trace.final);
  }

  close() {
    this.#line.cancel();
  }

  /**
   * Gives a scene that has come. One that has not is asked for.
   * @param {number} position
   * @param {boolean} unfolded
   * @param {(failure?: Error) => void} onArrival
   * @returns {Scene | "awaited" | undefined}
   */
  at(position, unfolded, onArrival) {
    if (this.#known.has(`${position} ${unfolded}`)) return this.#known.get(`${position} ${unfolded}`);
    const { steps } = this.#trace;
    const window = { ...windowAround(position, unfolded), brief: position < steps.length };
    if (window.brief) window.to = Math.min(window.to, steps.length);
    if (this.#asked !== JSON.stringify(window)) void this.#fetch(window).then((outcome) => outcome && onArrival(outcome instanceof Error ? outcome : undefined));
    return "awaited";
  }

  /** @param {{from: number, to: number, unfolded: boolean, brief: boolean}} window */
  async #fetch(window) {
    this.#asked = JSON.stringify(window);
    const again = await this.#line.ask("trace", { ...this.#request, window });
    if (again) this.#asked = "";
    if (!again || again instanceof Error) return again;
    // A program that reads the clock may not do the same twice, and then has no true picture.
    const { steps, output } = this.#trace;
    const parted = steps.findIndex((step, i) => again.steps[i]?.text !== step.text);
    for (let i = window.from; i < Math.min(window.to, steps.length); i++) {
      this.#known.set(`${i} ${window.unfolded}`, parted < 0 || i < parted ? again.steps[i].scene : undefined);
    }
    if (!window.brief) this.#known.set(`${steps.length} true`, parted < 0 && again.output === output ? again.final : undefined);
    return again;
  }
}
