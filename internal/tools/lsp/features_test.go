package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

const sample = `begin
  integer i, t; real array a[1:3];
  comment Exchanges two numbers;
  procedure swap(x, y); integer x, y;
  begin integer t; t := x; x := y; y := t end;
  real procedure sum(k, n, term); value n; integer k, n;
  begin real s;
    for k := 1 step 1 until n do s := s + term;
    sum := s
  end;
  swap(t, i);
  outreal(1, sum(i, 3) of: (a[i]));
done:
end
`

// inEachState runs a test on the sample, and on copies with an error of each sort.
func inEachState(t *testing.T, test func(f *file)) {
	for name, change := range map[string][2]string{
		"valid": {}, "unfinished": {"done:\nend", "if i = 1 then begin t :="}, "undeclared": {"done:", "done: q := 1"}, "syntax": {"done:", "done: outreal(1, * 2)"}, "in a body": {"sum := s", "sum := s; ] "},
	} {
		t.Run(name, func(t *testing.T) { test(open(t, strings.Replace(sample, change[0], change[1], 1))) })
	}
}

func (f *file) shownDiagnostics() (list []string) {
	for _, d := range f.diagnostics() {
		text := fmt.Sprintf("%s %d %s", f.show(d.Range), d.Severity, d.Code)
		for _, note := range d.RelatedInformation {
			text += " (" + f.show(note.Location.Range) + ")"
		}
		list = append(list, text)
	}
	return list
}

func TestDiagnosticsFollowEdits(t *testing.T) {
	f := open(t, sample)
	f.want("at first", f.shownDiagnostics(), "[]")
	f.replace("swap(t, i)", "swap(t)")
	f.want("an error", f.shownDiagnostics(), "[11:swap(t) 1 argument-count (4:swap)]")
	f.replace("swap(t)", "swap(i, a[i])")
	f.want("a trap", f.diagnostics()[0].Code, "moved-subscript")
	f.replace("integer x, y;", "const y; integer x, y; swap(y, x); procedure p;")
	f.replace("x := y; y := t", "")
	f.replace("t := x;", "")
	f.replace("swap(y, x)", "begin x := 1; swap(y, x) end")
	f.want("an error of lower", f.diagnostics()[0].Code, "not-assignable")
	f.notify("textDocument/didClose", object{"textDocument": object{"uri": f.uri}})
	f.await(f.uri, func(p publication) bool { return len(p.Diagnostics) == 0 })
}

func TestFlagsApply(t *testing.T) {
	text := strings.Replace(sample, "swap(t, i)", "swap(i, a[i])", 1)
	f := start(t, Config{Allowed: []string{"moved-subscript"}}).open("/test.alg", text)
	f.want("with --allow", f.shownDiagnostics(), "[]")
	f = start(t, Config{Options: compile.Options{Options: frontend.Options{Pass: "need"}}}).open("/test.alg", text)
	f.want("with --pass", f.hints()[:2], "[x by need:i y by need:a]")
}

func TestQuickFix(t *testing.T) {
	for _, fault := range [][3]string{
		{"outreal(", "outrael(", "Change outrael to outreal"}, {"sum := s", "sum = s", "Change = to :="}, {"swap(t, i);", "swap(t, i)", "Insert ;"},
	} {
		f := open(t, strings.Replace(sample, fault[0], fault[1], 1))
		var actions []struct {
			Title string
			Edit  workspaceEdit
		}
		if f.must(f.ask("codeAction", fault[1], &actions)); len(actions) != 1 {
			t.Fatalf("%s has the actions %v", fault[1], actions)
		}
		f.want("the title", actions[0].Title, fault[2])
		f.apply(actions[0].Edit.Changes[f.uri])
		f.want("the text", f.text, sample)
	}
}

func (f *file) places(method, marked string) (list []string) {
	var found []location
	f.must(f.ask(method, marked, &found))
	for _, l := range found {
		list = append(list, f.show(l.Range))
	}
	return list
}

func TestDefinitionAndReferences(t *testing.T) {
	inEachState(t, func(f *file) {
		f.want("the outer t", f.places("definition", "swap(‸t"), "[2:t]")
		f.want("the inner t", f.places("definition", "y := t‸"), "[5:t]")
		f.want("a standard procedure", f.places("definition", "outreal"), "[]")
		f.want("a formal", f.places("references", "until ‸n"), "[6:n 6:n 6:n 8:n]")
		f.want("a function", f.places("documentHighlight", "sum(i"), "[6:sum 9:sum 12:sum]")
	})
	f := open(t, "begin integer a;\nprocedure p(a); real a; if a > then p(a);\nif a + then begin p(")
	f.want("in faulty statements", f.places("references", "real ‸a"), "[2:a 2:a 2:a 2:a]")
	g := open(t, "begin real long name, b;\nb := 1 + long name\nb := 2 end")
	g.want("where a semicolon is yet to come", g.places("references", "long"), "[1:long name 2:long name]")
	g.replace("1 + long", "(1 + long")
	g.want("where a line runs on into the next", g.places("references", "long"), "[1:long name 2:long name]")
	f.want("in an unfinished program", f.places("definition", "begin ‸p("), "[2:p]")
}

func TestLibraries(t *testing.T) {
	const library = "comment 𝛑 é; real procedure twice(x); value x; real x;\r\ntwice := x + x;\r\nreal procedure four; four := twice(2);"
	path := filepath.Join(t.TempDir(), "my lib.alg")
	if err := os.WriteFile(path, []byte(library), 0o600); err != nil {
		t.Fatal(err)
	}
	c := start(t, Config{Options: compile.Options{Options: frontend.Options{Libraries: []frontend.Input{{Name: path}}}}})
	f := c.open("/test.alg", "begin outreal(1, twice(four)) end")
	f.want("the diagnostics", f.shownDiagnostics(), "[]")
	var found []location
	f.must(f.ask("definition", "twice", &found))
	lib := c.open(path, library)
	f.want("the file", found[0].URI, lib.uri)
	f.want("the place", lib.show(found[0].Range), "1:twice")
	f.want("the library by itself", lib.shownDiagnostics(), "[]")
	f.must(f.ask("references", "twice", &found))
	f.want("the references", len(found), "4")
	f.want("a rename", f.ask("rename", "twice", nil), "twice is not declared in this file")

	lib.replace("x + x", "x + y")
	inLibrary := c.await(f.uri, func(p publication) bool { return len(p.Diagnostics) > 0 })[0]
	f.want("an unsaved error", lib.show(inLibrary.RelatedInformation[0].Location.Range), "2:y")
	c.must(os.Remove(path))
	c.notify("textDocument/didClose", object{"textDocument": object{"uri": lib.uri}})
	c.await(f.uri, func(p publication) bool {
		return len(p.Diagnostics) > 0 && strings.Contains(p.Diagnostics[0].Message, "no such file")
	})
}

func TestListing(t *testing.T) {
	f := open(t, `SECTION 1. SOME PROSE; IT MAY SAY "BEGIN".
"CODE" 1; "REAL" "PROCEDURE" HALF(X); "VALUE" X; "REAL" X; HALF := X / 2;
"EOP"
MORE PROSE.
"CODE" 2; "REAL" "PROCEDURE" QUARTER(X); "REAL" X; QUARTER := HALF(HALF(X));
"EOP"
`)
	f.want("the diagnostics", f.shownDiagnostics(), "[]")
	f.want("another unit", f.places("definition", "HALF(HALF"), "[2:HALF]")
}

func TestRename(t *testing.T) {
	inEachState(t, func(f *file) {
		var edit workspaceEdit
		want := strings.NewReplacer("k, n", "k, how many", "value n", "value how many", "until n", "until how many").Replace(f.text)
		f.must(f.ask("rename", "value ‸n", &edit, object{"newName": "how many"}))
		f.apply(edit.Changes[f.uri])
		f.want("the text", f.text, want)
		for _, refused := range [][3]string{
			{"integer t; ‸t", "x", "the x on line 5 would no longer mean what line 4 declares"},
			{"real ‸s", "sum", "the sum on line 9 would no longer mean what line 6 declares"},
			{"‸swap(t", "outreal", "the outreal on line 12 would no longer mean the standard procedure"},
			{"swap(‸x", "t", "on line 5, t already means what line 5 declares"},
			{"swap(t, ‸i", "t", "the t on line 11 would no longer mean what line 2 declares"},
			{"real ‸s", "step", "the name step would"},
			{"real ‸s", "a; b", `"a; b" is not a name`},
			{"‸outreal", "write", "outreal is not declared in this file"},
			{"beg‸in", "x", "there is no declared name here"},
		} {
			if err := f.ask("rename", refused[0], nil, object{"newName": refused[1]}); err == nil || !strings.HasPrefix(err.Error(), refused[2]) {
				f.Errorf("renaming %s to %s gives %v, want %s", refused[0], refused[1], err, refused[2])
			}
		}
	})
}

func TestRenameReachesKeywordsAndFaultyStatements(t *testing.T) {
	f := open(t, "begin procedure p(x); real x; x := x * ; p(x := 1) end")
	var edit workspaceEdit
	f.must(f.ask("rename", "real ‸x", &edit, object{"newName": "y"}))
	f.apply(edit.Changes[f.uri])
	f.want("the text", f.text, "begin procedure p(y); real y; y := y * ; p(y := 1) end")
}

func TestDynamicScope(t *testing.T) {
	c := start(t, Config{Options: compile.Options{Options: frontend.Options{Scope: "dynamic"}}})
	f := c.open("/test.alg", "begin real x;\nprocedure show; outreal(1, x);\nbegin real x; show end;\nbegin real y; show end end")
	f.want("the declarations", f.places("definition", "1, ‸x"), "[1:x 3:x]")
	f.wantHover("1, ‸x", "dynamic scope")
	f.want("a capture", f.ask("rename", "real ‸y", nil, object{"newName": "x"}), "the name x would change what other words of this file mean")
	var edit workspaceEdit
	f.must(f.ask("rename", "real ‸x", &edit))
	f.want("the edits", len(edit.Changes[f.uri]), "3")
}

func TestRenameReachesEachSpellingOfAName(t *testing.T) {
	for text, want := range map[string]string{
		`T; "BEGIN" "INTEGER" COUNTER; "READ" COUNTE; "PRINT" counted "END";`:      `T; "BEGIN" "INTEGER" N; "READ" N; "PRINT" N "END";`,
		`BEGIN INTEGER COUNT.ER; COUNTER := 7 REM 2; PRINT(CO.UNTER); NEWLINE END`: `BEGIN INTEGER N; N := 7 REM 2; PRINT(N); NEWLINE END`,
	} {
		f := open(t, text)
		var edit workspaceEdit
		f.must(f.ask("rename", "COUNT", &edit, object{"newName": "N"}))
		f.apply(edit.Changes[f.uri])
		f.want("the text", f.text, want)
	}
}

func TestOutline(t *testing.T) {
	type symbol struct {
		Name     string
		Children []symbol
	}
	inEachState(t, func(f *file) {
		var outline []symbol
		f.must(f.ask("documentSymbol", "", &outline))
		outline = slices.DeleteFunc(outline, func(s symbol) bool { return s.Name == "done" })
		f.want("the outline", outline, "[{i []} {t []} {a []} {swap [{t []}]} {sum [{s []}]}]")
	})
}

type completion struct {
	Label, Detail, FilterText string
	TextEdit                  textEdit
}

func (f *file) completions(marked string) (labels []string, byLabel map[string]completion) {
	var items []completion
	f.must(f.ask("completion", marked, &items))
	byLabel = map[string]completion{}
	for _, item := range items {
		labels, byLabel[item.Label] = append(labels, item.Label), item
	}
	return labels, byLabel
}

func TestCompletion(t *testing.T) {
	inEachState(t, func(f *file) {
		labels, items := f.completions("s + ‸term")
		f.want("the nearest first", labels[:4], "[s k n term]")
		f.want("a standard procedure", items["outreal"].Detail, "procedure outreal(value integer, value real)")
		_, items = f.completions("swap(‸t")
		f.want("out of scope", items["term"].Label, "")
		labels, _ = f.completions("Exchanges t‸wo")
		f.want("in a comment", labels, "[]")
	})
	labels, _ := open(t, "begin real outer; procedure p(inner); inner := ").completions("inner := ‸")
	open(t, "").want("at the end of an unfinished program", labels[:3], "[inner outer p]")
}

func TestKeywordsAreCompletedAsTheFileMarksThem(t *testing.T) {
	for text, want := range map[string]string{
		"begin whi‸": "while", "BEGIN WHI‸": "WHILE", "'BEGIN' 'WHI‸": "'WHILE'", "'begin' whi‸": "'while'", `"BEGIN" "WHI‸`: `"WHILE"`,
		"b̲e̲g̲i̲n̲ whi‸": "w̲h̲i̲l̲e̲", "_b_e_g_i_n _w‸": "_w_h_i_l_e", "_begin _w‸": "_while",
		"!begin !real x; !wh‸": "!while", "~BEGIN~ ~PRINT~ 1; ~WH‸": "~WHILE~", "DEBUT ENTIER I; TANT‸": "TANTQUE",
	} {
		f := open(t, strings.Replace(text, "‸", "", 1))
		_, items := f.completions(text)
		f.apply([]textEdit{items[want].TextEdit})
		f.want(text, f.text, text[:strings.LastIndex(text, " ")+1]+want)
	}
}

func (f *file) activeFormal(offset int) string {
	var help struct {
		ActiveParameter int
		Signatures      []struct {
			Label      string
			Parameters []struct{ Label [2]int }
		}
	}
	f.must(f.askAt("signatureHelp", positionIn(f.text, offset), &help))
	got := ""
	for _, s := range help.Signatures {
		at := s.Parameters[help.ActiveParameter].Label
		got = s.Label[at[0]:at[1]]
	}
	return got
}

func TestSignatures(t *testing.T) {
	head, _, _ := strings.Cut(sample, "  swap(t, i)")
	for typed, want := range map[string]string{
		"swap(": "name integer x", "swap(a[1], ": "name integer y", "swap(t, (1 + a[": "name integer y", "sum(i, 3) of: (": "name term",
		"outreal(1, sum(i, ": "value integer n", "outreal(1, sum(i, 3, t) + ": "value real", "sum(term := ": "name term", "swap(t, i)": "",
	} {
		for _, rest := range []string{"", "\nend"} {
			f := open(t, head+typed+rest)
			f.want(typed+rest, f.activeFormal(len(head+typed)), want)
		}
	}
}

// hints gives each with the character that it stands before.
func (f *file) hints() (list []string) {
	var hints []struct {
		Position position
		Label    string
	}
	f.must(f.ask("inlayHint", "", &hints))
	for _, h := range hints {
		list = append(list, h.Label+f.text[rule(f.text).offset(h.Position):][:1])
	}
	return list
}

func TestHints(t *testing.T) {
	inEachState(t, func(f *file) {
		f.want("the hints", f.hints(), "[x by name:t y by name:i k by name:i n by value:3 term by name:a]")
	})
	f := open(t, "begin real v; procedure p(a, b); ref a; value result b; real a, b; ; p(v, b := v) end")
	f.want("with a keyword", f.hints(), "[a by ref:v by value result:b]")
}

func (f *file) wantHover(marked string, parts ...string) {
	f.Helper()
	var hover struct{ Contents struct{ Value string } }
	f.must(f.ask("hover", marked, &hover))
	for _, part := range parts {
		if !strings.Contains(hover.Contents.Value, part) {
			f.Errorf("the hover at %s lacks %q:\n%s", marked, part, hover.Contents.Value)
		}
	}
}

func TestHover(t *testing.T) {
	inEachState(t, func(f *file) {
		f.wantHover("swap(t, i)", "procedure swap(name integer x, name integer y)", "Exchanges two numbers", "t1 := t;\n  t := i;\n  i := t1")
		f.wantHover("sum(i", "means a call of", "s := s + a[i]", `term is replaced by a\[i\]`)
		f.wantHover("s + ‸term", "passed by name", "make it a real value", "never assigned")
		f.wantHover("for ‸k", "changes the actual")
	})
	f := open(t, "begin comment ```; procedure p(u); begin own real n; u := n end; real r; integer i; p(r); p(i) end")
	f.wantHover("p(r)", "````text\n```\n````", "n is own")
	f.wantHover("u := n", "no one type fits")
	f = open(t, "'procedure' zero(x); x := 0; 'procedure' clear(a); 'array' a; zero(a[1])")
	f.wantHover("zero(a", "a[1] := 0")
}

func TestColours(t *testing.T) {
	f := open(t, "A title\n'BEGIN' 'COMMENT' two\nlines; 'OWN' 'REAL' LONG NAME;\n'PROCEDURE' P(X) FOR: (Y); 'VALUE' Y; 'REAL' Y; 'GOTO' L;\n"+
		"L: OUTSTRING(1, '('S')') 'END' done")
	var got []string
	for _, c := range f.colours() {
		got = append(got, fmt.Sprintf("%s=%s%s", c.text, c.kind, strings.TrimPrefix(fmt.Sprintf("%b", c.modifiers), "0")))
	}
	f.want("the colours", got, "[A title=comment 'BEGIN'=keyword 'COMMENT' two=comment lines;=comment 'OWN'=keyword 'REAL'=type LONG NAME=variable101 "+
		"'PROCEDURE'=keyword P=function1 X=parameter10001 FOR=comment Y=parameter1 'VALUE'=keyword Y=parameter 'REAL'=type Y=parameter "+
		"'GOTO'=keyword L=label L=label1 OUTSTRING=function10 1=number '('S')'=string 'END'=keyword done=comment]")
}

func TestFormatting(t *testing.T) {
	for text, want := range map[string]string{
		"begin real é;é:=1 end":         "begin\n  real é;\n  é := 1\nend\n",
		"begin real x;\r\nx:=1 end\r\n": "begin\r\n  real x;\r\n  x := 1\r\nend\r\n",
		"begin x:= end":                 "begin x:= end",
	} {
		f := open(t, text)
		var edits []textEdit
		f.must(f.ask("formatting", "", &edits))
		f.apply(edits)
		f.want("the text", f.text, want)
	}
	f := open(t, "begin end; 1 2 3")
	f.want("with data", f.ask("formatting", "", nil), "the file is left as it is, because it holds more than the program")
}
