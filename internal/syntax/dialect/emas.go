package dialect

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Edinburgh's Algol for EMAS and the ICL 2900, whose files are often marked anew with underlines.
var _ = register(&Dialect{
	Name:       "emas",
	Rank:       70,
	Stroppings: []Stropping{Underlined, Apostrophes, Percents},
	Clues:      []string{"%BEGIN", "%begin"},
	Hint:       pattern(`(?i)%begin|new ?line|print|select|cpu ?time|(?:next|read|skip|in|out) ?(?:ch|symbol)|spaces|write ?text`),
	Symbols:    ibm.Symbols.With(Symbols{"#": token.NotEqual, `\=`: token.NotEqual, "%": token.Div}),
	Words:      ibm.Words.With(separateBodies),
	Exponents:  []string{"&", "@", "⏨", "'10'"},
	Quotes: []Quote{
		{Open: "{", Close: "}", Nests: true, Decode: emasString}, {Open: `"`, Close: `"`, Doubles: true},
		{Open: "<", Close: ">", Nests: true, OnlyActual: true, Decode: func(text string) string { return emasString(anglesAsBraces(text)) }},
	},
	Habits:  Habits{Tape: plainTape},
	Revised: true,
	Library: slices.Concat(streamLibrary, []Procedure{
		{Heading: "PRINTSTRING(string)", Go: "emas.PrintString"},
		{Heading: "WRITETEXT(string)", Go: "emas.PrintSpaced"},
		{Heading: "PRINTSYMBOL(integer)", Go: "emas.PrintCharacter"},
		{Heading: "READSYMBOL(read integer)", Go: "emas.ReadCharacter"},
		{Heading: "integer NEXTSYMBOL", Go: "emas.NextCharacter"},
		{Heading: "integer SKIPSYMBOL", Go: "emas.ReadCharacter"},
		{Heading: "CLOSESTREAM(integer)", Go: "dec.CloseNamed"},
		{Heading: "real CPUTIME", Go: "env.Clock"},
		{Heading: "MONITOR", Go: "x1.Pause", Flags: Pure},
		{Heading: "INSYMBOL(channel, string, read integer)", Go: "env.InChar"},
		{Heading: "OUTSYMBOL(channel, string, integer)", Go: "ibm.PutSymbol"},
		{Heading: "OUTBOOLEAN(channel, Boolean)", Go: "ibm.PutBoolean"},
		{Heading: "INBOOLEAN(channel, read Boolean)", Go: "ibm.GetBoolean"},
		{Heading: "OUTARRAY(channel, array)", Go: "dec.OutRows"},
		{Heading: "INARRAY(channel, array)", Go: "ibm.GetArray"},
	}),
	Prelude: streamPrelude + `
procedure NEWLINES(n); value n; integer n; print_times("\n", n);
procedure SPACES(n); value n; integer n; print_times(" ", n);
procedure NEWPAGE; print_times("\f", 1);`,
	Lacks: lacking(map[string]string{disk: "openda closeda putda getda opensq closesq putsq getsq rwndsq putarray getarray"}),
})

// streamLibrary and streamPrelude are what EMAS took over from the ICT 1900.
var streamLibrary = []Procedure{
	{Heading: "PRINT(real, integer, integer)", Go: "emas.PrintNumeral"},
	{Heading: "real READ", Go: "emas.ReadNumeral"},
	{Heading: "Boolean READBOOLEAN", Go: "emas.ReadLogical"},
	{Heading: "SELECTINPUT(integer)", Go: "emas.PickInput"},
	{Heading: "SELECTOUTPUT(integer)", Go: "emas.PickOutput"},
	{Heading: "integer READCH", Go: "emas.ReadCharacter"},
	{Heading: "integer NEXTCH", Go: "emas.NextCharacter"},
	{Heading: "integer SKIPCH", Go: "emas.ReadCharacter"},
	{Heading: "PRINTCH(integer)", Go: "emas.PrintCharacter"},
	{Heading: "integer CODE(string)", Go: "emas.CharacterCode", Flags: Pure},
	{Heading: "COPYTEXT(string)", Go: "emas.CopyUpTo"},
	{Heading: "print_times(string, integer)", Go: "emas.PrintTimes", Flags: Private},
}

const streamPrelude = `
procedure NEWLINE(n := 1); value n; integer n; print_times("\n", n);
procedure SPACE(n := 1); value n; integer n; print_times(" ", n);
procedure FREEINPUT; ;
procedure FREEOUTPUT; ;
procedure RUNOUT; ;
procedure PAPERTHROW; print_times("\f", 1);
procedure OUTPUT(x); value x; real x; begin PRINT(x, 0, 10); print_times(";\n", 1) end;
procedure WRITEBOOLEAN(b); value b; Boolean b; print_times(if b then "'TRUE'  " else "'FALSE' ", 1);`

var anglesAsBraces = strings.NewReplacer("<", "{", ">", "}").Replace

// emasString reads _ as a blank, \ and ¬ as a new line, and an inner string as the ICT does.
func emasString(text string) string {
	return ictInner(strings.NewReplacer("_", " ", `\`, "\n", "¬", "\n", "{", "'('", "}", "')'").Replace(text))
}
