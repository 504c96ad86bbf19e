package check

import (
	"strconv"

	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

var (
	invalid = simple(ast.Invalid)
	label   = ast.Shape{Kind: ast.Label}
)

func simple(t ast.Type) ast.Shape { return ast.Shape{Type: t} }

// fits reports whether a value of type t may be used as a wanted one.
func fits(t, wanted ast.Type) bool { return t == wanted || t == ast.Any || t == ast.Invalid }

func isArithmetic(t ast.Type) bool { return fits(t, ast.Integer) || t == ast.Real }

// expr gives the shape of an expression. A bare name keeps its own: a function is not yet called.
// The result is remembered, so that an expression may be looked at twice but reports its errors once.
func (c *checker) expr(e ast.Expr) ast.Shape {
	shape, known := c.program.Info.Shapes[e]
	if !known {
		shape = c.shapeOf(e)
		shape.Type = shape.Type.Seen()
		c.program.Info.Shapes[e] = shape
	}
	return shape
}

func (c *checker) shapeOf(e ast.Expr) ast.Shape {
	switch e := e.(type) {
	case *ast.Ident:
		return c.resolve(e, 0).Shape
	case *ast.IntLit:
		return simple(ast.Integer)
	case *ast.RealLit:
		return simple(ast.Real)
	case *ast.BoolLit:
		return simple(ast.Boolean)
	case *ast.StringLit:
		return simple(ast.String)
	case *ast.Paren:
		if _, conditional := ast.Unparen(e).(*ast.Cond); conditional || c.expr(e.X).Kind >= ast.Label {
			return c.expr(e.X)
		}
		return simple(c.value(e.X))
	case *ast.Unary:
		if e.Op == token.Not {
			c.condition(e.X)
			return simple(ast.Boolean)
		}
		return simple(c.arithmetic(e.X, "the operand of "+e.Op.String()))
	case *ast.Binary:
		return simple(c.binary(e))
	case *ast.Cond:
		return c.conditional(e)
	case *ast.Index:
		return c.index(e)
	case *ast.Update:
		return c.update(e)
	case *ast.Address:
		return c.address(e)
	case *ast.Deref:
		return c.deref(e)
	case *ast.Call:
		if t := c.call(e); t != ast.Void {
			return simple(t)
		}
		return c.noValue(e.Name)
	}
	panic(ast.Unknown(e))
}

func (c *checker) noValue(id *ast.Ident) ast.Shape {
	c.diags.Add(code.NoValue, id, "the procedure %s has no type, so it gives no value", id.Name).Note(id.Object, "%s is declared here", id.Name)
	return invalid
}

// value gives the type of an expression that must have a value.
func (c *checker) value(e ast.Expr) ast.Type {
	shape := c.expr(e)
	id, _ := e.(*ast.Ident)
	switch {
	case shape.Kind == ast.Simple || shape.Kind == ast.Unspecified:
		return shape.Type
	case shape.Kind == ast.Procedure && shape.Type == ast.Void:
		c.noValue(id)
	case shape.Kind == ast.Procedure:
		return c.call(&ast.Call{At: id.At, Name: id})
	case shape.Kind == ast.Array && id != nil:
		c.diags.Add(code.WrongRank, id, "the array %s needs subscripts here", id.Name)
	default:
		c.diags.Add(code.NoValue, e, "%s has no value", shape.Article())
	}
	return ast.Invalid
}

func (c *checker) arithmetic(e ast.Expr, role string) ast.Type {
	t := c.value(e)
	if !isArithmetic(t) {
		c.diags.Add(code.WrongType, e, "%s must be integer or real, but this is %s", role, t)
		return ast.Invalid
	}
	return t
}

func (c *checker) condition(e ast.Expr) {
	if t := c.value(e); !fits(t, ast.Boolean) {
		c.diags.Add(code.WrongType, e, "a Boolean value is needed here, but this is %s", t)
	}
}

func (c *checker) binary(e *ast.Binary) ast.Type {
	e.Revised = c.opts.Revised(c.env.Dialect) && e.Op == token.Power
	x, y := c.value(e.X), c.value(e.Y)
	if e.Op == token.Power && x == ast.Integer && c.hasRealPower(e.Y) {
		e.X, x = asReal(e.X), ast.Real
	}
	if e.Op == token.Div || e.Op == token.Mod {
		e.X, x = c.rounded(e.X, x)
		e.Y, y = c.rounded(e.Y, y)
	}
	if e.Op.IsRelation() && x == ast.String && y == ast.String && c.env.OrderedStrings {
		x, y = c.collate(e), ast.Integer
	}
	wanted, ok := "integer or real", isArithmetic(x) && isArithmetic(y)
	suggestion := ""
	switch {
	case x == ast.Invalid || y == ast.Invalid:
		return ast.Invalid
	case e.Op.IsLogical():
		wanted, ok = "Boolean", fits(x, ast.Boolean) && fits(y, ast.Boolean)
		if e.Op == token.Equiv {
			suggestion = "numbers are compared with ="
		}
	case e.Op == token.Div || e.Op == token.Mod:
		wanted, ok = "integer", fits(x, ast.Integer) && fits(y, ast.Integer)
		suggestion = "entier turns a real into an integer"
		if e.Op == token.Mod {
			c.extension(e.OperatorSpan(), "the operator mod")
		}
	case (e.Op == token.Equal || e.Op == token.NotEqual) && !ok && fits(x, ast.String) && fits(y, ast.String):
		c.extension(e.OperatorSpan(), "comparison of strings")
		ok = true
	case (e.Op == token.Equal || e.Op == token.NotEqual) && x.IsPointer() && x == y:
		ok = true
	case (e.Op == token.Equal || e.Op == token.NotEqual) && x == ast.Boolean && y == ast.Boolean && c.env.BooleanEquality:
		ok = true
	case e.Op == token.Equal && x == ast.Boolean && y == ast.Boolean:
		suggestion = "Boolean values are compared with =="
	}
	if !ok {
		c.diags.Add(code.WrongType, e.OperatorSpan(), "the operands of %s must be %s, but they are %s and %s", e.Op, wanted, x, y).Suggestion = suggestion
		return ast.Invalid
	}
	return e.ResultType(x, y)
}

func (c *checker) conditional(e *ast.Cond) ast.Shape {
	c.condition(e.If)
	x, y := c.expr(e.Then), c.expr(e.Else)
	switch {
	case x == invalid || y == invalid:
		return invalid
	case x == label || y == label:
		c.designational(e.Then)
		c.designational(e.Else)
		return label
	case x.Kind == ast.Array && (y == x || y.Kind == ast.Unspecified):
		return x
	case x.Kind == ast.Unspecified && (y.Kind == ast.Array || y.Kind == ast.Unspecified):
		return y
	}
	x, y = simple(c.value(e.Then)), simple(c.value(e.Else))
	if !ast.Convertible(x.Type, y.Type) {
		c.diags.Add(code.WrongType, e.Else, "the alternatives must have one type, but they are %s and %s", x, y)
	}
	if x == invalid || y == invalid {
		return invalid
	}
	if x.Type == ast.String {
		c.extension(e, "a conditional string")
	}
	return simple(ast.CommonType(x.Type, y.Type))
}

func (c *checker) index(e *ast.Index) ast.Shape {
	o := c.resolve(e.Name, link.AnyCount)
	for _, s := range e.Subscripts {
		c.arithmetic(s, "a subscript")
	}
	rank := o.Rank
	if o.Kind == ast.Switch {
		rank = 1
	}
	switch {
	case o == ast.Undeclared:
	case o.Kind != ast.Array && o.Kind != ast.Switch && o.Kind != ast.Unspecified:
		c.diags.Add(code.WrongKind, e, "%s is %s, so it takes no subscripts", o.Name, describe(o)).Note(o, "%s is declared here", o.Name)
	case rank != 0 && rank != len(e.Subscripts):
		c.diags.Add(code.WrongRank, e, "%s takes %s, but has %d here", o.Name, source.Count(rank, "subscript"), len(e.Subscripts)).
			Note(o, "%s is declared here", o.Name)
	case o.Kind == ast.Switch:
		return label
	case o.Kind == ast.Unspecified:
		return o.Shape
	default:
		return simple(o.Type)
	}
	return invalid
}

// designational checks an expression that must yield a label. Only here is an integer one (Report 3.5.1).
func (c *checker) designational(e ast.Expr) {
	switch e := e.(type) {
	case *ast.IntLit:
		e.Label, _ = c.lookup(strconv.FormatInt(e.Value, 10))
		if e.Label == nil {
			c.diags.Add(code.Undeclared, e, "there is no label %d here", e.Value)
		}
	case *ast.Paren:
		c.designational(e.X)
	case *ast.Cond:
		c.condition(e.If)
		c.designational(e.Then)
		c.designational(e.Else)
	default:
		if shape := c.expr(e); shape != label && shape != invalid && shape.Kind != ast.Unspecified {
			c.diags.Add(code.WrongKind, e, "a label is needed here, but this is %s", shape.Article())
		}
	}
}

// possibleLabels notes the integer labels that an actual for a formal of unknown kind may name.
func (c *checker) possibleLabels(e ast.Expr) {
	for _, alternative := range ast.Alternatives(ast.Unparen(e)) {
		if number, ok := ast.Unparen(alternative).(*ast.IntLit); ok {
			number.Label, _ = c.lookup(strconv.FormatInt(number.Value, 10))
		}
	}
}
