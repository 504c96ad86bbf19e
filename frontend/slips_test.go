package frontend_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// eachWellLaidOut gives the programs that are correct, and indented as people do.
func eachWellLaidOut(t *testing.T, use func(name, text string, program *ast.Program)) {
	names, _ := filepath.Glob("../examples/*.alg")
	if len(names) == 0 {
		t.Fatal("no programs")
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		if program, diags := frontend.Check(input(string(data)), frontend.Options{}); program != nil && len(diags) == 0 && program.Notation == "" {
			use(name, string(data), program)
		}
	}
}

func isOnly(diags source.Diagnostics, c code.Code, line int) bool {
	for _, d := range diags {
		if d.Code == c && d.Pos.Line() == line {
			return diags.Errors() == 1
		}
	}
	return false
}

func TestAMissingSemicolonIsReportedOnItsLine(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	eachWellLaidOut(t, func(name, text string, _ *ast.Program) {
		for _, m := range regexp.MustCompile(`;\n`).FindAllStringIndex(text, -1) {
			line := 1 + strings.Count(text[:m[0]], "\n")
			// Without its semicolon, a comment runs on, and that may be valid.
			if before := text[:m[0]]; strings.Contains(strings.ToLower(before[strings.LastIndexByte(before, ';')+1:]), "comment") {
				continue
			}
			_, diags := frontend.Check(input(text[:m[0]]+text[m[0]+1:]), frontend.Options{})
			if diags.Errors() > 0 && !isOnly(diags, code.MissingSemicolon, line) {
				t.Errorf("%s without the semicolon of line %d:\n%s", name, line, diags.Render(false))
			}
		}
	})
}

func TestAMissingEndIsReportedAtItsBegin(t *testing.T) {
	eachWellLaidOut(t, func(name, text string, program *ast.Program) {
		program.Walk(func(node ast.Node) bool {
			b, ok := node.(*ast.Block)
			if !ok || b.Pos.File != program.File || b.EndComment != "" || !strings.HasPrefix(text[b.Close.Offset:], "end") {
				return true
			}
			_, diags := frontend.Check(input(text[:b.Close.Offset]+text[b.Close.Offset+len("end"):]), frontend.Options{})
			if !isOnly(diags, code.MissingEnd, b.Pos.Line()) {
				t.Errorf("%s without the end of line %d's begin:\n%s", name, b.Pos.Line(), diags.Render(false))
			}
			return true
		})
	})
}

func TestAnExponentMayBeMarkedWithD(t *testing.T) {
	got := plainText(mustCheck(t, "begin real x, length 2d; x := 1.5D-1 + 2d3 + length 2d + 1 end", frontend.Options{}))
	if want := "x := 1.5e-1 + 2e3 + length2d + 1"; !strings.Contains(strings.ReplaceAll(got, "#", "e"), want) {
		t.Errorf("got %s, want %s", got, want)
	}
}
