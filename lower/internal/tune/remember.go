package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// A costly actual that changes nothing, and that the call cannot change, gives the same value at each use.
// So it is passed as if by need:
//
//	larger(func() float64 { return f(x) }, ...)        var value float64; var ready bool
//	                                                   larger(func() float64 { if !ready { value = f(x); ready = true }; return value }, ...)

// An actual is a place in a call.
type actual struct {
	call  *ir.Node
	index int
}

// findRemembered chooses the actuals whose values are kept.
func (w *weakener) findRemembered(list []*formal) map[actual]bool {
	chosen := map[actual]bool{}
	for _, f := range list {
		if f.passing != asGetter || !f.isUsedAgain() {
			continue
		}
		for _, call := range f.class.Calls {
			if x := f.location(call); w.isCostly(f, x) {
				does := w.Of(x)
				chosen[actual{call, f.index}] = !does.Writes() && !does.Jumps && !does.Branches && !w.effectsOf(call).Changes(does)
			}
		}
	}
	return chosen
}

// isUsedAgain reports whether a procedure names the formal twice, or in a loop or a thunk.
func (f *formal) isUsedAgain() bool {
	for _, fn := range f.class.Funcs {
		uses := 0.0
		eachWithHeat(fn.Body, 1, func(n *ir.Node, heat float64) {
			if n.Loads(fn.Params[f.index]) {
				uses += heat
			}
		})
		if uses > 1 {
			return true
		}
	}
	return false
}

// isCostly reports whether x calls a procedure, adds to a chain of thunks that grows with a recursion,
// or is a real that takes a division or a standard function. An integer is left for loops to see through.
func (w *weakener) isCostly(f *formal, x *ir.Node) bool {
	chains := evaluated(x) == nil && w.Reentrant(f.class.Funcs[0])
	return ir.Any(ir.List(x), func(n *ir.Node) bool {
		if x.Type.Elem == ir.Real && n.Type == ir.Real && (n.Op == ir.OpQuo || n.Does(ir.Faults)) {
			return true
		}
		return n.Op == ir.OpCall && (evaluated(n) == nil || chains && w.passingOf(evaluated(n)) >= asGetter)
	})
}

// remembered gives the declarations and the function that evaluate x at most once.
func remembered(name string, x *ir.Node) (before []*ir.Node, getter *ir.Node) {
	kept := lazyParts{value: ir.Temp(name, x.Type), ready: ir.Temp(name+"Ready", ir.Bool)}
	kept.ready.Remembers = true
	return ir.List(ir.Decl(kept.value), ir.Decl(kept.ready)), ir.Lambda(ir.Seq(kept.unlessReady(x), ir.Load(kept.value)))
}

// rememberFirst takes out of the fast form of a loop the values that its first round would work out and keep,
// if nothing could be seen before them. The loop then has no test for them.
func (f *fastLoop) rememberFirst(found map[*ir.Node]*ir.Node) {
	var quiet func(list []*ir.Node) bool
	quiet = func(list []*ir.Node) bool {
		return !slices.ContainsFunc(list, func(n *ir.Node) bool {
			switch {
			case f.keepsValue(n):
				f.declarations, found[n], f.gains = append(f.declarations, ir.Copy(n)), ir.Block(), true
				return false
			case n.Op == ir.OpSeq || n.Op == ir.OpBlock:
				return !quiet(n.Body) || !quiet(n.Args)
			case n.Op == ir.OpCond || n.Op == ir.OpAndThen || n.Op == ir.OpOrElse:
				return true
			}
			return found[n] == nil && (!quiet(n.Args) || !isQuiet(n, f.Analysis))
		})
	}
	quiet(f.loop.Body)
}

// keepsValue reports whether n is the test for a remembered actual that is the same in each round.
func (f *fastLoop) keepsValue(n *ir.Node) bool {
	if n.Op != ir.OpIf || n.Args[0].Op != ir.OpNot || n.Args[0].Args[0].Op != ir.OpLoad || len(n.Body) != 2 {
		return false
	}
	ready := n.Args[0].Args[0].Var
	return ready.Remembers && f.declared[ready] == nil && n.Body[0].Assigned() != nil && f.invariant(n.Body[0].Args[1])
}
