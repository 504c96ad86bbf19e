package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Most calls of a branching recursion are leaves. If the test for one is short and changes nothing,
// the caller makes it, and calls only for the rest:
//
//	func fill(x int64) { if seen[x] { return }; ... }        if !seen[x] { fill(x) }

// leafOf gives a function that deals with the leaves of f and calls it for the rest, or nil.
func leafOf(f *ir.Func) *ir.Func {
	if !branchesOut(f) {
		return nil
	}
	leaf := cloneFunc(f, &ir.Cloner{})
	call := ir.Call(ir.FuncRef(f))
	for _, v := range leaf.Params {
		call.Args = append(call.Args, ir.Load(v))
	}
	otherwise := ir.List(ir.Stmt(ir.OpReturn, call))
	if f.Result == ir.Void {
		otherwise = ir.List(ir.Do(call), ir.Stmt(ir.OpReturn))
	}
	declarations, rest := splitOpening(leaf.Body)
	first := guard(rest, otherwise)
	if first == nil || !isRepeatable(first[0].Args[0]) {
		return nil
	}
	leaf.Body = slices.Concat(declarations, first)
	if sizeUpTo(leaf.Body, 2*tinySize) > 2*tinySize || namesWhatIsGone(leaf, f) {
		return nil
	}
	return leaf
}

// branchesOut reports whether f calls itself twice, or in a loop.
func branchesOut(f *ir.Func) bool {
	return sizeUpTo(f.Body, specialSize) <= specialSize && mostCalls(f.Body, f) > 1
}

// mostCalls estimates the calls of f that one run of a list can make.
func mostCalls(list []*ir.Node, f *ir.Func) (calls float64) {
	eachHeated(list, 1, func(i int, heat float64) {
		n := list[i]
		inner := max(mostCalls(n.Body, f), mostCalls(n.Else, f)) + mostCalls(n.Post, f)
		switch {
		case n.Op == ir.OpCond:
			inner = mostCalls(n.Args[:1], f) + max(mostCalls(n.Args[1:2], f), mostCalls(n.Args[2:], f))
		case n.Op == ir.OpClosure:
			inner = roundsEach * mostCalls(n.Func.Body, f)
		case n.Callee() == f:
			inner = 1 + mostCalls(n.Args, f)
		default:
			inner += mostCalls(n.Args, f)
		}
		calls += heat * inner
	})
	return calls
}

// splitOpening opens the blocks that a list starts with, and takes out its first declarations.
func splitOpening(list []*ir.Node) (declarations, rest []*ir.Node) {
	for len(list) > 0 {
		switch n := list[0]; {
		case n.Op == ir.OpBlock || n.Op == ir.OpScope:
			list = slices.Concat(n.Body, list[1:])
		case n.Op == ir.OpDecl && len(n.Args) == 0:
			declarations, list = append(declarations, n), list[1:]
		case n.Op == ir.OpDeclFunc || goform.IsToken(n):
			list = list[1:]
		default:
			return declarations, list
		}
	}
	return declarations, nil
}

// guard keeps of a body its first test and the short branch, and puts otherwise in place of the other. It may return nil.
func guard(body, otherwise []*ir.Node) []*ir.Node {
	if len(body) == 0 {
		return nil
	}
	n, after := body[0], body[1:]
	if v := n.Assigned(); v != nil && n.Args[1].Op == ir.OpCond {
		x := n.Args[1]
		n = ir.If(x.Args[0], ir.List(ir.Assign(ir.Load(v), x.Args[1])), ir.List(ir.Assign(ir.Load(v), x.Args[2])))
	}
	switch {
	case n.Op != ir.OpIf:
		return nil
	case len(n.Else) == 0 && len(n.Body) == 1 && n.Body[0].Op == ir.OpJump && n.Body[0].Args[0].Op == ir.OpLoad:
		return append(ir.List(n), otherwise...)
	case !isLeafWork(after):
		return nil
	case isLeafWork(n.Body):
		n.Else = otherwise
	case isLeafWork(n.Else):
		n.Body = otherwise
	default:
		return nil
	}
	return append(ir.List(n), after...)
}

func isLeafWork(list []*ir.Node) bool {
	return !ir.Any(list, func(n *ir.Node) bool { return n.Op == ir.OpCall || isLoop(n) || n.Defines() || n.Label != nil })
}

func isRepeatable(test *ir.Node) bool {
	return !ir.Any(ir.List(test), func(n *ir.Node) bool {
		return n.Op == ir.OpCall || n.IsStatement() || n.Does(^(ir.Faults | ir.ReadsShape))
	})
}

// namesWhatIsGone reports whether a part of a copy of f names a label, or a function, that the rest declared.
func namesWhatIsGone(part, f *ir.Func) bool {
	return ir.Any(part.Body, func(n *ir.Node) bool { return n.Label != nil || n.Func != nil && n.Func != f })
}

// peel makes the calls of f in f test for its leaves.
func (in *inliner) peel(f *ir.Func) {
	leaf := leafOf(f)
	if leaf == nil {
		return
	}
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		if n.Callee() == f && in.pays(bid{ir.Size(leaf.Body), roundsEach * max(in.heat[f], roundsEach)}) {
			return copyOf(leaf, n, nil)
		}
		return n
	})
}
