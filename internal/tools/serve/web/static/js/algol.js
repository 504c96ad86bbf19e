// Colours for Algol 60. This only guesses at symbols; the server's front end reads the program.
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

export const algolLanguage = StreamLanguage.define({
  name: "algol60",
  /** @returns {State} */
  startState: () => ({ inComment: false, closingQuote: "", atStart: true }),
  token,
});
