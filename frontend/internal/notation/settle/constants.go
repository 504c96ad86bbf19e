package settle

import (
	"math"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// takeConstants takes out of a block the constants that a literal can stand for. Others stay as variables.
func (s *settler) takeConstants(b *ast.Block) {
	whole := &ast.Block{Decls: b.Decls, Stmts: slices.Clone(b.Stmts)}
	b.Stmts = slices.DeleteFunc(b.Stmts, func(stmt ast.Stmt) bool {
		u, ok := stmt.(*ast.Update)
		if !ok || !s.Initialisers[u] || !s.Constants[ast.Named(u.Target)] {
			return false
		}
		if o := ast.Named(u.Target); s.notation == draft.Pascal && o.Type != ast.Any && isAssigned(whole, o) {
			// A typed constant of Free Pascal is a static variable.
			s.Constants[o], o.Own = false, s.owner != nil
			return false
		}
		s.bindExpr(&u.Value)
		o, value := ast.Named(u.Target), s.literal(u.Value)
		if address, ok := u.Value.(*ast.Address); ok && s.Is(o, draft.Reference) && s.literal(address.X) != nil {
			// It refers to a constant.
			o.Type, value = ast.Any, s.literal(address.X)
		}
		if value == nil || s.Is(o, draft.Float) || o.Type != ast.Any && o.Type != s.typeOf(value) {
			return false
		}
		s.constants[o] = value
		return true
	})
	b.Decls = slices.DeleteFunc(b.Decls, func(d ast.Decl) bool { return s.constants[ast.Declared(d)[0]] != nil })
	if len(b.Decls) == 0 {
		b.Decls = nil
	}
}

// isAssigned reports whether a statement that is not bound yet may assign to o, which is in no array's bounds.
func isAssigned(b *ast.Block, o *ast.Object) bool {
	isIt := func(e ast.Expr) bool {
		if element, ok := e.(*ast.Index); ok {
			e = element.Name
		}
		id, ok := e.(*ast.Ident)
		return ok && id.Object == nil && strings.EqualFold(id.Name, o.Name)
	}
	isBound := draft.Contains(b, func(n ast.Node) bool {
		d, ok := n.(*ast.ArrayDecl)
		return ok && draft.Contains(d, func(part ast.Node) bool { id, ok := part.(*ast.Ident); return ok && isIt(id) })
	})
	return !isBound && draft.Contains(b, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Update:
			return isIt(n.Target)
		case *ast.CallStmt:
			return slices.ContainsFunc(actuals(n.Call), isIt)
		}
		return false
	})
}

// literal gives a constant expression as a literal, perhaps with a sign, and else nil.
func (s *settler) literal(e ast.Expr) ast.Expr {
	if n, ok := s.fold(e); ok && !s.isCharacter(e) {
		return integer(ast.AtNode(e), n)
	}
	switch x := e.(type) {
	case *ast.IntLit, *ast.RealLit, *ast.StringLit, *ast.BoolLit:
		return e
	case *ast.Unary:
		if _, ok := x.X.(*ast.RealLit); ok {
			return e
		}
	}
	return nil
}

// fold works out an expression of small integers.
func (s *settler) fold(e ast.Expr) (n int64, ok bool) {
	switch e := ast.Unparen(e).(type) {
	case *ast.IntLit:
		n, ok = e.Value, true
	case *ast.StringLit:
		n, ok = firstCode(e), s.countsAsNumber(e)
	case *ast.Call:
		if args, _ := draft.Operands(e, "ord"); len(args) == 1 && e.Name.Object == s.standard("ord") {
			if text, literal := ast.Unparen(args[0]).(*ast.StringLit); literal {
				n, ok = firstCode(text), true
			}
		}
	case *ast.Unary:
		n, ok = s.fold(e.X)
		n, ok = n*map[token.Kind]int64{token.Plus: 1, token.Minus: -1}[e.Op], ok && e.Op != token.Not
	case *ast.Binary:
		x, first := s.fold(e.X)
		y, second := s.fold(e.Y)
		n, ok = s.operate(e.Op, x, y)
		ok = ok && first && second
	}
	if !ok || n < -math.MaxInt32 || n > math.MaxInt32 {
		return 0, false
	}
	return n, true
}

func firstCode(text *ast.StringLit) int64 { return int64([]rune(text.Value + "\x00")[0]) }

func (s *settler) operate(op token.Kind, x, y int64) (int64, bool) {
	switch {
	case op == token.Plus:
		return x + y, true
	case op == token.Minus:
		return x - y, true
	case op == token.Times:
		return x * y, true
	case y != 0 && (op == token.Div || op == token.Slash && s.notation == draft.C):
		return x / y, true
	case y != 0 && op == token.Mod:
		return x % y, true
	}
	return 0, false
}

func integer(at ast.At, n int64) ast.Expr {
	if n < 0 {
		return &ast.Unary{At: at, Op: token.Minus, X: &ast.IntLit{At: at, Value: -n}}
	}
	return &ast.IntLit{At: at, Value: n}
}

// placed copies a literal to where the name of its constant stands.
func placed(literal ast.Expr, at ast.At) ast.Expr {
	switch e := literal.(type) {
	case *ast.Unary:
		return &ast.Unary{At: at, Op: e.Op, X: placed(e.X, at)}
	case *ast.IntLit:
		return &ast.IntLit{At: at, Value: e.Value}
	case *ast.RealLit:
		return &ast.RealLit{At: at, Value: e.Value, Text: e.Text}
	case *ast.BoolLit:
		return &ast.BoolLit{At: at, Value: e.Value}
	default:
		return &ast.StringLit{At: at, Value: e.(*ast.StringLit).Value}
	}
}
