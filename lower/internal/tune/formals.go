package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A formal is a by-name parameter, in the same place of all the procedures that one call can reach.
type formal struct {
	class *classes.Class
	index int
	// located is set if the pointer that the thunk gives is used for more than one read, as an array always is.
	located bool
	// passedTo lists the formals that get this one as their actual.
	passedTo []*ir.Var
	// opening lists the formals that are evaluated before anything else can be seen, up to this one.
	// It is nil if this one is not among them, and use is where it is.
	opening []*ir.Var
	use     *ir.Site
	passing passing
	// unsure is the parameter for the thunk that a likely formal has where its actual may fault.
	unsure *ir.Var
	// byName is set if the procedure is only ever called by its name.
	byName bool
}

// vars lists the parameter of each procedure.
func (f *formal) vars() (vars []*ir.Var) {
	for _, fn := range f.class.Funcs {
		vars = append(vars, fn.Params[f.index])
	}
	return vars
}

// location gives the expression that the thunk in a call returns, or nil if that is not known.
func (f *formal) location(call *ir.Node) *ir.Node {
	_, actual := unwrap(nil, call.Args[f.index+1])
	if actual.Op == ir.OpLoad {
		return ir.Call(actual)
	}
	return goform.Yields(actual)
}

// paramsOf gives the parameters of one of the functions that a call may reach, or nil if not all of those are in view.
func paramsOf(c *classes.Analysis, call *ir.Node) []*ir.Var {
	if class := c.Of(call.Args[0]); !class.Foreign && class.Funcs != nil {
		return class.Funcs[0].Params
	}
	return nil
}

// findFormals lists the formals whose thunks come from literals or other formals, and are only called or passed on.
func findFormals(p *ir.Program, c *classes.Analysis) (list []*formal) {
	formals, unfit := map[*ir.Var]*formal{}, map[*formal]bool{}
	p.EachFunc(func(fn *ir.Func) {
		for i, v := range fn.Params {
			if class := c.Func(fn); givesPlace(v.Type) && !class.Foreign && class.Funcs[0] == fn {
				f := &formal{class: class, index: i, located: v.Type.Elem.Kind == ir.KindArray}
				list = append(list, f)
				for _, v := range f.vars() {
					formals[v], unfit[f] = f, unfit[f] || v.Reassigned
				}
			}
		}
	})
	// Each meets a node before its parts, so these say how the node at hand is used.
	targets, read, explained := map[*ir.Node]bool{}, map[*ir.Node]bool{}, map[*ir.Node]bool{}
	mentions := map[*ir.Func]int{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpFuncRef:
			mentions[n.Func]++
		case n.Op == ir.OpAssign:
			targets[n.Args[0]] = true
		case n.Op == ir.OpDeref && !targets[n]:
			read[n.Args[0]] = true
		case n.Op == ir.OpLoad && !explained[n]:
			unfit[formals[n.Var]] = true
		case n.Op == ir.OpCall:
			for i, x := range n.Args {
				if f := formals[x.Var]; f != nil && i == 0 {
					explained[x], f.located = true, f.located || !read[n]
				} else if f != nil && paramsOf(c, n) != nil {
					explained[x], f.passedTo = true, append(f.passedTo, paramsOf(c, n)[i-1])
				}
			}
		}
	})
	return slices.DeleteFunc(list, func(f *formal) bool {
		fn := f.class.Funcs[0]
		f.byName = mentions[fn] == len(f.class.Calls) && !slices.ContainsFunc(f.class.Calls, func(call *ir.Node) bool { return call.Callee() != fn })
		return unfit[f] || slices.ContainsFunc(f.class.Calls, func(call *ir.Node) bool { return f.location(call) == nil })
	})
}

// givesPlace reports whether t is that of a thunk. That of an array gives it as another gives a pointer.
func givesPlace(t *ir.Type) bool {
	return t.Kind == ir.KindFunc && len(t.Params) == 0 && (t.Elem.Kind == ir.KindPtr || t.Elem.Kind == ir.KindArray)
}

// evaluated gives the formal whose thunk x calls, if x is such a call.
func evaluated(x *ir.Node) *ir.Var {
	if x.Op == ir.OpCall && x.Args[0].Op == ir.OpLoad && givesPlace(x.Args[0].Type) {
		return x.Args[0].Var
	}
	return nil
}

// opening shows visit the calls of thunks that a list makes before anything else that could fault or be seen.
// It reports whether all of the list is such.
func opening(list []*ir.Node, a *effects.Analysis, visit func(call *ir.Node)) bool {
	for _, n := range list {
		switch {
		case evaluated(n) != nil:
			visit(n)
		case n.Op == ir.OpSeq || n.Op == ir.OpBlock || n.Op == ir.OpScope:
			if !opening(n.Body, a, visit) || !opening(n.Args, a, visit) {
				return false
			}
		case n.Op == ir.OpCond || n.Op == ir.OpAndThen || n.Op == ir.OpOrElse:
			opening(n.Args[:1], a, visit)
			return false
		case !opening(n.Args, a, visit) || !isQuiet(n, a):
			return false
		}
	}
	return true
}

func isQuiet(n *ir.Node, a *effects.Analysis) bool {
	switch {
	case n.Op == ir.OpAssign:
		return n.Assigned() != nil && !n.Assigned().Static && a.Var(n.Assigned()).Owner != nil
	case n.IsStatement():
		return n.Op == ir.OpDecl || n.Op == ir.OpDeclFunc || n.Op == ir.OpDo
	}
	return !n.Checked && n.Op != ir.OpElem && n.Op != ir.OpCall && !n.Does(^ir.Allocates)
}
