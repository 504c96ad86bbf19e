package dialect

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The English Electric KDF9, as Wichmann's tests and the emulators write it.
var _ = register(&Dialect{
	Name:       "kdf9",
	Rank:       20,
	Stroppings: []Stropping{Apostrophes},
	Clues:      []string{"!ALGOL"},
	Symbols:    common.With(Symbols{"^": token.Power, `\=`: token.NotEqual, "!=": token.NotEqual, "%": token.Div}),
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"@", "~", "⏨"},
	Quotes:     []Quote{{Open: "{", Close: "}", Nests: true, Decode: kdf9String}},
	Library: []Procedure{
		{Heading: "writetext(integer, string)", Go: "kdf9.WriteString"},
		{Heading: "write(integer, integer, real)", Go: "kdf9.WriteNumber"},
		{Heading: "integer format(string)", Go: "kdf9.NewLayout"},
		{Heading: "integer layout(string)", Go: "kdf9.NewLayout"},
		{Heading: "output(integer, real)", Go: "kdf9.WriteStandard"},
		{Heading: "real read(integer)", Go: "kdf9.ReadNumber"},
		{Heading: "open(integer)", Go: "kdf9.OpenDevice", Flags: Pure},
		{Heading: "close(integer)", Go: "kdf9.OpenDevice", Flags: Pure},
		{Heading: "newline(integer, integer)", Go: "kdf9.NewLines"},
		{Heading: "space(integer, integer)", Go: "kdf9.Spaces"},
	},
})

var (
	kdf9Inner   = regexp.MustCompile(`\{(\s*\d{0,3}\s*[cspt]\s*)+\}`)
	kdf9Editing = regexp.MustCompile(`(\d*)\s*([cspt])`)
)

// kdf9String reads an underscore as a blank, and an inner string such as {2c} as layout.
func kdf9String(text string) string {
	layout := map[string]string{"c": "\n", "s": " ", "p": "\f", "t": "\t"}
	return kdf9Inner.ReplaceAllStringFunc(strings.ReplaceAll(text, "_", " "), func(inner string) string {
		var b strings.Builder
		for _, m := range kdf9Editing.FindAllStringSubmatch(inner, -1) {
			count, err := strconv.Atoi(m[1])
			if err != nil {
				count = 1
			}
			b.WriteString(strings.Repeat(layout[m[2]], count))
		}
		return b.String()
	})
}
