package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// Algol has no named constants. A variable that gets one constant, before anything can read it, is one:
//
//	m := 1000003; ...; x := x % m        x := x % 1000003

// mostWaiting bounds the variables that are followed at a time, so that the search stays linear.
const mostWaiting = 64

type constantFinder struct {
	*effects.Analysis
	values map[*ir.Var]*ir.Node
	// waiting lists the variables that have been declared, and neither read nor assigned.
	waiting []*ir.Var
}

func findConstants(p *ir.Program, a *effects.Analysis) map[*ir.Var]*ir.Node {
	c := &constantFinder{Analysis: a, values: map[*ir.Var]*ir.Node{}}
	p.EachFunc(func(f *ir.Func) {
		c.waiting = nil
		c.follow(f.Body)
	})
	return c.values
}

// follow goes through the statements that run one after the other.
func (c *constantFinder) follow(list []*ir.Node) {
	for _, n := range list {
		switch {
		case n.Op == ir.OpBlock || n.Op == ir.OpScope:
			c.follow(n.Body)
		case n.Op == ir.OpDecl && len(n.Args) == 0:
			if v := c.Var(n.Var); v.Type.IsScalar() && v.Assigns == 1 && !v.Addressed && len(c.waiting) < mostWaiting {
				c.waiting = append(c.waiting, n.Var)
			}
		case slices.Contains(c.waiting, n.Assigned()) && c.value(n.Args[1]) != nil:
			c.values[n.Assigned()] = c.value(n.Args[1])
			c.waiting = slices.DeleteFunc(c.waiting, func(v *ir.Var) bool { return v == n.Assigned() })
		case len(c.waiting) > 0:
			does := c.Of(n)
			c.waiting = slices.DeleteFunc(c.waiting, func(v *ir.Var) bool {
				return does.Branches || does.Jumps || c.Of(ir.Assign(ir.Load(v), ir.Zero(v.Type))).Changes(does)
			})
		}
	}
}

// value gives the constant that x comes to, or nil.
func (c *constantFinder) value(x *ir.Node) *ir.Node {
	switch {
	case x.Op == ir.OpConst:
		return x
	case x.Op == ir.OpLoad:
		return c.values[x.Var]
	case x.Op < ir.OpNeg || x.Op > ir.OpRem:
		return nil
	}
	folded := ir.Expr(x.Op, x.Type)
	for _, arg := range x.Args {
		folded.Args = append(folded.Args, c.value(arg))
	}
	if slices.Contains(folded.Args, nil) || ir.Fold(folded).Op != ir.OpConst {
		return nil
	}
	return ir.Fold(folded)
}
