package dialect

import (
	"regexp"

	"github.com/alg2go/alg2go/internal/token"
)

// IBM's OS/360 compiler and the ALCOR convention.
var ibm = register(&Dialect{
	Name:       "ibm",
	Rank:       25,
	Stroppings: []Stropping{Apostrophes},
	Clue:       regexp.MustCompile(`SYSACT|\(/|'\('|\bOUT(INTEGER|REAL|STRING|SYMBOL)\b`),
	Symbols:    common.With(cardSymbols).With(Symbols{"'/'": token.Div, "^": token.Power, "&": token.And, "|": token.Or}),
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"'10'", "'"},
	Quotes:     []Quote{{Open: "'('", Close: "')'", Nests: true}},
	Revised:    true,
	Library: []Procedure{
		{Heading: "SYSACT(integer, integer, integer)", Go: "ibm.SysAct"},
		{Heading: "OUTSTRING(integer, string)", Go: "ibm.OutString"},
		{Heading: "OUTINTEGER(integer, integer)", Go: "ibm.OutInteger"},
		{Heading: "OUTREAL(integer, real)", Go: "ibm.OutReal"},
		{Heading: "OUTBOOLEAN(integer, Boolean)", Go: "ibm.OutBoolean"},
		{Heading: "OUTSYMBOL(integer, string, integer)", Go: "ibm.OutSymbol", Meaning: "counts characters from 1"},
		{Heading: "INSYMBOL(integer, string, read integer)", Go: "env.InChar", Meaning: "counts characters from 1"},
		{Heading: "INBOOLEAN(integer, read Boolean)", Go: "ibm.InBoolean"},
		{Heading: "OUTARRAY(integer, array)", Go: "ibm.OutArray"},
		{Heading: "OUTTARRAY(integer, array)", Go: "ibm.OutArray"},
		{Heading: "OUTBARRAY(integer, array)", Go: "ibm.OutArray"},
		{Heading: "INARRAY(integer, array)", Go: "ibm.InArray"},
		{Heading: "INTARRAY(integer, array)", Go: "ibm.InArray"},
		{Heading: "INBARRAY(integer, array)", Go: "ibm.InArray"},
	},
})
