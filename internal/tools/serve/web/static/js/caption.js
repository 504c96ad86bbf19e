// A sentence for each step.
/** @import { Step, Trace } from "./types.js" */
import { count, make } from "./dom.js";

/**
 * A template whose values are set as code.
 * @param {TemplateStringsArray} words
 * @param {...(string | undefined)} values
 */
function say(words, ...values) {
  return words.flatMap((text, i) => (i < values.length ? [text, make("code", "", values[i] ?? "")] : [text]));
}

/** @param {Step} step */
function sentence({ event, procedure, parameters, formal, location, value, shares, output }) {
  switch (event) {
    case "call":
      return say`Call ${procedure + (parameters ? `(${parameters.map(({ actual = "…" }) => actual).join(", ")})` : "")}.`;
    case "return":
      return say`${procedure} returns.`;
    case "jump":
      return say`A jump leaves ${procedure}.`;
    case "use":
      if (location) return say`${formal} now stands for ${location}, which holds ${value}.`;
      return value ? say`${formal} gives ${value}.` : say`${formal} is used.`;
    case "store":
      if (shares) return say`${location} now shares the elements of ${shares}: nothing is copied.`;
      return location ? say`${location} becomes ${value}.` : say`A cell that has no name becomes ${value}.`;
    case "copy-back":
      if (shares) return say`${formal} is copied back: ${location} now shares the elements of ${shares}.`;
      return location ? say`${formal} is copied back: ${location} becomes ${value}.` : say`${formal} has no variable to be copied back to.`;
    case "output":
      return say`The program prints ${JSON.stringify(output)}.`;
  }
}

/** @param {Step} step */
export function stepCaption(step) {
  return [make("span", "badge warning", `line ${step.line}`), ...sentence(step)];
}

/** @param {Trace} trace */
export function endCaption({ status, omitted, cut, line }) {
  const later = cut ? `, after ${omitted ? count(omitted, "more event") : "more events"} that could not be shown` : "";
  if (status === "finished") return [make("span", "badge good", "end"), `The program has finished${later}.`];
  const place = make("span", "badge error", line ? `line ${line}` : "end");
  return [place, status === "fault" ? `This is the memory at the fault${later}.` : `This is where the program was stopped${later}.`];
}
