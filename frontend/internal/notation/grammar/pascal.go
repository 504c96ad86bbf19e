package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What Pascal adds: the frame of a program, the sections of constants and types, repeat and case.

// programHeader skips "program p(input, output);", and reports whether it is no heading of a body in braces.
func (p *parser) programHeader() bool {
	if p.headingAhead() > 0 {
		return false
	}
	p.next()
	for !p.tok().First && !p.is(";", "begin", "var", "const") {
		p.next()
	}
	p.framed, p.Marks = true, p.Marks|draft.Frame
	return true
}

// continuesSection reports whether a further "name = value" of a const or type section follows.
func (p *parser) continuesSection() bool {
	return (p.hasBecomes || p.hasBegin) && p.tok().Kind == lex.Word && p.sees(1, "=")
}

// pascalSection reads types, or labels, which need no declaration.
func (p *parser) pascalSection() {
	if p.next().Key == "label" {
		for !p.atStatementEnd() {
			p.next()
		}
		p.endStatement()
		return
	}
	for more := true; more; more = p.continuesSection() {
		name := p.name()
		if !p.accept("is") {
			p.expect("=")
		}
		if _, renames := p.ranges[p.tok().Key]; renames || p.startsSubrange(0) {
			b := p.bound()
			p.pin(b)
			p.declareType(name, subrange(b))
			p.ranges[name.Key] = b
		} else {
			p.declareType(name, p.typeAfterName())
		}
		p.endStatement()
	}
}

func (p *parser) repeatStatement() ast.Stmt {
	head := p.next()
	s := &ast.Loop{Remarks: p.remarks(head), TestLast: true}
	s.Body = p.listBefore(head, func() bool { return false })
	p.expect("until")
	s.Cond = negated(p.condition())
	return s
}

// listBefore reads the body of a loop whose test comes last.
func (p *parser) listBefore(head *lex.Token, stop func() bool) ast.Stmt {
	defer p.enter(bodyStyle{layout: p.body.layout, indent: head.Indent})()
	start := p.tok()
	list := p.itemsUntil(stop)
	return &ast.Block{Remarks: ast.Remarks{At: p.since(start)}, Stmts: list, Close: p.File.At(p.tok().Start)}
}

func negated(e ast.Expr) ast.Expr { return &ast.Unary{At: ast.AtNode(e), Op: token.Not, X: e} }

func (p *parser) caseStatement() ast.Stmt {
	head := p.next()
	s := &ast.Case{Value: p.condition()}
	p.expect("of")
	s.Remarks = p.remarks(head)
	defer p.enter(bodyStyle{indent: head.Indent, inArm: true})()
	for !p.closesList() {
		arm := &ast.Arm{}
		for more := true; more; more = p.accept(",") {
			value := ast.Bound{Lower: p.binary(shiftLevel)}
			if p.accept("..") {
				value.Upper = p.binary(shiftLevel)
			}
			arm.Values = append(arm.Values, value)
		}
		p.expect(":")
		arm.Body = p.single()
		s.Arms = append(s.Arms, arm)
		p.limit(len(s.Arms), maxArms, "choices")
		p.accept(";")
	}
	if p.accept("else", "otherwise") {
		p.accept(":")
		s.Else = p.listBefore(head, func() bool { return false })
	}
	if !p.is("end") {
		p.unclosed(head, "end")
	}
	p.end(nil)
	return s
}

// maxArms bounds the choices of a case statement, which become a nest of conditions.
const maxArms = 500
