package frontend

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func seeds(f *testing.F) [][]byte {
	names, err := filepath.Glob("testdata/seeds/*.alg")
	if err != nil || len(names) == 0 {
		f.Fatalf("no seeds: %v", err)
	}
	var all [][]byte
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			f.Fatal(err)
		}
		all = append(all, data)
	}
	return all
}

// FuzzScan decodes any bytes and scans them in every dialect. The symbols must lie in the file, in order.
func FuzzScan(f *testing.F) {
	for _, data := range seeds(f) {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, diags := open(Input{Name: "fuzz.alg", Data: data}, Options{})
		if text == nil {
			if diags.Errors() != 1 {
				t.Fatalf("a file that cannot be read gets %d errors, want 1", diags.Errors())
			}
			return
		}
		if len(text.stripped) != len(text.file.Text) {
			t.Fatal("stripping the wrappers moved the text")
		}
		for _, d := range dialect.All() {
			for _, stropping := range d.Stroppings {
				n := notation{Dialect: d, stropping: stropping}
				symbols, _ := scan(text, n, skipTitle(text, n), len(text.stripped))
				previous := 0
				for _, s := range symbols[:len(symbols)-1] {
					if s.start < previous || s.end <= s.start || s.end > len(text.stripped) {
						t.Fatalf("%s: symbol %v at %d:%d follows one that ends at %d", d.Name, s.kind, s.start, s.end, previous)
					}
					previous = s.end
				}
				if last := symbols[len(symbols)-1]; last.kind != token.EOF {
					t.Fatalf("%s: the last symbol is %v", d.Name, last.kind)
				}
			}
		}
	})
}

// FuzzCheck wants either errors that can be shown, or a tree in which every name is bound.
func FuzzCheck(f *testing.F) {
	for i, data := range seeds(f) {
		f.Add(data, byte(0))
		f.Add(data, byte(i))
	}
	choices := []Options{{}, {Strict: true}, {Arrays: "indirect"}, {Report: "revised"}}
	for _, mode := range ast.PassNames {
		choices = append(choices, Options{Pass: mode})
	}
	for _, name := range dialect.Names() {
		choices = append(choices, Options{Dialect: name})
	}
	f.Fuzz(func(t *testing.T, data []byte, choice byte) {
		program, diags := Check(Input{Name: "fuzz.alg", Data: data}, choices[int(choice)%len(choices)])
		if shown := diags.Render(false); (program == nil) != (diags.Errors() > 0) {
			t.Fatalf("the program is %v, but the diagnostics are:\n%s", program, shown)
		}
		if program == nil {
			return
		}
		program.Walk(func(n ast.Node) bool {
			if id, ok := n.(*ast.Ident); ok && (id.Object == nil || id.Object.Type == ast.Invalid) {
				t.Errorf("%s: %s is not bound", id.Pos, id.Name)
			}
			proc, ok := n.(*ast.Proc)
			return !ok || !proc.Supplied
		})
	})
}
