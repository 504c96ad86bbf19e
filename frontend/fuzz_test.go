package frontend_test

import (
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/testkit/seeds"
)

// FuzzCheck wants either errors that can be shown, or a tree in which every name is bound.
func FuzzCheck(f *testing.F) {
	for i, data := range seeds.All(f) {
		f.Add(data, byte(0))
		f.Add(data, byte(i))
	}
	choices := []frontend.Options{{}, {Strict: true}, {Arrays: "indirect"}, {Report: "revised"}}
	for _, mode := range ast.PassNames {
		choices = append(choices, frontend.Options{Pass: mode})
	}
	for _, name := range dialect.Names() {
		choices = append(choices, frontend.Options{Dialect: name})
	}
	f.Fuzz(func(t *testing.T, data []byte, choice byte) {
		program, diags := frontend.Check(frontend.Input{Name: "fuzz.alg", Data: data}, choices[int(choice)%len(choices)])
		if shown := diags.Render(false); (program == nil) != (diags.Errors() > 0) {
			t.Fatalf("the program is %v, but the diagnostics are:\n%s", program, shown)
		}
		if program == nil {
			// It also checks what is left of a text whose structure is lost.
			if analysis, _ := frontend.Analyze(frontend.Input{Name: "fuzz.alg", Data: data}, choices[int(choice)%len(choices)]); analysis != nil {
				analysis.Uses()
			}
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
