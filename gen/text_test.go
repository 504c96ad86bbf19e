package gen_test

import (
	"bytes"
	"go/build/constraint"
	"go/format"
	"go/scanner"
	"go/token"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/internal/driver/compile"
)

func translate(t *testing.T, name, text string, opts compile.Options) *gen.Output {
	t.Helper()
	opts.Dialect = "marst"
	unit, err := compile.Program(frontend.Input{Name: name, Data: []byte(text)}, opts)
	if err != nil {
		t.Fatal(err)
	}
	out, err := unit.Go(gen.Options{Runtime: "rt"})
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// dissect gives the code of a file without its strings, and then its strings and its comments.
func dissect(t *testing.T, source []byte) (code, texts, comments []string) {
	t.Helper()
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, func(_ token.Position, problem string) { t.Error(problem) }, scanner.ScanComments)
	for {
		switch _, tok, literal := s.Scan(); tok {
		case token.EOF:
			return code, texts, comments
		case token.COMMENT:
			comments = append(comments, literal)
		case token.STRING:
			text, _ := strconv.Unquote(literal)
			texts = append(texts, text)
		default:
			code = append(code, tok.String()+literal)
		}
	}
}

// everywhere has a text, which must hold no semicolon, in each place from which the author's words reach the Go.
func everywhere(text string) string {
	return strings.NewReplacer("TEXT", text, "STRING", `"`+strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`).Replace(text)+`"`).Replace(`comment TEXT;
begin comment TEXT; integer n;
  comment TEXT; switch s := last;
  comment TEXT; procedure p(a := STRING); comment TEXT; string a;
  begin comment TEXT; n := 1; outstring(1, a) end TEXT;
  p; goto s[n]; last:
end`)
}

func TestTheAuthorsTextStaysText(t *testing.T) {
	for form, opts := range map[string]compile.Options{"plain": {}, "tuned": {Tune: true}, "with directives": {LineDirectives: true}} {
		harmless, _, _ := dissect(t, translate(t, "p.alg", everywhere("words"), opts).Source)
		for _, text := range []string{
			"go:build none", "\ngo:generate touch x", "\n//go:linkname f g", "+build none", "x\n +build none", "line other.go:1", "\n//line other.go:1",
			"export f", "*/ println() /*", "/*@0*/", "/*line other.go:1*/", "x\rprintln()", "x\vprintln()", "x\ufeffy", "`+x+`", `"+x+"`, `x\`, "%d",
		} {
			t.Run(form+"/"+strconv.Quote(text), func(t *testing.T) {
				out := translate(t, text+".alg", everywhere(text), opts)
				code, texts, comments := dissect(t, out.Source)
				if !slices.Equal(code, harmless) {
					t.Errorf("the text has changed the code:\n%s", out.Source)
				}
				if !slices.Contains(texts, text) {
					t.Errorf("the string has not come through: %q", texts)
				}
				for _, comment := range comments {
					ours := opts.LineDirectives && strings.HasPrefix(comment, "//line ") && !strings.HasPrefix(comment, "//line other.go")
					if spaced := comment == "//" || comment[:3] == "// " || comment[:3] == "//\t"; !spaced && !ours || constraint.IsPlusBuild(comment) {
						t.Errorf("%q could be a directive", comment)
					}
				}
				if formatted, err := format.Source(out.Source); err != nil || !bytes.Equal(formatted, out.Source) {
					t.Errorf("gofmt would change the Go (%v):\n%s", err, out.Source)
				}
			})
		}
	}
}

func TestLinesLeadBackToTheAlgol(t *testing.T) {
	out := translate(t, "p.alg", "begin integer i, j;\nj := i; i := 5;\n\noutinteger(1,\n  i + i)\nend", compile.Options{})
	got := map[string]int{}
	for i, line := range strings.Split(string(out.Source), "\n")[:len(out.Lines)] {
		got[strings.TrimSpace(line)] = out.Lines[i]
	}
	for line, want := range map[string]int{"var i int64": 1, "i = 5": 2, "env.OutInteger(1,": 4, "rt.Add(i, i))": 5, "func main() {": 0} {
		if number, found := got[line]; !found || number != want {
			t.Errorf("%q has line %d, want %d, in\n%s", line, number, want, out.Source)
		}
	}
}
