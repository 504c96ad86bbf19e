package oracle

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// locate evaluates the subscripts and conditions that decide which place e is, and nothing else.
func (m *machine) locate(e ast.Expr, s *scope) place {
	m.tick()
	switch e := e.(type) {
	case *ast.Ident:
		if e.Object.Kind != ast.Procedure {
			return s.find(e.Object)
		}
	case *ast.Index:
		return m.element(e, s)
	case *ast.Deref:
		return m.follow(e, s)
	case *ast.Cond:
		return m.locate(m.choose(e, s), s)
	}
	return computed(func() value { return m.evaluate(e, s) })
}

func (m *machine) choose(e *ast.Cond, s *scope) ast.Expr {
	if m.condition(e.If, s) {
		return ast.Branch(e.Then)
	}
	return ast.Branch(e.Else)
}

func (m *machine) element(e *ast.Index, s *scope) place {
	whole := s.find(e.Name.Object)
	// Naming a need array is its first use.
	whole.get()
	var subscripts []int64
	for _, subscript := range e.Subscripts {
		subscripts = append(subscripts, m.integer(subscript, s))
	}
	if list, ok := whole.get().(switchList); ok && len(subscripts) == 1 {
		switch n := subscripts[0]; {
		case n >= 1 && n <= int64(len(list.elements)):
			return constant{m.designate(list.elements[n-1], list.scope)}
		case m.revised:
			return constant{label{}}
		}
		panic(failure(e, "undefined switch designator"))
	}
	a := as[*array](whole.get(), e)
	offset, ok := a.offset(subscripts)
	if !ok || offset >= len(a.elements) {
		panic(failure(e, "subscripts %v out of bounds %v", subscripts, a.bounds))
	}
	return a.elements[offset]
}

// evaluate gives the value of an expression. A name that stands for a function calls it.
func (m *machine) evaluate(e ast.Expr, s *scope) value {
	m.tick()
	switch e := e.(type) {
	case *ast.IntLit:
		return e.Value
	case *ast.RealLit:
		return e.Value
	case *ast.BoolLit:
		return e.Value
	case *ast.StringLit:
		return e.Value
	case *ast.Paren:
		return m.evaluate(e.X, s)
	case *ast.Unary:
		return unary(e, m.evaluate(e.X, s))
	case *ast.Binary:
		return operate(e, m.evaluate(e.X, s), m.evaluate(e.Y, s))
	case *ast.Cond:
		return convert(m.evaluate(m.choose(e, s), s), staticType(e), e)
	case *ast.Index:
		return m.element(e, s).get()
	case *ast.Update:
		return m.update(e, s)
	case *ast.Address:
		return m.address(e, s)
	case *ast.Deref:
		return m.follow(e, s).get()
	case *ast.Call:
		return functionValue(m.call(e, s), e.Name)
	}
	name := e.(*ast.Ident)
	v := s.find(name.Object).get()
	if callee, ok := v.(procedure); ok {
		return functionValue(m.invoke(callee, &ast.Call{At: name.At, Name: name}, s), name)
	}
	return v
}

func functionValue(v value, name *ast.Ident) value {
	if v == nil {
		panic(failure(name, "%s gives no value", name.Name))
	}
	return convert(v, name.Object.Type, name)
}

func (m *machine) condition(e ast.Expr, s *scope) bool { return as[bool](m.evaluate(e, s), e) }
func (m *machine) integer(e ast.Expr, s *scope) int64  { return toInteger(m.evaluate(e, s), e) }

// A numeral is an unsigned integer passed to an unspecified formal: its use decides whether it is a label.
type numeral struct {
	place
	label func() label
}

func mayBeIntegerLabel(e ast.Expr) bool {
	if c, ok := ast.Unparen(e).(*ast.Cond); ok {
		return mayBeIntegerLabel(c.Then) || mayBeIntegerLabel(c.Else)
	}
	n, ok := ast.Unparen(e).(*ast.IntLit)
	return ok && n.Label != nil
}

func (m *machine) designate(e ast.Expr, s *scope) label {
	switch e := ast.Unparen(e).(type) {
	case *ast.IntLit:
		if e.Label != nil {
			return s.find(e.Label).get().(label)
		}
	case *ast.Cond:
		return m.designate(m.choose(e, s), s)
	}
	p := m.locate(ast.Unparen(e), s)
	if n, ok := p.(numeral); ok {
		return n.label()
	}
	return as[label](p.get(), e)
}

// staticType is what the text says of the type of e. It matters where alternatives differ in type.
func staticType(e ast.Expr) ast.Type {
	switch e := e.(type) {
	case *ast.IntLit:
		return ast.Integer
	case *ast.RealLit:
		return ast.Real
	case *ast.Paren:
		return staticType(e.X)
	case *ast.Unary:
		if e.Op != token.Not {
			return staticType(e.X)
		}
	case *ast.Binary:
		return e.ResultType(staticType(e.X), staticType(e.Y))
	case *ast.Cond:
		if t := ast.CommonType(staticType(e.Then), staticType(e.Else)); t.IsNumeric() {
			return t
		}
	case *ast.Update:
		return staticType(e.Target)
	case *ast.Call:
		return staticType(e.Name)
	case *ast.Ident, *ast.Index:
		if t := ast.Named(e).Type; t.IsNumeric() {
			return t.Seen()
		}
	}
	return ast.Any
}
