// Runs the grammar in the engine that VS Code uses.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { grammar } from "../src/grammar";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({ createOnigScanner, createOnigString })),
  loadGrammar: async () => parseRawGrammar(JSON.stringify(grammar), "grammar.json"),
});

/** Gives the texts that have a scope, joined by blanks, under the start of its name. */
async function colours(text: string): Promise<Record<string, string>> {
  const loaded = await registry.loadGrammar(grammar.scopeName);
  assert(loaded);
  const found: Record<string, string> = {};
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = loaded.tokenizeLine(line, state);
    let previous: string | undefined;
    for (const { scopes, startIndex, endIndex } of tokens) {
      const kind = /^(comment|string|keyword\.control|storage|constant\.numeric)/.exec(scopes[1] ?? "")?.[0];
      if (kind) found[kind] = (found[kind] ?? "") + (kind === previous ? "" : " ") + line.slice(startIndex, endIndex);
      previous = kind;
    }
    state = ruleStack;
  }
  return Object.fromEntries(Object.entries(found).map(([kind, texts]) => [kind, texts.trim().replace(/ +/g, " ")]));
}

const each = (word: string, before: string, after: string): string => word.replace(/\w/g, (c) => before + c + after);

/** Each sample has a way to mark a keyword, a string and a number. Only bare keywords are reserved. */
const samples: Record<string, { k: (word: string) => string; string: string; number: string; name: string }> = {
  "bare": { k: (w) => w, string: '"begin \\" ;"', number: "1.5e-3", name: "endless2" },
  "bare capitals": { k: (w) => w.toUpperCase(), string: "`a `b' END'", number: "1.5#3", name: "DOG1" },
  "apostrophes": { k: (w) => `'${w.toUpperCase()}'`, string: "'('A '('B')' 'END'')'", number: "1.5'-3", name: "END" },
  "curled apostrophes": { k: (w) => `‘${w}’`, string: '"a"', number: "2", name: "step" },
  "double quotes": { k: (w) => `"${w.toUpperCase()}"`, string: '"("A "("B")" "END"")"', number: '1.5"-3', name: "REAL" },
  "double quotes on an Elliott": { k: (w) => `"${w.toUpperCase()}"`, string: "'A 'B@ ;@", number: "1.5?3", name: "IF" },
  "tildes": { k: (w) => `~${w.toUpperCase()}~`, string: "|<A;|>", number: "1.5?-3", name: "DO" },
  "exclamation marks": { k: (w) => `!${w}`, string: "_[a _[b_] ;_]", number: "1.5º3", name: "then" },
  "underlined": { k: (w) => each(w, "", "\u0332"), string: "‘a ‘b’ ;’", number: "1.5⏨3", name: "begin" },
  "an underscore before each letter": { k: (w) => each(w, "_", ""), string: "|<a |<b|> ;|>", number: "1.5@3", name: "for" },
  "an underscore before the word": { k: (w) => `_${w}`, string: "{a {b} ;}", number: "1.5~3", name: "until" },
};

for (const [marking, { k, string, number, name }] of Object.entries(samples)) {
  test(marking, async () => {
    const text = `A title
${k("begin")} ${k("comment")} the first line
  and the ${k("end")} of it;
  ${k("real")} ${k("array")} ${name};
  ${k("if")} b ${k("then")} ${k("begin")} p(${string}, ${number}) ${k("end")} of p ${k("else")} ${k("go to")} ${name}
${k("end")}`;
    assert.deepEqual(await colours(text), {
      "keyword.control": ["begin", "if", "then", "begin", "end", "else", "go to", "end"].map(k).join(" "),
      "comment": `${k("comment")} the first line and the ${k("end")} of it; of p`,
      "storage": `${k("real")} ${k("array")}`,
      "string": string,
      "constant.numeric": number,
    });
  });
}

test("a string at the start of a line is no marked keyword", async () => {
  assert.deepEqual(await colours('begin p(1,\n"begin");\nend'), { "keyword.control": "begin end", "string": '"begin"', "constant.numeric": "1" });
});
