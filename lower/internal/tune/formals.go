package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A formal is a by-name parameter of a procedure whose calls are all in view.
type formal struct {
	*ir.Var
	index int
	calls []*ir.Node
	// located is set if the pointer that the thunk gives is used for more than one read.
	located bool
	// passedTo lists the formals that get this one as their actual.
	passedTo []*ir.Var
	passing  passing
}

// findFormals lists the formals whose thunks come from literals or other formals, and are only called or passed on.
func findFormals(p *ir.Program) []*formal {
	var list []*formal
	formals, calls := map[*ir.Var]*formal{}, directCalls(p)
	p.EachFunc(func(f *ir.Func) {
		for i, v := range f.Params {
			if calls[f] != nil && v.Type.IsThunk() && !v.Reassigned {
				formals[v] = &formal{Var: v, index: i + 1, calls: calls[f]}
				list = append(list, formals[v])
			}
		}
	})
	// Each meets a node before its parts, so these say how the node at hand is used.
	targets, read, explained := map[*ir.Node]bool{}, map[*ir.Node]bool{}, map[*ir.Node]bool{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpAssign:
			targets[n.Args[0]] = true
		case n.Op == ir.OpDeref && !targets[n]:
			read[n.Args[0]] = true
		case n.Op == ir.OpLoad && !explained[n]:
			delete(formals, n.Var)
		case n.Op == ir.OpCall:
			for i, x := range n.Args {
				if f := formals[x.Var]; f != nil && i == 0 {
					explained[x], f.located = true, f.located || !read[n]
				} else if f != nil && n.Callee() != nil {
					explained[x], f.passedTo = true, append(f.passedTo, n.Callee().Params[i-1])
				}
			}
		}
	})
	return slices.DeleteFunc(list, func(f *formal) bool {
		return formals[f.Var] == nil || slices.ContainsFunc(f.calls, func(call *ir.Node) bool { return f.location(call) == nil })
	})
}

// location gives the expression that the thunk in a call returns, or nil if that is not known.
func (f *formal) location(call *ir.Node) *ir.Node {
	if actual := call.Args[f.index]; actual.Op == ir.OpLoad {
		return ir.Call(actual)
	}
	return goform.Yields(call.Args[f.index])
}

// directCalls lists the calls of each procedure that is never passed, and that Go neither calls nor supplies.
func directCalls(p *ir.Program) map[*ir.Func][]*ir.Node {
	calls, mentions := map[*ir.Func][]*ir.Node{}, map[*ir.Func]int{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		if f := n.Callee(); f != nil {
			calls[f] = append(calls[f], n)
		} else if n.Op == ir.OpFuncRef {
			mentions[n.Func]++
		}
	})
	for f, list := range calls {
		if f.External || f.Export != nil || mentions[f] != len(list) {
			delete(calls, f)
		}
	}
	return calls
}
