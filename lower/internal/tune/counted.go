package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A countedLoop steps an integer that nothing else changes, by a fixed step to a fixed limit.
type countedLoop struct {
	*loopFacts
	loop        *ir.Node
	counter     *ir.Var
	limit, step *ir.Node
	// guards must hold before the loop for its formulas to be right.
	guards []*ir.Node
}

// asCounted returns nil for any other loop.
func asCounted(a *effects.Analysis, loop *ir.Node) *countedLoop {
	if loop.Op != ir.OpLoop || len(loop.Post) == 0 || len(loop.Post) > 2 {
		return nil
	}
	test, advance := loop.Args[0], loop.Post[len(loop.Post)-1]
	counter := advance.Assigned()
	if counter == nil || counter.Type != ir.Int || advance.Args[1].Op != ir.OpAdd || !advance.Args[1].Args[0].Loads(counter) ||
		len(test.Args) < 2 || !test.Args[0].Loads(counter) {
		return nil
	}
	c := &countedLoop{examine(a, loop), loop, counter, test.Args[1], advance.Args[1].Args[1], nil}
	step, _ := c.step.IntValue()
	if test.Prim == prim.Within && ir.Same(test.Args[2], c.step) || test.Op == ir.OpAtMost && step > 0 || test.Op == ir.OpAtLeast && step < 0 {
		if c.fixedStep() && c.invariant(c.limit) && !c.changesIndirectly(counter) && !assigns(loop.Body, counter) {
			return c
		}
	}
	return nil
}

// fixedStep also accepts a step that is evaluated afresh for each round, with the same result.
func (c *countedLoop) fixedStep() bool {
	if len(c.loop.Post) == 1 {
		return (c.step.Op == ir.OpConst || c.step.Op == ir.OpLoad) && c.invariant(c.step)
	}
	held := c.loop.Post[0].Assigned()
	return held != nil && held.Invented && c.step.Loads(held) && c.invariant(c.loop.Post[0].Args[1])
}

func assigns(list []*ir.Node, v *ir.Var) bool {
	return anyShallow(list, func(n *ir.Node) bool { return n.Assigned() == v })
}
