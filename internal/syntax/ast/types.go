package ast

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// TypeNamed gives the type that a keyword names, and Void for any other symbol.
func TypeNamed(keyword token.Kind) Type { return typeKeywords[keyword] }

var typeKeywords = map[token.Kind]Type{token.Integer: Integer, token.Real: Real, token.Boolean: Boolean, token.String: String}

// ResultType gives the type of e for operands of the types x and y, which must suit the operator (Report 3.3.4).
func (e *Binary) ResultType(x, y Type) Type {
	switch {
	case e.Op.IsRelation() || e.Op.IsLogical():
		return Boolean
	case e.Op == token.Div || e.Op == token.Mod:
		return Integer
	case e.Op == token.Slash || x == Real || y == Real:
		return Real
	case x == Any || y == Any:
		return Any
	case e.Op == token.Power && e.Revised:
		if _, unsigned := Unparen(e.Y).(*IntLit); !unsigned {
			return Any
		}
	}
	return Integer
}

// OperatorSpan gives the place of the operator.
func (e *Binary) OperatorSpan() source.Span {
	if y := e.Y.Position(); y.IsValid() && y.Offset > e.OpPos.Offset {
		return e.OpPos.To(len(strings.TrimRight(y.File.Text[:y.Offset], " \t\n")))
	}
	return e.OpPos.Span()
}

// CommonType gives the type of a conditional expression, and Invalid if the alternatives don't go together.
func CommonType(x, y Type) Type {
	switch {
	case x == y:
		return x
	case x.IsPointer() || y.IsPointer():
		return Invalid
	case x == Any || y == Any:
		return Any
	case x.IsNumeric() && y.IsNumeric():
		return Real
	}
	return Invalid
}

// Convertible reports whether a value of type from may be assigned to a variable of type to.
func Convertible(from, to Type) bool {
	if from == Invalid || to == Invalid {
		return true
	}
	return from != Void && to != Void && CommonType(from, to) != Invalid
}

// Seen gives the type that a program sees when it reads a t: a byte is an integer.
func (t Type) Seen() Type {
	if t == Byte {
		return Integer
	}
	return t
}

// Required counts the formals that have no default.
func (p *Proc) Required() int {
	n := 0
	for _, f := range p.Formals {
		if f.Default == nil {
			n++
		}
	}
	return n
}

// Unparen strips parentheses.
func Unparen(e Expr) Expr {
	for {
		p, ok := e.(*Paren)
		if !ok {
			return e
		}
		e = p.X
	}
}

// Alternatives lists what a conditional expression chooses from, or any other expression by itself.
// Parentheses that only the grammar needs, around a conditional alternative, are looked through.
func Alternatives(e Expr) []Expr {
	c, ok := e.(*Cond)
	if !ok {
		return []Expr{e}
	}
	return append(Alternatives(Branch(c.Then)), Alternatives(Branch(c.Else))...)
}

// Branch strips the parentheses from an alternative that is itself conditional.
func Branch(e Expr) Expr {
	if c, ok := Unparen(e).(*Cond); ok {
		return c
	}
	return e
}

// Named returns the object that a name or a subscripted name refers to, and nil for other expressions.
func Named(e Expr) *Object {
	switch e := e.(type) {
	case *Ident:
		return e.Object
	case *Index:
		return e.Name.Object
	}
	return nil
}

// NewIdent refers to o from the position at.
func NewIdent(at At, o *Object) *Ident { return &Ident{At: at, Name: o.Name, Object: o} }
