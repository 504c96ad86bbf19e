package settle

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

var bitFunctions = map[string]string{
	draft.BitAnd: "bitand", draft.BitOr: "bitor", draft.BitXor: "bitxor", draft.BitNot: "bitxor", draft.ShiftLeft: "shiftleft", draft.ShiftRight: "shiftright",
}

func (s *settler) convertOperator(e *ast.Call) ast.Expr {
	name, args := e.Name.Name, actuals(e)
	switch name {
	case draft.List:
		s.errorf(code.WrongKind, e, "a list of values can only be assigned to an array")
		return e
	case draft.Field:
		return s.call(e, "field", append(args, integer(e.At, -1))[:3]...)
	case draft.AndThen, draft.OrElse:
		return shortCircuit(e.At, name == draft.AndThen, s.as(args[0], ast.Boolean, true), s.as(args[1], ast.Boolean, true))
	case draft.Comma:
		return s.sequenced(e, args[0], args[1])
	case draft.ToInteger, draft.ToBoolean:
		if name == draft.ToInteger && s.isDouble(args[0]) {
			return s.truncated(args[0], true)
		}
		return &ast.Paren{At: e.At, X: s.as(args[0], s.typeOf(e), true)}
	case draft.ToCharacter:
		return s.character(args[0])
	case draft.ToFloat:
		return s.call(e.At, nearestFloat, s.as(args[0], ast.Real, true))
	case draft.ToReal:
		return binary(e, s.as(args[0], ast.Real, true), token.Times, &ast.RealLit{At: e.At, Value: 1, Text: "1.0"})
	case draft.BitNot:
		args = append(args, integer(e.At, -1))
	}
	switch {
	case s.typeOf(e) != ast.Boolean:
		return s.call(e, bitFunctions[name], s.number(args[0]), s.number(args[1]))
	case name == draft.BitXor:
		return not(binary(e, args[0], token.Equiv, args[1]))
	}
	return binary(e, args[0], map[string]token.Kind{draft.BitAnd: token.And, draft.BitOr: token.Or}[name], args[1])
}

// sequenced spells C's "x, y" as "if x | true then y else 0", since Algol's | evaluates both sides.
func (s *settler) sequenced(e *ast.Call, x, y ast.Expr) ast.Expr {
	t := s.typeOf(e)
	if !t.IsNumeric() && t != ast.Boolean || s.typeOf(x) == ast.Void {
		draft.Refuse(&s.Diagnostics, e, "commas inside an expression, other than between numbers")
	}
	always := binary(e, s.as(x, ast.Boolean, true), token.Or, &ast.BoolLit{At: e.At, Value: true})
	return &ast.Paren{At: e.At, X: &ast.Cond{At: e.At, If: always, Then: s.as(y, t, true), Else: s.as(integer(e.At, 0), t, true)}}
}

func (s *settler) convertCall(e *ast.Call) ast.Expr {
	o := e.Name.Object
	switch {
	case o == nil:
		return s.convertOperator(e)
	case o.Kind == ast.Array && e.Args != nil:
		element := &ast.Index{At: e.At, Name: e.Name, Subscripts: actuals(e)}
		s.convertSubscripts(element)
		return element
	case o.Proc != nil && o.Proc.Builtin != nil:
		return s.convertLibraryCall(e)
	}
	for _, proc := range s.callees(o)[:min(1, len(s.callees(o)))] {
		for i, a := range e.Args[:min(len(e.Args), len(proc.Formals))] {
			a.Value = s.convertActual(a.Value, proc.Formals[i])
		}
	}
	return e
}

func (s *settler) convertActual(e ast.Expr, f *ast.Object) ast.Expr {
	address, isAddress := e.(*ast.Address)
	switch {
	case isAddress && f.Kind == ast.Array:
		if element, ok := address.X.(*ast.Index); ok && len(element.Subscripts) == 1 {
			if n, ok := s.fold(element.Subscripts[0]); ok && n == 0 {
				return element.Name
			}
		}
		draft.Refuse(&s.Diagnostics, e, "pointer arithmetic")
	case s.countsFromZero(f):
		s.warnOfOtherBase(e, f)
	case isAddress && f.Kind == ast.Procedure && address.X != nil:
		return address.X
	case f.Kind == ast.Simple && f.Mode != ast.ByVar && (!f.ModePos.IsValid() || !f.Mode.Locates()):
		return s.stored(e, ast.NewIdent(ast.At{}, f))
	}
	return e
}
