package dialect

import "github.com/alg2go/alg2go/internal/token"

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
		{Heading: "outinteger(integer, integer)", Go: "nase.OutInteger"},
		{Heading: "outreal(integer, real)", Go: "nase.OutReal"},
		{Heading: "outstring(integer, string)", Go: "nase.OutString"},
		{Heading: "outsymbol(integer, string, integer)", Go: "nase.OutSymbol", Meaning: "counts characters from 0"},
		{Heading: "insymbol(integer, string, read integer)", Go: "nase.InSymbol", Meaning: "counts characters from 0"},
		{Heading: "write(string)", Go: "env.WriteText"},
		{Heading: "print(real, integer, integer)", Go: "nase.Print"},
		{Heading: "vprint(...)", Go: "nase.VPrint"},
		{Heading: "real rand", Go: "env.Random"},
		{Heading: "real PI", Go: "Pi", Flags: Total},
	},
})
