package dialect

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The Electrologica X1 and X8 of the Mathematical Centre, with print as the X1 simulator has it.
var _ = register(&Dialect{
	Name:       "x1",
	Rank:       60,
	Stroppings: []Stropping{Underlined, Underscores, Bare, BareAnyCase, Apostrophes},
	Symbols: plainSymbols.With(Symbols{
		"_:": token.Div, "|∧": token.Power, "|=": token.NotEqual, "_¬": token.Implies, "_=": token.Equiv,
		"_<": token.NotGreater, "_>": token.NotLess,
		":\u0332": token.Div, "<\u0332": token.NotGreater, ">\u0332": token.NotLess, "=\u0332": token.Equiv,
		"¬\u0332": token.Implies,
	}),
	Words:     operatorWords,
	Exponents: []string{"⏨", "@", "₁₀", "#"},
	Quotes:    slices.Concat([]Quote{graveString, {Open: "|<", Close: "|>", Nests: true}, {Open: `"`, Close: `"`}}, curlyStrings, ibm.Quotes),
	Revised:   true,
	Liberties: Liberties{IfAfterThen: true, RealDiv: true, LineEndsCall: true},
	Library: []Procedure{
		{Heading: "NLCR", Go: "x1.NewLine"},
		{Heading: "TAB", Go: "x1.Tab"},
		{Heading: "SPACE(integer)", Go: "x1.Space", Meaning: "takes a count"},
		{Heading: "space(integer)", Go: "x1.Space", Meaning: "takes a count"},
		{Heading: "newline(integer)", Go: "x1.Carriage", Meaning: "takes a count"},
		{Heading: "CARRIAGE(integer)", Go: "x1.Carriage"},
		{Heading: "NEWPAGE", Go: "x1.NewPage"},
		{Heading: "PRINTTEXT(string)", Go: "x1.PrintText"},
		{Heading: "PRSYM(integer)", Go: "x1.PrintSymbol"},
		{Heading: "integer RESYM", Go: "x1.ReadSymbol"},
		{Heading: "real READ", Go: "x1.Read"},
		{Heading: "real read", Go: "x1.Read"},
		{Heading: "real HAND(real)", Go: "x1.Hand"},
		{Heading: "FIXT(integer, integer, real)", Go: "x1.Fixt"},
		{Heading: "ABSFIXT(integer, integer, real)", Go: "x1.AbsFixt"},
		{Heading: "FLOT(integer, integer, real)", Go: "x1.Flot"},
		{Heading: "FLOT(integer, real)", Go: "x1.ShortFlot"},
		{Heading: "PRINT(real)", Go: "x1.PrintColumn"},
		{Heading: "print(...)", Go: "x1.PrintItems"},
		{Heading: "integer EVEN(integer)", Go: "x1.Even", Flags: Pure},
		{Heading: "integer REMAINDER(integer, integer)", Go: "Mod"},
		{Heading: "integer XEEN(integer)", Go: "x1.Switches", Flags: Pure},
		{Heading: "STOP", Go: "x1.Pause", Flags: Pure},
		{Heading: "EXIT", Go: "Stop"},
		{Heading: "real RANDOM", Go: "env.Random"},
		{Heading: "SETRANDOM(real)", Go: "env.SetRandom"},
		{Heading: "real TIMEOFDAY", Go: "x1.TimeOfDay"},

		// Later X8 programs write the commonest names in lower case.
		{Heading: "nlcr", Go: "x1.NewLine"},
		{Heading: "printtext(string)", Go: "x1.PrintText"},
		{Heading: "prsym(integer)", Go: "x1.PrintSymbol"},
		{Heading: "integer resym", Go: "x1.ReadSymbol"},
		{Heading: "fixt(integer, integer, real)", Go: "x1.Fixt"},
		{Heading: "absfixt(integer, integer, real)", Go: "x1.AbsFixt"},
		{Heading: "flot(integer, integer, real)", Go: "x1.Flot"},
	},
	Prelude: `
real procedure SUM(i, first, last, term); value last; integer i, first, last; real term;
begin real total; for i := first step 1 until last do total := total + term; SUM := total end;
real procedure INPROD(i, first, last, x, y); value last; integer i, first, last; real x, y;
INPROD := SUM(i, first, last, x * y);`,
})
