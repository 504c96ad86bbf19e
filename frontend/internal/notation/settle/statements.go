package settle

import (
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// locatesWithEffect reports whether any actual is a variable whose subscripts or pointer have an effect.
func (s *settler) locatesWithEffect() bool {
	return draft.Contains(s.Top, func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		return ok && slices.ContainsFunc(call.Args, func(a *ast.Actual) bool {
			_, bare := a.Value.(*ast.Ident)
			_, chosen := a.Value.(*ast.Cond)
			return (isPlace(a.Value) && !bare || chosen) && draft.Contains(a.Value, s.mayAct)
		})
	})
}

// mayAct reports whether a node may have an effect. A formal may, since its actual may.
func (s *settler) mayAct(n ast.Node) bool {
	if id, ok := n.(*ast.Ident); ok {
		return id.Object != nil && (id.Object.Kind == ast.Procedure || id.Object.IsFormal() && s.actualsAct)
	}
	_, updates := n.(*ast.Update)
	return updates
}

func (s *settler) convertProgram(main *ast.Stmt) {
	s.actualsAct = draft.Contains(s.Top, func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		return ok && s.callees(call.Name.Object) != nil && slices.ContainsFunc(actuals(call), draft.HasEffect)
	})
	s.keepsUpdates = s.locatesWithEffect()
	s.findKnownFromZero()
	s.readOutsideLoops = names{}
	s.findReadsOutsideLoops(s.Top, nil)
	s.convertStatement(main)
}

func (s *settler) convertStatement(slot *ast.Stmt) {
	switch n := (*slot).(type) {
	case nil, *ast.Goto:
		return
	case *ast.Proc:
		outer := s.owner
		s.owner = n
		defer func() { s.owner = outer }()
		s.convertParts(n)
	case *ast.Block:
		defer s.flatten(n)
		s.initialiseOwn(n)
		s.warnOfSpentCounters(n)
	case *ast.Update:
		s.convertAssignment(slot, n)
		return
	case *ast.CallStmt:
		if call, ok := s.convert(n.Call).(*ast.Call); ok {
			n.Call = call
			defer s.roundFloatsRead(slot, call)
		}
	case *ast.Return:
		s.convertReturn(slot, n)
		return
	case *ast.If:
		n.Cond = s.as(s.convert(n.Cond), ast.Boolean, false)
	case *ast.Loop:
		n.Cond = s.as(s.convert(n.Cond), ast.Boolean, false)
	case *ast.For:
		*slot = s.convertFor(n)
		return
	case *ast.Case:
		s.convertParts(n)
		s.numberChoices(n)
	default:
		s.convertParts(n)
	}
	for _, inner := range ast.InnerStatements(*slot) {
		s.convertStatement(inner)
	}
}

// flatten takes the statements out of inner blocks that declare nothing, and drops a return that ends a procedure.
func (s *settler) flatten(b *ast.Block) {
	var flat []ast.Stmt
	for _, stmt := range b.Stmts {
		if inner, ok := stmt.(*ast.Block); ok && inner.Decls == nil && len(inner.Stmts) > 0 {
			first := inner.Stmts[0].Leading()
			first.Comments = append(inner.Comments, first.Comments...)
			flat = append(flat, inner.Stmts...)
		} else {
			flat = append(flat, stmt)
		}
	}
	if last := len(flat) - 1; last >= 0 && s.owner != nil && b == s.owner.Body {
		if r, ok := flat[last].(*ast.Return); ok && r.Value == nil && r.Comments == nil {
			flat = flat[:last]
		}
	}
	b.Stmts = flat
}

// initialiseOwn has the value of a static variable assigned only the first time.
func (s *settler) initialiseOwn(b *ast.Block) {
	for i, stmt := range b.Stmts {
		u, ok := stmt.(*ast.Update)
		if !ok || !s.Initialisers[u] || !ast.Named(u.Target).Own {
			continue
		}
		if n, ok := s.fold(u.Value); ok && n == 0 {
			b.Stmts[i] = &ast.Dummy{Remarks: u.Remarks}
			continue
		}
		o, remarks := ast.Named(u.Target), ast.Remarks{At: u.At}
		flag := &ast.Object{Name: o.Name + "IsSet", Pos: o.Pos, Shape: ast.Shape{Type: ast.Boolean}, Own: true}
		set := &ast.Update{Remarks: remarks, Target: ast.NewIdent(u.At, flag), Op: token.Assign, Value: &ast.BoolLit{At: u.At, Value: true}}
		delete(s.Initialisers, u)
		b.Decls = append(b.Decls, &ast.VarDecl{Remarks: remarks, Objects: []*ast.Object{flag}})
		b.Stmts[i] = &ast.If{Remarks: remarks, Cond: not(ast.NewIdent(u.At, flag)), Then: &ast.Block{Remarks: remarks, Stmts: []ast.Stmt{u, set}}}
	}
}

func (s *settler) convertReturn(slot *ast.Stmt, r *ast.Return) {
	switch {
	case s.owner == nil:
		*slot = &ast.CallStmt{Remarks: r.Remarks, Call: s.call(r, "stop")}
	case r.Value != nil:
		r.Value = s.stored(s.convert(r.Value), ast.NewIdent(ast.At{}, s.owner.Object))
	}
}

// convertAssignment makes Algol's assignment of an update, wherever that means the same.
func (s *settler) convertAssignment(slot *ast.Stmt, u *ast.Update) {
	if _, listed := draft.Operands(u.Value, draft.List); listed {
		*slot = s.assignList(u)
		s.convertStatement(slot)
		return
	}
	if u.Op != token.Assign && s.isFloat(u.Target) && s.locatingActs(u.Target) {
		*slot = s.locatedOnce(u)
		s.convertStatement(slot)
		return
	}
	u.Postfix = u.Postfix && !s.countsAsNumber(u.Target) && !s.isFloat(u.Target)
	s.convertUpdate(u)
	if u.Op != token.Assign && (s.keepsUpdates || draft.Contains(u.Target, s.mayAct) && !isName(u.Target)) {
		return
	}
	s.spellOut(u)
	a := &ast.Assign{Remarks: u.Remarks, Left: []ast.Expr{u.Target}, Value: u.Value}
	for inner, ok := a.Value.(*ast.Update); ok && inner.Op == token.Assign && s.typeOf(inner) == s.typeOf(u); inner, ok = a.Value.(*ast.Update) {
		a.Left, a.Value = append(a.Left, inner.Target), inner.Value
	}
	// A function's value and the local that stands for it are set together.
	for _, left := range a.Left {
		switch o := ast.Named(left); {
		case o == nil:
		case o.Proc != nil && s.results[o.Proc] != nil:
			a.Left = append(a.Left, ast.NewIdent(ast.AtNode(left), s.results[o.Proc]))
		case o.Owner != nil && s.results[o.Owner] == o:
			a.Left = append(a.Left, ast.NewIdent(ast.AtNode(left), o.Owner.Object))
		}
	}
	*slot = a
}

func isName(e ast.Expr) bool {
	_, ok := e.(*ast.Ident)
	return ok
}

// spellOut makes x = x + e of x += e.
func (s *settler) spellOut(u *ast.Update) {
	if u.Op != token.Assign {
		u.Value = &ast.Binary{At: u.At, Op: u.Op, OpPos: u.Pos, X: draft.Clone(u.Target), Y: u.Value}
		u.Op, u.Postfix = token.Assign, false
	}
}

func (s *settler) convertUpdate(u *ast.Update) {
	t, value := s.typeOf(u.Target), s.typeOf(u.Value)
	if u.Op != token.Assign && t.IsPointer() {
		draft.Refuse(&s.Diagnostics, u, "pointer arithmetic")
		return
	}
	if u.Op != token.Assign && (t == ast.String || t == ast.Boolean || t == ast.Integer && value == ast.Real) {
		if u.Postfix || draft.HasEffect(u.Target) {
			draft.Refuse(&s.Diagnostics, u, "this kind of assignment")
		}
		s.spellOut(u)
	}
	if s.isFloat(u.Target) && !u.Postfix && !s.locatingActs(u.Target) {
		s.spellOut(u)
	}
	u.Target = s.convert(u.Target)
	u.Value = s.convert(u.Value)
	if s.kindOf(u.Target) != ast.Array {
		u.Value = s.stored(u.Value, u.Target)
	}
}
