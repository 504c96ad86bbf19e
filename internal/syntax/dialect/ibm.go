package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// IBM's OS/360 compiler and the ALCOR convention.
var ibm = register(&Dialect{
	Name:       "ibm",
	Rank:       25,
	Stroppings: []Stropping{Apostrophes},
	Clues:      []string{"SYSACT", "sysact", "(/", "'('", "OUTINTEGER", "OUTREAL", "OUTSTRING", "OUTBOOLEAN", "OUTARRAY"},
	Symbols:    common.With(cardSymbols).With(Symbols{"'/'": token.Div, "^": token.Power, "&": token.And, "|": token.Or}),
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"'10'", "'"},
	Quotes:     []Quote{{Open: "'('", Close: "')'", Nests: true, Decode: joinCards}},
	Revised:    true,
	Library: []Procedure{
		{Heading: "SYSACT(integer, integer, integer)", Go: "ibm.SysAct"},
		{Heading: "OUTSTRING(integer, string)", Go: "ibm.PutString"},
		{Heading: "OUTINTEGER(integer, integer)", Go: "ibm.PutInteger"},
		{Heading: "OUTREAL(integer, real)", Go: "ibm.PutReal"},
		{Heading: "OUTBOOLEAN(integer, Boolean)", Go: "ibm.PutBoolean"},
		{Heading: "OUTSYMBOL(integer, string, integer)", Go: "ibm.PutSymbol", Meaning: "counts characters from 1"},
		{Heading: "INSYMBOL(integer, string, read integer)", Go: "env.InChar", Meaning: "counts characters from 1"},
		{Heading: "INREAL(integer, read real)", Go: "ibm.GetReal"},
		{Heading: "ININTEGER(integer, read integer)", Go: "ibm.GetInteger"},
		{Heading: "INBOOLEAN(integer, read Boolean)", Go: "ibm.GetBoolean"},
		{Heading: "OUTARRAY(integer, array)", Go: "ibm.PutArray"},
		{Heading: "OUTTARRAY(integer, array)", Go: "ibm.PutArray"},
		{Heading: "OUTBARRAY(integer, array)", Go: "ibm.PutArray"},
		{Heading: "INARRAY(integer, array)", Go: "ibm.GetArray"},
		{Heading: "INTARRAY(integer, array)", Go: "ibm.GetArray"},
		{Heading: "INBARRAY(integer, array)", Go: "ibm.GetArray"},
	},
})
