// Colours for the program. This only guesses at symbols; the front end reads it.
import { StreamLanguage, StringStream } from "../third_party/codemirror.js";

const types = new Set("integer real boolean array switch procedure string label own".split(" "));
const keywords = new Set("begin end if then else for do step until while go to goto value code".split(" "));
// These are not reserved: they count only at the start of a statement or specification.
const leadingWords = new Set("ref var const need result name cheat register return".split(" "));
const closingQuotes = new Map([['"', '"'], ["“", "”"], ["‘", "’"], ["`", "'"]]);

/** @typedef {{inComment: boolean, closingQuote: string, atStart: boolean}} State */

/**
 * @param {StringStream} stream
 * @param {State} state
 * @param {boolean} atStart
 */
function wordStyle(stream, state, atStart) {
  const word = stream.current().replace(/['\p{Mn}]/gu, "").toLowerCase();
  state.inComment = word === "comment";
  state.atStart = ["begin", "then", "else", "do", "value"].includes(word);
  if (state.inComment) return "comment";
  if (types.has(word)) return "typeName";
  if (word === "true" || word === "false") return "bool";
  const leads = atStart && leadingWords.has(word) && stream.match(word === "return" ? /^(?!\s*(:|\[))/ : /^\s+\p{L}/u, false);
  return leads || keywords.has(word) || stream.current().startsWith("'") ? "keyword" : null;
}

/**
 * @param {StringStream} stream
 * @param {State} state
 * @returns {string | null}
 */
function token(stream, state) {
  if (state.inComment) {
    if (stream.match(/^.*?(;|\.,)/)) Object.assign(state, { inComment: false, atStart: true });
    else stream.skipToEnd();
    return "comment";
  }
  if (state.closingQuote) {
    while (state.closingQuote && !stream.eol()) {
      const character = stream.next();
      if (character === "\\") stream.next();
      else if (character === state.closingQuote) state.closingQuote = "";
    }
    return "string";
  }
  if (stream.eatSpace()) return null;
  const { atStart } = state;
  state.atStart = false;
  if (stream.match(/^('[a-z ]+'|\p{L}[\p{L}\p{Mn}\d_]*)/iu)) return wordStyle(stream, state, atStart);
  if (stream.match(/^(\d*\.)?\d+([#e⏨][+-]?\d+)?/iu)) return "number";
  const character = stream.next() ?? "";
  state.atStart = character === ";";
  state.closingQuote = closingQuotes.get(character) ?? "";
  return state.closingQuote ? "string" : null;
}

const algolLanguage = StreamLanguage.define({
  name: "algol60",
  /** @returns {State} */
  startState: () => ({ inComment: false, closingQuote: "", atStart: true }),
  token,
});

const textbookTypes = /^(int|integer|real|double|float|bool|boolean|void|array|string)\b/i;
const textbookKeywords = new RegExp(`^(${[
  "program procedure function var const type begin end if then else while do repeat until for to downto step case of switch default",
  "break continue return div mod and or not global value ref name result need",
].join(" ").replaceAll(" ", "|")})\\b`, "i");

/**
 * The notations of textbooks differ, as far as colours go, in their comments.
 * @param {Record<string, string>} comments each opening mark with its closing one
 */
function textbookLanguage(comments) {
  return StreamLanguage.define({
    startState: () => ({ closing: "" }),
    token(stream, state) {
      state.closing ||= Object.entries(comments).find(([opening]) => stream.match(opening))?.[1] ?? "";
      if (state.closing) {
        if (stream.skipTo(state.closing) && stream.match(state.closing)) state.closing = "";
        else stream.skipToEnd();
        return "comment";
      }
      if (stream.match(/^(\/\/|#include).*/)) return "comment";
      if (stream.match(/^("(\\.|[^"])*"|'[^']*')/)) return "string";
      if (stream.match(textbookTypes)) return "typeName";
      if (stream.match(textbookKeywords)) return "keyword";
      if (stream.match(/^(true\b|false\b|\d+(\.\d+)?(e[+-]?\d+)?)/i)) return "number";
      if (!stream.match(/^[\p{L}\d_]+/u)) stream.next();
      return null;
    },
  });
}

const textbook = new Map([
  ["pascal", textbookLanguage({ "{": "}", "(*": "*)" })],
  ["c", textbookLanguage({ "/*": "*/" })],
  ["pseudo", textbookLanguage({ "/*": "*/", "(*": "*)", "comment ": ";" })],
]);

/** @param {string} dialect */
export const languageOf = (dialect) => textbook.get(dialect) ?? algolLanguage;
