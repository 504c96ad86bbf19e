package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// variants gives, for the library's functions of reals, those that keep integers whole.
var variants = map[string]string{"abs": "iabs", "max": "imax", "min": "imin"}

func (s *settler) allIntegers(list []ast.Expr) bool {
	return !slices.ContainsFunc(list, func(e ast.Expr) bool { return s.typeOf(e) == ast.Real })
}

// convertLibraryCall adapts a call of the library to the types of its actuals.
func (s *settler) convertLibraryCall(call *ast.Call) ast.Expr {
	name, args := call.Name.Object.Name, actuals(call)
	proc := call.Name.Object.Proc
	if len(args) < len(proc.Formals) || len(args) > len(proc.Formals) && !proc.Builtin.Items {
		s.errorf(code.ArgumentCount, call, "%s takes %s, but is given %d", call.Name.Span().Text(), source.Count(len(proc.Formals), "parameter"), len(args))
		return call
	}
	for i, f := range proc.Formals {
		if f.Type.IsNumeric() && !proc.Builtin.Reads && s.countsAsNumber(args[i]) {
			args[i] = s.ordinal(args[i])
			call.Args[i].Value = args[i]
		}
	}
	open := len(args) == 1 && s.countsFromZero(ast.Named(args[0]))
	switch {
	case open && name == "lower":
		return integer(call.At, 0)
	case open && name == "upper":
		return s.lastFromZero(call.At, args[0])
	case variants[name] != "" && s.allIntegers(args):
		call = s.call(call, variants[name], args...)
	case name == "ord" && s.typeOf(args[0]) != ast.String:
		return s.as(args[0], ast.Integer, true)
	case name == "length" && s.kindOf(args[0]) == ast.Array:
		return binary(call, s.lastFromZero(call.At, args[0]), token.Plus, integer(call.At, 1))
	}
	for _, a := range call.Args {
		switch t := s.typeOf(a.Value); {
		case !proc.Builtin.Items || proc.Builtin.Reads:
		case t.IsPointer():
			s.errorf(code.WrongType, a.Value, "a pointer cannot be printed, but only what it points at")
		case t == ast.Boolean && s.Marks.Has(draft.RealC):
			a.Value = s.as(a.Value, ast.Integer, true)
		case s.kindOf(a.Value) == ast.Array && s.isCharacter(a.Value) && s.Marks.Has(draft.RealC):
			a.Value = s.call(a.Value, "cstringof", a.Value)
		}
	}
	if s.streams[call] {
		return s.formatted(call)
	}
	if name == "printf" {
		s.numberCharacters(call)
	}
	return call
}
