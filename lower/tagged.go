package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// taggedThunk passes an actual to a formal that holds tagged values, in the formal's mode.
func (l *lowerer) taggedThunk(e ast.Expr, f *ast.Object) *ir.Node {
	if shape := l.info.ActualShape(e, f); l.info.Mode(f) == ast.ByNeed && shape.Kind == ast.Simple && !f.Cheat {
		// With its type known here, an assignment to the formal need not evaluate the actual.
		t := scalarTypes[shape.Type]
		lazy := ir.Apply(prim.Need, ir.Lambda(l.traceForce(l.traceEvaluate(e, l.as(e, t)))))
		return fixed(ir.Apply(prim.LazyVariable, lazy))
	}
	x, site, shared := l.traceEvaluate(e, l.tagged(e, f)), l.siteOf(e), ir.Const(l.program.Indirect && !f.Cheat)
	if l.info.EvaluatesIfFunction(e, f) && l.info.ShapeOf(e).Kind == ast.Unspecified {
		x = ir.Apply(prim.Evaluated, x).At(site)
	}
	if l.info.Mode(f) == ast.ByName || l.info.Relocates(f) {
		return ir.Lambda(x)
	}
	switch l.info.Mode(f) {
	case ast.ByNeed:
		memo := prim.Memo
		if l.info.Assigned(f) && !isSettled(e) {
			memo = prim.Deferred
		}
		return ir.Apply(memo, ir.Lambda(l.traceForce(x)), shared)
	case ast.ByValue:
		x = ir.Apply(prim.Local, x, shared)
	case ast.ByConst:
		x = ir.Apply(prim.Constant, x)
	case ast.ByVar:
		x = ir.Apply(prim.LocateVar, x)
	default:
		x = ir.Apply(prim.Locate, x)
	}
	return fixed(x.At(site))
}

// isSettled reports whether nothing can tell that e is evaluated: it is a number, or a formal that was located at its call.
func isSettled(e ast.Expr) bool {
	if id, ok := e.(*ast.Ident); ok && id.Object.IsFormal() {
		return id.Object.Mode != ast.ByName && id.Object.Mode != ast.ByNeed
	}
	_, number := e.(*ast.IntLit)
	return number
}

func fixed(x *ir.Node) *ir.Node { return ir.Apply(prim.Fixed, x) }

// tagged gives an actual of any kind as a tagged value, seen in the type of the formal f, if there is one.
func (l *lowerer) tagged(e ast.Expr, f *ast.Object) *ir.Node {
	wanted := ast.Shape{Kind: ast.Unspecified}
	if f != nil && !f.Cheat {
		wanted = l.info.Shape(f)
	}
	if _, conditional := e.(*ast.Cond); conditional && wanted.Kind == ast.Unspecified && l.info.ShapeOf(e).Kind == ast.Simple {
		wanted = l.info.ShapeOf(e)
	}
	return l.choose(e, func(alternative ast.Expr) *ir.Node {
		called := alternative != e || f != nil && (f.Cheat || l.info.Evaluates(e, f))
		x := l.taggedAlternative(alternative, wanted, called)
		if f != nil && f.FreshCell && f.Mode == ast.ByName && x.Prim != prim.Variable && x.Prim != prim.LazyVariable {
			return ir.Apply(prim.Fresh, x)
		}
		return x
	})
}

func (l *lowerer) taggedAlternative(e ast.Expr, wanted ast.Shape, called bool) *ir.Node {
	shape, site := l.info.ShapeOf(e), l.siteOf(e)
	p := l.place(e)
	if wanted.Kind == ast.Simple && p == nil {
		return convert(l.as(e, scalarTypes[wanted.Type]), ir.Value, site)
	}
	var x *ir.Node
	number, isNumber := ast.Unparen(e).(*ast.IntLit)
	switch {
	case p != nil:
		x = l.tag(p)
	case isNumber && number.Label != nil:
		x = ir.Apply(prim.NumberOrLabel, ir.Const(number.Value), l.label(number))
	case shape.Kind == ast.Array:
		x = tagArray(l.array(e))
	case shape.Kind == ast.Label:
		x = convert(l.label(e), ir.Value, site)
	case shape.Kind == ast.Switch && ast.Named(e) != nil:
		x = ir.Apply(prim.SwitchValue, l.switchValue(e))
	case shape.Kind == ast.Procedure && !called:
		x = ir.Apply(prim.ProcValue, l.taggedProcedure(e.(*ast.Ident)))
	default:
		x = l.taggedExpression(e)
	}
	if wanted.Kind == ast.Unspecified || wanted.Type == ast.Any || wanted == shape {
		return x
	}
	view := map[ast.Kind]*ir.Prim{ast.Simple: prim.View, ast.Array: prim.ViewArray}[wanted.Kind]
	return ir.Apply(view, x, ir.Apply(prim.Taggings[scalarTypes[wanted.Type]].Type)).At(site)
}

// taggedExpression evaluates what is no variable. In parentheses there may still be a label.
func (l *lowerer) taggedExpression(e ast.Expr) *ir.Node {
	if c, ok := ast.Unparen(e).(*ast.Cond); ok && l.info.ShapeOf(c).Kind == ast.Unspecified {
		return ir.Apply(prim.Load, l.tagged(c, nil)).At(l.siteOf(e))
	}
	return l.as(e, ir.Value)
}

// item gives an actual of an output procedure that takes any value or array.
func (l *lowerer) item(e ast.Expr) *ir.Node {
	if l.info.ShapeOf(e).Kind == ast.Array {
		return l.array(e)
	}
	return l.value(e)
}
