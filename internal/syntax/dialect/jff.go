package dialect

import (
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Jan van Katwijk's jff-algol.
var jff = register(&Dialect{
	Name:       "jff",
	Rank:       40,
	Stroppings: []Stropping{Bare, Apostrophes},
	Symbols:    common.With(Symbols{"^": token.Power, "^=": token.NotEqual, "!=": token.NotEqual, "!": token.Not}),
	Words:      operatorWords.With(Symbols{"mod": token.Mod, "proc": token.Procedure}),
	Exponents:  []string{"e", "E", "@"},
	Quotes:     []Quote{cString},

	Habits:    Habits{Constant: jffCharacter},
	Liberties: Liberties{ConditionalOperands: true, BooleanEquality: true},
	Library: []Procedure{
		{Heading: "outreal(integer, real)", Go: "jff.OutTenDigits"},
		{Heading: "outreal_e_10(integer, real)", Go: "jff.OutTenDigits"},
		{Heading: "outreal_16_11(integer, real)", Go: "jff.OutFixed"},
		{Heading: "space(integer)", Go: "env.OutTerminator", Meaning: "takes a channel"},
		{Heading: "newline(integer)", Go: "jff.OutLineEnd", Meaning: "takes a channel"},
		{Heading: "inchar(integer, string, read integer)", Go: "jff.PositionIn"},
		{Heading: "real read_real(integer)", Go: "env.InReal"},
		{Heading: "integer raw_in(integer)", Go: "jff.RawIn"},
		{Heading: "raw_out(integer, integer)", Go: "jff.RawOut"},
		{Heading: "integer open_file(string, integer)", Go: "jff.OpenFile"},
		{Heading: "integer close_file(integer)", Go: "jff.CloseOpened"},
		{Heading: "real random", Go: "env.Random"},
		{Heading: "real fabs(real)", Go: "Abs"},
		{Heading: "Boolean isinfinite(real)", Go: "Overflowed"},
		{Heading: "integer i_lwb(array, integer)", Go: "Lower", Flags: Method},
		{Heading: "integer r_lwb(array, integer)", Go: "Lower", Flags: Method},
		{Heading: "integer b_lwb(array, integer)", Go: "Lower", Flags: Method},
		{Heading: "integer i_upb(array, integer)", Go: "Upper", Flags: Method},
		{Heading: "integer r_upb(array, integer)", Go: "Upper", Flags: Method},
		{Heading: "integer b_upb(array, integer)", Go: "Upper", Flags: Method},
	},
})

// jffCharacter reads &a, the code of a.
func jffCharacter(text string) (value int64, length int) {
	if len(text) < 2 || text[0] != '&' {
		return 0, 0
	}
	r, size := utf8.DecodeRuneInString(text[1:])
	return int64(r), 1 + size
}
