package oracle

import (
	"math"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A value is an int64, float64, bool, string, *array, pointer, label, procedure or switchList.
type value = any

type (
	// A label belongs to one activation. The zero label is what an undefined switch designator yields.
	label struct {
		object *ast.Object
		scope  *scope
	}
	procedure struct {
		decl  *ast.Proc
		scope *scope
		// passedIn is where it was passed as an actual, under deep binding.
		passedIn *scope
	}
	switchList struct {
		elements []ast.Expr
		scope    *scope
	}
)

// A place is what locating an expression yields. Finding one reads nothing: get does.
type place interface{ get() value }

// A variable is a place that can be assigned to. Its set converts the value, and faults at the node.
type variable interface {
	place
	set(v value, at ast.Node)
}

// A constant is a procedure, a switch, a label or a const formal.
type constant struct{ value value }

func (c constant) get() value { return c.value }

// A computed place is an expression that is no variable.
type computed func() value

func (c computed) get() value { return c() }

// A cell is a simple variable, an element or an array variable. It keeps the type of its first value.
type cell struct{ value value }

func (c *cell) get() value { return c.value }

func (c *cell) set(v value, at ast.Node) {
	c.value = convert(v, typeOfValue(c.value), at)
	if a, whole := c.value.(*array); whole && a.view {
		c.value = a.clone(at)
	}
}

// A scratch place is an expression passed by name under --pass: what is assigned to it is lost.
type scratch struct{ place }

func (s scratch) set(value, ast.Node) {}

// An unassignable place is a left part that turns out to be no variable.
type unassignable struct{ place }

func (unassignable) set(_ value, at ast.Node) {
	panic(failure(at, "assignment to what is no variable"))
}

// A converting place is a variable seen as another type.
type converting struct {
	variable
	as     ast.Type
	actual ast.Node
}

func (c converting) get() value               { return convert(c.variable.get(), c.as, c.actual) }
func (c converting) set(v value, at ast.Node) { c.variable.set(convert(v, c.as, at), at) }

// A lazy place is a need formal.
type lazy struct {
	compute func() value
	typ     ast.Type
	value   value
}

func (l *lazy) get() value {
	if l.value == nil {
		l.value = l.compute()
	}
	return l.value
}

func (l *lazy) set(v value, at ast.Node) {
	t := l.typ
	if t == ast.Any && typeOfValue(v).IsNumeric() {
		if l.value == nil {
			panic(noVerdict("assignment to an unused need formal whose type only its value can tell"))
		}
		t = typeOfValue(l.value)
	}
	l.value = convert(v, t, at)
}

// typeOfVariable gives a variable's type without evaluating anything.
func typeOfVariable(v variable) ast.Type {
	switch v := v.(type) {
	case *lazy:
		if v.value != nil {
			return typeOfValue(v.value)
		}
		return v.typ
	case converting:
		return v.as
	case *cell:
		return typeOfValue(v.value)
	}
	return ast.Any
}

func typeOfValue(v value) ast.Type {
	switch v := v.(type) {
	case int64:
		return ast.Integer
	case float64:
		return ast.Real
	case bool:
		return ast.Boolean
	case string:
		return ast.String
	case pointer:
		return v.typ
	case *array:
		return v.typ
	}
	return ast.Any
}

func zero(t ast.Type) value {
	if t.IsPointer() {
		return pointer{typ: t}
	}
	return map[ast.Type]value{ast.Integer: int64(0), ast.Real: 0.0, ast.Boolean: false, ast.String: ""}[t]
}

// convert applies the rule of assignment (Report 4.2.4). Of an array it gives a converting view.
func convert(v value, to ast.Type, at ast.Node) value {
	if to == ast.Any || to == typeOfValue(v) {
		return v
	}
	switch v := v.(type) {
	case int64:
		if to == ast.Real {
			return float64(v)
		}
	case float64:
		if to == ast.Integer {
			return entier(v+0.5, at)
		}
	case *array:
		if to.IsNumeric() && v.typ.IsNumeric() {
			return v.seenAs(to, at)
		}
	}
	panic(failure(at, "%v is not %s", v, to))
}

func entier(x float64, at ast.Node) int64 {
	x = math.Floor(x)
	if math.IsNaN(x) || x < -0x1p63 || x >= 0x1p63 {
		panic(failure(at, "%g is too large for an integer", x))
	}
	return int64(x)
}

// as is a type assertion that faults, as a misuse of an unspecified formal must.
func as[T any](v value, at ast.Node) T {
	t, ok := v.(T)
	if !ok {
		panic(failure(at, "a %T is used as a %T", v, t))
	}
	return t
}

func toInteger(v value, at ast.Node) int64 { return as[int64](convert(v, ast.Integer, at), at) }
func toReal(v value, at ast.Node) float64  { return as[float64](convert(v, ast.Real, at), at) }
