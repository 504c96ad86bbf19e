package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Go refuses unused labels and variables, and go vet unreachable code. Algol allows all three.

// terminates is Go's notion of a statement after which nothing runs.
func terminates(n *ir.Node) bool {
	ends := func(list []*ir.Node) bool {
		for _, n := range slices.Backward(list) {
			if isMark(n) {
				break
			}
			if terminates(n) {
				return true
			}
		}
		return false
	}
	switch n.Op {
	case ir.OpGoto, ir.OpReturn, ir.OpBreak, ir.OpContinue:
		return true
	case ir.OpDo:
		return n.Args[0].Prim == prim.GoPanic
	case ir.OpBlock, ir.OpCase:
		return ends(n.Body)
	case ir.OpIf:
		return ends(n.Else) && ends(n.Body)
	case ir.OpSwitch:
		return ends(n.Else) && !slices.ContainsFunc(n.Body, func(c *ir.Node) bool { return !terminates(c) })
	case ir.OpLoop:
		return n.Args[0].Value == true && !breaks(n.Body) && !leavesByLabel(n)
	}
	return false
}

func breaks(body []*ir.Node) (found bool) {
	ir.WalkList(body, func(n *ir.Node) bool {
		found = found || n.Op == ir.OpBreak && n.Label == nil
		return n.Op != ir.OpLoop && n.Op != ir.OpEach
	})
	return found
}

func leavesByLabel(loop *ir.Node) bool {
	return loop.Label != nil && ir.Any(loop.Body, func(n *ir.Node) bool { return n.Op == ir.OpBreak && n.Label == loop.Label })
}

func dropUnreachable(f *ir.Func) {
	for changed := true; changed; {
		changed = false
		gotos := countGotos(f.Body)
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			var out []*ir.Node
			reachable := true
			for i, n := range list {
				reachable = reachable || isMark(n) && gotos[n.Label] > 0
				needless := isMark(n) && gotos[n.Label] == 0 ||
					n.Op == ir.OpGoto && n.Label.Invented && i+1 < len(list) && isMark(list[i+1]) && list[i+1].Label == n.Label
				if n.Op != ir.OpComment && (!reachable || needless) {
					changed = true
					// A label further on may still be in this variable's scope.
					if n.Op == ir.OpDecl && slices.ContainsFunc(list[i:], isMark) {
						out = slices.Insert(out, 0, ir.Decl(n.Var))
					}
					continue
				}
				out, reachable = append(out, n), reachable && !terminates(n)
			}
			return out
		})
	}
	if last := lastStatement(f.Body); last >= 0 && f.Body[last].Op == ir.OpReturn && f.Result == ir.Void && !f.Fails {
		f.Body = slices.Delete(f.Body, last, last+1)
	}
}

// SatisfyUnused drops the variables that nothing names, and adds "_ = x" for those that are only assigned.
func SatisfyUnused(p *ir.Program) {
	for _, root := range p.Roots() {
		satisfyUnused(root)
	}
}

func satisfyUnused(root *ir.Func) {
	reads, names := map[*ir.Var]int{}, map[*ir.Var]int{}
	ir.Each(root.Body, func(n *ir.Node) {
		if n.Op == ir.OpLoad || n.Op == ir.OpAddr {
			reads[n.Var]++
			names[n.Var]++
		} else if v := n.Assigned(); v != nil {
			reads[v]--
		}
	})
	root.EachFunc(func(f *ir.Func) {
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			switch {
			case n.Op != ir.OpDecl && n.Op != ir.OpEach || reads[n.Var] > 0:
				return ir.List(n)
			case n.Op == ir.OpEach:
				n.Body = append(ir.List(ir.Do(ir.Load(n.Var))), n.Body...)
				return ir.List(n)
			case names[n.Var] == 0 && (len(n.Args) == 0 || n.Args[0].Op == ir.OpConst):
				return nil
			}
			return ir.List(n, ir.Do(ir.Load(n.Var)))
		})
	})
}
