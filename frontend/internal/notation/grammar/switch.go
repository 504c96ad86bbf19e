package grammar

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// switchStatement reads C's. Where an arm runs on into the next or breaks in its middle, the choice is only of a label:
//
//	switch (e) { case 1: S case 2: T }     case e of 1: goto arm1; 2: goto arm2 else goto done3 end; arm1: S; arm2: T; done3:
func (p *parser) switchStatement() ast.Stmt {
	head := p.next()
	s := &ast.Case{Value: p.condition()}
	s.Remarks = p.remarks(head)
	p.expect("{")
	defer p.enter(bodyStyle{indent: head.Indent})()
	var bodies []*ast.Stmt
	apart := true
	for !p.accept("}") {
		body := p.switchArm(s)
		*body = p.listBefore(head, func() bool { return p.is("case", "default") })
		bodies = append(bodies, body)
		p.limit(len(bodies), maxArms, "choices")
		last, breaks := lastStatement(body), breaksOf(body)
		apart = apart && (len(breaks) == 0 && (leaves(*last) || p.is("}")) || len(breaks) == 1 && breaks[0] == last)
	}
	shared := takeSharedDeclarations(bodies)
	if !apart || shared != nil {
		if slices.Contains(bodies[slices.Index(bodies, &s.Else)+1:], &s.Else) {
			p.fail(code.UnexpectedSymbol, p.place(head), "this switch has more than one default")
		}
		s.End = p.peek(-1).End
		return p.jumpToArms(s, shared, bodies)
	}
	for _, body := range bodies {
		if breaksOf(body) != nil {
			dropLast((*body).(*ast.Block))
		}
	}
	return s
}

// switchArm reads the labels of an arm, and gives the place for its statements.
func (p *parser) switchArm(s *ast.Case) *ast.Stmt {
	arm, isDefault := &ast.Arm{}, false
	for more := true; more; more = p.is("case", "default") {
		if p.accept("default") {
			isDefault = true
		} else {
			p.expect("case")
			arm.Values = append(arm.Values, ast.Bound{Lower: p.binary(shiftLevel)})
		}
		p.expect(":")
	}
	if isDefault {
		return &s.Else
	}
	s.Arms = append(s.Arms, arm)
	return &arm.Body
}

// takeSharedDeclarations takes from the arms the declarations that a later arm relies on. In C all arms are one block.
func takeSharedDeclarations(bodies []*ast.Stmt) (shared []ast.Stmt) {
	for i, body := range bodies {
		arm := (*body).(*ast.Block)
		arm.Stmts = slices.DeleteFunc(arm.Stmts, func(s ast.Stmt) bool {
			declared := ast.Declared(s)
			if declared == nil || declared[0].Kind == ast.Label || !slices.ContainsFunc(bodies[i+1:], func(later *ast.Stmt) bool {
				return mentions(*later, declared[0].Name) && declaredIn((*later).(*ast.Block), declared[0].Name) == nil
			}) {
				return false
			}
			shared = append(shared, s)
			return true
		})
	}
	return shared
}

func (p *parser) jumpToArms(s *ast.Case, shared []ast.Stmt, bodies []*ast.Stmt) ast.Stmt {
	labeled := func(stem string, body ast.Stmt) *ast.Labeled {
		p.madeUp++
		o := &ast.Object{Name: p.unusedName(stem, p.madeUp), Pos: body.Position(), Shape: ast.Shape{Kind: ast.Label}}
		return &ast.Labeled{Remarks: ast.Remarks{At: ast.AtNode(body)}, Label: o, Stmt: body}
	}
	jump := func(from ast.Node, to *ast.Labeled) ast.Stmt {
		return &ast.Goto{Remarks: ast.Remarks{At: ast.AtNode(from)}, Target: &ast.Ident{At: ast.At{Pos: from.Position()}, Name: to.Label.Name}}
	}
	done := labeled("done", &ast.Dummy{Remarks: ast.Remarks{At: p.place(p.peek(-1))}})
	b := &ast.Block{Remarks: ast.Remarks{At: s.At}, Stmts: append(shared, s), Close: done.Pos}
	for _, body := range bodies {
		for _, slot := range breaksOf(body) {
			*slot = jump(*slot, done)
		}
		arm := labeled("arm", *body)
		b.Stmts, *body = append(b.Stmts, arm), jump(s, arm)
	}
	if s.Else == nil {
		s.Else = jump(s, done)
	}
	b.Stmts = append(b.Stmts, done)
	return b
}

// breaksOf lists the places of the breaks that leave an arm.
func breaksOf(slot *ast.Stmt) (breaks []*ast.Stmt) {
	switch s := (*slot).(type) {
	case nil, *ast.Loop, *ast.For, *ast.Proc:
	case *ast.Break:
		if !s.Continue {
			return []*ast.Stmt{slot}
		}
	default:
		for _, inner := range ast.InnerStatements(s) {
			breaks = append(breaks, breaksOf(inner)...)
		}
	}
	return breaks
}

func lastStatement(slot *ast.Stmt) *ast.Stmt {
	if b, ok := (*slot).(*ast.Block); ok && len(b.Stmts) > 0 {
		return lastStatement(&b.Stmts[len(b.Stmts)-1])
	}
	return slot
}

func dropLast(b *ast.Block) {
	if inner, ok := b.Stmts[len(b.Stmts)-1].(*ast.Block); ok {
		dropLast(inner)
	} else {
		b.Stmts = b.Stmts[:len(b.Stmts)-1]
	}
}

func leaves(s ast.Stmt) bool {
	switch s.(type) {
	case *ast.Break, *ast.Return, *ast.Goto:
		return true
	}
	return false
}
