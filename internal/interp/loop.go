package interp

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/rt"
)

func (c *compiler) loop(n *ir.Node) func() {
	if counted := c.countedLoop(n); counted != nil {
		return counted
	}
	m, at, test, round := c.m, c.site(n.Site), compiled[bool](c, n.Args[0]), inTurn(c.steps(c.steps(nil, n.Body), n.Post))
	return func() {
		for test() {
			round()
			m.tick(at)
		}
	}
}

// countedLoop compiles a loop that adds a leaf to an integer leaf until that passes a limit, or returns nil.
func (c *compiler) countedLoop(n *ir.Node) func() {
	test := n.Args[0]
	if len(n.Post) != 1 || n.Post[0].Op != ir.OpAssign || len(test.Args) < 2 {
		return nil
	}
	target, sum := n.Post[0].Args[0], n.Post[0].Args[1]
	if target.Type != ir.Int || sum.Op != ir.OpAdd || !ir.Same(target, test.Args[0]) || !ir.Same(target, sum.Args[0]) {
		return nil
	}
	loop := map[ir.Op]form{ir.OpAtMost: countUp, ir.OpAtLeast: countDown}[test.Op]
	if test.Prim == prim.Within && ir.Same(test.Args[2], sum.Args[1]) && c.isLeaf(test.Args[1]) {
		loop = countBy
	}
	if loop == nil || !c.isLeaf(target) || !c.isLeaf(sum.Args[1]) {
		return nil
	}
	f := c.fuse(asResult, target, test.Args[1], sum.Args[1])
	f.then, f.slow, f.m, f.at = c.statements(n.Body), toWord(atSite(c, sum.Site, rt.Add)), c.m, c.site(n.Site)
	return loop(f).(func())
}
