package dialect

import (
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Rogalgol, by RHA (Minisystems), for CP/M and DOS.
var _ = register(&Dialect{
	Name:       "rha",
	Rank:       90,
	Stroppings: []Stropping{Capitals, Apostrophes},
	Sign:       pattern(`\bEND\b[^;']*;?\s*\bFINISH\b[^:;]*\z|'EXT' *;|(?i:\b(?:ioc|rwrite|chout|chin) *\(|\btext *\( *\w+ *, *")`),
	Hint:       pattern(`\bFINISH\b|(?i:\b(?:ioc|rwrite|chout|chin|text|skip) *\()`),
	Symbols:    common.With(Symbols{"^": token.Power, "%": token.Div, "#": token.NotEqual, "!": token.Adding}),
	Words:      Symbols{"not": token.Not, "and": token.And, "or": token.Or, "implies": token.Implies, "equivalent": token.Equiv},
	Exponents:  []string{"e", "E"},
	Quotes:     []Quote{{Open: `"`, Close: `"`, Escape: '*', Decode: rhaString}},
	Habits: Habits{
		Reserved: Symbols{
			"case": token.Case, "of": token.Of, "repeat": token.Repeat, "byte": token.Byte, "finish": token.Finish,
			"directive": token.Comment, "library": token.Include, "external": token.External,
		},
		Functions: map[string]Function{
			"mod": {token.Multiplying, "modulus"}, "mask": {token.Adding, "bit_and"}, "differ": {token.Adding, "bit_xor"}, "!": {token.Adding, "bit_or"},
		},
		Abbreviated: strings.Fields("and array begin boolean byte case comment differ directive do else end equivalent external false finish for goto " +
			"if implies integer label library mask mod not of or procedure real repeat step string switch then true until value while"),
		Remarks:  []Quote{braces, {Open: "CC", Close: "EC"}, {Open: "'CC'", Close: "'EC'"}},
		Ignored:  pattern(`(?s)\x1a.*`),
		Constant: rhaCharacter,
	},
	Revised: true,
	Liberties: Liberties{
		While: true, RealPowers: true, TypedActuals: true,
		Grammar: &Grammar{Alias: rhaAlias, Body: rhaBody},
	},
	Library: []Procedure{
		{Heading: "text(integer, string)", Go: "rha.StreamText"},
		{Heading: "skip(integer)", Go: "rha.StreamLine"},
		{Heading: "chout(integer, integer)", Go: "rha.ByteOut"},
		{Heading: "integer chin(integer)", Go: "rha.ByteIn"},
		{Heading: "write(integer, integer)", Go: "rha.WriteDecimal"},
		{Heading: "write(integer, integer, integer)", Go: "rha.WriteInRadix"},
		{Heading: "rwrite(integer, real)", Go: "rha.WriteFloating"},
		{Heading: "rwrite(integer, real, integer, integer)", Go: "rha.WriteInField"},
		{Heading: "real read(integer)", Go: "rha.StreamNumber"},
		{Heading: "Boolean at_end(integer)", Go: "rha.AtEnd", Flags: Private},
		{Heading: "ioc(integer)", Go: "rha.Control"},
		{Heading: "set_fill(integer)", Go: "rha.SetFill"},
		{Heading: "integer input", Go: "rha.NextInput"},
		{Heading: "integer output", Go: "rha.NextOutput"},
		{Heading: "integer findinput(string)", Go: "rha.FindInput"},
		{Heading: "integer findoutput(string)", Go: "rha.FindOutput"},
		{Heading: "close(integer)", Go: "rha.CloseStream"},
		{Heading: "real random", Go: "env.Random"},
		{Heading: "integer opsysidcode(integer)", Go: "rha.SystemCode", Flags: Pure},
		{Heading: "integer modulus(integer, integer)", Go: "rha.RemainderOrZero", Flags: Pure},
		{Heading: "integer bit_and(integer, integer)", Go: "rha.MaskBits", Flags: Pure},
		{Heading: "integer bit_or(integer, integer)", Go: "rha.JoinBits", Flags: Pure},
		{Heading: "integer bit_xor(integer, integer)", Go: "rha.DifferBits", Flags: Pure},
		{Heading: "integer shl(integer, integer)", Go: "rha.ShiftWordLeft", Flags: Pure},
		{Heading: "integer lsr(integer, integer)", Go: "rha.ShiftWordRight", Flags: Pure},
		{Heading: "integer asr(integer, integer)", Go: "rha.ShiftSigned", Flags: Pure},
		{Heading: "integer rotl(integer, integer)", Go: "rha.RotateLeft", Flags: Pure},
		{Heading: "integer rotr(integer, integer)", Go: "rha.RotateRight", Flags: Pure},
		{Heading: "Boolean parity(integer)", Go: "rha.EvenParity", Flags: Pure},
	},
	Prelude: `
real procedure read_or_jump(stream, ended); value stream; integer stream; label ended;
if at_end(stream) then goto ended else read_or_jump := read(stream);
real procedure lrem(t, b); value t, b; real t, b; lrem := t - b * sign(t / b) * entier(abs(t / b));`,
	Lacks: lacking(map[string]string{
		memory:      "location fspace blmove peek poke clarr seti seto ipoint opoint swlist sloc atext tlen slen smatch exflt fcblock",
		disk:        "rblock wblock rewind rename newext delete dpb rdisk wdisk",
		MachineCode: "machine_ioc cpm cpmd bios in out error emt",
		plotter:     "point line chpos",
	}),
})

// lastPlainControl is the last call of ioc that is no link to machine code.
const lastPlainControl = 22

func rhaAlias(call *ast.Call) string {
	if n, ok := constantActual(call, "ioc", 0); ok && n > lastPlainControl {
		return "machine_ioc"
	}
	if strings.EqualFold(call.Name.Name, "read") && len(call.Args) == 2 {
		return "read_or_jump"
	}
	return ""
}

// rhaBody knows the links to machine code for which the library has a procedure.
func rhaBody(call *ast.Call, formals int) string {
	n, _ := constantActual(call, "ioc", 0)
	return map[[2]int64]string{
		{40, 1}: "parity", {41, 2}: "shl", {42, 2}: "lsr", {43, 2}: "asr", {44, 2}: "rotl", {45, 2}: "rotr", {46, 0}: "random", {49, 1}: "set_fill",
	}[[2]int64{n, int64(formals)}]
}

// rhaEscape reads a character of a string, which * or ^ may open.
func rhaEscape(text string) (character string, length int) {
	first, size := utf8.DecodeRuneInString(text)
	second, more := utf8.DecodeRuneInString(text[size:])
	switch {
	case more == 0 || first != '*' && first != '^':
		return text[:size], size
	case first == '^':
		return string(second & 31), size + more
	}
	if layout, ok := map[string]string{"N": "\n", "C": "\r", "L": "\n", "I": "\n", "S": " ", "T": "\t", "P": "\f"}[strings.ToUpper(string(second))]; ok {
		return layout, size + more
	}
	return string(second), size + more
}

// rhaString ignores line ends and tabs, unless they are written with * or ^.
func rhaString(text string) string {
	var b strings.Builder
	for text != "" {
		character, length := rhaEscape(text)
		if text[0] >= ' ' {
			b.WriteString(character)
		}
		text = text[length:]
	}
	return b.String()
}

// rhaCharacter reads &X, the code of X.
func rhaCharacter(text string) (value int64, length int) {
	if len(text) < 2 || text[0] != '&' {
		return 0, 0
	}
	character, length := rhaEscape(text[1:])
	return int64([]rune(character)[0]), 1 + length
}
