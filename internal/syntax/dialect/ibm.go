package dialect

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// IBM's OS/360 compiler and the ALCOR convention.
var ibm = register(&Dialect{
	Name:       "ibm",
	Rank:       25,
	Stroppings: []Stropping{Apostrophes, Points},
	Clues:      []string{"SYSACT", "sysact", "(/", "'('", "OUTINTEGER", "OUTREAL", "OUTSTRING", "OUTBOOLEAN", "OUTARRAY"},
	Symbols:    common.With(cardSymbols).With(Symbols{"'/'": token.Div, "^": token.Power, "&": token.And, "|": token.Or}),
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"'10'", "'"},
	Quotes:     []Quote{{Open: "'('", Close: "')'", Nests: true, Decode: joinCards}},
	Revised:    true,
	Liberties:  Liberties{Grammar: &Grammar{Alias: ibmAlias}},
	Library: []Procedure{
		{Heading: "SYSACT(channel, integer, integer)", Go: "ibm.SysAct"},
		{Heading: "SYSACT_QUERY(channel, integer, read integer)", Go: "ibm.SysQuery"},
		{Heading: "OUTSTRING(channel, string)", Go: "ibm.PutString"},
		{Heading: "OUTINTEGER(channel, integer)", Go: "ibm.PutInteger"},
		{Heading: "OUTREAL(channel, real)", Go: "ibm.PutReal"},
		{Heading: "OUTBOOLEAN(channel, Boolean)", Go: "ibm.PutBoolean"},
		{Heading: "OUTSYMBOL(channel, string, integer)", Go: "ibm.PutSymbol", Meaning: "counts characters from 1"},
		{Heading: "INSYMBOL(channel, string, read integer)", Go: "env.InChar", Meaning: "counts characters from 1"},
		{Heading: "INREAL(channel, read real)", Go: "ibm.GetReal"},
		{Heading: "ININTEGER(channel, read integer)", Go: "ibm.GetInteger"},
		{Heading: "INBOOLEAN(channel, read Boolean)", Go: "ibm.GetBoolean"},
		{Heading: "OUTARRAY(channel, array)", Go: "ibm.PutArray"},
		{Heading: "OUTTARRAY(channel, array)", Go: "ibm.PutArray"},
		{Heading: "OUTBARRAY(channel, array)", Go: "ibm.PutArray"},
		{Heading: "INARRAY(channel, array)", Go: "ibm.GetArray"},
		{Heading: "INTARRAY(channel, array)", Go: "ibm.GetArray"},
		{Heading: "INBARRAY(channel, array)", Go: "ibm.GetArray"},
	},
})

// ibmAlias tells the functions of SYSACT that assign to its last actual.
func ibmAlias(call *ast.Call) string {
	const lastQuery = 13
	if function, ok := constantActual(call, "sysact", 1); ok && function%2 == 1 && function <= lastQuery {
		return "SYSACT_QUERY"
	}
	return ""
}
