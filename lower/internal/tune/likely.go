package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// An actual that the call cannot change, but that might fault, must not be evaluated early: the procedure may never
// use it. Where no copy of the procedure will make it known, the caller evaluates it if it is sure not to fault,
// which is nearly always. Only otherwise does it pass a thunk as well:
//
//	move(func() int64 { return rt.Sub(6, a()) })        if aUnsure == nil && rt.Exact(a) { x = 6 - a } else { unsure = func() ... }
//	                                                    move(x, unsure)
//	... a() ...                                         ... if aUnsure == nil { a } else { aUnsure() } ...

// keepsItsCalls reports whether a formal's procedure is a recursion, or has more calls than there is room to copy it into.
func (w *weakener) keepsItsCalls(f *formal) bool {
	fn := f.class.Funcs[0]
	if !f.byName || fn.Params[f.index].Type.Elem.Kind != ir.KindPtr {
		return false
	}
	return w.Reentrant(fn) || sizeUpTo(fn.Body, growthBase)*(len(f.class.Calls)-1) > growthBase
}

// addUnsure gives a likely formal its second parameter.
func (f *formal) addUnsure() {
	fn := f.class.Funcs[0]
	v := fn.Params[f.index]
	f.unsure = ir.Temp(v.Name+"Unsure", ir.FuncOf(v.Type))
	f.unsure.Unsure = true
	fn.Params = append(fn.Params, f.unsure)
}

// likelyUse gives what a call of the thunk of a likely formal becomes.
func (f *formal) likelyUse(v *ir.Var, site *ir.Site) *ir.Node {
	asked := ir.Call(ir.Load(f.unsure)).At(site)
	asked.Fallback = true
	return ir.Cond(isNil(ir.Load(f.unsure)), ir.Load(v), asked)
}

func isNil(x *ir.Node) *ir.Node { return compare(ir.OpEqual, x, ir.Zero(x.Type)) }

func isLikelyUse(x *ir.Node) bool {
	return x.Op == ir.OpCond && x.Args[2].Fallback && x.Args[2].Op == ir.OpCall
}

// likelyActual gives the two arguments for an actual, and the statements before the call.
func likelyActual(name string, x *ir.Node) (before []*ir.Node, value, unsure *ir.Node) {
	if isLikelyUse(x) && x.Args[2].Site == nil {
		return nil, x.Args[1], x.Args[2].Args[0]
	}
	sure, tests := ir.List(ir.Copy(x)), []*ir.Node(nil)
	require := func(test *ir.Node) {
		if !slices.ContainsFunc(tests, func(other *ir.Node) bool { return ir.Same(other, test) }) {
			tests = append(tests, test)
		}
	}
	// The operands come first, so that each test names only what the tests before it have passed.
	ir.Rewrite(sure, func(n *ir.Node) *ir.Node {
		switch {
		case isLikelyUse(n):
			require(n.Args[0])
			return n.Args[1]
		case n.Op == ir.OpElem:
			require(exists(n))
		case n.Checked:
			require(isSafe(n))
			n.Checked = false
		}
		return n
	})
	thunkType := ir.FuncOf(x.Type)
	if tests == nil {
		return nil, x, ir.Zero(thunkType)
	}
	held, thunk := ir.Temp(name, x.Type), ir.Temp(name+"Unsure", thunkType)
	held.Reassigned, thunk.Reassigned = !x.Type.IsScalar(), true
	choice := ir.If(allOf(tests), ir.List(ir.Assign(ir.Load(held), sure[0])), ir.List(ir.Assign(ir.Load(thunk), ir.Lambda(x))))
	return ir.List(ir.Decl(held), ir.Decl(thunk), choice), ir.Load(held), ir.Load(thunk)
}

// withLikely passes the actuals of the likely formals, and gives the statements before the call.
func (w *weakener) withLikely(call *ir.Node, params []*ir.Var) (before []*ir.Node) {
	for i, v := range params {
		if f := w.formals[v]; f != nil && f.passing.isLikely() {
			statements, value, unsure := likelyActual(v.Name, call.Args[i+1])
			before, call.Args[i+1] = append(before, statements...), value
			call.Args = append(call.Args, unsure)
			call.Args[0].Type = call.Callee().Type()
		}
	}
	return before
}
