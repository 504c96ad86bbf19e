package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A float of C, or a single of Pascal, is a real that is rounded to 24 bits wherever C has one:
//
//	f = d        f := nearestfloat(d)        f * g        nearestfloat(f * g)

const nearestFloat = "nearestfloat"

// isFloat reports whether a converted value, or any variable, is a float.
func (s *settler) isFloat(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Unary:
		return e.Op != token.Not && s.isFloat(e.X)
	case *ast.Cond:
		return s.widenToFloat(e.Then, e.Else)
	case *ast.Update:
		return s.isFloat(e.Target)
	case *ast.Deref:
		return s.isFloat(e.X)
	case *ast.Address:
		return e.X != nil && s.isFloat(e.X)
	case *ast.Call:
		return e.Name.Object == s.standard(nearestFloat) || slices.ContainsFunc(s.callees(e.Name.Object), func(p *ast.Proc) bool { return s.Is(p.Object, draft.Float) })
	default:
		return s.Is(ast.Named(e), draft.Float)
	}
}

// widenToFloat reports whether float is the wider of two operands' types.
func (s *settler) widenToFloat(x, y ast.Expr) bool {
	isWhole := func(e ast.Expr) bool { return s.typeOf(e) == ast.Integer && !s.isDouble(e) }
	if s.isFloat(x) {
		return isWhole(y) || s.isFloat(y)
	}
	return s.isFloat(y) && isWhole(x)
}

func (s *settler) asFloat(e ast.Expr) ast.Expr {
	n, isNumber := s.fold(e)
	literal, isLiteral := e.(*ast.RealLit)
	if s.isFloat(e) || isNumber && int64(float32(n)) == n || isLiteral && float64(float32(literal.Value)) == literal.Value {
		return e
	}
	return s.call(ast.AtNode(e), nearestFloat, e)
}

// inFloats rounds the operands and the result of an operation that C does in floats.
func (s *settler) inFloats(e *ast.Binary) ast.Expr {
	if e.Op == token.Power || !s.widenToFloat(e.X, e.Y) {
		return e
	}
	e.X, e.Y = s.asFloat(e.X), s.asFloat(e.Y)
	if e.Op.IsRelation() {
		return e
	}
	return s.asFloat(e)
}

// locatingActs reports whether a variable cannot be named twice, since finding it may have an effect.
func (s *settler) locatingActs(place ast.Expr) bool {
	return draft.HasEffect(place) || s.keepsUpdates && draft.Contains(place, s.mayAct)
}

// locatedOnce makes "p = &x; *p += e" of "x += e", so that the sum can be spelt out and rounded.
func (s *settler) locatedOnce(u *ast.Update) ast.Stmt {
	b := &ast.Block{Remarks: ast.Remarks{At: u.At}}
	p := s.invent(b, "place", ast.Real.Pointer(), u.At)
	aim := &ast.Update{Remarks: b.Remarks, Target: p, Op: token.Assign, Value: &ast.Address{At: u.At, X: u.Target}}
	s.Traits[p.Object], u.Target = draft.Float, &ast.Deref{At: ast.AtNode(u.Target), X: draft.Clone(p)}
	b.Stmts = []ast.Stmt{aim, u}
	return b
}

// floatStep makes "f + 0 * (f = f + 1)" of the value f++, since a rounded step cannot be taken back.
func (s *settler) floatStep(u *ast.Update) ast.Expr {
	before := s.convert(draft.Clone(u.Target))
	u.Postfix = false
	s.convertUpdate(u)
	return s.asFloat(binary(u, before, token.Plus, binary(u, integer(u.At, 0), token.Times, u)))
}

// roundFloatsRead follows a call of read by the rounding of each float that it has set.
func (s *settler) roundFloatsRead(slot *ast.Stmt, call *ast.Call) {
	if call.Name.Object != s.standard("read") {
		return
	}
	for _, place := range actuals(call) {
		if s.isFloat(place) && s.kindOf(place) == ast.Simple && !draft.HasEffect(place) {
			remarks := ast.Remarks{At: call.At}
			rounding := &ast.Assign{Remarks: remarks, Left: []ast.Expr{draft.Clone(place)}, Value: s.call(call.At, nearestFloat, draft.Clone(place))}
			*slot = &ast.Block{Remarks: remarks, Stmts: []ast.Stmt{*slot, rounding}}
		}
	}
}
