package settle

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Pascal's open array counts from 0, whatever the bounds of its actual. The formal keeps those, and its uses make up for them:
//
//	a[i]     a[i + lower(a)]        low(a)     0        high(a)     upper(a) - lower(a)

func (s *settler) countsFromZero(o *ast.Object) bool {
	return s.notation == draft.Pascal && s.Is(o, draft.Open) && o.IsFormal()
}

func (s *settler) shifted(array *ast.Ident, subscript ast.Expr) ast.Expr {
	first := s.call(ast.AtNode(subscript), "lower", draft.Clone(array))
	if n, ok := s.fold(subscript); ok && n == 0 {
		return first
	}
	return binary(subscript, subscript, token.Plus, first)
}

// lastFromZero gives the last subscript of an array that is counted from 0.
func (s *settler) lastFromZero(at ast.At, array ast.Expr) ast.Expr {
	return binary(at, s.call(at, "upper", array), token.Minus, s.call(at, "lower", draft.Clone(array)))
}

// warnOfOtherBase warns where nothing shows that the author knew that f and its actual are counted differently.
func (s *settler) warnOfOtherBase(actual ast.Expr, f *ast.Object) {
	bounds := s.bounds[ast.Named(actual)]
	if bounds == nil || !ast.Named(actual).Pos.IsValid() || s.knownFromZero[f] {
		return
	}
	if lower, _ := s.fold(bounds[0].Lower); lower != 0 {
		s.assume(actual, "%s counts from 0, as an open array does in Free Pascal, although this array counts from %d", f.Name, lower).
			Suggest("to keep the bounds, write them in the type of %s", f.Name)
	}
}

// findKnownFromZero notes the arrays whose bounds are asked for, or that have the subscript 0.
func (s *settler) findKnownFromZero() {
	s.knownFromZero = map[*ast.Object]bool{}
	ast.Walk(s.Top, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Index:
			if first, ok := s.fold(n.Subscripts[0]); ok && first == 0 {
				s.knownFromZero[n.Name.Object] = true
			}
		case *ast.Call:
			if o := n.Name.Object; len(n.Args) == 1 && (o == s.standard("lower") || o == s.standard("upper") || o == s.standard("length")) {
				s.knownFromZero[ast.Named(n.Args[0].Value)] = true
			}
		}
		return true
	})
}
