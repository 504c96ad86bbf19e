package lower_test

import (
	"fmt"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/lower"
)

func ExampleProgram() {
	in := frontend.Input{Name: "const.alg", Data: []byte(`begin
  procedure clear(x); real x; x := 0;
  procedure show(c); const c; real c; clear(c);
  show(1)
end`)}
	tree, _ := frontend.Check(in, frontend.Options{})
	// This error shows only when actuals are followed to their formals.
	if lowered, diags := lower.Program(tree, lower.Options{Tune: true}); lowered == nil {
		fmt.Println(diags[0])
	}
	// Output:
	// const.alg:3:45: c is a const formal, but is given to a formal that is assigned to
}

func TestBadArgumentsAreErrors(t *testing.T) {
	parse := func(text string) *frontend.Program {
		tree, _ := frontend.Parse(frontend.Input{Name: "test.alg", Data: []byte(text)}, frontend.Options{})
		return tree
	}
	for name, given := range map[string]struct {
		tree *frontend.Program
		opts lower.Options
	}{
		"no tree":             {},
		"an empty tree":       {tree: &frontend.Program{}},
		"a tree with errors":  {tree: parse("begin x := 1 end")},
		"a negative stack":    {parse("begin end"), lower.Options{Stack: -1}},
		"a negative channel":  {parse("begin end"), lower.Options{Channels: map[int]string{-1: "file"}}},
		"another form's pass": {parse("begin end"), lower.Options{Until: "inline"}},
		"another's procedure": {parse("begin end"), lower.Options{Exported: parse("procedure p; ;").Procs}},
	} {
		if lowered, diags := lower.Program(given.tree, given.opts); lowered != nil || !diags.Has(code.BadOption) {
			t.Errorf("%s gives: %s", name, diags)
		}
	}
}
