package dialect

import (
	"regexp"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The English Electric KDF9, as Wichmann's tests and the emulators on the web write it.
var _ = register(&Dialect{
	Name:       "kdf9",
	Rank:       20,
	Stroppings: []Stropping{Apostrophes},
	Clues:      []string{"!ALGOL"},
	Symbols:    kdf9Symbols,
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"@", "~", "⏨"},
	Quotes:     []Quote{{Open: "{", Close: "}", Nests: true, Decode: func(text string) string { return kdf9Layout(strings.ReplaceAll(text, "_", " ")) }}},
	Library:    kdf9Library,
	Lacks:      kdf9Lacks,
	Original:   kdf9Original,
})

// kdf9Original is the form of the Whetstone and Kidsgrove compilers themselves.
var kdf9Original = &Dialect{
	Name:       "kdf9",
	Stroppings: []Stropping{Exclaimed, Apostrophes, Underscores},
	Sign:       pattern(`(?i)!begin\b|(?:[!']end'?|_e_n_d)[^;|]*;?\s*[|→](?:\s|\z)|[!']library\b|_\[`),
	Symbols: kdf9Symbols.With(Symbols{
		"#": token.NotEqual, "±": token.NotEqual, "/=": token.NotEqual, "_<": token.NotGreater, "_>": token.NotLess,
	}),
	Words:     operatorWords.With(shortRelations).With(Symbols{"up": token.Power, "imp": token.Implies}),
	Exponents: []string{"º", "~", "@", "⏨"},
	Quotes: []Quote{
		{Open: "_[", Close: "_]", Nests: true, Decode: func(text string) string { return kdf9String(strings.ReplaceAll(text, "*", "$")) }},
		{Open: "{", Close: "}", Nests: true, Decode: kdf9String},
	},
	Habits: Habits{
		Reserved: Symbols{"library": token.Comment}, MixesMarks: true, Prose: true,
		Insets: []Inset{{append(underlined("KDF9"), "!KDF9", "'KDF9'"), pattern(`(?s)\A.*?(?:!ALGOL|'ALGOL'|_A_L_G_O_L|O\x{332}L\x{332}|\z)`), MachineCode}},
		Tape:   &Tape{Closing: pattern(`[|→]`), Data: betweenBars},
	},
	Revised:   true,
	Liberties: Liberties{RealDiv: true},
	Library:   kdf9Library,
	Lacks:     kdf9Lacks,
}

var kdf9Symbols = common.With(Symbols{"^": token.Power, `\=`: token.NotEqual, "!=": token.NotEqual, "%": token.Div})

var kdf9Library = []Procedure{
	{Heading: "writetext(channel, string)", Go: "kdf9.WriteString"},
	{Heading: "write(channel, integer, real)", Go: "kdf9.WriteNumber"},
	{Heading: "integer format(string)", Go: "kdf9.NewLayout"},
	{Heading: "integer layout(string)", Go: "kdf9.NewLayout"},
	{Heading: "output(channel, real)", Go: "kdf9.WriteStandard"},
	{Heading: "real read(channel)", Go: "kdf9.ReadNumber"},
	{Heading: "open(integer)", Go: "kdf9.OpenDevice", Flags: Pure},
	{Heading: "close(integer)", Go: "kdf9.OpenDevice", Flags: Pure},
	{Heading: "newline(channel, integer)", Go: "kdf9.NewLines"},
	{Heading: "space(channel, integer)", Go: "kdf9.Spaces"},
	{Heading: "tab(channel, integer)", Go: "kdf9.Tabs"},
	{Heading: "gap(channel, integer)", Go: "kdf9.Gap"},
	{Heading: "writeboolean(channel, Boolean)", Go: "kdf9.WriteTruth"},
	{Heading: "Boolean readboolean(channel)", Go: "kdf9.ReadTruth"},
	{Heading: "copytext(channel, integer, string)", Go: "kdf9.CopyText"},
	{Heading: "integer charin(channel)", Go: "kdf9.CharacterIn"},
	{Heading: "charin(channel, read integer)", Go: "kdf9.CharacterIn"},
	{Heading: "charout(channel, integer)", Go: "kdf9.CharacterOut"},
	{Heading: "integer inbasicsymbol(channel)", Go: "kdf9.BasicSymbolIn"},
	{Heading: "outbasicsymbol(channel, integer)", Go: "kdf9.BasicSymbolOut"},
	{Heading: "find(channel, string)", Go: "kdf9.FindTape", Flags: Pure},
}

var kdf9Lacks = lacking(map[string]string{magnetic: "readbinary writebinary interchange rewind skip dataskip btc etw"})

var (
	kdf9Inner   = regexp.MustCompile(`\{(\s*\d{0,3}\s*[cspt]\s*)+\}`)
	kdf9Editing = regexp.MustCompile(`(\d*)\s*([cspt])`)
	// kdf9Capitals is layout as a card punch wrote it.
	kdf9Capitals = pattern(`\{(\d{0,3}[CSPT])+\}`)
	// kdf9Unmarking takes the marks off what is one basic symbol.
	kdf9Unmarking = pattern(`(?:_[a-zA-Z]){2,}|_[<>\[\]]|!(?:begin|end|if|then|else|for|do|step|until|while|goto|true|false|` +
		`own|integer|real|[bB]oolean|array|switch|procedure|string|label|value|comment|not|and|or|div)\b`)
	kdf9Symbol = strings.NewReplacer("_[", "{", "_]", "}", "_<", "≤", "_>", "≥", "_", "", "!", "")
	kdf9Blanks = strings.NewReplacer(" ", "", "\t", "", "\n", "", "_", " ", "$", " ")
)

// kdf9String drops the blanks that only lay the source out, and keeps those that are written as _ or $.
func kdf9String(text string) string {
	text = kdf9Blanks.Replace(kdf9Unmarking().ReplaceAllStringFunc(text, kdf9Symbol.Replace))
	return kdf9Layout(kdf9Capitals().ReplaceAllStringFunc(text, strings.ToLower))
}

// kdf9Layout reads an inner string such as {2c} as layout.
func kdf9Layout(text string) string {
	layout := map[string]string{"c": "\n", "s": " ", "p": "\f", "t": "\t"}
	return kdf9Inner.ReplaceAllStringFunc(text, func(inner string) string {
		var b strings.Builder
		for _, m := range kdf9Editing.FindAllStringSubmatch(inner, -1) {
			b.WriteString(counted(layout[m[2]], m[1]))
		}
		return b.String()
	})
}

var barredData = pattern(`\A(?:[\s;]*[|→]\n?)?([^|→]*)`)

// betweenBars finds the data between the end message that closes the program and the next.
func betweenBars(rest string) (from, to int) {
	m := barredData().FindStringSubmatchIndex(rest)
	return m[2], m[3]
}
