package settle

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A character is a string of one. Where a number is needed it goes through ord, and comes back through chr:
//
//	n[c]         n[ord(c)]           c = c + 1     c := chr(ord(c) + 1), in C
//	succ(c)      chr(ord(c) + 1)

func (s *settler) isCharacter(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.StringLit:
		return utf8.RuneCountInString(e.Value) == 1
	case *ast.Cond:
		return s.isCharacter(e.Then) && s.isCharacter(e.Else)
	case *ast.Update:
		return s.isCharacter(e.Target)
	case *ast.Deref:
		return s.Is(ast.Named(e.X), draft.Character)
	case *ast.Call:
		return e.Name.Name == draft.ToCharacter || e.Name.Object == s.standard("chr") || s.isCharacter(e.Name)
	default:
		o := ast.Named(e)
		return s.Is(o, draft.Character) && o.Type == ast.String
	}
}

// countsAsNumber reports whether e is a character that C may calculate with. In a text that is only like C and has no
// char, 'a' + x joins, as in JavaScript.
func (s *settler) countsAsNumber(e ast.Expr) bool {
	if _, literal := e.(*ast.StringLit); literal && strings.ContainsAny(e.Span().Text(), `"“”`) && !strings.HasPrefix(e.Span().Text(), "'") {
		return false
	}
	return s.notation == draft.C && s.Marks.Has(draft.RealC|draft.CharType) && s.isCharacter(e) && s.kindOf(e) != ast.Array
}

// operandType is typeOf for an operand of arithmetic.
func (s *settler) operandType(e ast.Expr) ast.Type {
	if s.countsAsNumber(e) {
		return ast.Integer
	}
	return s.typeOf(e)
}

// ordinal gives the number of a character or a truth value, and leaves any other value alone.
func (s *settler) ordinal(e ast.Expr) ast.Expr {
	if truth, ok := e.(*ast.BoolLit); ok {
		return integer(truth.At, map[bool]int64{true: 1}[truth.Value])
	}
	if e != nil && (s.isCharacter(e) || s.typeOf(e) == ast.Boolean) {
		return s.as(e, ast.Integer, true)
	}
	return e
}

func (s *settler) character(e ast.Expr) ast.Expr {
	if s.typeOf(e) == ast.String {
		return e
	}
	return s.call(ast.AtNode(e), "chr", s.as(e, ast.Integer, true))
}

// stored converts a value for a variable, a formal or a function.
func (s *settler) stored(e, place ast.Expr) ast.Expr {
	if s.countsAsNumber(place) && s.kindOf(e) != ast.Array && !s.typeOf(e).IsPointer() {
		return s.character(e)
	}
	if s.isFloat(place) && s.typeOf(place) == ast.Real && s.kindOf(e) != ast.Array {
		return s.asFloat(s.as(e, ast.Real, false))
	}
	return s.as(e, s.typeOf(place), false)
}

// stepped spells out succ and pred, and the values of inc and dec. Types need not have been inferred yet.
func (s *settler) stepped(at ast.Node, x ast.Expr, op token.Kind, by ast.Expr) ast.Expr {
	_, literal := x.(*ast.BoolLit)
	switch o := ast.Named(x); {
	case s.isCharacter(x):
		return s.call(ast.AtNode(at), "chr", binary(at, s.call(ast.AtNode(x), "ord", x), op, by))
	case literal || o != nil && o.Type == ast.Boolean:
		return draft.Apply(ast.AtNode(at), draft.ToBoolean, binary(at, draft.Apply(ast.AtNode(x), draft.ToInteger, x), op, by))
	}
	return binary(at, x, op, by)
}

// convertStep converts an update inside an expression. A character has no c++, so the step is taken back from its value.
func (s *settler) convertStep(u *ast.Update) ast.Expr {
	if u.Postfix && s.isFloat(u.Target) && !s.locatingActs(u.Target) {
		return s.floatStep(u)
	}
	if !u.Postfix || !s.countsAsNumber(u.Target) {
		s.convertUpdate(u)
		return u
	}
	back := map[token.Kind]token.Kind{token.Plus: token.Minus, token.Minus: token.Plus}[u.Op]
	u.Postfix = false
	s.convertUpdate(u)
	return s.stepped(u, u, back, integer(u.At, 1))
}

// numberChoices makes numbers of a case statement's values, where they have ranges or are of several types.
func (s *settler) numberChoices(c *ast.Case) {
	if !slices.ContainsFunc(c.Arms, func(arm *ast.Arm) bool {
		return slices.ContainsFunc(arm.Values, func(b ast.Bound) bool {
			return b.Upper != nil || s.notation == draft.C && (s.typeOf(b.Lower) != s.typeOf(c.Value) || s.countsAsNumber(c.Value))
		})
	}) {
		return
	}
	for _, slot := range ast.InnerExpressions(c) {
		*slot = s.ordinal(*slot)
	}
}

// pointAtCharacters makes of C's char *, which was taken for a string, what it is given: an address or an array.
func (s *settler) pointAtCharacters(o *ast.Object, value ast.Expr) {
	switch {
	case s.notation != draft.C || o.Shape != (ast.Shape{Type: ast.String}) || s.isOpen[o] || s.Is(o, draft.Character):
		return
	case s.typeOf(value) == ast.StringPointer:
		o.Type = ast.StringPointer
	case o.IsFormal() && s.kindOf(value) == ast.Array && s.isCharacter(value):
		o.Kind = ast.Array
	default:
		return
	}
	s.Traits[o], s.changed = draft.Character, true
}
