package frontend_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// flexowriter puts an underscore before each character between « and ».
func flexowriter(text string) string {
	var b strings.Builder
	marking := false
	for _, r := range text {
		if r == '«' || r == '»' {
			marking = r == '«'
			continue
		}
		if marking {
			b.WriteByte('_')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func TestMarksSymbolsAndLibraryAreFoundApart(t *testing.T) {
	for _, c := range []struct{ text, keywords, symbols, library, holds string }{
		{underlined("{begin} {if} 1 # 2&1 {then} write text(30, ‹a*b‹c>>) {end}"), "underlined", "mixed", "kdf9", `1 != 2#1 then writetext(30, "a b\n")`},
		{underlined("{begin} {if} 1#2 & 2#3 {then} NLCR {end}"), "underlined", "mixed", "x1", "1 != 2 & 2 != 3"},
		{underlined("{begin} {if} ^ {true} ! {false} {then} SYSACT(1, 14, 7 // 2) {end}"), "underlined", "cdc", "ibm", "!true | false"},
		{underlined("{begin} OUTPUT(61, `3ZD', 1⏨2, CLOCK) {end}"), "underlined", "publication", "cdc", `OUTPUT(61, "3ZD", 1#2, CLOCK)`},
		{`"BEGIN" "ARRAY" A(/1..2/); PRINTTEXT("("A")"); NLCR "END"`, "in double quotes", "cdc", "x1", `PRINTTEXT("A")`},
		{"!begin !if 1 # 2 !then FIXT(1, 1, 2 !up 3) !end", "after exclamation marks", "kdf9", "x1", "2 ^ 3"},
		{"begin array a(/1 : 2/); if a(/1/) # 0 then NLCR end", "bare", "mixed", "x1", "a[1] != 0"},
		{"'BEGIN' WRITE TEXT('('A')'); NEWLINE(1) 'END'", "in apostrophes", "ict", "ict", `WRITETEXT("A")`},
	} {
		program := mustCheck(t, c.text, frontend.Options{})
		for _, want := range []string{"keywords: " + c.keywords, "symbols: " + c.symbols + ", ", "library: " + c.library + ", which has "} {
			if !slices.ContainsFunc(program.Detection, func(line string) bool { return strings.HasPrefix(line, want) }) {
				t.Errorf("%s\nis read as %q, want %q", c.text, program.Detection, want)
			}
		}
		if got := plainText(program); !strings.Contains(got, c.holds) {
			t.Errorf("%s\nis read as %s, want %s", c.text, got, c.holds)
		}
	}
}

func TestTheMachinesOwnNotations(t *testing.T) {
	for _, c := range []struct{ text, dialect, holds string }{
		{"!begin !go !to L; L: writetext(30, {a !real $ b*c}) !end!;", "kdf9", `goto L; L: writetext(30, "areal b*c")`},
		{"'begin' writetext(30, {a b$*}) 'end'", "kdf9", `"a b$*"`},
		{"T;\n~BEGIN~ ~INTEGER~ LONG NAME; longnamed := 1; ~IF~ LONGNA ~THEN~ ~PRINT~ |<A|<L|>|> ~END~", "elliott903", `LONGNAME := 1; if (LONGNAME) > 0 then`},
		{"run\nj 8\nT;\n\"begin\" \"print\" 'A'L`@, stop <! Halt !> \"end\"", "elliott903", `print_item("A{L}"); stop;`},
		{`T; "BEGIN" "INTEGER" I; "PRINT" I^(2), 2^I "END";`, "elliott903", "print_item(I ^ (2)); print_item(2.0 ^ I)"},
		{"T;\nbegin\n print ‘hello’\nend;", "elliott803", `print_item("hello")`},
		{"T'BEGIN ARRAY F(1:2)' BEGIN REAL PROCEDURE F(I)' INTEGER I' F := I' PRINT F(1) END' PRINT F(1) END'", "elliott803", "print_item(F(1)); end_list end end; begin begin_list; print_item(F[1])"},
		{flexowriter("«begin» «re»_«al» x; x := 2|&2; «if» x > 1 Â£ x < 0 «then» writecr _#061de«nd»"), "gier", "x := 2.0 ^ 2; if x > 1 | x < 0"},
		{"'BEGIN' 'PROCEDURE' RANDOM 'EXT'; 'INT' I; I := &*C; 'GO TO' L; L: TEXT(1, \"A\") 'END' 'FINISH'", "rha", "I := 13; goto L"},
		{`BEGIN REAL X, Y; EXTERNAL PROCEDURE P; X_1; Y_(X := X + 1) / 2; WRITE("A") END`, "dec", "X := 1; Y := (X"},
		{underlined("{begin} {library} A6; write text(30, {[}a*b{[}c{]}{]}) {end}"), "kdf9", `writetext(30, "a b\n")`},
		{underlined("{begin} {if} 1 ≠ 2 ∧ -, {false} {then} writetext(|<<a|>) {end}"), "gier", `!false then writetext("a")`},
		{"begin printn(2.) end", "racket", "printn(2.0)"},
		{"begin long real x; ! a note; x := 1&&2; println(x) end.", "dec", "x := 1#2"},
		{"BEGIN INTEGER I; FOR I := 1 UNTIL 3 DO PRINT(I, 3); NEWLINE END", "dec", "1 step 1 until 3"},
	} {
		program := mustCheck(t, c.text, frontend.Options{})
		if got := plainText(program); program.Dialect != c.dialect || !strings.Contains(got, c.holds) {
			t.Errorf("%s\nis read as %s: %s\nwant %s with %s", c.text, program.Dialect, got, c.dialect, c.holds)
		}
	}
}

func TestCopiesThatWereMarkedOrTypedAnew(t *testing.T) {
	for _, c := range []struct{ text, dialect, holds string }{
		{"%BEGIN %INTEGERARRAY A[1:2]; %IF A[1]#2 %THEN %GO %TO L; L: PRINT(A[1] % 2, 3, 0) %END", "emas", "integer array A[1:2]; if A[1] != 2 then goto L; L: PRINT(A[1] % 2"},
		{"%comment a procedure;\n%begin %real %procedure f; %external; %if 1<2 %thengoto l; l: print string(<a_b<2C>>) %end", "emas", `printstring("a b\n\n")`},
		{".BEGIN. .IF. 1.5.LE.2 .THEN. OUTREAL(1, .5) .END.", "ibm", "if 1.5 <= 2 then OUTREAL"},
		{"_begin_ _if_ 1 _< 2 _then_ NLCR _end_", "x1", "if 1 <= 2 then NLCR"},
		{"BEGIN INTEGER step2; REAL ARRAY a[1:2]; PROCEDURE p(value); VALUE value; REAL value; ; p(1) END", "marst", "value Value; real Value"},
		{"'BEGIN' 'ARRAY' A'<'1:2'>'; 'IF' 1#2 'AND' READ BOOLEAN 'THEN' A'<'1'>'←2'**'3; WRITE TEXT('('A%B')'); RUNOUT 'END'", "ict", `A[1] := 2 ^ 3; WRITETEXT("A B")`},
		{"!BEGIN !GO !TO L; L: WRITE TEXT(30, {A{2C}}) !END\n|", "kdf9", `goto L; L: WRITETEXT(30, "A\n\n")`},
		{"begin write text(30, [a*b[2c]]); write(30, format([nd]), 1) end", "kdf9", `writetext(30, "a b\n\n"); write(30, format("nd"), 1)`},
		{"T;\n'BEGIN' 'PRINT' {A{L}}, 1 'END';", "elliott903", `print_item("A{L}")`},
		{underlined("{begin} writecr; writetext(≮<a≯); write(≮d.d₁₀-d≯, 1₁₀2) {end}"), "gier", `writetext("a"); write("d.d₁₀-d", 1#2)`},
		{"begin writecr; write(|<dd|>, 2|&3) end", "gier", `write("dd", 2.0 ^ 3)`},
		{`BEGIN STRING S; CHECKON; IF S < "B" THEN WRITE(S) END`, "dec", `if compare_strings(S, "B") < 0`},
		{strings.Repeat("\x00", 100) + "T;\n\"BEGIN\" \"PRINT\" 1\x7f2 \"END\";\x14", "elliott903", "print_item(12)"},
		// The image of a tape with even parity.
		{"\x00\x00\xe2e\xe7i\xee\xa0\xf3to\xff\xf0\xa0e\xee\xe4\x8d\n", "marst", "begin stop end"},
	} {
		program := mustCheck(t, c.text, frontend.Options{})
		if got := plainText(program); program.Dialect != c.dialect || !strings.Contains(got, c.holds) {
			t.Errorf("%s\nis read as %s: %s\nwant %s with %s", c.text, program.Dialect, got, c.dialect, c.holds)
		}
	}
}

func TestCardsAreAHintOfBurroughs(t *testing.T) {
	deck := func(padding string, lines ...string) (text string) {
		for i, line := range lines {
			text += fmt.Sprintf("%-72s%08d%s\n", line, 100*(i+1), padding)
		}
		return text
	}
	wantRefusal(t, deck("    ", "BEGIN REAL GREQ;", "GREQ ~ 1", "END."), frontend.Options{}, "Burroughs")
	wantRefusal(t, deck("", "BEGIN REAL X;", "X := Y", "END"), frontend.Options{}, "Y is not declared")
	mustCheck(t, deck("    ", "BEGIN REAL X;", "X := 1", "END"), frontend.Options{})
}

func TestDataFollowsTheProgram(t *testing.T) {
	for text, want := range map[string]string{
		"!begin !end of it\n|\n1; 2;\n|\n3": "1; 2;\n", "!begin !end|\n|\n": "", "T→\n!begin !end\n→\n1;→2": "1;",
		"T;\n\"BEGIN\" \"PRINT\" 1 \"END\" T; 5 6\n<! Halt !>\n7":                    " 5 6\n",
		"T;\n\"BEGIN\" \"PRINT\" 1 \"END\"\n<!!>\nj 8\nat ptr inline\n5\n<!!>\nj 10": "5\n",
		"T'BEGIN PRINT 1 END'\nTHE END 5":                                            "THE END 5",
		flexowriter("«begin» writecr «end»;\nres,x<\nrun<\n5, 6\n"):                  "\n5, 6\n",
		flexowriter("«begin» writecr «end»;\nrun<AB"):                                "AB",
		// These have always read the standard input alone.
		underlined("{begin} NLCR {end};\n5 6"): "", "'begin' output(30, 1) 'end';\n5 6": "", "begin stop end;\n5 6": "",
	} {
		if got := mustCheck(t, text, frontend.Options{}).Data; got != want {
			t.Errorf("%s\nhas the data %q, want %q", text, got, want)
		}
	}
	wantRefusal(t, "!begin open(30) !end;\nclose(30)\n!end\n|", frontend.Options{}, "text follows the end of the program")
}

func TestWhatCannotBeRunIsNamedAtItsLine(t *testing.T) {
	for _, c := range []struct {
		text, what string
		lines      []int
	}{
		{"!begin\n!procedure p;\n!KDF9\n2/0/0/0; {x}; !EXIT; !ALGOL;\n!procedure q; 'KDF9' 0/0/0/0; 'ALGOL';\np !end", "machine code", []int{3, 5}},
		{"!begin\nrewind(100) !end", "magnetic tape", []int{2}},
		{"T;\n\"BEGIN\" \"CODE\" \"PROCEDURE\" P;\n\"ALGOL\"; P \"END\"", "machine code", []int{3}},
		{"T;\n\"BEGIN\" \"PRINT\" 1;\nMOVE PEN(1, 2);\nDRAWLINE(1, 2) \"END\"", "plotter", []int{3, 4}},
		{"T'BEGIN\nELLIOTT(7, 0, 0, 0, 0, 3, NOWHERE) END'", "machine code", []int{2}},
		{flexowriter("algol<\n«begin» «integer» i;\n«code» i; 2, 44; zq ; «end» of it\n«e»;\ni := «integer» («40» 1) «end»"), "machine code", []int{3, 5}},
		{flexowriter("algol<\n«begin» «integer» i;\ni := «integer» «true» «end»"), "bit patterns", []int{3}},
		{flexowriter("«begin» «array» a[1:2];\nput(a, 1, 1) «end»"), "disk", []int{2}},
		// As pseudo-code, its new would ask for the heap.
		{flexowriter("«begin» «integer» new; «array» a[1:2];\n«for» new := 1 «step» 1 «until» 2 «do»\n  a[1] := new «mod» 2;\nput(a, 1, 1)\n«end»"), "disk", []int{4}},
		{"BEGIN PROCEDURE seto(a); INTEGER a;\nioc(31); seto(1) END FINISH", "machine code", []int{2}},
	} {
		_, diags := frontend.Check(input(c.text), frontend.Options{})
		var lines []int
		for _, d := range diags {
			if d.Code == code.Unrunnable {
				lines = append(lines, d.Pos.Line())
			}
		}
		if !slices.Equal(lines, c.lines) || len(diags) != len(lines) || !strings.Contains(diags[0].Message, c.what) {
			t.Errorf("%s\ngives %s\nwant %s on the lines %v", c.text, messages(diags), c.what, c.lines)
		}
	}
}
