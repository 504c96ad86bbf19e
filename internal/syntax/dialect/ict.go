package dialect

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The ICT 1900 series.
var _ = register(&Dialect{
	Name:       "ict",
	Rank:       24,
	Stroppings: []Stropping{Apostrophes},
	Needs:      append([]string{"NEWLINE", "SPACE", "PRINT", "READ"}, ictClues...),
	Clues:      ictClues,
	Symbols: ibm.Symbols.With(Symbols{
		"#": token.NotEqual, "←": token.Assign, "'**'": token.Power, "'<'": token.LBracket, "'>'": token.RBracket,
	}),
	Words:     ibm.Words.With(separateBodies),
	Exponents: []string{"&", "'10'"},
	Quotes:    []Quote{{Open: "'('", Close: "')'", Nests: true, Decode: ictString}},
	Revised:   true,
	Library:   slices.Concat([]Procedure{{Heading: "WRITETEXT(string)", Go: "emas.PrintString"}}, streamLibrary, ibm.Library),
	Prelude:   streamPrelude,
	Liberties: ibm.Liberties,
})

var (
	ictClues   = []string{"'FINISH'", "'PROGRAM'", "WRITE TEXT('('", "WRITETEXT('('", "WRITE TEXT ('('"}
	ictLayout  = regexp.MustCompile(`'\('(\d{0,3}[CSP])+'\)'`)
	ictEditing = regexp.MustCompile(`(\d*)([CSP])`)
)

// ictString drops blanks, reads % as one, and an inner string such as '('2C')' as layout.
func ictString(text string) string {
	return ictInner(strings.ReplaceAll(strings.Join(strings.Fields(text), ""), "%", " "))
}

func ictInner(text string) string {
	return ictLayout.ReplaceAllStringFunc(text, func(inner string) (layout string) {
		for _, m := range ictEditing.FindAllStringSubmatch(inner, -1) {
			layout += counted(map[string]string{"C": "\n", "S": " ", "P": "\f"}[m[2]], m[1])
		}
		return layout
	})
}
