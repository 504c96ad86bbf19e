package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// kindOf tells whole arrays and procedures from values.
func (s *settler) kindOf(e ast.Expr) ast.Kind {
	if id, ok := e.(*ast.Ident); ok {
		return id.Object.Kind
	}
	if _, ok := draft.Operands(e, draft.List); ok {
		return ast.Array
	}
	return ast.Simple
}

// typeOf gives the type of a value or of an array's elements, as far as it is known: else Any.
func (s *settler) typeOf(e ast.Expr) ast.Type {
	switch e := e.(type) {
	case *ast.IntLit:
		return ast.Integer
	case *ast.RealLit:
		return ast.Real
	case *ast.BoolLit:
		return ast.Boolean
	case *ast.StringLit:
		return ast.String
	case *ast.Paren:
		return s.typeOf(e.X)
	case *ast.Unary:
		if e.Op == token.Not {
			return s.logicalType(e.X)
		}
		return wider(s.operandType(e.X), ast.Integer)
	case *ast.Binary:
		return s.binaryType(e)
	case *ast.Cond:
		x, y := s.typeOf(e.Then), s.typeOf(e.Else)
		if x == y || x.IsPointer() {
			return x
		}
		return wider(s.operandType(e.Then), s.operandType(e.Else))
	case *ast.Update:
		return s.typeOf(e.Target)
	case *ast.Address:
		if e.X == nil {
			return e.Null.Pointer()
		}
		return known(s.typeOf(e.X).Pointer())
	case *ast.Deref:
		if s.kindOf(e.X) == ast.Array {
			return s.typeOf(e.X)
		}
		return known(s.typeOf(e.X).Target())
	case *ast.Call:
		return s.callType(e)
	}
	return ast.Named(e).Type
}

func known(t ast.Type) ast.Type {
	if t == ast.Invalid {
		return ast.Any
	}
	return t
}

// wider gives the type of arithmetic on two operands. One that is not yet known does not count.
func wider(x, y ast.Type) ast.Type {
	switch {
	case x == ast.String || y == ast.String:
		return ast.String
	case x == ast.Real || y == ast.Real:
		return ast.Real
	case x == ast.Any && y == ast.Any:
		return ast.Any
	}
	return ast.Integer
}

// logicalType gives that of and, or and not, which in Pascal also work on the bits of integers.
func (s *settler) logicalType(operands ...ast.Expr) ast.Type {
	if s.notation == draft.Pascal && !slices.ContainsFunc(operands, func(e ast.Expr) bool { return s.typeOf(e) != ast.Integer }) {
		return ast.Integer
	}
	return ast.Boolean
}

func (s *settler) binaryType(e *ast.Binary) ast.Type {
	switch {
	case e.Op.IsRelation():
		return ast.Boolean
	case e.Op.IsLogical():
		return s.logicalType(e.X, e.Y)
	case e.Op == token.Div || e.Op == token.Mod:
		return ast.Integer
	case e.Op == token.Slash && (s.notation != draft.C || s.isDouble(e)):
		return ast.Real
	}
	return wider(s.operandType(e.X), s.operandType(e.Y))
}

// isDouble reports whether arithmetic has a function of math.h in it, whose value is whole here but a double in C.
func (s *settler) isDouble(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Binary:
		return !e.Op.IsRelation() && e.Op != token.Mod && (s.isDouble(e.X) || s.isDouble(e.Y))
	case *ast.Unary:
		return s.isDouble(e.X)
	case *ast.Call:
		return s.Marks.Has(draft.RealC) && e.Name.End != 0 && s.callees(e.Name.Object) == nil &&
			slices.Contains([]string{"floor", "ceil", "round", "trunc", "fabs"}, e.Name.Span().Text())
	}
	return false
}

func (s *settler) callType(e *ast.Call) ast.Type {
	o, args := e.Name.Object, actuals(e)
	switch {
	case o != nil && o.Proc != nil && o.Proc.Builtin != nil && variants[o.Name] != "" && s.allIntegers(args):
		return ast.Integer
	case o != nil:
		return o.Type
	}
	switch e.Name.Name {
	case draft.List:
		t := ast.Any
		for _, value := range args {
			if next := s.typeOf(value); t == ast.Any || next == ast.Real {
				t = next
			}
		}
		return t
	case draft.Field, draft.ToCharacter:
		return ast.String
	case draft.Comma:
		return s.operandType(args[1])
	case draft.AndThen, draft.OrElse, draft.ToBoolean:
		return ast.Boolean
	case draft.ToReal, draft.ToFloat:
		return ast.Real
	case draft.BitAnd, draft.BitOr, draft.BitXor:
		if s.typeOf(args[0]) == ast.Boolean && s.typeOf(args[1]) == ast.Boolean {
			return ast.Boolean
		}
	}
	return ast.Integer
}
