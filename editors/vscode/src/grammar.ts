// The TextMate grammar, which colours a file until the server has read it.
//
// One text can be a keyword in one dialect and a string in another, as "END" is. So a line that opens with a
// marked keyword switches to the rules of that marking for the rest of the file.

interface Rule {
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  beginCaptures?: Record<string, Rule>;
  include?: string;
  patterns?: Rule[];
}

/** A way to mark keywords, with the strings that go with it. */
interface Marking {
  /** Gives the pattern of a keyword. */
  mark(word: string): string;
  strings: string[];
  /** The signs for "times ten to the power". */
  exponent: string;
}

const letters = (word: string, before: string, after: string): string => word.replace(/\w/g, (c) => before + c + after);

const bare: Marking = { mark: (w) => `\\b${w}\\b`, strings: ["c", "grave", "curly", "curlyDouble"], exponent: "[eE#@⏨]|₁₀" };

const marked: Record<string, Marking> = {
  apostrophes: { mark: (w) => `['‘’]${w}['’]`, strings: ["apostrophes", "c", "grave", "braces"], exponent: "'10'|[eE&@⏨]|'(?=[-+\\d])" },
  quotes: { mark: (w) => `["“”]${w}["”]`, strings: ["quotes", "apostrophes", "braces", "elliott"], exponent: `["?](?=[-+\\d])` },
  tildes: { mark: (w) => `~${w}~`, strings: ["bars", "braces", "elliott"], exponent: "[?º]" },
  exclaimed: { mark: (w) => `!${w}`, strings: ["braces", "underlinedBrackets"], exponent: "[º~@]" },
  underlined: {
    mark: (w) => letters(w, "", "\u0332").replace(" ?", "[ \u0332]*"),
    strings: ["c", "grave", "curly", "curlyDouble", "bars"],
    exponent: "[#@⏨]|₁₀",
  },
  underscores: {
    mark: (w) => `(?:${letters(w, "_", "").replace(" ?", "[ _]*")}|_${w})`,
    strings: ["c", "grave", "bars", "braces", "underlinedBrackets"],
    exponent: "[#@~⏨]",
  },
};

/** A keyword that begins another comes after it. An underscore stands for a blank that may be left out. */
const words: Record<string, string> = {
  "keyword.control": "begin if then else for do step until while go_to case repeat",
  "storage.type": "integer real boolean array switch procedure string label",
  "storage.modifier": "own value code",
  "constant.language": "true false",
  "keyword.operator.word": "and or not impl equiv div mod power notless notgreater notequal less greater equal",
};

const scope = (name: string): string => `${name}.algol60`;

function anyOf(marking: Marking, list: string): string {
  return `(?i:${list.split(" ").map((word) => marking.mark(word.replace("_", " ?"))).join("|")})`;
}

function rules(marking: Marking): Rule[] {
  const semicolon = marking === marked.apostrophes ? ";|\\.,(?=\\s*(?:$|'))" : ";";
  return [
    { name: scope("comment.block"), begin: anyOf(marking, "comment"), end: semicolon },
    // An end comment may go on for lines, but then it is more likely a statement whose semicolon is yet to be typed.
    {
      contentName: scope("comment.line"),
      begin: anyOf(marking, "end"),
      beginCaptures: { 0: { name: scope("keyword.control") } },
      end: `(?=${semicolon}|$|${anyOf(marking, "end else")})`,
    },
    ...(marking === marked.quotes || marking === marked.tildes ? [{ name: scope("keyword.control"), match: anyOf(marking, "print read") }] : []),
    ...Object.entries(words).map(([name, list]) => ({ name: scope(name), match: anyOf(marking, list) })),
    ...marking.strings.map((name) => ({ include: `#${name}` })),
    // A name is passed over whole, so that its digits are no number. An underlined letter is no part of it.
    { match: "\\p{L}(?!\u0332)(?:[\\p{L}\\d](?!\u0332))*" },
    { name: scope("constant.numeric"), match: `(?:\\d*\\.)?\\d+(?:(?:${marking.exponent})[-+]?\\d+)?` },
    { name: scope("keyword.operator"), match: ":=|[-+*/^%<>=!&|×÷↑≤≥≠¬∧∨⊃≡]" },
  ];
}

function nesting(name: string, begin: string, end: string): [string, Rule] {
  return [name, { name: scope("string.quoted"), begin, end, patterns: [{ include: `#${name}` }] }];
}

const strings: Record<string, Rule> = Object.fromEntries([
  ["c", { name: scope("string.quoted"), begin: '"', end: '"|$', patterns: [{ name: scope("constant.character.escape"), match: "\\\\." }] }],
  nesting("grave", "`", "'"),
  nesting("curly", "‘", "’"),
  nesting("curlyDouble", "“", "”"),
  nesting("apostrophes", "'\\('", "'\\)'"),
  nesting("quotes", '"\\("', '"\\)"'),
  nesting("bars", "\\|<", "\\|>"),
  nesting("elliott", "['‘]", "[@`’]"),
  nesting("underlinedBrackets", "_\\[", "_\\]"),
  nesting("braces", "\\{", "\\}"),
]);

function region(marking: Marking): Rule {
  const opener = anyOf(marking, "begin comment procedure real integer boolean code");
  return { begin: `^(?=[\\s\\d]*(?:\\w+ *: *)?${opener}(?!\\s*[),]))`, end: "(?!)", patterns: rules(marking) };
}

export const grammar = {
  name: "Algol 60",
  scopeName: "source.algol60",
  patterns: [...Object.values(marked).map(region), ...rules(bare)],
  repository: strings,
};
