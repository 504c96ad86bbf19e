package frontend_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// underlined marks each word that stands between braces.
func underlined(text string) string {
	var b strings.Builder
	marking := false
	for _, r := range text {
		if r == '{' || r == '}' {
			marking = r == '{'
		} else if b.WriteRune(r); marking {
			b.WriteRune('\u0332')
		}
	}
	return b.String()
}

func mustCheck(t *testing.T, text string, opts frontend.Options) *ast.Program {
	t.Helper()
	program, diags := frontend.Check(input(text), opts)
	if program == nil {
		t.Fatalf("refused:\n%s", diags.Render(false))
	}
	return program
}

// plainText prints a program in the plain representation, on one line.
func plainText(program *ast.Program) string {
	return strings.Join(strings.Fields(printer.Program(program)), " ")
}

func messages(diags source.Diagnostics) string {
	var lines []string
	for _, d := range diags {
		lines = append(lines, fmt.Sprintf("%s: %s %s", d.Pos, d.Message, d.Suggestion))
	}
	return strings.Join(lines, "\n")
}

func wantRefusal(t *testing.T, text string, opts frontend.Options, want string) {
	t.Helper()
	if program, diags := frontend.Check(input(text), opts); program != nil || !strings.Contains(messages(diags), want) {
		t.Errorf("%s\ngives %q, want a refusal with %q", text, messages(diags), want)
	}
}

func TestDialectsAreDetected(t *testing.T) {
	for _, c := range []struct{ name, text, dialect, holds string }{
		{"plain", `begin real x y; x y := 1 0#-1 ** 2; go to l; l: outstring(1, "a" "\x41\n") end`, "marst", `xy := 10#-1 ^ 2; goto l; l: outstring(1, "aA\n")`},
		{"runs of strings", `begin print("" "a" "b" "c", "d" "e", "f") end`, "marst", `print("abc", "de", "f")`},
		{"word operators", `begin integer n; if n notequal 3 and not n less 1e1 then n := n div 2 end`, "marst", "n != 3 & !n < 1#1 then n := n % 2"},
		{"operator words as names", `begin integer div, mod; Boolean a and b; a and b := div < mod end`, "marst", "aandb := div < mod"},
		{"capitals", `BEGIN REAL X; X := SQRT(2); GO TO L; L: END`, "marst", "X := SQRT(2); goto L"},
		{"mixed case", `begin Integer i; For i := 1 Do i := 2 End`, "marst", "for i := 1 do"},
		{"keywords in capitals as names", `begin integer End; End := 1 end`, "marst", "End := 1"},
		{"apostrophes with C strings", `'begin' 'integer' do; outstring(1, "a\n"); outinteger(1, do) 'end'`, "marst", `"a\n"`},
		{"a pasted page", "begin\u00a0real x; if ¬ x ≤ 1₁₀2 ∧ x ≠ −1 ↑ 2 × 3 then outstring(1, “a\\n”) end", "marst", `!x <= 1#2 & x != -1 ^ 2 * 3 then outstring(1, "a\n")`},
		{"bold keywords", "𝐛𝐞𝐠𝐢𝐧 𝐫𝐞𝐚𝐥 x; x := 1 𝐞𝐧𝐝", "marst", "real x; x := 1"},
		{"no channels", "begin procedure p(a) Size:(n); outreal(a × n); p(1) Size:(2) end", "publication", "outreal(a * n)"},
		{"the Report's quotes", "begin if 1 ≤ 2 then outstring(1, `a `b' c'); outinteger(1, 2) end", "publication", "a `b' c"},
		{"underlined", underlined("{begin} {Boolean} end; {go} {to} l; l: {if} end {then}\u0332 {goto} l; print(1⏨2 {<} 7 {:} 2) {end}"), "x1", "print(1#2 <= 7 % 2)"},
		{"touching keywords", underlined("{beginrealarray} a[1:2]; a[1] := 1 {end}"), "x1", "a[1] := 1"},
		{"underscores", "_b_e_g_i_n _r_e_a_l x; _i_f x |= 2 |∧ @1 _t_h_e_n PRINTTEXT(|<a|>) _e_n_d", "x1", `x != 2 ^ 1#1 then PRINTTEXT("a")`},
		{"one underscore", "_begin _integer n; _go_to l; l: n := 7 _: 2 _end", "x1", "n := 7 % 2"},
		{"a bare X1 transcript", `begin integer my n; my n := read % 2; PRINTTEXT("a\"); NLCR end`, "x1", "myn := entier(read + 0.5) % 2"},
		{"X1 liberties", underlined("{begin} {if} {true} {then} {if} {false} {then} NLCR {else} SPACE(1)\nNLCR {end}"), "x1", "else SPACE(1) end; NLCR"},
		{"KDF9", `'BEGIN' 'IF' 1 \= @2 'THEN' write text(30, {a_b{2c}}); write(30, format({nd}), 7 'DIV' 2) 'END'`, "kdf9", `writetext(30, "a b\n\n")`},
		{"KDF9 on the web", `'begin' 'real' x; 'if' x != 1~2 'then' output(30, 7 % 2) 'end'`, "kdf9", "x != 1#2"},
		{"IBM", "'BEGIN' 'COMMENT' E.G., THIS, I.E.,\n THAT; 'GO' 'TO' L; L: OUTSTRING(1, '('A\nB')'); OUTREAL(1, '-2 ** 7) 'END'", "ibm", `goto L; L: OUTSTRING(1, "AB"); OUTREAL(1, 1#-2 ^ 7)`},
		{"ALCOR", "'BEGIN' 'COMMENT' NOTE., 'ARRAY' A(/1..2/)., A(/1/) ..= 2'10'3 'END'", "ibm", "A[1] := 2#3"},
		{"IBM in lower case", "'begin' outinteger(1, 7 '/' 2); sysact(1, 14, 1) 'end'", "ibm", "7 % 2"},
		{"ICT", "'BEGIN' WRITE TEXT('('A %B'('2C')'')'); PRINT(1&2, 3, 0) 'END'", "ict", `WRITETEXT("A B\n\n"); PRINT(1#2, 3, 0)`},
		{"CDC", `"BEGIN" "REAL" END; "IF" ^ END < = "-3 ! END ^= 1 0"+ 2 "THEN""GO TO" L; L.. END := 7 // 2 "END"`, "cdc", "!END <= 1#-3 | END != 10#+2 then goto L"},
		{"CDC with apostrophes", `'BEGIN' OUTPUT(61, '('3ZD,/')', 1'2) 'END'`, "cdc", `OUTPUT(61, "3ZD,/", 1#2)`},
		{"curled apostrophes", "‘BEGIN’ OUTSTRING(1, ‘(‘A’)’) ‘END’", "ibm", `OUTSTRING(1, "A")`},
		{"curled quotes", "“BEGIN” OUTPUT(61, “(“ZD”)”, 1”2) “END”", "cdc", `OUTPUT(61, "ZD", 1#2)`},
		{"a curled keyword in a string", "begin outstring(1, “\n‘begin’”) end", "marst", "‘begin’"},
		{"a scanned page", "begin real x; x: = 2 · x; if x < = 1 then stop end", "marst", "x := 2 * x; if x <= 1"},
		{"no-break spaces in symbols", "'BEGIN' L: 'IF' 1 <\u00a0= 0 'THEN' 'GO\u00a0TO' L; SYSACT(1, 14, 1) 'END'", "ibm", "1 <= 0 then goto L"},
		{"outtext", `begin outtext("a"); outinteger(1) end`, "publication", "outinteger(1)"},
		{"X8 names in lower case", `begin nlcr; printtext("a"); FIXT(1, 1, 2) end`, "x1", "nlcr"},
		{"X8 with apostrophes", `'begin' NLCR; PRINTTEXT("a"); PRINTTEXT('('b')') 'end'`, "x1", `PRINTTEXT("a"); PRINTTEXT("b")`},
		{"French", "DEBUT REEL X; COMMENTAIRE SI;\nSI X < 1 ET X > 0 ALORS DEBUT X := RAC2(2.) FIN RACINE SINON ALLERA L; L: FIN", "french",
			"if X < 1 & X > 0 then begin X := RAC2(2.0) end RACINE else goto L"},
		{"French words as names", "BEGIN INTEGER DEBUT, FIN; FIN := DEBUT END", "marst", "FIN := DEBUT"},
		{"jff", `begin integer proc f; f := &a mod 2; if f ^= 1 then newline(1) end`, "jff", "f := 97 mod 2"},
		{"jff's mod between names", `begin integer a, b; a := a mod b end`, "jff", "a mod b"},
		{"NASE", "begin vprint(PI, `a\\n') end", "nase", `vprint(PI, "a\n")`},
		{"NASE with apostrophes", `'begin' 'array' a(/1..2/); a(/1/) .= 1; write("a") 'end'`, "nase", "a[1] := 1"},
		{"Racket", "#lang algol60\nbegin if true => false then printsln(`a\\') end", "racket", `true -> false then printsln("a\\")`},
	} {
		t.Run(c.name, func(t *testing.T) {
			program := mustCheck(t, c.text, frontend.Options{})
			if got := plainText(program); program.Dialect != c.dialect || !strings.Contains(got, c.holds) {
				t.Errorf("read as %s: %s\nwant %s with %s", program.Dialect, got, c.dialect, c.holds)
			}
		})
	}
}

func TestWrappersAreSkipped(t *testing.T) {
	card := func(text string, number int) string { return fmt.Sprintf("%-72sTEST%04d\n", text, number) }
	for _, c := range []struct{ text, skipped string }{
		{"Exercise 3: where to begin\n\nbegin stop end", "a title"},
		{"Procedure test\nbegin stop end", "a title"},
		{"Procedure test\n'BEGIN' STOP 'END'", "a title"},
		{"JOB,T10.\nUSER,A.\nALGOL.\nLGO.\n*EOR\n\"BEGIN\" STOP \"END\"", "a title"},
		{"Program primes;\nbegin stop end", "a title"},
		{"#!/usr/bin/env alg2go\nbegin stop end", "a #lang or #! line"},
		{"//A JOB\n//SYSIN DD *\n'BEGIN' STOP 'END'\n/*\n//GO.SYSIN DD *\n1; 2 (3)\n/*\n", "job cards; job cards and data"},
		{card("'BEGIN'", 10) + card("STOP", 20) + card("'END'", 30), "sequence numbers"},
		{"0\"BEGIN\"\n1SECTION : 1.2 \x00(MAY 1974)   PAGE 2\n0 STOP\n \"END\"", "page headers; printer control"},
		{"!ALGOL 1\n'BEGIN' stop 'END'\n!KDF9\n!ALGOL 2\n'BEGIN';", "a KDF9 job's first line; what follows the first KDF9 job"},
		{"'PROGRAM' (P)\n'BEGIN' STOP 'END';\n'FINISH'\n1 2", "an ICT program heading; 'FINISH' and data"},
		{"\"CODE\" 1;\n\"BEGIN\" STOP \"END\";\n\"EOP\"", "code numbers"},
		{"BEGIN STOP END.\nAny text; even begin", ""},
		{"begin stop end;\x1a\r\n", "Ctrl-Z"},
	} {
		program := mustCheck(t, c.text, frontend.Options{})
		block, ok := program.Main.(*ast.Block)
		if !ok || len(block.Stmts) != 1 || c.skipped != "" && !slices.Contains(program.Detection, "skipped: "+c.skipped) {
			t.Errorf("%q is read as %s\nwith %q, want %q skipped", c.text, plainText(program), program.Detection, c.skipped)
		}
	}
}

func TestPositionsAreThoseOfTheFile(t *testing.T) {
	wantRefusal(t, "//A JOB\r\n'BEGIN'\r\n  X := 1 'END'", frontend.Options{}, "test.alg:3:3: X is not declared")
	wantRefusal(t, underlined("A title\r{begin} x := 1 {end}"), frontend.Options{}, "test.alg:2:7: x is not declared")
	_, diags := frontend.Check(input("‘begin’ x := 1 ‘end’"), frontend.Options{})
	if got, want := diags.Render(false), "test.alg:1:9: x is not declared\n    ‘begin’ x := 1 ‘end’\n            ^\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	const program = "begin\n  comment Größe;\n  outstring(1, \"café €\")\nend\n"
	want := plainText(mustCheck(t, program, frontend.Options{}))
	for _, c := range []struct {
		encoding.Encoding
		detected string
	}{
		{unicode.UTF8, "UTF-8"}, {unicode.UTF8BOM, "UTF-8"}, {charmap.Windows1252, "Windows-1252"},
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16LE"}, {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16LE"},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16BE"}, {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16BE"},
		{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32"}, {utf32.UTF32(utf32.BigEndian, utf32.UseBOM), "UTF-32"},
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			for _, last := range []string{"", "\x1a"} {
				saved, err := c.NewEncoder().String(strings.ReplaceAll(program, "\n", lineEnd))
				if err != nil {
					t.Fatal(err)
				}
				p := mustCheck(t, saved+last, frontend.Options{})
				if plainText(p) != want || p.Main.(*ast.Block).Close.Line() != 4 || !strings.HasPrefix(p.Detection[0], "encoding: "+c.detected) {
					t.Errorf("%v with %q and %q is read as %s (%s)", c.Encoding, lineEnd, last, plainText(p), p.Detection[0])
				}
			}
		}
	}
}

func TestEncodingFlag(t *testing.T) {
	const cyrillic = "begin\noutstring(1, \"\xe4\xe0\") end"
	if got := plainText(mustCheck(t, cyrillic, frontend.Options{Encoding: "windows-1251"})); !strings.Contains(got, "да") {
		t.Errorf("read as %s", got)
	}
	wantRefusal(t, cyrillic, frontend.Options{Encoding: "utf-8"}, "line 2 is not valid UTF-8")
	wantRefusal(t, "\x7fELF\x02\x01\x01\x00\x00\x00\x03", frontend.Options{}, "binary")
	wantRefusal(t, "\uFEFF \r\n", frontend.Options{}, "empty")
}

func TestTooManySymbols(t *testing.T) {
	wantRefusal(t, "begin\n"+strings.Repeat(";", 1_000_000)+" end", frontend.Options{},
		"test.alg:2:1000000: the file has more than 1000000 symbols, which is the limit")
}

func TestAmbiguity(t *testing.T) {
	wantRefusal(t, `begin outstring(1, "a"); space(3) end`, frontend.Options{},
		"1:26: cannot tell the dialect: space takes a channel in jff, but takes a count in x1 choose with --dialect jff or --dialect x1")
	if program, _ := frontend.Parse(input("begin newline(2) end"), frontend.Options{}); program != nil {
		t.Error("Parse guesses a dialect")
	}
	for _, c := range []struct{ text, flag, want string }{
		{"begin space(3) end", "x1", "x1"},
		{"begin space(3) end", "jff", "jff"},
		{"begin space(1) end", "", "jff"},
		{`begin integer c; outstring(c, "a"); space(c) end`, "", "jff"},
		{"begin space(3); NLCR end", "", "x1"},
		{"begin space(3 mod 2) end", "", "jff"},
		{"begin outinteger(1, 2) end", "", "marst"},
		{"begin outinteger(1, 2) end", "nase", "nase"},
		{"begin SYSACT(1, 14, 7 % 2) end", "ibm", "ibm"},
		{"comment alg2go: library x1, revised report; begin space(3) end", "", "x1"},
	} {
		if got := mustCheck(t, c.text, frontend.Options{Dialect: c.flag}).Dialect; got != c.want {
			t.Errorf("%s with --dialect %q is read as %s, want %s", c.text, c.flag, got, c.want)
		}
	}
}

func TestPrintWithALayoutIsDoubted(t *testing.T) {
	const doubt = "test.alg:1:15: print prints these numbers in marst, but takes them as a layout in nase choose with --dialect marst or --dialect nase"
	for _, c := range []struct{ call, flag, want string }{
		{"print(x, 10, 3); print(x, 5, 1)", "", doubt},
		{"print(x, 10, 3)", "marst", ""}, {"print(x, 10, 3)", "nase", ""}, {"print(x, 10, 3); vprint(x)", "", ""},
		{"print(1, 2, 3)", "", ""}, {"print(x, x, 3)", "", ""}, {"print(x, 10)", "", ""},
	} {
		program, diags := frontend.Check(input("begin real x; "+c.call+" end"), frontend.Options{Dialect: c.flag})
		if program == nil || messages(diags) != c.want {
			t.Errorf("%s with --dialect %q gives %q, want %q", c.call, c.flag, messages(diags), c.want)
		}
	}
}

func TestOtherLanguagesAreNamed(t *testing.T) {
	for name, texts := range map[string][]string{
		"Algol-M":                  {"BEGIN DECIMAL(8) SUM; SUM := 1.5 END", "BEGIN INTEGER FUNCTION F(N); INTEGER N; F := N; WRITEON(F(1)) END"},
		"the Algol of the BESM-6":  {"*NAME SUMS\n*ALGOL\n'BEGIN' OUTREAL(1, 2) 'END'\n'EOP'\n*EXECUTE\n"},
		"SLIP":                     {"slip<\n_b a9\n arn c1 ; _b_e_g_i_n sum:=0;\n_e\n"},
		"Burroughs Extended Algol": {"BEGIN INTEGER T; LABEL L; T ~ 6; L: END.", "BEGIN FILE F(KIND=REMOTE); WRITE(F, <\"HELLO\">); END.", "BEGIN EBCDIC ARRAY E[0:5]; REPLACE E BY \"HELLO\" END."},
		"Algol W": {
			"begin integer procedure f(integer value n); n + 1; write(f(1)) end.", "begin logical b; b := true; write(b) end.",
			"begin % a note %\n write(\"a\", 1) end.",
		},
		"Algol 68": {
			"BEGIN INT n := 3; FOR i TO n DO print(i) OD END", `main: ( printf(($gl$, "hello")) )`, `print(("hello", newline))`,
			"PROC f = (INT n) INT: n + 1;\nprint(f(1))", `main: ( print("x") )`, "begin int n := 3; for i to n do print(i) od end",
			"'BEGIN' 'INT' N := 3; 'FOR' I 'TO' N 'DO' PRINT(I) 'OD' 'END'",
		},
	} {
		for _, text := range texts {
			wantRefusal(t, text, frontend.Options{}, "this looks like "+name)
		}
	}
}

// A wrong program is not taken for another language, nor rescued by a dialect that it shows no sign of.
func TestWrongProgramsGetTheirOwnErrors(t *testing.T) {
	for text, want := range map[string]string{
		"begin real x; x := 1.; outreal(1, x) end":                      "a point must be followed by digits",
		"begin print((1 + 2) * x) end":                                  "x is not declared",
		"begin integer i; while i < 3 do i := i + 1 end":                "expected",
		"begin integer i; for i := 1 until 3 do print(i) end":           "expected 'do'",
		"BEGIN INTEGER REM; REM := X END":                               "X is not declared",
		"BEGIN INTEGER I; PRINT(J) END":                                 "J is not declared",
		"begin comment PROC f = (FI; outstring(1, \"OD; END'\"); x end": "x is not declared",
		"begin procedure format(s); string s; ; format(1) end.":         "is a string",
		"begin real x; x := 2 * pi end":                                 "pi is not declared",
		"begin real x; x := sum end":                                    "sum is not declared",
		"begin real x; x := 2 * * 3 end":                                "expected an expression",
		"begin if true then if true then print(1) end":                  "an if cannot directly follow then",
		"begin print(1 + if true then 1 else 2) end":                    "a conditional expression cannot stand here",
		"begin print(1.5 % 2) end":                                      "must be integer",
		"begin integer n; if 2 ^ n then n := 1 end":                     "a Boolean value is needed",
		"begin print(1)\nprint(2) end":                                  "expected ';'",
		"procedure p\nbegin stop end":                                   "expected ';'",
		"'BEGIN' 'INTEGRE' I; OUTINTEGER(1, 2) 'END'":                   "'INTEGRE' is not a keyword",
		"begin integer i; i := ; i := 1; i := * end":                    "1:38",
		"integer i;\nbegin i := 1 end":                                  "expected",
		"begin Boolean FI; RK2(FI) end":                                 "RK2 is not declared",
		"BEGIN PROCEDURE WRITE(S); STRING S; ; WRITE(\"A\"); X END":     "X is not declared",
		"begin print(2.) end":                                           "a point must be followed by digits",
		"begin outreal(1.5) end":                                        "outreal takes 2 parameters",
	} {
		wantRefusal(t, text, frontend.Options{}, want)
	}
	wantRefusal(t, underlined("{begin} print(1.5 ÷ 2) {end}"), frontend.Options{Strict: true}, "must be integer")
}

func TestReportFollowsTheDialect(t *testing.T) {
	for text, revised := range map[string]bool{
		"begin end": false, "'BEGIN' stop 'END'": false, "'BEGIN' SYSACT(1, 14, 1) 'END'": true, `"BEGIN" "END"`: true,
		"_begin _end": true, "begin NLCR end": true,
	} {
		if mustCheck(t, text, frontend.Options{}).Revised != revised || mustCheck(t, text, frontend.Options{Report: "modified"}).Revised {
			t.Errorf("%s: want Revised %v, and false under --report modified", text, revised)
		}
	}
}
