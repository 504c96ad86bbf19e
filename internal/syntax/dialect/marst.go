package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Plain is GNU MARST's representation, which alg2go also writes.
var Plain = register(&Dialect{
	Name:       "marst",
	Rank:       10,
	Stroppings: []Stropping{Bare, BareAnyCase, Apostrophes},
	Symbols:    plainSymbols,
	Words:      operatorWords,
	Exponents:  []string{"#", "e", "E", "d", "D", "⏨", "₁₀"},
	Quotes:     append([]Quote{cString}, curlyStrings...),
	Library: []Procedure{
		{Heading: "print(...)", Go: "env.Print", Flags: NamedItems | Extension},
		{Heading: "output(channel, string, ...)", Go: "cdc.Output", Flags: Extension},
		{Heading: "OUTPUT(channel, string, ...)", Go: "cdc.Output", Flags: Extension},
		{Heading: "fixt(integer, integer, real)", Go: "x1.Fixt", Flags: Extension},
		{Heading: "FIXT(integer, integer, real)", Go: "x1.Fixt", Flags: Extension},
		{Heading: "absfixt(integer, integer, real)", Go: "x1.AbsFixt", Flags: Extension},
		{Heading: "ABSFIXT(integer, integer, real)", Go: "x1.AbsFixt", Flags: Extension},
		{Heading: "flot(integer, integer, real)", Go: "x1.Flot", Flags: Extension},
		{Heading: "FLOT(integer, integer, real)", Go: "x1.Flot", Flags: Extension},
	},
})

var plainSymbols = common.With(Symbols{
	"%": token.Div, "^": token.Power, "!=": token.NotEqual, "!": token.Not, "&": token.And, "|": token.Or,
	"->": token.Implies, "==": token.Equiv,
})
