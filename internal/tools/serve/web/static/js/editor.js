// One CodeMirror editor, with lines that can be marked.
/** @import { Extension, Text } from "@codemirror/state" */
/** @import { Range, Report } from "./types.js" */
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

const markers = { matching: lineMarker("matching"), executing: lineMarker("executing"), faulty: lineMarker("faulty") };

/**
 * Finds a place in the text. Its column counts characters, but not combining marks.
 * @param {Text} doc
 */
function offset(doc, line = 1, column = 1) {
  if (line > doc.lines) return doc.length;
  const { from, text } = doc.line(line);
  return from + (text.match(/\P{Mn}\p{Mn}*/gu) ?? []).slice(0, column - 1).join("").length;
}

/**
 * @param {Text} doc
 * @param {Range} range
 */
function span(doc, { line, column, end_line = line, end_column = column }) {
  return { from: offset(doc, line, column), to: offset(doc, end_line, end_column) };
}

export class Editor {
  #view;
  #extensions;
  #language = new cm.Compartment();
  /** Changes that the page makes are not the user's edits. */
  #quiet = false;

  /**
   * Without onEdit the editor is read-only.
   * @param {HTMLElement} parent
   * @param {{label: string, language: Extension, invitation: string, onMove: () => void, onEdit?: () => void}} options
   */
  constructor(parent, { label, language, invitation, onMove, onEdit }) {
    this.#extensions = [
      this.#language.of(language),
      cm.syntaxHighlighting(colours),
      cm.lineNumbers(),
      cm.EditorView.lineWrapping,
      cm.drawSelection(),
      cm.highlightSpecialChars(),
      cm.bracketMatching(),
      invitation ? cm.placeholder(invitation) : [],
      onEdit ? cm.history() : cm.EditorState.readOnly.of(true),
      // Tab is left to the browser, so that the keyboard can leave the editor.
      cm.keymap.of([...cm.defaultKeymap, ...cm.historyKeymap, ...cm.lintKeymap]),
      cm.EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      Object.values(markers).map(({ field }) => field),
      cm.EditorView.updateListener.of((update) => {
        if (this.#quiet) return;
        if (update.docChanged) onEdit?.();
        else if (update.selectionSet) onMove();
      }),
    ];
    this.#view = new cm.EditorView({ parent, extensions: this.#extensions });
  }

  /** The text with its cursor and what can be undone in it. */
  get state() {
    return this.#view.state;
  }

  /**
   * Starts on another text, so that undoing never leads back to the one before.
   * @param {string} text
   * @param {cm.EditorState | undefined} earlier a state to go on from, if it has that text
   */
  load(text, earlier) {
    this.#view.setState(earlier?.doc.toString() === text ? earlier : cm.EditorState.create({ doc: text, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** @param {Extension} language */
  set language(language) {
    if (this.#language.get(this.#view.state) !== language) this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }

  get hasFocus() {
    return this.#view.dom.contains(document.activeElement);
  }

  focus() {
    this.#view.focus();
  }

  /** @param {number} line */
  lineText(line) {
    const { doc } = this.#view.state;
    return line >= 1 && line <= doc.lines ? doc.line(line).text : "";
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
    this.#quiet = true;
    this.#view.dispatch({ changes: { from: same, to: old.length - sameAtEnd, insert: text.slice(same, text.length - sameAtEnd) } });
    this.#quiet = false;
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
    const diagnostics = reports.map((r) => {
      // A whole statement or procedure would be too much.
      const { from, to } = span(state.doc, r);
      return { from, to: Math.min(to, state.doc.lineAt(from).to), severity: r.severity === "note" ? /** @type {const} */ ("info") : r.severity, message: r.message };
    });
    this.#view.dispatch(cm.setDiagnostics(state, diagnostics));
  }

  /** @param {Range & {text: string}} fix */
  apply(fix) {
    this.#view.dispatch({ changes: { ...span(this.#view.state.doc, fix), insert: fix.text } });
    this.goTo(fix);
  }

  /** @param {Range} range */
  goTo(range) {
    this.#view.dispatch({ selection: { anchor: span(this.#view.state.doc, range).from }, scrollIntoView: true });
    this.#view.focus();
  }
}
