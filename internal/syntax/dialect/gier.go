package dialect

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Regnecentralen's GIER Algol 4, with the library's names from its earlier versions, as the files of its simulator have it.
var _ = register(&Dialect{
	Name:       "gier",
	Rank:       65,
	Stroppings: []Stropping{Underscores},
	Sign:       pattern(`(?m)^(?:algol[,<]|(?:t|run)<)|\bwrite ?cr\b|\bselect *\(|\|<<`),
	Symbols: common.With(Symbols{
		"|&": token.Power, "|∧": token.Power, "_:": token.Div, "|=": token.NotEqual, "_<": token.NotGreater, "_>": token.NotLess,
		"-,": token.Not, "&": token.And, "£": token.Or, "=>": token.Implies, "_=": token.Equiv,
	}),
	Words:     Symbols{"mod": token.Mod},
	Exponents: []string{"'", "⏨"},
	Quotes:    []Quote{{Open: "|<", Close: "|>", Nests: true, Decode: gierString}},
	Habits: Habits{
		Reserved: Symbols{"case": token.Case, "of": token.Of, "message": token.Comment, "finis": token.Finish},
		Functions: map[string]Function{
			"abs": {token.Prefix, "abs"}, "entier": {token.Prefix, "entier"}, "round": {token.Prefix, "rounded"},
		},
		Prose: true,
		// The sum code with its check character, any other code that has no character, a doubled underline,
		// and the first byte of a sign that some files hold in another encoding than the rest.
		Ignored: pattern(`#061(?:#\d{3}|.)?|#\d{3}|(_)_|(Â)£`),
		Insets: []Inset{
			{underlined("code"), pattern(`\A\s*clock\s*count\s*;\s*1\s*,\s*37\s*;\s*zl\s*,\s*grf\s*p-1\s*(?:;.*)?\s*(?:_e|e\x{332})`), ""},
			{underlined("code core"), pattern(`(?s)\A.*?(?:[\s;](?:_e|e\x{332})(?:[^_\w]|\z)|\z)`), MachineCode},
			{underlined("copy"), pattern(`\A[^<\n]*<?`), "a text on " + disk},
			{underlined("shift 0 1 2 3 4 5 6 7 8 9"), nil, BitPatterns},
		},
		Tape: &Tape{Closing: pattern(`(?m)^` + gierCommand), Data: afterCommands},
	},
	Revised: true,
	Liberties: Liberties{
		RealDiv: true, RealPowers: true, CountedCases: true,
		Grammar: &Grammar{
			Lists:   gierLists(),
			Setters: map[string]string{"char": "setchar"},
		},
	},
	Library: gierLibrary(),
	Prelude: `
integer procedure rounded(x); value x; real x; rounded := x;
integer procedure trackstransferred; trackstransferred := 0;`,
	Lacks: lacking(map[string]string{
		disk:        "put get where reserve cancel il us todrum fromdrum drumplace tiltromle fratromle tromleplads gierdrum system",
		MachineCode: "gier gierproc",
		plotter:     "plotline plotaxes plottext plotchar plotgraph plotcond slutplot",
		BitPatterns: "pack split readgeneral readstring checksum",
	}),
})

// gierLists are the procedures of the earlier versions, which let calls such as writecr stand among their actuals.
func gierLists() map[string]List {
	lists := map[string]List{}
	for names, list := range map[string]List{
		"input læs":                             {Number: "readreal", Array: "read_array"},
		"writetext outtext skrvtekst tryktekst": {Print: "writetext", Plain: true},
		"write output skrv tryk":                {Open: "set_layout", Leading: 1, Print: "write_item", Plain: true},
	} {
		for name := range strings.FieldsSeq(names) {
			lists[name] = list
		}
	}
	return lists
}

func gierLibrary() (library []Procedure) {
	for _, p := range []struct{ result, names, formals, function string }{
		{"integer ", "select", "(integer)", "SelectDevices"},
		{"", "writecr outcr skrvvr trykvr", "", "WriteCR"},
		{"", "writesp outsp skrvml trykml", "(integer)", "WriteBlanks"},
		{"", "writechar outchar skrvtegn tryktegn", "(integer)", "WriteCode"},
		{"", "writetext outtext skrvtekst tryktekst", "(...)", "WriteTexts"},
		{"", "write output skrv tryk", "(string, ...)", "WriteLaidOut"},
		{"", "writecopy outcopy skrvkopi trykkopi", "(string)", "CopyBetween"},
		{"", "set_layout", "(string)", "SetLayout"},
		{"", "write_item", "(item)", "WriteItem"},
		{"", "writeinteger", "(string, integer)", "WriteWhole"},
		{"integer ", "lyn", "", "ReadCode"},
		{"integer ", "inchar læstegn", "", "ReadCased"},
		{"integer ", "typechar tasttegn", "", "TypeCased"},
		{"real ", "readreal inone læst", "", "ReadSelected"},
		{"integer ", "readinteger", "", "ReadWhole"},
		{"", "read_array", "(array)", "ReadArray"},
		{"real ", "typein tast", "", "TypeIn"}, //nolint:misspell // It is Danish.
		{"integer ", "char tegn", "", "LastCode"},
		{"", "setchar sættegn", "(integer)", "SetLastCode"},
		{"real ", "clockcount", "", "ClockCount"},
		{"integer ", "choose_case", "(integer, integer)", "ChooseCase"},
		{"integer ", "chosen_case", "", "ChosenCase"},
	} {
		for name := range strings.FieldsSeq(p.names) {
			library = append(library, Procedure{Heading: p.result + name + p.formals, Go: "gier." + p.function})
		}
	}
	// These punch codes of the tape that have no character.
	for name := range strings.FieldsSeq("outclear outsum trykklar tryksum trykstop trykslut trykende") {
		library = append(library, Procedure{Heading: name, Go: "x1.Pause", Flags: Pure})
	}
	return append(library, Procedure{Heading: "Boolean kbon", Go: "gier.KeyOn", Flags: Pure})
}

// gierString drops what was ignored, and the < that tells a text from a layout. An underlined blank is a blank.
func gierString(text string) string {
	return strings.NewReplacer("\x00", "", "_ ", " ", " \u0332", " ").Replace(strings.TrimPrefix(text, "<"))
}

const gierCommand = `[a-z][\w,. ]*<`

var gierCommands = pattern(`\A(?:(?:\s|#\d{3})*` + gierCommand + `)*`)

// afterCommands finds the data, which starts right after the commands that have the program translated and run.
func afterCommands(rest string) (from, to int) {
	return len(gierCommands().FindString(rest)), len(rest)
}
