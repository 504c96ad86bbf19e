package dialect

import (
	"regexp"
	"strconv"
	"strings"
)

// The ICT 1900 series.
var _ = register(&Dialect{
	Name:       "ict",
	Rank:       24,
	Stroppings: []Stropping{Apostrophes},
	Needs:      append([]string{"NEWLINE", "SPACE", "PRINT", "READ"}, ictClues...),
	Clues:      ictClues,
	Symbols:    ibm.Symbols,
	Words:      ibm.Words,
	Exponents:  []string{"&", "'10'"},
	Quotes:     []Quote{{Open: "'('", Close: "')'", Nests: true, Decode: ictString}},
	Revised:    true,
	Library: append([]Procedure{
		{Heading: "WRITETEXT(string)", Go: "env.WriteText"},
		{Heading: "NEWLINE(integer)", Go: "x1.Carriage"},
		{Heading: "SPACE(integer)", Go: "x1.Space"},
		{Heading: "PRINT(real, integer, integer)", Go: "ibm.PrintPlaces"},
		{Heading: "real READ", Go: "x1.Read"},
	}, ibm.Library...),
})

var (
	ictClues  = []string{"'FINISH'", "'PROGRAM'", "WRITE TEXT('('", "WRITETEXT('('", "WRITE TEXT ('('"}
	ictLayout = regexp.MustCompile(`'\('(\d{0,3})([CSP])'\)'`)
)

// ictString drops blanks, reads % as one, and an inner string such as '('2C')' as layout.
func ictString(text string) string {
	text = strings.ReplaceAll(strings.Join(strings.Fields(text), ""), "%", " ")
	return ictLayout.ReplaceAllStringFunc(text, func(inner string) string {
		m := ictLayout.FindStringSubmatch(inner)
		count, err := strconv.Atoi(m[1])
		if err != nil {
			count = 1
		}
		return strings.Repeat(map[string]string{"C": "\n", "S": " ", "P": "\f"}[m[2]], count)
	})
}
