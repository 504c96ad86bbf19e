package classes_test

import (
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

const source = `begin integer array a[1:2], b[0:5], apart[1:2], lent[1:2];
  procedure first(v); integer array v; v[1] := 1;
  procedure second(w); integer array w; w[1] := 2;
  procedure alone(u); integer array u; u[1] := 3;
  procedure outside(x); integer array x; code;
  procedure apply(p, y); procedure p; integer array y; p(y);
  apply(first, a); apply(second, b); alone(apart); outside(lent)
end`

func TestWhatMeets(t *testing.T) {
	unit, err := compile.Program(frontend.Input{Name: "p.alg", Data: []byte(source)}, compile.Options{Until: lower.AsLowered})
	if err != nil {
		t.Fatal(err)
	}
	analysis, of := classes.Analyze(unit.IR()), map[string]*classes.Class{}
	ir.Each(unit.IR().Main.Body, func(n *ir.Node) {
		if n.Op == ir.OpLoad {
			of[n.Var.Name] = analysis.Var(n.Var)
		}
	})
	for _, name := range []string{"b", "v", "w", "y"} {
		if of[name] != of["a"] {
			t.Errorf("%s does not meet a", name)
		}
	}
	if of["apart"] == of["a"] || of["apart"] != of["u"] || len(of["a"].Bounds) != 2 || len(of["u"].Bounds) != 1 {
		t.Error("the arrays that never meet are not kept apart")
	}
	if p := of["p"]; len(p.Funcs) != 2 || len(p.Calls) != 1 || p.Foreign {
		t.Errorf("the class of p is %+v", p)
	}
	if !of["lent"].Foreign || !of["lent"].Target().Foreign || of["a"].Foreign {
		t.Error("only what Go is given, with its elements, is foreign")
	}
}
