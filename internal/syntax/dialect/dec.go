package dialect

import (
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// DECsystem-10 Algol, with what the interpreter taxi adds to it.
var dec = register(&Dialect{
	Name:       "dec",
	Rank:       95,
	Stroppings: []Stropping{BareAnyCase, Apostrophes},
	Sign: pattern(`\bWRITE *\( *"|\bLONG +REAL\b|(?:;|\bBEGIN|\bDO|\bTHEN)\s*NEWLINE\s*(?:;|END\b)|` +
		`\b(?:SELECTOUTPUT|SELECTINPUT|BREAKOUTPUT)\b|(?:;|\bBEGIN)\s*![^=]`),
	Hint: pattern(`(?i:\b(?:write|writeln|println|read|newline|space|(?:in|out)(?:array|symbol|longreal|boolean)|select(?:in|out)put)\b|` +
		`\blong +real\b|(?:;|\bbegin)\s*![^=])|\b(?:PRINT|REM|FORWARD)\b`),
	Symbols: common.With(Symbols{
		"^": token.Power, "#": token.NotEqual, "!=": token.NotEqual, "~=": token.NotEqual, "><": token.NotEqual,
		"=<": token.NotGreater, "=>": token.NotLess, `\`: token.Div, `/\`: token.And, `\/`: token.Or, "~": token.Not,
		"->": token.Implies, "==": token.Equiv, "←": token.Assign, ".[": token.ByteBracket,
	}),
	Words: operatorWords.With(Symbols{
		"rem": token.Mod, "mod": token.Mod, "imp": token.Implies,
		"lss": token.Less, "leq": token.NotGreater, "eql": token.Equal, "geq": token.NotLess, "gtr": token.Greater, "neq": token.NotEqual,
	}),
	Exponents: []string{"&&", "@@", "&", "@", "E", "e", "D"},
	Quotes: []Quote{
		{Open: `"`, Close: `"`, Doubles: true, Decode: strings.NewReplacer(";;", ";").Replace},
		{Open: "''", Close: "''", Decode: strings.NewReplacer(";;", ";", `""`, `"`).Replace},
	},
	Habits: Habits{
		Reserved:      Symbols{"long": token.Noise, "forward": token.Comment, "external": token.Comment},
		PointsInNames: true,
		Remarks:       []Quote{{Open: "!", Close: ";"}},
		Constant:      decConstant,
	},
	AnyCase: true,
	Revised: true,
	Liberties: Liberties{
		IfAfterThen: true, ConditionalOperands: true, While: true, StepOptional: true, LateDeclarations: true, AssignmentOperands: true,
		OrderedStrings: true,
		Grammar:        &Grammar{Lists: map[string]List{"read": {Number: "read_number", Text: "read_string"}}},
	},
	Library: []Procedure{
		{Heading: "WRITE(string)", Go: "dec.WriteEdited"},
		{Heading: "PRINT(item)", Go: "dec.PrintPlain"},
		{Heading: "PRINT(item, integer)", Go: "dec.PrintSized"},
		{Heading: "PRINT(item, integer, integer)", Go: "dec.PrintFormatted"},
		{Heading: "PRINTOCTAL(integer)", Go: "dec.PrintOctal"},
		{Heading: "real read_number", Go: "dec.ReadQuantity"},
		{Heading: "string read_string", Go: "dec.ReadQuoted"},
		{Heading: "write_counted(string, integer)", Go: "dec.WriteCounted", Flags: Private},
		{Heading: "INSYMBOL(read integer)", Go: "dec.TakeByte"},
		{Heading: "NEXTSYMBOL(read integer)", Go: "dec.PeekByte"},
		{Heading: "integer SKIPSYMBOL", Go: "dec.TakeByte"},
		{Heading: "OUTSYMBOL(integer)", Go: "dec.PutByte"},
		{Heading: "INPUT(integer, string, ...)", Go: "dec.AllocateInput"},
		{Heading: "OUTPUT(integer, string, ...)", Go: "dec.AllocateOutput"},
		{Heading: "OPENFILE(integer, string, ...)", Go: "dec.OpenNamed"},
		{Heading: "CLOSEFILE(integer)", Go: "dec.CloseNamed"},
		{Heading: "RELEASE(integer)", Go: "dec.CloseNamed"},
		{Heading: "SELECTINPUT(integer)", Go: "dec.ChooseInput"},
		{Heading: "SELECTOUTPUT(integer)", Go: "dec.ChooseOutput"},
		{Heading: "integer INCHAN", Go: "dec.InChannel"},
		{Heading: "integer OUTCHAN", Go: "dec.OutChannel"},
		{Heading: "TRANSFILE", Go: "dec.TransferRest"},
		{Heading: "PAUSE", Go: "x1.Pause", Flags: Pure},
		{Heading: "BREAKOUTPUT", Go: "x1.Pause", Flags: Pure},
		{Heading: "outstring(channel, string)", Go: "dec.OutEscaped"},
		{Heading: "outlongreal(channel, real)", Go: "env.OutReal"},
		{Heading: "inlongreal(channel, read real)", Go: "env.InReal"},
		{Heading: "outarray(channel, array)", Go: "dec.OutRows"},
		{Heading: "inarray(channel, array)", Go: "ibm.GetArray"},

		{Heading: "real TAN(real)", Go: "dec.Tangent", Flags: Pure},
		{Heading: "real ARCSIN(real)", Go: "dec.ArcSine", Flags: Pure},
		{Heading: "real ARCCOS(real)", Go: "dec.ArcCosine", Flags: Pure},
		{Heading: "real SINH(real)", Go: "dec.HyperbolicSine", Flags: Pure},
		{Heading: "real COSH(real)", Go: "dec.HyperbolicCosine", Flags: Pure},
		{Heading: "real TANH(real)", Go: "dec.HyperbolicTangent", Flags: Pure},
		{Heading: "real ERF(real)", Go: "dec.ErrorFunction", Flags: Pure},
		{Heading: "real GAMMA(real)", Go: "dec.GammaFunction", Flags: Pure},
		{Heading: "real PI", Go: "Pi"},
		{Heading: "real LABS(real)", Go: "Abs"},
		{Heading: "real LSQRT(real)", Go: "Sqrt"},
		{Heading: "real LSIN(real)", Go: "Sin"},
		{Heading: "real LCOS(real)", Go: "Cos"},
		{Heading: "real LARCTAN(real)", Go: "Arctan"},
		{Heading: "real LLN(real)", Go: "Ln"},
		{Heading: "real LEXP(real)", Go: "Exp"},
		{Heading: "integer IMIN(real, ...)", Go: "dec.LeastInteger", Flags: Pure},
		{Heading: "integer IMAX(real, ...)", Go: "dec.GreatestInteger", Flags: Pure},
		{Heading: "real RMIN(real, ...)", Go: "dec.LeastReal", Flags: Pure},
		{Heading: "real RMAX(real, ...)", Go: "dec.GreatestReal", Flags: Pure},
		{Heading: "real LMIN(real, ...)", Go: "dec.LeastReal", Flags: Pure},
		{Heading: "real LMAX(real, ...)", Go: "dec.GreatestReal", Flags: Pure},
		{Heading: "integer DIM(array)", Go: "dec.Dimensions", Flags: Pure},
		{Heading: "integer LB(array, integer)", Go: "Lower", Flags: Method},
		{Heading: "integer UB(array, integer)", Go: "Upper", Flags: Method},
		{Heading: "real RAND", Go: "env.Random"},
		{Heading: "SETRAN(real)", Go: "env.SetRandom"},
		{Heading: "integer INFO(integer)", Go: "dec.Information"},
		{Heading: "string calendar(string)", Go: "dec.Calendar", Flags: Private},

		{Heading: "string CONCAT(string, ...)", Go: "dec.Concatenation", Flags: Pure},
		{Heading: "string substring(string, integer, integer)", Go: "dec.Substring", Flags: Pure | Private},
		{Heading: "integer length_before(string, string)", Go: "dec.LengthBefore", Flags: Pure | Private},
		{Heading: "integer compare_strings(string, string)", Go: "dec.Collation", Flags: Pure},
		{Heading: "string NEWSTRING(integer, ...)", Go: "dec.NullString", Flags: Pure},
		{Heading: "integer string_byte(string, integer)", Go: "dec.StringByte", Flags: Pure},
		{Heading: "string with_byte(string, integer, integer)", Go: "dec.WithByte", Flags: Pure},
	},
	Prelude: `
procedure NEWLINE(n := 1); value n; integer n; write_counted("\n", n);
procedure SPACE(n := 1); value n; integer n; write_counted(" ", n);
procedure TAB(n := 1); value n; integer n; write_counted("\t", n);
procedure PAGE(n := 1); value n; integer n; write_counted("\f", n);
procedure WRITELN(s := ""); value s; string s; begin WRITE(s); write_counted("\n", 1) end;
procedure PRINTLN(x, m := 0, n := -1); value m, n; integer m, n;
begin if n < 0 then PRINT(x, m) else PRINT(x, m, n); write_counted("\n", 1) end;
procedure outboolean(to, b); value to, b; integer to; Boolean b; outstring(to, if b then "true " else "false ");
string procedure COPY(s, m := -1, n := -1); value s, m, n; string s; integer m, n;
COPY := if m = -1 then s else if n = -1 then substring(s, 1, m) else substring(s, m, n);
string procedure TAKE(s, n); value s, n; string s; integer n; TAKE := substring(s, 1, IMIN(n, length(s)));
string procedure DROP(s, n); value s, n; string s; integer n; DROP := substring(s, IMAX(n, 0) + 1, length(s));
string procedure HEAD(s, stops); value s, stops; string s, stops; HEAD := TAKE(s, length_before(s, stops));
string procedure TAIL(s, stops); value s, stops; string s, stops; TAIL := DROP(s, length_before(s, stops));
procedure DELETE(s); string s; s := "";
string procedure TIME; TIME := calendar("15:04:05");
string procedure FDATE; FDATE := calendar("02-Jan-2006");
string procedure VDATE; VDATE := calendar("02-January-2006");
integer procedure CLOCK(since); value since; integer since; CLOCK := INFO(4) - since;
real procedure COTAN(x); value x; real x; COTAN := cos(x) / sin(x);
real procedure SEC(x); value x; real x; SEC := 1 / cos(x);
real procedure COSEC(x); value x; real x; COSEC := 1 / sin(x);
real procedure COTANH(x); value x; real x; COTANH := 1 / TANH(x);
real procedure SECH(x); value x; real x; SECH := 1 / COSH(x);
real procedure COSECH(x); value x; real x; COSECH := 1 / SINH(x);
real procedure ARCSINH(x); value x; real x; ARCSINH := sign(x) * ln(abs(x) + sqrt(x * x + 1));
real procedure ARCCOSH(x); value x; real x; ARCCOSH := ln(x + sqrt(x * x - 1));
real procedure ARCTANH(x); value x; real x; ARCTANH := ln((1 + x) / (1 - x)) / 2;
real procedure DEGREES(x); value x; real x; DEGREES := x * 45 / arctan(1);
real procedure RADIANS(x); value x; real x; RADIANS := x * arctan(1) / 45;
real procedure TOLONG(x); value x; real x; TOLONG := x;
real procedure TOREAL(x); value x; real x; TOREAL := x;
procedure CHECKON; ;
procedure CHECKOFF; ;
procedure LISTON; ;
procedure LISTOFF; ;
procedure ONTRACE; ;
procedure OFFTRACE; ;`,
	Lacks: lacking(map[string]string{
		BitPatterns:          "bool int gfield sfield iochan",
		MachineCode:          "call icall rcall dcall lcall f10call f10icall f10rcall f10dcall f10lcall",
		"taxi's interpreter": "integral dump",
	}),
})

// The machine's left arrow, which assigns, became ASCII's underscore. taxi lets that stand in names.
func init() {
	original := *dec
	original.Symbols = dec.Symbols.With(Symbols{"_": token.Assign})
	dec.Original = &original
}

// decConstant reads %17, which is octal, and $/AB/, the codes of up to four characters.
func decConstant(text string) (value int64, length int) {
	if digits, octal := strings.CutPrefix(text, "%"); octal {
		digits = digits[:len(digits)-len(strings.TrimLeft(digits, "01234567"))]
		if value, err := strconv.ParseInt(digits, 8, 64); err == nil {
			return value, 1 + len(digits)
		}
	}
	const longest = len("$/1234/")
	if len(text) < 3 || text[0] != '$' {
		return 0, 0
	}
	characters, _, closed := strings.Cut(text[2:min(len(text), longest)], text[1:2])
	for _, c := range []byte(characters) {
		value = value<<8 | int64(c)
	}
	if !closed {
		return 0, 0
	}
	return value, len(characters) + 3
}
