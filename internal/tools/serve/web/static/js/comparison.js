// The table of modes.
/** @import { Comparison, Group, Mode } from "./types.js" */
import { find, make, reveal, table } from "./dom.js";
import { outcomeView } from "./outcome.js";

/**
 * @param {Comparison} comparison
 * @param {(mode: Mode) => void} onPick
 */
export function showComparison({ groups, first_difference, summary }, onPick) {
  /** @param {Mode} mode */
  const chip = (mode) => {
    const button = make("button", "", mode.arrays ? `${mode.pass}, ${mode.arrays}` : mode.pass);
    button.title = "Step through the program in this mode";
    button.addEventListener("click", () => onPick(mode));
    return button;
  };
  /**
   * @param {Group} group
   * @param {number} i
   */
  const row = (group, i) => [
    group.modes.map(chip),
    outcomeView(group, i === 0 ? first_difference : group.parts_at),
    [group.parts_at ? `line ${group.parts_at.line}, column ${group.parts_at.column}` : ""],
  ];
  const box = find("#comparison", HTMLElement);
  box.replaceChildren(make("p", "", summary));
  if (groups.length) box.append(table(["Modes that agree", "Result", groups.length > 1 ? "Parts from the first row at" : ""], groups.map(row)));
  for (const mark of box.querySelectorAll("mark")) {
    if (mark.parentElement) reveal(mark.parentElement, mark);
  }
}
