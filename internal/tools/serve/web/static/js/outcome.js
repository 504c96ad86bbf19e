// What a run printed, and how it ended.
/** @import { Outcome, Place } from "./types.js" */
import { button, make } from "./dom.js";
import { withFlags } from "./settings.js";

/**
 * A few words for a run that did not finish.
 * @param {Outcome} outcome
 * @returns {[style: string, words: string] | undefined}
 */
export function verdictOn({ status, line }) {
  if (status === "finished" || status === "rejected") return undefined;
  const where = line ? ` at line ${line}` : "";
  return status === "fault" ? ["error", `fault${where}`] : ["warning", `stopped${where}`];
}

/**
 * @param {string} style
 * @param {string} title
 * @param {string} message
 */
export function banner(style, title, message) {
  return make("div", style, make("b", "", title), " ", ...withFlags(message));
}

/**
 * Says why a run did not finish. It stands above the output, where no length of that can hide it.
 * @param {Outcome} outcome
 * @param {(line: number) => void} goTo
 * @returns {HTMLElement[]}
 */
export function ending({ status, message = "", line, code }, goTo) {
  if (status === "finished") return [];
  const [first, ...calls] = message.split("\n");
  const title = { fault: "Fault", rejected: "Not run" }[/** @type {string} */ (status)] ?? "Stopped";
  const view = banner(title === "Stopped" ? "warning" : "error", title, first.replace(/^stopped:? ?/, ""));
  if (code === "end-of-input") view.append(". Type what it is to read under Input.");
  if (line) view.append(" ", button("link", `Show line ${line}`, () => goTo(line)));
  if (calls.length) view.append(make("details", "", make("summary", "", "The calls that led there"), make("pre", "", calls.join("\n"))));
  return [view];
}

/**
 * @param {string} output
 * @param {Place} [place] where to mark a word of it
 */
export function outputView(output, place) {
  const lines = output.split("\n");
  if (!place || place.line > lines.length) return make("pre", "", output);
  const before = [...lines.slice(0, place.line - 1), [...lines[place.line - 1]].slice(0, place.column - 1).join("")].join("\n");
  const word = output.slice(before.length).match(/^[^\S\n]*\S*/u)?.[0] ?? "";
  return make("pre", "", before, make("mark", "", word), output.slice(before.length + word.length));
}
