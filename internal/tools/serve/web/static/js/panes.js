// The Algol editor beside its Go: matching lines, and errors in place.
/** @import { Report, Translation } from "./types.js" */
import { goLanguage } from "../third_party/codemirror.js";
import { algolLanguage } from "./algol.js";
import { count, find, make } from "./dom.js";
import { Editor } from "./editor.js";

const goBox = find("#go", HTMLElement);
const verdict = find("#verdict", HTMLElement);

export class Panes {
  /** @type {number[]} the Algol line of each line of Go, or 0 */
  #lines = [];
  #go;

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.algol = new Editor(find("#algol", HTMLElement), {
      label: "Algol program",
      language: algolLanguage,
      onEdit,
      onMove: () => this.#go.reveal(this.#mark("matching", this.algol.cursorLine)),
    });
    this.#go = new Editor(goBox, {
      label: "Go translation",
      language: goLanguage,
      onMove: () => {
        const line = this.#lines[this.#go.cursorLine - 1] ?? 0;
        this.#mark("matching", line);
        this.algol.reveal(line);
      },
    });
  }

  /**
   * @param {Translation} translation
   * @param {string} file the name under which the editor's text was sent
   */
  show({ go, lines, diagnostics }, file) {
    const errors = diagnostics.filter((d) => d.severity === "error").length;
    const isFirst = this.#go.text === "";
    this.#lines = lines ?? [];
    if (!errors) this.#go.text = go.trimEnd();
    goBox.classList.toggle("outdated", errors > 0);
    find("#outdated", HTMLElement).hidden = !errors || isFirst;

    const [style, words] = errors ? ["error", count(errors, "error")]
      : diagnostics.length ? ["warning", count(diagnostics.length, "warning")] : ["good", "no errors"];
    verdict.className = `badge ${style}`;
    verdict.textContent = words;
    this.algol.underline(diagnostics.filter((d) => d.line && d.file === file));
    find("#problems", HTMLElement).replaceChildren(...diagnostics.map((d) => this.#problem(d, file)));

    const match = this.#mark("matching", this.algol.cursorLine);
    this.#go.reveal(isFirst ? this.#lines.findIndex((line) => line > 1) + 1 : match);
  }

  /** @param {string} source */
  load(source) {
    this.#lines = [];
    this.#go.text = "";
    this.algol.text = source.replace(/\r\n?/g, "\n").trimEnd();
    this.algol.reveal(1);
  }

  /** @param {number} line the one that the stepper is at, or 0 */
  showExecuting(line) {
    this.#mark("matching", 0);
    this.#go.reveal(this.#mark("executing", line));
    this.algol.reveal(line);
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
    const isHere = report.file === file;
    const place = report.line ? `${isHere ? "" : `${report.file}:`}${report.line}:${report.column} ` : "";
    const button = make("button", "", make("b", report.severity, place + report.severity), report.message);
    if (report.suggestion) button.append(make("small", "", report.suggestion));
    if (isHere) button.addEventListener("click", () => this.algol.goTo(report));
    return make("li", "", button);
  }
}
