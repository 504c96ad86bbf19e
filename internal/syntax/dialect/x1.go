package dialect

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The Electrologica X1 and X8 of the Mathematical Centre, with print as the X1 simulator has it.
var x1 = register(&Dialect{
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
	Quotes:    slices.Concat([]Quote{graveString, x1Brackets, {Open: `"`, Close: `"`}}, curlyStrings, ibm.Quotes),
	Revised:   true,
	Liberties: Liberties{IfAfterThen: true, RealDiv: true, LineEndsCall: true},
	Library: []Procedure{
		{Heading: "NLCR", Go: "x1.NewLine"},
		{Heading: "TAB", Go: "x1.Tab"},
		{Heading: "SPACE(integer)", Go: "x1.Space", Meaning: "takes a count"},
		{Heading: "space(integer)", Go: "x1.Space", Meaning: "takes a count"},
		{Heading: "newline(integer)", Go: "x1.Carriage", Meaning: "takes a count"},
		{Heading: "CARRIAGE(integer)", Go: "x1.BoundedCarriage"},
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
		{Heading: "integer REMAINDER(integer, integer)", Go: "x1.RemainderOf", Flags: Pure},
		{Heading: "integer XEEN(integer)", Go: "x1.Switches", Flags: Pure},
		{Heading: "STOP", Go: "x1.Pause", Flags: Pure},
		{Heading: "EXIT", Go: "Stop"},
		{Heading: "real RANDOM", Go: "env.Random"},
		{Heading: "SETRANDOM(real)", Go: "env.SetRandom"},
		{Heading: "real TIMEOFDAY", Go: "x1.TimeOfDay"},
		{Heading: "real time", Go: "env.Clock"},
		{Heading: "integer available", Go: "x1.Available", Flags: Pure},
		{Heading: "integer LINENUMBER", Go: "x1.LineNumber"},
		{Heading: "integer STRINGSYMBOL(integer, string)", Go: "x1.StringSymbol", Flags: Pure},
		{Heading: "TODRUM(array, integer)", Go: "x1.ToDrum"},
		{Heading: "FROMDRUM(array, integer)", Go: "x1.FromDrum"},

		// The punch is the standard output too.
		{Heading: "integer REHEP", Go: "x1.ReadHeptad"},
		{Heading: "PUHEP(integer)", Go: "x1.PunchHeptad"},
		{Heading: "PUSYM(integer)", Go: "x1.PrintSymbol"},
		{Heading: "PUSPACE(integer)", Go: "x1.Space"},
		{Heading: "PUNLCR", Go: "x1.NewLine"},
		{Heading: "PUTEXT(string)", Go: "env.WriteText"},
		{Heading: "FIXP(integer, integer, real)", Go: "x1.Fixt"},
		{Heading: "ABSFIXP(integer, integer, real)", Go: "x1.AbsFixt"},
		{Heading: "FLOP(integer, integer, real)", Go: "x1.Flot"},
		{Heading: "PUNCH(real)", Go: "x1.PrintColumn"},
		{Heading: "RUNOUT", Go: "x1.Pause", Flags: Pure},
		{Heading: "STOPCODE", Go: "x1.Pause", Flags: Pure},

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
INPROD := SUM(i, first, last, x * y);
real procedure vecvec(l, u, shift, a, b); value l, u, shift; integer l, u, shift; array a, b;
begin integer k; vecvec := SUM(k, l, u, a[k] * b[shift + k]) end;
real procedure matvec(l, u, i, a, b); value l, u, i; integer l, u, i; array a, b;
begin integer k; matvec := SUM(k, l, u, a[i, k] * b[k]) end;
real procedure tamvec(l, u, i, a, b); value l, u, i; integer l, u, i; array a, b;
begin integer k; tamvec := SUM(k, l, u, a[k, i] * b[k]) end;
real procedure matmat(l, u, i, j, a, b); value l, u, i, j; integer l, u, i, j; array a, b;
begin integer k; matmat := SUM(k, l, u, a[i, k] * b[k, j]) end;
real procedure tammat(l, u, i, j, a, b); value l, u, i, j; integer l, u, i, j; array a, b;
begin integer k; tammat := SUM(k, l, u, a[k, i] * b[k, j]) end;
real procedure mattam(l, u, i, j, a, b); value l, u, i, j; integer l, u, i, j; array a, b;
begin integer k; mattam := SUM(k, l, u, a[i, k] * b[j, k]) end;`,
})
