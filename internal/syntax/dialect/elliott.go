package dialect

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The Elliott 903 and the other machines of the 900 series.
var _ = register(&Dialect{
	Name:       "elliott903",
	Rank:       85,
	Stroppings: []Stropping{Quotes, Tildes},
	Sign:       pattern(`(?i)["~](?:print|read|algol)["~]`),
	Symbols:    common.With(Symbols{"^": token.Power}),
	Words:      operatorWords.With(shortRelations),
	Exponents:  []string{"?", "❿", "⏨", "º"},
	Quotes:     []Quote{{Open: "{", Close: "}", Nests: true, OtherOpens: "'‘´", OtherCloses: "@`’"}, {Open: "|<", Close: "|>", Nests: true, Decode: elliott920String}},
	Habits: Habits{
		Reserved:    elliottStatements.With(Symbols{"code": token.Noise}),
		Significant: 6, Prose: true,
		Remarks: []Quote{{Open: "<!", Close: "!>"}},
		Insets:  []Inset{{[]string{`"ALGOL"`, `"algol"`, "~ALGOL~"}, nil, MachineCode}},
		Tape:    &Tape{Closing: pattern(`<!`), Data: elliottData},
	},
	Revised:   true,
	Liberties: Liberties{BooleanEquality: true, NumericConditions: true, RealPowers: true, WholeConstantPowers: true, Grammar: elliottLists},
	Library: slices.Concat(elliottLibrary, []Procedure{
		{Heading: "begin_list", Go: "elliott.Begin903"},
		{Heading: "integer store_string(array, integer)", Go: "elliott.InString903", Flags: Private},
		{Heading: "integer print_stored(array, integer)", Go: "elliott.OutStored", Flags: Private},
	}),
	Prelude: elliottPrelude,
	Lacks:   elliottLacks,
})

// The Elliott 803, whose five-hole tape has few signs.
var _ = register(&Dialect{
	Name:       "elliott803",
	Rank:       86,
	Stroppings: []Stropping{BareAnyCase},
	Sign:       elliott803Sign,
	Hint:       elliott803Sign,
	Symbols:    common.With(Symbols{"'": token.Semicolon}),
	Words: operatorWords.With(Symbols{
		"gr": token.Greater, "greq": token.NotLess, "lesseq": token.NotGreater, "noteq": token.NotEqual,
	}),
	Exponents: []string{"@"},
	Quotes:    []Quote{{Open: "{", Close: "}", Nests: true, OtherOpens: "£#‘", OtherCloses: "?’"}},
	Habits:    Habits{Reserved: elliottStatements, Significant: 6, Prose: true, Tape: plainTape},
	AnyCase:   true,
	Revised:   true,
	Liberties: Liberties{RoundSubscripts: true, RealPowers: true, Grammar: elliottLists},
	Library: slices.Concat(elliottLibrary, []Procedure{
		{Heading: "begin_list", Go: "elliott.Begin803"},
		{Heading: "integer store_string(array, integer)", Go: "elliott.InString803", Flags: Private},
		{Heading: "integer print_stored(array, integer)", Go: "elliott.OutStored", Flags: Private},
		{Heading: "LEADZERO(string)", Go: "elliott.SetLeadZero"},
		{Heading: "GROUPING(integer)", Go: "elliott.SetGrouping"},
		{Heading: "SPECIAL(integer)", Go: "elliott.SetSpecial"},
		{Heading: "real TAN(real)", Go: "dec.Tangent", Flags: Pure},
		{Heading: "real ARCSIN(real)", Go: "dec.ArcSine", Flags: Pure},
		{Heading: "real ARCCOS(real)", Go: "dec.ArcCosine", Flags: Pure},
	}),
	Prelude: elliottPrelude,
	Lacks:   elliottLacks,
})

var elliott803Sign = pattern(`(?i:\bend\b[ \w]*'\s*(?:\n|\z)|\bprint\s*(?:£|‘|#[^?\n]*\?|(?:punch|digits|aligned|freepoint|prefix|scaled) *\(|sameline\b))|` +
	`\b(?:GREQ|LESSEQ|NOTEQ)\b|\bELLIOTT *\(|(?:[;':]|\b(?:BEGIN|THEN|ELSE|DO))\s*(?:PRINT|READ) +[A-Z]`)

var elliottStatements = Symbols{"print": token.Print, "read": token.Read}

var elliottLists = &Grammar{Lists: map[string]List{
	"print": {Open: "begin_list", Close: "end_list", Print: "print_item"},
	"read":  {Open: "begin_list", Close: "end_list", Number: "read_item"},
}}

var elliottLibrary = []Procedure{
	{Heading: "end_list", Go: "elliott.EndStatement"},
	{Heading: "print_item(item)", Go: "elliott.PrintItem"},
	{Heading: "real read_item", Go: "elliott.ReadItem"},
	{Heading: "DIGITS(integer)", Go: "elliott.SetDigits"},
	{Heading: "FREEPOINT(integer)", Go: "elliott.SetFreePoint"},
	{Heading: "ALIGNED(integer, integer)", Go: "elliott.SetAligned"},
	{Heading: "SCALED(integer)", Go: "elliott.SetScaled"},
	{Heading: "SAMELINE", Go: "elliott.SameLine"},
	{Heading: "PREFIX(string)", Go: "elliott.SetPrefix"},
	{Heading: "PUNCH(integer)", Go: "elliott.SetPunch"},
	{Heading: "READER(integer)", Go: "elliott.SetReader"},
	{Heading: "ADVANCE(integer)", Go: "elliott.Advance"},
	{Heading: "Boolean BUFFER(integer, string)", Go: "elliott.InBuffer"},
	{Heading: "integer DECODE(integer)", Go: "elliott.DecodeBuffer"},
	{Heading: "integer LOWBOUND(array, integer)", Go: "Lower", Flags: Method},
	{Heading: "WAIT", Go: "x1.Pause", Flags: Pure},
}

// The checking functions do nothing unless the translator was started in checking mode.
const elliottPrelude = `
procedure INSTRING(a, m); integer array a; integer m; begin begin_list; m := store_string(a, m); end_list end;
procedure OUTSTRING(a, m); integer array a; integer m; begin begin_list; m := print_stored(a, m); end_list end;
integer procedure RANGE(a, d); value d; integer d; RANGE := upper(a, d) - lower(a, d) + 1;
integer procedure CHECKI(i); value i; integer i; CHECKI := i;
real procedure CHECKR(x); value x; real x; CHECKR := x;
Boolean procedure CHECKB(b); value b; Boolean b; CHECKB := b;
procedure CHECKS(s); string s; ;`

var elliottLacks = lacking(map[string]string{
	MachineCode: "elliott",
	memory:      "address size storemax location",
	plotter:     "setorigin movepen drawline cencharacter way plotter",
})

var elliott920String = strings.NewReplacer("|<", "{", "|>", "}").Replace

var inlineTape = pattern(`(?im)^at\w* ptr inline.*\n`)

// elliottData ends at a halt code. In a script of the simulator, the data may be the next tape instead.
func elliottData(rest string) (from, to int) {
	data, _, _ := strings.Cut(rest, "<!")
	if next := inlineTape().FindStringIndex(rest); next != nil && strings.TrimSpace(data) == "" {
		from = next[1]
		data, _, _ = strings.Cut(rest[from:], "<!")
	}
	return from, from + len(data)
}
