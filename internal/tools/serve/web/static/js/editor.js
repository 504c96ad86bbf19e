// One CodeMirror editor, with lines that can be marked.
/** @import { Extension, Text } from "@codemirror/state" */
/** @import { Report } from "./types.js" */
import * as cm from "../third_party/codemirror.js";

const { tags } = cm;
const colours = cm.HighlightStyle.define([
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: tags.typeName, class: "syntax-type" },
  { tag: [tags.number, tags.bool, tags.null], class: "syntax-literal" },
  { tag: [tags.string, tags.character], class: "syntax-string" },
  { tag: tags.comment, class: "syntax-comment" },
]);

/** @param {string} className */
function lineMarker(className) {
  const decoration = cm.Decoration.line({ class: className });
  /** @type {ReturnType<typeof cm.StateEffect.define<number[]>>} */
  const effect = cm.StateEffect.define();
  const field = cm.StateField.define({
    create: () => cm.Decoration.none,
    update(marks, transaction) {
      for (const e of transaction.effects) {
        if (e.is(effect)) return cm.Decoration.set(e.value.map((from) => decoration.range(from)), true);
      }
      return transaction.docChanged ? cm.Decoration.none : marks;
    },
    provide: (self) => cm.EditorView.decorations.from(self),
  });
  return { effect, field };
}

const markers = { matching: lineMarker("matching"), executing: lineMarker("executing") };

/**
 * Finds the symbol that a report is about. Its column counts characters, but not combining marks.
 * @param {Text} doc
 * @param {Report} report
 */
function span(doc, { line = 1, column = 1 }) {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  const before = (text.match(/\P{Mn}\p{Mn}*/gu) ?? []).slice(0, column - 1).join("").length;
  const symbol = text.slice(before).match(/^([\p{L}\p{Mn}\d_]+|:=|.)/u)?.[0] ?? "";
  return { from: from + before, to: from + before + symbol.length };
}

export class Editor {
  #view;

  /**
   * Without onEdit the editor is read-only.
   * @param {HTMLElement} parent
   * @param {{label: string, language: Extension, onMove: () => void, onEdit?: () => void}} options
   */
  constructor(parent, { label, language, onMove, onEdit }) {
    this.#view = new cm.EditorView({
      parent,
      extensions: [
        language,
        cm.syntaxHighlighting(colours),
        cm.lineNumbers(),
        cm.EditorView.lineWrapping,
        cm.drawSelection(),
        cm.highlightSpecialChars(),
        cm.bracketMatching(),
        onEdit ? cm.history() : cm.EditorState.readOnly.of(true),
        // Tab is left to the browser, so that the keyboard can leave the editor.
        cm.keymap.of([...cm.defaultKeymap, ...cm.historyKeymap, ...cm.lintKeymap]),
        cm.EditorView.contentAttributes.of({ "aria-label": label }),
        markers.matching.field,
        markers.executing.field,
        cm.EditorView.updateListener.of((update) => {
          if (update.docChanged) onEdit?.();
          else if (update.selectionSet) onMove();
        }),
      ],
    });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Replaces only what differs, which keeps the view in place. It can be undone. */
  set text(text) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let [same, sameAtEnd] = [0, 0];
    while (same < shorter && old[same] === text[same]) same++;
    while (same + sameAtEnd < shorter && old.at(-1 - sameAtEnd) === text.at(-1 - sameAtEnd)) sameAtEnd++;
    this.#view.dispatch({ changes: { from: same, to: old.length - sameAtEnd, insert: text.slice(same, text.length - sameAtEnd) } });
  }

  get cursorLine() {
    const { doc, selection } = this.#view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /**
   * @param {keyof typeof markers} kind
   * @param {number[]} lines
   */
  mark(kind, lines) {
    const { doc } = this.#view.state;
    const starts = lines.filter((n) => n >= 1 && n <= doc.lines).map((n) => doc.line(n).from);
    this.#view.dispatch({ effects: markers[kind].effect.of(starts) });
  }

  /**
   * Scrolls the editor, and not the page around it, to a line that is out of sight.
   * @param {number | undefined} line
   */
  reveal(line) {
    if (!line || line > this.#view.state.doc.lines) return;
    this.#view.requestMeasure({
      key: this,
      read: (view) => view.lineBlockAt(view.state.doc.line(Math.min(line, view.state.doc.lines)).from),
      write: ({ top, height }, { scrollDOM: box }) => {
        if (top < box.scrollTop || top + 2 * height > box.scrollTop + box.clientHeight) box.scrollTop = top - box.clientHeight / 3;
      },
    });
  }

  /** @param {Report[]} reports */
  underline(reports) {
    const { state } = this.#view;
    const diagnostics = reports.map((r) => ({ ...span(state.doc, r), severity: r.severity, message: r.message }));
    this.#view.dispatch(cm.setDiagnostics(state, diagnostics));
  }

  /** @param {Report} report */
  goTo(report) {
    this.#view.dispatch({ selection: { anchor: span(this.#view.state.doc, report).from }, scrollIntoView: true });
    this.#view.focus();
  }
}
