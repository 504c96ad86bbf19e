package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A formula is integer arithmetic on a loop's counter and on variables that the loop leaves alone,
// which cannot fault while all of them are small.
type formula struct {
	// at gives the value, unchecked, for a value of the counter.
	at     func(counter *ir.Node) *ir.Node
	values interval
	vars   []*ir.Var
	growth growth
	// slope is the counter's factor if the growth is plain.
	slope int64
}

// A growth says how a formula depends on the counter.
type growth uint8

const (
	constant growth = iota
	plain           // a sum of the counter and constants
	scaled          // linear, with a product
	curved
)

// formulaOf returns nil for any other expression. It looks through the variables that name a value for one round.
func (c *countedLoop) formulaOf(x *ir.Node) *formula {
	budget := 2 * tinySize
	return c.formulaWithin(x, &budget)
}

func (c *countedLoop) formulaWithin(x *ir.Node, budget *int) *formula {
	same := func(*ir.Node) *ir.Node { return ir.Copy(x) }
	*budget--
	if *budget < 0 || x.Type != ir.Int {
		return nil
	}
	switch value, known := x.IntValue(); {
	case known:
		return &formula{at: same, values: exactly(value)}
	case x.Loads(c.counter):
		return &formula{at: ir.Copy, values: small, growth: plain, slope: 1}
	case x.Op == ir.OpLoad && c.keeps(x.Var):
		return &formula{at: same, values: small, vars: []*ir.Var{x.Var}}
	case x.Op == ir.OpLoad:
		if decl := c.declared[x.Var]; decl != nil && decl.Op == ir.OpDecl && len(decl.Args) == 1 && c.Var(x.Var).Fixed() {
			return c.formulaWithin(decl.Args[0], budget)
		}
	case x.Op == ir.OpSeq:
		return c.formulaAfter(x, budget)
	case x.Op == ir.OpCond && x.Args[2].Fallback && c.guard(x.Args[0], budget):
		return c.formulaWithin(x.Args[1], budget)
	case x.Prim == prim.Rounded || x.Prim == prim.Floored:
		return quotientOf(x, c.formulaWithin(x.Args[0], budget))
	case isArithmetic(x) && x.Op != ir.OpNeg:
		return combine(x.Op, c.formulaWithin(x.Args[0], budget), c.formulaWithin(x.Args[1], budget))
	}
	return nil
}

// formulaAfter looks through an inlined function that only names formulas.
func (c *countedLoop) formulaAfter(seq *ir.Node, budget *int) *formula {
	var vars []*ir.Var
	for _, n := range seq.Body {
		if n.Op != ir.OpDecl || len(n.Args) != 1 {
			return nil
		}
		named := c.formulaWithin(n.Args[0], budget)
		if named == nil {
			return nil
		}
		vars = append(vars, named.vars...)
	}
	f := c.formulaWithin(seq.Args[0], budget)
	if f != nil {
		f.vars = append(vars, f.vars...)
	}
	return f
}

// guard reports whether the terms that a test wants to be exact are so throughout, or can be tested before the loop.
func (c *countedLoop) guard(test *ir.Node, budget *int) bool {
	if test.Op == ir.OpAndThen {
		return c.guard(test.Args[0], budget) && c.guard(test.Args[1], budget)
	}
	if test.Prim != prim.Exact {
		return test.Value == true
	}
	switch term := c.formulaWithin(test.Args[0], budget); {
	case term == nil || !exact.holds(term.values) && term.growth != constant:
		return false
	case !exact.holds(term.values):
		before := ir.Apply(prim.Exact, term.at(nil))
		if !slices.ContainsFunc(c.guards, func(other *ir.Node) bool { return ir.Same(other, before) }) {
			c.guards = append(c.guards, before)
		}
	}
	return true
}

// quotientOf gives the formula of a rounded quotient. It is no larger than its dividend.
func quotientOf(x *ir.Node, dividend *formula) *formula {
	if dividend == nil || !(interval{-1 << 62, 1 << 62}).holds(dividend.values) {
		return nil
	}
	f := &formula{
		at:     func(counter *ir.Node) *ir.Node { return ir.Apply(x.Prim, dividend.at(counter), ir.Copy(x.Args[1])) },
		values: dividend.values.hull(exactly(0)), vars: dividend.vars,
	}
	if dividend.growth != constant {
		f.growth = curved
	}
	return f
}

func combine(op ir.Op, x, y *formula) *formula {
	if x == nil || y == nil {
		return nil
	}
	values, safe := apply(op, x.values, y.values)
	if !safe {
		return nil
	}
	f := &formula{
		at:     func(counter *ir.Node) *ir.Node { return ir.Expr(op, ir.Int, x.at(counter), y.at(counter)) },
		values: values, vars: slices.Concat(x.vars, y.vars), growth: max(x.growth, y.growth),
	}
	switch {
	case op == ir.OpAdd:
		f.slope = x.slope + y.slope
	case op == ir.OpSub:
		f.slope = x.slope - y.slope
	case f.growth == constant:
	case op == ir.OpMul && min(x.growth, y.growth) == constant:
		f.growth = max(f.growth, scaled)
	default:
		f.growth = curved
	}
	return f
}
