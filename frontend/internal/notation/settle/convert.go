package settle

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What C does with types is spelt out in Algol's terms:
//
//	if (n)        if n != 0          7 / 2       7 % 2, Algol's integer division
//	a && b        if a then b else false         i = 2.7     i := trunc(2.7)
//	n = a < b     n := if a < b then 1 else 0

func (s *settler) convertParts(n ast.Node) {
	for _, slot := range ast.InnerExpressions(n) {
		*slot = s.convert(*slot)
	}
}

func (s *settler) convert(e ast.Expr) ast.Expr {
	e = s.regrouped(e)
	switch e := e.(type) {
	case nil:
		return nil
	case *ast.Update:
		return s.convertStep(e)
	case *ast.Binary:
		s.convertParts(e)
		return s.convertBinary(e)
	}
	s.convertParts(e)
	switch e := e.(type) {
	case *ast.Unary:
		return s.convertUnary(e)
	case *ast.Cond:
		t := s.typeOf(e)
		e.If, e.Then, e.Else = s.as(e.If, ast.Boolean, false), s.as(e.Then, t, false), s.as(e.Else, t, false)
	case *ast.Index:
		s.convertSubscripts(e)
	case *ast.Deref:
		if isName(e.X) && s.kindOf(e.X) == ast.Array {
			return s.firstElement(e.X, e.At)
		}
		if s.notation == draft.C && s.typeOf(e.X) == ast.String {
			draft.Refuse(&s.Diagnostics, e, "the characters of a string")
		}
	case *ast.Call:
		return s.convertCall(e)
	}
	return e
}

func (s *settler) convertSubscripts(e *ast.Index) {
	if o := e.Name.Object; o.Type.IsPointer() {
		draft.Refuse(&s.Diagnostics, e, "pointer arithmetic")
	} else if o.Shape == (ast.Shape{Type: ast.String}) {
		draft.Refuse(&s.Diagnostics, e, "the characters of a string")
	} else if s.notation != draft.Pseudo && len(e.Subscripts) < o.Rank {
		draft.Refuse(&s.Diagnostics, e, "a row of a matrix as an array of its own")
	}
	for i, subscript := range e.Subscripts {
		e.Subscripts[i] = s.as(s.ordinal(subscript), ast.Integer, false)
	}
	if s.countsFromZero(e.Name.Object) {
		e.Subscripts[0] = s.shifted(e.Name, e.Subscripts[0])
	}
}

func not(e ast.Expr) ast.Expr {
	if inner, ok := e.(*ast.Unary); ok && inner.Op == token.Not {
		return inner.X
	}
	return &ast.Unary{At: ast.AtNode(e), Op: token.Not, X: e}
}

func binary(at ast.Node, x ast.Expr, op token.Kind, y ast.Expr) *ast.Binary {
	return &ast.Binary{At: ast.AtNode(at), Op: op, OpPos: at.Position(), X: x, Y: y}
}

// as converts a value for a place that wants a type. Pascal does so only where it is told to.
func (s *settler) as(e ast.Expr, to ast.Type, told bool) ast.Expr {
	from, at := s.typeOf(e), ast.AtNode(e)
	address, isAddress := ast.Unparen(e).(*ast.Address)
	n, isNumber := s.fold(e)
	switch {
	case to.IsPointer() && (isAddress && address.X == nil || isNumber && n == 0):
		return &ast.Address{At: at, Null: to.Target()}
	case to.IsPointer() && isName(e) && s.kindOf(e) == ast.Array:
		return &ast.Address{At: at, X: s.firstElement(e, at)}
	case from == to || s.kindOf(e) == ast.Array:
	case from == ast.String && (to.IsNumeric() || to == ast.Boolean) && (told && s.isCharacter(e) || s.countsAsNumber(e)):
		return s.as(s.call(at, "ord", e), to, told)
	case from == ast.Real && to == ast.Integer:
		return s.truncated(e, told)
	case s.notation == draft.Pascal && !told:
	case to == ast.Boolean && from.IsNumeric() && isNumber:
		return &ast.BoolLit{At: at, Value: n != 0}
	case to == ast.Boolean && from.IsNumeric():
		return binary(e, e, token.NotEqual, integer(at, 0))
	case to == ast.Boolean && from.IsPointer():
		return binary(e, e, token.NotEqual, &ast.Address{At: at, Null: from.Target()})
	case to.IsNumeric() && from == ast.Boolean:
		return &ast.Cond{At: at, If: e, Then: integer(at, 1), Else: integer(at, 0)}
	}
	return e
}

// truncated makes an integer of a real. A text with Algol's declarations rounds, as Algol does.
func (s *settler) truncated(e ast.Expr, told bool) ast.Expr {
	switch {
	case told || s.notation == draft.C:
	case s.Marks.Has(draft.AlgolTypes):
		s.assume(e, "an integer is needed here, so this value is rounded, as in Algol").Suggest("div divides integers, and trunc drops a fraction")
		return e
	default:
		s.assume(e, "an integer is needed here, so this value loses its fraction").Suggest("say so with div or trunc, or use round")
	}
	return s.call(ast.AtNode(e), "trunc", e)
}

// number converts an operand of arithmetic.
func (s *settler) number(e ast.Expr) ast.Expr {
	if s.typeOf(e) == ast.Boolean || s.countsAsNumber(e) {
		return s.as(e, ast.Integer, false)
	}
	return e
}

func (s *settler) convertUnary(e *ast.Unary) ast.Expr {
	if e.Op != token.Not {
		e.X = s.number(e.X)
		return e
	}
	if s.typeOf(e) == ast.Integer {
		return s.call(e, "bitxor", e.X, integer(e.At, -1))
	}
	e.X = s.as(e.X, ast.Boolean, false)
	return e
}

func (s *settler) convertBinary(e *ast.Binary) ast.Expr {
	x, y := s.operandType(e.X), s.operandType(e.Y)
	equality := e.Op == token.Equal || e.Op == token.NotEqual
	switch {
	case e.Op.IsLogical():
		return s.convertLogical(e)
	case equality && (x.IsPointer() || y.IsPointer()):
		e.X = s.as(e.X, y, false)
		e.Y = s.as(e.Y, s.typeOf(e.X), false)
		return e
	case e.Op == token.Plus && (x == ast.String || y == ast.String):
		return s.joined(e)
	case x.IsPointer() || y.IsPointer() || s.notation == draft.C && (s.kindOf(e.X) == ast.Array || s.kindOf(e.Y) == ast.Array):
		draft.Refuse(&s.Diagnostics, e, "pointer arithmetic")
	case equality && x == ast.Boolean && y == ast.Boolean:
		same := binary(e, e.X, token.Equiv, e.Y)
		if e.Op == token.NotEqual {
			return not(same)
		}
		return same
	case equality && (x == ast.String || y == ast.String):
		return e
	case e.Op.IsRelation() && s.typeOf(e.X) == ast.String && s.typeOf(e.Y) == ast.String && (s.isCharacter(e.X) || s.isCharacter(e.Y)):
		e.X, e.Y = s.call(ast.AtNode(e.X), "ord", e.X), s.call(ast.AtNode(e.Y), "ord", e.Y)
	case e.Op.IsRelation() && x == ast.String && y == ast.String:
		draft.Refuse(&s.Diagnostics, e, "the order of strings")
	case e.Op.IsRelation() && x == ast.Boolean && y == ast.Boolean:
		e.X, e.Y = s.ordinal(e.X), s.ordinal(e.Y)
	case e.Op == token.Slash && x != ast.Real && y != ast.Real && !s.isDouble(e):
		s.divide(e)
	case (e.Op == token.Div || e.Op == token.Mod) && (x == ast.Real || y == ast.Real):
		s.errorf(code.WrongType, e.OperatorSpan(), "the operands of %s must be integers", e.OpPos.Span().Text())
	}
	e.X, e.Y = s.number(e.X), s.number(e.Y)
	return s.inFloats(e)
}

// divide decides what / does with two integers.
func (s *settler) divide(e *ast.Binary) {
	switch s.notation {
	case draft.Pseudo:
		s.assume(e.OperatorSpan(), "this division keeps its fraction, as in Algol and Pascal").Suggest("div drops it")
	case draft.C:
		e.Op = token.Div
		if !s.Marks.Has(draft.RealC | draft.TypeFirst) {
			s.assume(e.OperatorSpan(), "this division drops its fraction, as in C").Suggest("a real operand, such as 2.0, keeps it")
		}
	}
}

func (s *settler) joined(e *ast.Binary) ast.Expr {
	if s.Marks.Has(draft.RealC) && !strings.ContainsAny(e.Span().Text(), `"“”`) && s.typeOf(e.X) != s.typeOf(e.Y) {
		draft.Refuse(&s.Diagnostics, e, "pointer arithmetic")
	}
	parts := []ast.Expr{e.X, e.Y}
	if inner, ok := e.X.(*ast.Call); ok && inner.Name.Object == s.standard("joined") {
		parts = append(actuals(inner), e.Y)
	}
	return s.convertLibraryCall(s.call(e, "joined", parts...))
}

// convertLogical has and and or stop early, as Free Pascal's do. In pseudo-code they are Algol's.
func (s *settler) convertLogical(e *ast.Binary) ast.Expr {
	if s.typeOf(e) == ast.Integer {
		return s.call(e, map[token.Kind]string{token.And: "bitand", token.Or: "bitor"}[e.Op], e.X, e.Y)
	}
	e.X, e.Y = s.as(e.X, ast.Boolean, false), s.as(e.Y, ast.Boolean, false)
	if s.notation == draft.Pseudo || s.typeOf(e.X) != ast.Boolean || s.typeOf(e.Y) != ast.Boolean {
		return e
	}
	return shortCircuit(e.At, e.Op == token.And, e.X, e.Y)
}

// shortCircuit has parentheses, since a conditional actual could otherwise be assigned to.
func shortCircuit(at ast.At, both bool, x, y ast.Expr) ast.Expr {
	if both {
		return &ast.Paren{At: at, X: &ast.Cond{At: at, If: x, Then: y, Else: &ast.BoolLit{At: at}}}
	}
	return &ast.Paren{At: at, X: &ast.Cond{At: at, If: x, Then: &ast.BoolLit{At: at, Value: true}, Else: y}}
}
