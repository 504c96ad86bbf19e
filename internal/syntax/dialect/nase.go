package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Erik Schönfelder's interpreter a60.
var _ = register(&Dialect{
	Name:       "nase",
	Rank:       30,
	Stroppings: []Stropping{Bare, BareAnyCase, Apostrophes},
	Symbols:    common.With(cardSymbols).With(Symbols{"^": token.Power, "!=": token.NotEqual, "'/'": token.Div}),
	Words:      operatorWords,
	Exponents:  []string{"e", "E", "'10'", "⏨"},
	Quotes:     []Quote{cString, {Open: "`", Close: "'", Nests: true, Escapes: true}},
	Library: []Procedure{
		{Heading: "outinteger(channel, integer)", Go: "nase.ShowInteger"},
		{Heading: "outreal(channel, real)", Go: "nase.ShowReal"},
		{Heading: "outstring(channel, string)", Go: "nase.ShowString"},
		{Heading: "outsymbol(channel, string, integer)", Go: "nase.ShowSymbol", Meaning: "counts characters from 0"},
		{Heading: "insymbol(channel, string, read integer)", Go: "nase.InSymbol", Meaning: "counts characters from 0"},
		{Heading: "write(string)", Go: "env.WriteText"},
		{Heading: "print(real, integer, integer)", Go: "nase.PrintGeneral"},
		{Heading: "vprint(...)", Go: "nase.VPrint"},
		{Heading: "real rand", Go: "env.Random"},
		{Heading: "real PI", Go: "Pi"},
	},
})
