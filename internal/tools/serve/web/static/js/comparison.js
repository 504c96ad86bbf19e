// The table of modes.
/** @import { Comparison, Group, Mode } from "./types.js" */
import { button, find, make, reveal, table } from "./dom.js";
import { outputView } from "./outcome.js";
import { withFlags } from "./settings.js";

/**
 * @param {Comparison} comparison
 * @param {(mode: Mode) => void} onPick
 */
export function showComparison({ groups, first_difference, summary, notes }, onPick) {
  /** @param {Mode} mode */
  const chip = (mode) => Object.assign(button("chip", mode.label, () => onPick(mode)), { title: "Step through the program in this mode" });
  /**
   * @param {Group} group
   * @param {number} i
   */
  const result = ({ output, values, message, parts_at }, i) => {
    const parts = output ? [outputView(output, i === 0 ? first_difference : parts_at)] : [];
    const differs = (/** @type {{name: string, value: string}} */ v) =>
      groups.some((other) => other.values?.some(({ name, value }) => name === v.name && value !== v.value));
    const final = (values ?? []).flatMap((v) => ["   ", `${v.name} = `, differs(v) ? make("mark", "", v.value) : v.value]).slice(1);
    return [
      ...parts,
      ...(final.length ? [make("pre", "", ...final)] : []),
      ...(message ? [make("p", "error", ...withFlags(message))] : []),
      ...(output || final.length || message ? [] : [make("p", "nothing", "no output")]),
    ];
  };
  const box = find("#comparison", HTMLElement);
  box.replaceChildren(
    make("p", "", ...withFlags(summary)),
    table(["Modes that agree", "Result"], groups.map((group, i) => [group.modes.map(chip), result(group, i)])),
    ...(notes ?? []).map((note) => make("p", "", ...withFlags(note))));
  for (const output of box.querySelectorAll("pre")) {
    if (output.scrollHeight > output.clientHeight) output.tabIndex = 0;
    const mark = output.querySelector("mark");
    if (mark) reveal(output, mark);
  }
}
