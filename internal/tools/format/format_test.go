package format

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/plain"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/testkit/marked"
	"github.com/alg2go/alg2go/internal/testkit/seeds"
	"github.com/alg2go/alg2go/rt"
)

const golden = "testdata/format.txtar"

func input(text string) frontend.Input { return frontend.Input{Name: "test.alg", Data: []byte(text)} }

func TestFormat(t *testing.T) {
	archive, err := txtar.ParseFile(golden)
	if err != nil {
		t.Fatal(err)
	}
	update := os.Getenv("UPDATE") != ""
	for pair := range slices.Chunk(archive.Files, 2) {
		got, diags := File(input(string(pair[0].Data)), marked.Options(pair[0].Name))
		if diags.Errors() > 0 || Loses(diags) || got != string(pair[1].Data) && !update {
			t.Errorf("%s: got:\n%s%s\nwant:\n%s", pair[0].Name, got, diags.Render(false), pair[1].Data)
		}
		pair[1].Data = []byte(got)
	}
	if update {
		if err := os.WriteFile(golden, txtar.Format(archive), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestTextThatIsLost(t *testing.T) {
	for name, text := range map[string]string{
		"a first line for the shell": "#!/usr/bin/env alg2go\nbegin end",
		"job cards":                  "//JOB\n'BEGIN' 'END'",
		"data after job cards":       "'BEGIN' 'END'\n/*\n1 2 3\n",
		"data after the program":     "begin end; 1; 2",
	} {
		if got, diags := File(input(text), frontend.Options{}); got == "" || !Loses(diags) {
			t.Errorf("%s: want a text and a warning of loss, got:\n%s%s", name, got, diags.Render(false))
		}
	}
}

// The plain text of each dialect's cases must print what the case does, on its data too.
func TestEveryDialectIsFormatted(t *testing.T) {
	for _, folder := range []string{"machines", "libraries"} {
		paths, _ := filepath.Glob("../../../testscripts/testdata/cases/" + folder + "/*.alg")
		if len(paths) == 0 {
			t.Fatalf("there are no cases in %s", folder)
		}
		for _, path := range paths {
			text, _ := os.ReadFile(path)
			stdin, _ := os.ReadFile(strings.TrimSuffix(path, "alg") + "in")
			want, runs := output(input(string(text)), stdin)
			formatted, diags := File(input(string(text)), frontend.Options{})
			if got, _ := output(input(formatted), stdin); runs && (formatted == "" || got != want) {
				t.Errorf("%s prints %q, but as plain Algol %q:\n%s%s", path, want, got, formatted, diags.Render(false))
			}
		}
	}
}

func output(in frontend.Input, stdin []byte) (text string, runs bool) {
	unit, err := compile.Program(in, compile.Options{Interpret: true})
	if err != nil {
		return "", false
	}
	var out strings.Builder
	run, err := unit.Load(rt.Host{Stdin: bytes.NewReader(stdin), Stdout: &out})
	if err != nil {
		return "", false
	}
	err = run.Execute(context.Background())
	return fmt.Sprint(out.String(), err != nil), true
}

func TestUndecidableDialectIsRefused(t *testing.T) {
	if got, diags := File(input("begin space(3) end"), frontend.Options{}); !strings.Contains(diags.Render(false), "cannot tell the dialect") {
		t.Errorf("got:\n%s%s", got, diags.Render(false))
	}
}

// remarks gives the words of all comments, in order.
func remarks(p *ast.Program) string {
	var texts []string
	for _, item := range printer.OwnItems(p) {
		ast.Walk(item, func(n ast.Node) bool {
			if s, ok := n.(ast.Stmt); ok {
				texts = append(texts, s.Leading().Comments...)
			}
			switch n := n.(type) {
			case *ast.Block:
				texts = append(texts, n.EndComment)
			case *ast.Proc:
				texts = append(texts, n.HeadingComments...)
			}
			return true
		})
	}
	texts = slices.DeleteFunc(append(texts, p.Trailing...), func(text string) bool { return text == printer.Pragma(p) })
	return strings.Join(strings.Fields(strings.ToLower(strings.Join(texts, " "))), " ")
}

// FuzzFormat wants every valid program printed with its tree and its comments, and printed the same again.
func FuzzFormat(f *testing.F) {
	archive, err := txtar.ParseFile(golden)
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range archive.Files {
		f.Add(file.Data)
	}
	for _, data := range seeds.All(f) {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in := input(string(data))
		text, diags := File(in, frontend.Options{})
		if diags.Errors() > 0 {
			if valid, _ := frontend.Check(in, frontend.Options{}); valid != nil && !strings.ContainsFunc(valid.File.Text, isControl) {
				t.Fatalf("a valid program is refused:\n%s\nprinted as:\n%s", diags.Render(false), printer.Program(valid))
			}
			return
		}
		before, _ := frontend.Parse(in, frontend.Options{})
		after, problems := frontend.Parse(input(text), frontend.Options{})
		if after == nil {
			t.Fatalf("the result does not parse:\n%s%s", text, problems.Render(false))
		}
		if !plain.Needed(before) && (printer.Outline(before) != printer.Outline(after) || remarks(before) != remarks(after)) {
			t.Fatalf("the tree or the comments have changed:\n%s", text)
		}
		if again, _ := File(input(text), frontend.Options{}); again != text {
			t.Fatalf("printed once:\n%s\nand twice:\n%s", text, again)
		}
	})
}

// isControl finds what may make a file seem binary once it is shorter.
func isControl(r rune) bool { return r < ' ' && r != '\n' && r != '\t' }
