// What a run printed, and how it ended.
/** @import { Outcome, Place } from "./types.js" */
import { make } from "./dom.js";

/**
 * @param {Outcome} outcome
 * @returns {HTMLElement[]}
 */
export function ending({ message }) {
  return message ? [make("pre", "ending error", message)] : [];
}

/**
 * @param {Outcome} outcome
 * @param {Place} [place] where to mark a word of the output
 * @returns {HTMLElement[]}
 */
export function outcomeView(outcome, place) {
  const { output, status } = outcome;
  if (!output) return status === "finished" ? [make("p", "nothing", "no output")] : ending(outcome);
  const lines = output.split("\n");
  if (!place || place.line > lines.length) return [make("pre", "", output), ...ending(outcome)];
  const before = [...lines.slice(0, place.line - 1), [...lines[place.line - 1]].slice(0, place.column - 1).join("")].join("\n");
  const word = output.slice(before.length).match(/^[^\S\n]*\S*/u)?.[0] ?? "";
  return [make("pre", "", before, make("mark", "", word), output.slice(before.length + word.length)), ...ending(outcome)];
}
