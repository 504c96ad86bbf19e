package testscripts

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/testkit/marked"
)

// TestDocsShowTheirGo wants each go block of these pages to be the plain Go of the algol block before it,
// under the flags of the last command between the two.
func TestDocsShowTheirGo(t *testing.T) {
	for _, name := range []string{"parameters.md", "translation.md", "../README.md"} {
		path := filepath.Join(root, "docs", name)
		page := string(mustRead(t, path))
		var program, flags string
		current := fence.ReplaceAllStringFunc(page, func(text string) string {
			switch b := fencedBlocks(text)[0]; b.language {
			case "algol":
				program, flags = b.text, ""
			case "console":
				flags, _, _ = strings.Cut(b.text, "\n")
			case "go":
				return "```go\n" + excerpt(t, program, flags) + "```"
			}
			return text
		})
		if update {
			if err := os.WriteFile(path, []byte(current), 0o666); err != nil {
				t.Fatal(err)
			}
		} else if current != page {
			t.Errorf("the Go has changed; if that is right, run make update\n%s", diff.Diff(name, []byte(page), "generated", []byte(current)))
		}
	}
}

// excerpt gives the declarations between a translation's imports and its main, without their doc comments.
func excerpt(t *testing.T, program, flags string) string {
	unit, err := compile.Program(frontend.Input{Name: "sample.alg", Data: []byte(program)}, compile.Options{Options: marked.Options(flags)})
	if err != nil {
		t.Fatalf("%s%v", program, err)
	}
	out, err := emit.Source(unit)
	if err != nil {
		t.Fatal(err)
	}
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "main.go", out.Source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	var shown []string
	for _, d := range file.Decls {
		if f, ok := d.(*ast.FuncDecl); ok && f.Name.Name == "main" {
			break
		}
		if g, ok := d.(*ast.GenDecl); !ok || g.Tok != token.IMPORT {
			shown = append(shown, string(out.Source[positions.Position(d.Pos()).Offset:positions.Position(d.End()).Offset])+"\n")
		}
	}
	return strings.Join(shown, "\n")
}
