package gen_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/gen"
	"github.com/alg2go/alg2go/lower"
)

// The three stages, from Algol to Go.
func ExampleGo() {
	in := frontend.Input{Name: "twice.alg", Data: []byte(`begin
  real procedure twice(x); real x; twice := x + x;
  outreal(1, twice(1.5))
end`)}
	tree, diags := frontend.Check(in, frontend.Options{})
	if tree == nil {
		log.Fatal(diags)
	}
	lowered, diags := lower.Program(tree, lower.Options{})
	if lowered == nil {
		log.Fatal(diags)
	}
	out, err := gen.Go(lowered, gen.Options{Runtime: "github.com/alg2go/alg2go/rt"})
	if err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(string(out.Source)) {
		if strings.HasPrefix(line, "func twice") {
			fmt.Print(line)
		}
	}
	// Output:
	// func twice(x func() *float64) float64 {
}

func TestBadArgumentsAreErrors(t *testing.T) {
	lowered := func(opts lower.Options) *lower.IR {
		tree, _ := frontend.Check(frontend.Input{Name: "test.alg", Data: []byte("begin end")}, frontend.Options{})
		p, _ := lower.Program(tree, opts)
		return p
	}
	for want, given := range map[string]struct {
		program *lower.IR
		opts    gen.Options
	}{
		"no program":     {},
		"until the pass": {program: lowered(lower.Options{Until: lower.AsLowered})},
		"a Go package":   {lowered(lower.Options{}), gen.Options{Package: "a-b"}},
	} {
		if _, err := gen.Go(given.program, given.opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
