package lower

import (
	"fmt"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

var (
	scalarTypes = map[ast.Type]*ir.Type{
		ast.Void: ir.Void, ast.Integer: ir.Int, ast.Byte: ir.Int, ast.Real: ir.Real, ast.Boolean: ir.Bool, ast.String: ir.String,
		ast.Any: ir.Value, ast.IntegerPointer: ir.Of(ir.KindPtr, ir.Int), ast.RealPointer: ir.Of(ir.KindPtr, ir.Real),
		ast.BooleanPointer: ir.Of(ir.KindPtr, ir.Bool), ast.StringPointer: ir.Of(ir.KindPtr, ir.String),
	}
	algolTypes = map[*ir.Type]ast.Type{ir.Int: ast.Integer, ir.Real: ast.Real, ir.Bool: ast.Boolean, ir.String: ast.String, ir.Value: ast.Any}
	switchType = ir.FuncOf(ir.LabelType, ir.Int)
)

// goType gives the Go type of the quantity that an object stands for.
func (l *lowerer) goType(o *ast.Object) *ir.Type {
	switch shape := l.info.Shape(o); shape.Kind {
	case ast.Array:
		if shape.Type == ast.Any {
			return ir.Value
		}
		return ir.Of(ir.KindArray, scalarTypes[shape.Type])
	case ast.Label:
		return ir.LabelType
	case ast.Switch:
		return switchType
	case ast.Procedure:
		if !o.IsFormal() {
			return l.headingType(o.Proc.Formals, o.Type)
		}
		return l.classType(l.info.Class(o))
	default:
		return scalarTypes[shape.Type]
	}
}

func (l *lowerer) classType(c *flow.Class) *ir.Type {
	if c.Tagged {
		return ir.Proc
	}
	return l.headingType(c.Formals, c.Result)
}

func (l *lowerer) headingType(formals []*ast.Object, result ast.Type) *ir.Type {
	t := ir.FuncOf(scalarTypes[result])
	for _, f := range formals {
		t.Params = append(t.Params, l.paramType(f))
	}
	return t
}

// paramType gives the type of the Go parameter for a formal.
func (l *lowerer) paramType(f *ast.Object) *ir.Type {
	form := l.info.Form(f)
	if form == flow.Tagged {
		return ir.Thunk
	}
	switch t := l.goType(f); {
	case form == flow.Pointer:
		return ir.Of(ir.KindPtr, t)
	case form == flow.Thunk && t.IsSimple():
		return ir.FuncOf(ir.Of(ir.KindPtr, t))
	case form == flow.Thunk || form == flow.Lazy:
		return ir.FuncOf(t)
	default:
		return t
	}
}

// misfit is a use that does not fit what a formal stands for: a fault if it is executed.
func misfit(t *ir.Type, site *ir.Site, format string, args ...any) *ir.Node {
	if t == ir.Void {
		t = ir.Bool
	}
	return ir.ApplyAt(prim.Misfit, t, ir.Const(fmt.Sprintf(format, args...))).At(site)
}

// convert gives x the type t, as an assignment does.
func convert(x *ir.Node, t *ir.Type, site *ir.Site) *ir.Node {
	switch {
	case x.Type == t:
		return x
	case x.Op == ir.OpCond && (x.Args[1].Op == ir.OpConst || x.Args[2].Op == ir.OpConst) && t == ir.Real:
		return ir.Cond(x.Args[0], convert(x.Args[1], t, site), convert(x.Args[2], t, site))
	case x.Type == ir.Int && t == ir.Real:
		return ir.Fold(ir.Expr(ir.OpToReal, ir.Real, x))
	case x.Type == ir.Real && t == ir.Int:
		return ir.Apply(prim.Round, x).At(site)
	case t == ir.Value && x.Type != ir.Void:
		return ir.Apply(prim.Taggings[x.Type].Tag, x)
	case x.Type == ir.Value:
		return untag(x, t, site)
	case x.Type == ir.Void:
		return ir.Seq(ir.List(ir.Do(x)), misfit(t, site, "the actual is a procedure without a value, but a value is needed"))
	}
	problem := misfit(t, site, "the actual is %s, but %s is needed", describeType(x.Type), describeType(t))
	return ir.Seq(ir.List(ir.Do(x)), problem)
}

func describeType(t *ir.Type) string {
	switch t.Kind {
	case ir.KindLabel:
		return "a label"
	case ir.KindArray:
		return ast.Shape{Kind: ast.Array, Type: algolTypes[t.Elem]}.Article()
	}
	return ast.Shape{Type: algolTypes[t]}.Article()
}

func untag(x *ir.Node, t *ir.Type, site *ir.Site) *ir.Node {
	if x.Prim == prim.Load {
		x = x.Args[0]
	}
	if base, exponent := revisedPower(x); base != nil && t == ir.Real {
		return ir.Apply(prim.PowerRevised, base, exponent).At(x.Site)
	}
	return ir.Apply(prim.Taggings[t].Untag, x).At(site)
}
