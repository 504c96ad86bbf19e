package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// This file is the caller's half of the passing modes; formal.go is the callee's. For p(e):
//
//	name           p(func() *T { return &e })            a variable or an element, located afresh
//	               p(func() *T { slot = e; return &slot })   any other expression
//	value, const   p(e)
//	ref, var       p(&e)                                 as result and value result
//	need           p(func() T { return e })
//
// Where flow finds that a formal needs tagged values, the same modes are applied by rt.

// actual lowers the Go argument for a formal.
func (l *lowerer) actual(e ast.Expr, f *ast.Object) *ir.Node {
	form, mode := l.info.Form(f), l.info.Mode(f)
	if o := ast.Named(e); mode == ast.ByName && l.handsOver(e, o, f) {
		return ir.Load(l.bindings[o].v)
	}
	switch form {
	case flow.Pointer:
		return l.traceEvaluate(e, l.pointer(e, l.goType(f), mode, f.Name))
	case flow.Thunk:
		if t := l.goType(f); t.IsSimple() {
			return ir.Lambda(l.traceEvaluate(e, l.pointer(e, t, mode, f.Name)))
		}
		return ir.Lambda(l.traceEvaluate(e, l.direct(e, f)))
	case flow.Lazy:
		return ir.Lambda(l.traceForce(l.traceEvaluate(e, l.direct(e, f))))
	case flow.Tagged:
		return l.taggedThunk(e, f)
	}
	return l.traceEvaluate(e, l.direct(e, f))
}

// handsOver reports whether the actual is a formal that already has the thunk that f wants.
func (l *lowerer) handsOver(e ast.Expr, o, f *ast.Object) bool {
	if _, bare := e.(*ast.Ident); !bare || !o.IsFormal() || l.tracing || l.bindings[o].v == nil {
		return false
	}
	form := l.bindings[o].form
	return form == l.info.Form(f) && (form == flow.Thunk || form == flow.Tagged && (!f.FreshCell || o.FreshCell)) &&
		(l.info.Shape(o) == l.info.Shape(f) || form == flow.Tagged && (f.Cheat || l.info.Shape(f).Kind == ast.Unspecified))
}

// choose lowers each alternative of a conditional actual by itself.
func (l *lowerer) choose(e ast.Expr, alternative func(ast.Expr) *ir.Node) *ir.Node {
	c, ok := e.(*ast.Cond)
	if !ok {
		return alternative(e)
	}
	return ir.Cond(l.as(c.If, ir.Bool), l.choose(ast.Branch(c.Then), alternative), l.choose(ast.Branch(c.Else), alternative))
}

// direct gives what a formal stands for as a plain Go value.
func (l *lowerer) direct(e ast.Expr, f *ast.Object) *ir.Node {
	switch l.info.Shape(f).Kind {
	case ast.Array:
		return l.choose(ast.Branch(e), func(e ast.Expr) *ir.Node { return l.arrayActual(e, f) })
	case ast.Label:
		return l.label(e)
	case ast.Switch:
		return l.switchValue(e)
	case ast.Procedure:
		return l.procedureValue(e, l.info.Class(f))
	}
	return l.as(e, l.goType(f))
}

// pointer locates an actual of type t. What is no such variable goes into a cell, named after the formal.
func (l *lowerer) pointer(e ast.Expr, t *ir.Type, mode ast.Mode, formal string) *ir.Node {
	result := ir.Of(ir.KindPtr, t)
	return l.choose(e, func(e ast.Expr) *ir.Node {
		p, site := l.place(e), l.siteOf(e)
		switch {
		case p == nil && mode == ast.ByVar:
			return misfit(result, site, "the actual for a var formal must be a variable")
		case p == nil:
		case p.form == flow.Tagged && mode == ast.ByVar:
			return ir.ApplyAt(prim.Cell, t, ir.Apply(prim.LocateVar, l.tag(p)).At(site)).At(site)
		case p.form == flow.Tagged && mode != ast.ByName:
			return ir.ApplyAt(prim.Cell, t, l.tag(p)).At(site)
		case p.form != flow.Tagged && p.typ == t:
			return l.address(p)
		case mode != ast.ByName:
			problem := misfit(result, site, "the actual for a ref or var formal must be a variable of type %s that no formal converts", algolTypes[t])
			return ir.Seq(ir.List(ir.Do(l.read(p))), problem)
		}
		return &ir.Node{Op: ir.OpCell, Type: result, Args: ir.List(l.as(e, t)), Value: formal}
	})
}

// arrayActual gives an array, or under value and need the copy that the array model makes of it.
func (l *lowerer) arrayActual(e ast.Expr, f *ast.Object) *ir.Node {
	x, t, site := l.array(e), l.goType(f), l.siteOf(e)
	if t == ir.Value {
		return x
	}
	exact, copies := x.Type.Equal(t), f.Mode == ast.ByValue || f.Mode == ast.ByNeed
	ofTyped, ofTagged := l.arrayCopiers()
	switch {
	case exact && copies:
		return ir.Apply(ofTyped, x).At(site)
	case exact:
		return x
	case copies:
		return ir.ApplyAt(ofTagged, t.Elem, tagArray(x)).At(site)
	}
	return ir.ApplyAt(prim.ArrayOf, t.Elem, tagArray(x)).At(site)
}

// arrayCopiers gives the functions that copy an array, and a tagged one, as the array model does.
func (l *lowerer) arrayCopiers() (ofTyped, ofTagged *ir.Prim) {
	if l.program.Indirect {
		return prim.Share, prim.ShareOf
	}
	return prim.Copy, prim.CopyOf
}

// array lowers an expression that should be a whole array. The result is tagged if that is in doubt.
func (l *lowerer) array(e ast.Expr) *ir.Node {
	e = ast.Branch(e)
	switch e := e.(type) {
	case *ast.Ident:
		if l.info.Shape(e.Object).Kind == ast.Array {
			return l.whole(e.Object, e)
		}
	case *ast.Cond:
		test, x, y := l.as(e.If, ir.Bool), l.array(e.Then), l.array(e.Else)
		if !x.Type.Equal(y.Type) {
			x, y = tagArray(x), tagArray(y)
		}
		return ir.Cond(test, x, y)
	}
	return l.tagged(e, nil)
}

func tagArray(x *ir.Node) *ir.Node {
	if x.Type == ir.Value {
		return x
	}
	return ir.Apply(prim.ArrayValue, x)
}
