package lower

import (
	"math"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// as lowers an expression and converts its value.
func (l *lowerer) as(e ast.Expr, t *ir.Type) *ir.Node { return convert(l.value(e), t, l.siteOf(e)) }

// value lowers an expression that has a value. Its type is a scalar one, or else a loaded tagged value.
func (l *lowerer) value(e ast.Expr) *ir.Node {
	switch e := e.(type) {
	case *ast.IntLit:
		return ir.Const(e.Value)
	case *ast.RealLit:
		return ir.Const(e.Value)
	case *ast.BoolLit:
		return ir.Const(e.Value)
	case *ast.StringLit:
		return ir.Const(e.Value)
	case *ast.Paren:
		return l.value(e.X)
	case *ast.Unary:
		return l.unary(e)
	case *ast.Binary:
		return l.binary(e)
	case *ast.Cond:
		test, x, y := l.as(e.If, ir.Bool), l.value(e.Then), l.value(e.Else)
		t := scalarTypes[l.info.TypeOf(e)]
		return ir.Cond(test, convert(x, t, l.siteOf(e.Then)), convert(y, t, l.siteOf(e.Else)))
	case *ast.Call:
		return l.function(e)
	case *ast.Ident:
		if l.info.Shape(e.Object).Kind == ast.Procedure {
			return l.function(&ast.Call{At: e.At, Name: e})
		}
	case *ast.Update:
		var value *ir.Node
		before := l.collect(func() { value = l.update(e, true) })
		return ir.Seq(before, value)
	case *ast.Address:
		return l.addressOf(e)
	case *ast.Index, *ast.Deref:
	default:
		panic(ast.Unknown(e))
	}
	if p := l.place(e); p != nil {
		return l.read(p)
	}
	o := ast.Named(e)
	return misfit(ir.Value, l.siteOf(e), "%s is %s, which has no such value", o.Name, l.info.Shape(o).Article())
}

// function lowers a call whose value is wanted, with the type that its name is declared or specified with.
func (l *lowerer) function(e *ast.Call) *ir.Node {
	x, t := l.call(e), scalarTypes[e.Name.Object.Type]
	if t == ir.Value && x.Type != ir.Void {
		return x
	}
	if t == ir.Void {
		t = ir.Value
	}
	return convert(x, t, l.siteOf(e))
}

// number lowers an operand of arithmetic.
func (l *lowerer) number(e ast.Expr) *ir.Node {
	x := l.value(e)
	if x.Type == ir.Bool || x.Type == ir.String {
		return convert(x, ir.Real, l.siteOf(e))
	}
	return x
}

func (l *lowerer) unary(e *ast.Unary) *ir.Node {
	if e.Op == token.Not {
		return ir.Fold(ir.Not(l.as(e.X, ir.Bool)))
	}
	x, site := l.number(e.X), l.siteOf(e)
	switch {
	case x.Type == ir.Value && e.Op == token.Plus:
		return ir.Apply(prim.Number, x).At(site)
	case x.Type == ir.Value:
		return ir.Apply(prim.Negative, x).At(site)
	case e.Op == token.Plus:
		return x
	}
	return operate(ir.OpNeg, site, x)
}

// operate applies an arithmetic operator to operands of one type. On integers it is checked.
func operate(op ir.Op, site *ir.Site, args ...*ir.Node) *ir.Node {
	n := ir.Expr(op, args[0].Type, args...).At(site)
	n.Checked = n.Type == ir.Int
	if divisor, known := args[len(args)-1].IntValue(); known && divisor > 0 && (op == ir.OpQuo || op == ir.OpRem) {
		n.Checked = false
	}
	return ir.Fold(n)
}

var operators = map[token.Kind]ir.Op{
	token.Plus: ir.OpAdd, token.Minus: ir.OpSub, token.Times: ir.OpMul, token.Div: ir.OpQuo, token.Mod: ir.OpRem,
	token.Less: ir.OpLess, token.NotGreater: ir.OpAtMost, token.Equal: ir.OpEqual, token.NotLess: ir.OpAtLeast,
	token.Greater: ir.OpGreater, token.NotEqual: ir.OpNotEqual,
	token.And: ir.OpAnd, token.Or: ir.OpOr, token.Implies: ir.OpOr, token.Equiv: ir.OpEqual,
}

func (l *lowerer) binary(e *ast.Binary) *ir.Node {
	site, op := l.siteOf(e), operators[e.Op]
	switch {
	case e.Op.IsLogical():
		x := l.as(e.X, ir.Bool)
		if e.Op == token.Implies {
			x = ir.Fold(ir.Not(x))
		}
		return ir.Fold(ir.Expr(op, ir.Bool, x, l.as(e.Y, ir.Bool)))
	case e.Op.IsRelation():
		return relation(op, l.value(e.X), l.value(e.Y), site)
	case e.Op == token.Slash:
		x, y := l.as(e.X, ir.Real), l.as(e.Y, ir.Real)
		if divisor, known := y.Value.(float64); !known || divisor == 0 || math.IsNaN(divisor) || math.IsInf(divisor, 0) {
			y = ir.Apply(prim.NonZero, y).At(l.siteOf(e.Y))
		}
		return operate(ir.OpQuo, site, x, y)
	case e.Op == token.Div || e.Op == token.Mod:
		return operate(op, site, l.exactInteger(e.X), l.exactInteger(e.Y))
	case e.Op == token.Power:
		return l.power(e)
	}
	return arithmetic(e.Op, l.number(e.X), l.number(e.Y), site)
}

func (l *lowerer) exactInteger(e ast.Expr) *ir.Node {
	x, site := l.value(e), l.siteOf(e)
	switch x.Type {
	case ir.Int:
		return x
	case ir.Value:
		// In a run without a fault such a power has no negative exponent.
		if base, exponent := revisedPower(x); base != nil && l.porting {
			return ir.Apply(prim.Power, base, exponent).At(site)
		}
		return ir.Apply(prim.ExactInteger, x).At(site)
	}
	return ir.Seq(ir.List(ir.Do(x)), misfit(ir.Int, site, "the actual is %s, but an integer value is needed", describeType(x.Type)))
}

// balance converts two numbers to the type in which they are added or compared.
func balance(x, y *ir.Node, site *ir.Site) (_, _ *ir.Node) {
	t := ir.Int
	if x.Type == ir.Value || y.Type == ir.Value {
		t = ir.Value
	}
	for _, operand := range []*ir.Node{x, y} {
		if operand.Type != ir.Int && operand.Type != ir.Value {
			t = ir.Real
		}
	}
	return convert(x, t, site), convert(y, t, site)
}

func arithmetic(op token.Kind, x, y *ir.Node, site *ir.Site) *ir.Node {
	x, y = balance(x, y, site)
	if x.Type == ir.Value {
		return taggedArithmetic(op.String()[0], x, y, site)
	}
	return operate(operators[op], site, x, y)
}

func taggedArithmetic(op byte, x, y *ir.Node, site *ir.Site) *ir.Node {
	return ir.Apply(prim.Arithmetic, ir.Char(op), convert(x, ir.Value, site), convert(y, ir.Value, site)).At(site)
}

func relation(op ir.Op, x, y *ir.Node, site *ir.Site) *ir.Node {
	equality := op == ir.OpEqual || op == ir.OpNotEqual
	if x.Type.Kind == ir.KindPtr || equality && x.Type == ir.Bool && y.Type == ir.Bool {
		return ir.Expr(op, ir.Bool, x, y)
	}
	if equality && (x.Type == ir.String || y.Type == ir.String) {
		return ir.Fold(ir.Expr(op, ir.Bool, convert(x, ir.String, site), convert(y, ir.String, site)))
	}
	x, y = balance(x, y, site)
	switch {
	case x.Type != ir.Value:
		return ir.Fold(ir.Expr(op, ir.Bool, x, y))
	case op == ir.OpEqual:
		return ir.Apply(prim.Equal, x, y).At(site)
	case op == ir.OpNotEqual:
		return ir.Not(relation(ir.OpEqual, x, y, site))
	}
	return ir.Expr(op, ir.Bool, ir.Apply(prim.Compare, x, y).At(site), ir.Const(0.0))
}

// revisedPowerOp is how rt.Arithmetic is told that a negative exponent gives a real.
const revisedPowerOp = 'r'

// power follows the table of Report 3.3.4.3.
func (l *lowerer) power(e *ast.Binary) *ir.Node {
	x, y, site := l.number(e.X), l.number(e.Y), l.siteOf(e)
	t := scalarTypes[l.info.TypeOf(e)]
	switch {
	case t == ir.Int && x.Type == ir.Int && y.Type == ir.Int:
		return ir.Apply(prim.Power, x, y).At(site)
	case y.Type == ir.Real:
		return ir.Apply(prim.PowerReal, convert(x, ir.Real, site), y).At(site)
	case x.Type == ir.Real && y.Type == ir.Int:
		return ir.Apply(prim.PowerInt, x, y).At(site)
	case e.Revised:
		return convert(taggedArithmetic(revisedPowerOp, x, y, site), t, site)
	}
	return convert(taggedArithmetic('^', x, y, site), t, site)
}

// revisedPower finds the integers in a power whose type depends on the sign of its exponent.
func revisedPower(x *ir.Node) (base, exponent *ir.Node) {
	tag := prim.Taggings[ir.Int].Tag
	if x.Prim == prim.Arithmetic && ir.Same(x.Args[0], ir.Char(revisedPowerOp)) && x.Args[1].Prim == tag && x.Args[2].Prim == tag {
		return x.Args[1].Args[0], x.Args[2].Args[0]
	}
	return nil, nil
}
