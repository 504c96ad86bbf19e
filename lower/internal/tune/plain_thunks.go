package tune

import (
	"slices"
	"sync"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// The plain form keeps every thunk. In a procedure that is called from deep inside loops, it only sees to it
// that fewer of them are called. A controlled variable that cannot move is located once:
//
//	for *k() = 1; *k() <= n; *k() = rt.Add(*k(), 1)        kAt := k(); for *kAt = 1; *kAt <= n; *kAt = rt.Add(*kAt, 1)
//
// If it has only one call, it stays as it is, in the block that declares it. Go then inlines it, thunks and all:
//
//	func dot(k func() *int64, ...) float64 { ... }         dot := func(k func() *int64, ...) float64 { ... }

// oftenRun is the heat inside two loops or thunks. An example that shows a device at work seldom has as much.
const oftenRun = roundsEach * roundsEach

// KeepInPlace marks the procedures that stay.
func KeepInPlace(p *ir.Program) {
	if p.Package {
		return
	}
	mentions := countMentions(ir.FindMentions(p))
	eachWithHeat(p.Main.Body, 1, func(n *ir.Node, heat float64) {
		if f := n.Callee(); f != nil && heat >= oftenRun && mentions[f] == 1 && sizeUpTo(f.Body, smallSize) <= smallSize {
			f.Stays = slices.ContainsFunc(f.Params, func(v *ir.Var) bool { return controls(v, f) })
		}
	})
}

// controls reports whether a by-name formal is the controlled variable of a loop of f.
func controls(v *ir.Var, f *ir.Func) bool {
	return anyShallow(f.Body, func(n *ir.Node) bool {
		return n.Op == ir.OpLoop && slices.ContainsFunc(n.Post, func(step *ir.Node) bool {
			return step.Op == ir.OpAssign && step.Args[0].Op == ir.OpDeref && evaluated(step.Args[0].Args[0]) == v
		})
	})
}

// LocateCounters locates the controlled variables once.
func LocateCounters(p *ir.Program) {
	heat := findHeat(p, ir.FindMentions(p))
	simple := sync.OnceValue(func() map[*ir.Var]bool { return withSimpleActuals(p) })
	p.EachFunc(func(f *ir.Func) {
		for _, v := range slices.Backward(f.Params) {
			if heat[f] >= oftenRun && !f.Stays && controls(v, f) && simple()[v] {
				locateOnce(v, f)
			}
		}
	})
}

// withSimpleActuals finds the by-name formals that only ever stand for simple variables.
func withSimpleActuals(p *ir.Program) map[*ir.Var]bool {
	list, simple := findFormals(p, classes.Analyze(p)), map[*ir.Var]bool{}
	mark := func(f *formal, is bool) (changed bool) {
		for _, v := range f.vars() {
			changed, simple[v] = simple[v] != is, is
		}
		return changed
	}
	for _, f := range list {
		mark(f, true)
	}
	untilStable(list, func(f *formal) bool {
		return slices.ContainsFunc(f.class.Calls, func(call *ir.Node) bool {
			return f.location(call).Op != ir.OpAddr && !simple[evaluated(f.location(call))]
		}) && mark(f, false)
	})
	return simple
}

func locateOnce(v *ir.Var, f *ir.Func) {
	at := ir.Temp(v.Name+"At", v.Type.Elem)
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		if evaluated(n) == v {
			return ir.Load(at)
		}
		return n
	})
	why := ir.Stmt(ir.OpComment)
	why.Value = "Every actual for " + v.Name + " is a simple variable, so one call of its thunk will do."
	f.Body = append(ir.List(why, ir.Decl(at, ir.Call(ir.Load(v)))), f.Body...)
}
