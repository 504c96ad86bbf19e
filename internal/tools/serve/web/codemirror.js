// The parts of CodeMirror that the page uses. bundle.js packs them into static/third_party.
export { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
export { goLanguage } from "@codemirror/lang-go";
export { bracketMatching, HighlightStyle, StreamLanguage, StringStream, syntaxHighlighting } from "@codemirror/language";
export { lintKeymap, setDiagnostics } from "@codemirror/lint";
export { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
export { Decoration, drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
export { tags } from "@lezer/highlight";
