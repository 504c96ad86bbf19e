package flat

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// Go's compiler decides where variables live; for the interpreter this pass does. A function that is never
// active twice has one frame for good. One on a cycle of calls has a stack of them. One whose variables can be
// reached after its return gets a new frame at each call:
//
//	func square(x int64) int64 { ... }
//	stacked func fib(n int64) int64 { ... fib(n - 1) ... }
//	kept func where() *int64 { var x int64; return &x }

// ChooseFrames sets the Frames of each function.
func ChooseFrames(p *ir.Program) {
	g := &callGraph{edges: map[any][]any{}, owners: map[*ir.Var]*ir.Func{}, exposed: map[*ir.Func]bool{}}
	var funcs []*ir.Func
	p.EachFunc(func(f *ir.Func) {
		funcs = append(funcs, f)
		f.EachVar(func(v *ir.Var) { g.owners[v] = f })
	})
	for _, f := range funcs {
		ir.WalkList(f.Body, func(n *ir.Node) bool { g.note(f, n); return true })
	}
	for _, component := range graph.Components([]any{p.Main}, func(node any) []any { return g.edges[node] }) {
		for _, node := range component {
			if f, isFunc := node.(*ir.Func); isFunc && (len(component) > 1 || slices.Contains(g.edges[f], node)) {
				f.Frames = ir.Stacked
			}
		}
	}
	// A trace looks at thunks at any moment, also at one that is running.
	traced := ir.Any(p.Main.Body, func(n *ir.Node) bool { return n.Prim == prim.TraceEvaluate })
	for _, f := range funcs[1:] {
		if g.exposed[f] && (g.storesReferences || g.returnsItsOwn(f)) {
			f.Frames = ir.Kept
		} else if traced {
			f.Frames = ir.Stacked
		}
	}
}

// A callGraph's nodes are the functions, a string for the calls of the values of each type, and callBacks.
type callGraph struct {
	edges  map[any][]any
	owners map[*ir.Var]*ir.Func
	// exposed has the functions with a variable that is located, or named by another function.
	exposed map[*ir.Func]bool
	// storesReferences is set if a function can leave a reference in a variable that is not its own.
	storesReferences bool
}

// callBacks stands for the runtime, which may call any function that is a value.
type callBacks struct{}

func (g *callGraph) add(from, to any) { g.edges[from] = append(g.edges[from], to) }

func (g *callGraph) note(f *ir.Func, n *ir.Node) {
	switch {
	case n.Op == ir.OpAddr || n.Op == ir.OpLoad && g.owners[n.Var] != f:
		g.exposed[g.owners[n.Var]] = true
	case n.Op == ir.OpAssign && refers(n.Args[0].Type) && g.owners[n.Assigned()] != f:
		g.storesReferences = true
	case n.Callee() != nil:
		g.add(f, n.Callee())
	case n.Op == ir.OpCall:
		g.add(f, n.Args[0].Type.String())
		// The value may be one that the runtime has wrapped around others.
		if n.Args[0].Type.Equal(ir.Thunk) {
			g.add(f, callBacks{})
		}
	case n.Does(ir.RunsFirst) && n.Args[0].Op == ir.OpClosure:
		g.add(f, n.Args[0].Func)
	case n.Does(ir.CallsBack) || n.Does(ir.Faults) && slices.ContainsFunc(n.Args, mayBeCalled):
		g.add(f, callBacks{})
	}
	for i, x := range n.Args {
		if calledHere := i == 0 && (n.Callee() != nil || n.Does(ir.RunsFirst)); x.Func != nil && !calledHere {
			g.add(x.Type.String(), x.Func)
			g.add(callBacks{}, x.Func)
		}
	}
}

func mayBeCalled(x *ir.Node) bool { return refers(x.Type) && x.Type.Kind != ir.KindPtr }

// refers reports whether a value of the type can lead to a variable.
func refers(t *ir.Type) bool {
	switch t.Kind {
	case ir.KindValue, ir.KindLazy, ir.KindPtr, ir.KindFunc:
		return true
	case ir.KindSlice:
		return refers(t.Elem)
	}
	return false
}

func (g *callGraph) returnsItsOwn(f *ir.Func) bool {
	var own func(x *ir.Node) bool
	own = func(x *ir.Node) bool {
		return refers(x.Type) && (x.Func != nil || x.Var != nil && g.owners[x.Var] == f || slices.ContainsFunc(x.Args, own))
	}
	return refers(f.Result) && len(f.Body) > 0 && slices.ContainsFunc(f.Body[len(f.Body)-1].Args, own)
}
