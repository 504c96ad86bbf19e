// The program above its Go: matching lines, errors in place, and the verdict on the text as it is now.
/** @import { EditorState } from "@codemirror/state" */
/** @import { Program, Report, Translation } from "./types.js" */
import { goLanguage } from "../third_party/codemirror.js";
import { languageOf } from "./algol.js";
import { button, count, find, make } from "./dom.js";
import { Editor } from "./editor.js";
import { showDetected, withFlags } from "./settings.js";

const goBox = find("#go", HTMLElement);
const verdict = find("#verdict", HTMLElement);
const problems = find("#problems", HTMLElement);

/** @typedef {[style: string, words: string]} Verdict */

export class Panes {
  /** @type {number[]} the Algol line of each line of Go, or 0 */
  #lines = [];
  #go;
  #executing = 0;
  /** @type {Verdict} */
  #checked = ["", "checking…"];
  /** @type {Verdict | undefined} how the run went wrong, which matters more */
  #ran;
  /** @type {Map<string, EditorState>} */
  #states = new Map();

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.algol = new Editor(find("#algol", HTMLElement), {
      label: "Program",
      language: languageOf(""),
      invitation: "Type or paste a program in Algol 60, Pascal, C or pseudo-code.",
      onEdit,
      onMove: () => this.#go.reveal(this.#mark("matching", this.algol.cursorLine)),
    });
    this.#go = new Editor(goBox, {
      label: "Go translation",
      language: goLanguage,
      invitation: "",
      onMove: () => {
        const line = this.#lines[this.#go.cursorLine - 1] ?? 0;
        this.#mark("matching", line);
        this.algol.reveal(line);
      },
    });
  }

  /**
   * @param {Program} program
   * @param {string} left the id of the program that was open
   */
  load(program, left) {
    this.#states.set(left, this.algol.state);
    this.algol.load(program.source, this.#states.get(program.id));
    this.#clear();
  }

  #clear() {
    this.#go.text = "";
    this.algol.underline([]);
    problems.replaceChildren();
    find("#outdated", HTMLElement).hidden = true;
    showDetected("", []);
  }

  /**
   * The text or the settings have changed, and nothing is known of them yet.
   * @param {string} words
   */
  unchecked(words) {
    [this.#lines, this.#checked] = [[], ["", words]];
    // The old problems stay, so that the editor does not jump, but their places no longer hold.
    problems.inert = true;
    if (!words) this.#clear();
    this.#mark("matching", 0);
    this.showRun(undefined, 0);
  }

  /**
   * @param {Translation} translation
   * @param {string} file the name under which the editor's text was sent
   */
  show({ go, lines, diagnostics, dialect, detection }, file) {
    const errors = diagnostics.filter((d) => d.severity === "error").length;
    const isFirst = this.#go.text === "";
    this.#lines = lines ?? [];
    if (!errors) this.#go.text = go.trimEnd();
    goBox.classList.toggle("outdated", errors > 0);
    find("#outdated", HTMLElement).hidden = !errors || isFirst;
    showDetected(dialect, detection ?? []);
    this.algol.language = languageOf(dialect);

    this.#checked = errors ? ["error", count(errors, "error")]
      : diagnostics.length ? ["warning", count(diagnostics.length, "warning")] : ["good", "no errors"];
    this.#judge();
    this.algol.underline(diagnostics.filter((d) => d.line && d.file === file));
    problems.inert = false;
    problems.replaceChildren(...diagnostics.map((d) => this.#problem(d, file)));

    if (this.#executing) return this.showExecuting(this.#executing);
    const match = this.#mark("matching", this.algol.cursorLine);
    this.#go.reveal(isFirst ? this.#lines.findIndex((line) => line > 1) + 1 : match);
  }

  /**
   * @param {Verdict | undefined} ran how the run ended, if not well
   * @param {number} line where, or 0
   */
  showRun(ran, line) {
    this.#ran = ran;
    this.algol.mark("faulty", [line]);
    if (!this.algol.hasFocus) this.algol.reveal(line);
    this.#judge();
  }

  /** The request to check the text has failed. */
  notChecked() {
    this.#clear();
    this.#checked = ["warning", "not checked"];
    this.#judge();
  }

  /**
   * @param {number} line the one that the stepper is at, or 0
   * @param {boolean} byUser the editor must not scroll away from someone who is typing
   */
  showExecuting(line, byUser = false) {
    this.#executing = line;
    if (line) this.#mark("matching", 0);
    this.#go.reveal(this.#mark("executing", line));
    if (byUser || !this.algol.hasFocus) this.algol.reveal(line);
  }

  #judge() {
    const [style, words] = this.#ran ?? this.#checked;
    [verdict.className, verdict.textContent] = [`badge ${style}`, words];
  }

  /**
   * Marks an Algol line and its Go, and returns the first line of that.
   * @param {"matching" | "executing"} kind
   * @param {number} line
   * @returns {number | undefined}
   */
  #mark(kind, line) {
    const goLines = this.#lines.flatMap((from, i) => (line && from === line ? [i + 1] : []));
    this.algol.mark(kind, goLines.length || kind === "executing" ? [line] : []);
    this.#go.mark(kind, goLines);
    return goLines[0];
  }

  /**
   * @param {Report} report
   * @param {string} file
   */
  #problem(report, file) {
    /** @param {Report} r */
    const line = (r) => {
      const label = `${r.file === file ? "" : `${r.file}:`}${r.line ? `${r.line}:${r.column}` : ""} ${r.severity}`.trim();
      const place = r.file === file ? button(`link place ${r.severity}`, label, () => this.algol.goTo(r)) : make("b", `place ${r.severity}`, label);
      return make("p", "", place, ...withFlags(r.message));
    };
    const { suggestion, fix, notes = [] } = report;
    const mend = fix && report.file === file ? [" ", button("link fix", "Fix it", () => this.algol.apply(fix))] : [];
    const advice = suggestion || mend.length ? [make("p", "", ...withFlags(suggestion ?? ""), ...mend)] : [];
    return make("li", "", line(report), ...advice, ...notes.map(line));
  }
}
