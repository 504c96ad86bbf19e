package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Exercise is plain Algol with the library of textbooks. Exercises in Pascal, C and pseudo-code are given it,
// and so is Algol that calls read or write where no other dialect fits. It has no stropping to be detected by.
var Exercise = register(&Dialect{
	Name:      "exercise",
	Rank:      1000,
	Symbols:   plainSymbols,
	Words:     operatorWords.With(Symbols{"mod": token.Mod}),
	Exponents: Plain.Exponents,
	Quotes:    Plain.Quotes,
	Library: []Procedure{
		{Heading: "print(...)", Go: "exercise.Print", Flags: Extension},
		{Heading: "write(...)", Go: "exercise.Print", Flags: Extension},
		{Heading: "put(...)", Go: "exercise.Write", Flags: Extension},
		{Heading: "writeln(...)", Go: "exercise.WriteLine", Flags: Extension},
		{Heading: "printf(string, ...)", Go: "exercise.Printf", Flags: Extension},
		{Heading: "read(read real, ...)", Go: "exercise.Read", Flags: Extension},
		{Heading: "skipline(Boolean)", Go: "exercise.SkipLine", Flags: Extension},
		{Heading: "string field(item, integer, integer)", Go: "exercise.Field", Flags: Extension | Pure},
		{Heading: "string joined(...)", Go: "exercise.Joined", Flags: Extension | Pure},
		{Heading: "integer trunc(real)", Go: "exercise.Trunc", Flags: Extension | Pure},
		{Heading: "integer round(real)", Go: "exercise.Nearest", Flags: Extension | Pure},
		{Heading: "integer ceil(real)", Go: "exercise.Ceil", Flags: Extension | Pure},
		{Heading: "integer ord(string)", Go: "exercise.Ord", Flags: Extension | Pure},
		{Heading: "string chr(integer)", Go: "exercise.Chr", Flags: Extension | Pure},
		{Heading: "real max(real, real)", Go: "exercise.Max", Flags: Extension | Pure},
		{Heading: "real min(real, real)", Go: "exercise.Min", Flags: Extension | Pure},
		{Heading: "integer imax(integer, integer)", Go: "exercise.IMax", Flags: Extension | Pure},
		{Heading: "integer imin(integer, integer)", Go: "exercise.IMin", Flags: Extension | Pure},
		{Heading: "integer bitand(integer, integer)", Go: "exercise.BitAnd", Flags: Extension | Pure},
		{Heading: "integer bitor(integer, integer)", Go: "exercise.BitOr", Flags: Extension | Pure},
		{Heading: "integer bitxor(integer, integer)", Go: "exercise.BitXor", Flags: Extension | Pure},
		{Heading: "integer shiftleft(integer, integer)", Go: "exercise.ShiftLeft", Flags: Extension | Pure},
		{Heading: "integer shiftright(integer, integer)", Go: "exercise.ShiftRight", Flags: Extension | Pure},
		{Heading: "real pi", Go: "Pi", Flags: Extension},
	},
	Prelude: exercisePrelude,
})

// Each has one formal, whose specification follows its value part: exercises are typed from these headings.
const exercisePrelude = `
real procedure frac(x); value x; real x; frac := x - trunc(x);
real procedure nearestfloat(x); value x; real x;
begin real split; split := x * 536870912 + x; nearestfloat := if x = 0 then x else split - (split - x) end;
integer procedure lround(x); value x; real x; lround := trunc(x) + trunc(2 * frac(x));
Boolean procedure isdigit(c); value c; integer c; isdigit := c >= 48 & c <= 57;
Boolean procedure isupper(c); value c; integer c; isupper := c >= 65 & c <= 90;
Boolean procedure islower(c); value c; integer c; islower := c >= 97 & c <= 122;
Boolean procedure isalpha(c); value c; integer c; isalpha := isupper(c) | islower(c);
integer procedure toupper(c); value c; integer c; toupper := if islower(c) then c - 32 else c;
integer procedure tolower(c); value c; integer c; tolower := if isupper(c) then c + 32 else c;
string procedure cstringof(a); value a; string array a;
begin integer i; string s;
  for i := lower(a) step 1 until upper(a) do
  begin if (if a[i] = "" then true else ord(a[i]) = 0) then goto found; s := joined(s, a[i]) end;
found: cstringof := s
end;`
