package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// What C evaluates only for its effect: the left of a comma, and an expression as a statement.

// commaExpression reads an expression, or in a true program of C several with commas between them.
func (p *parser) commaExpression() ast.Expr {
	start, x := p.tok(), p.expression()
	for p.Marks.Has(draft.RealC) && p.is(",") {
		symbol, y := p.next(), p.expression()
		x = p.apply(operator{name: draft.Comma}, symbol, p.since(start), x, y)
	}
	return x
}

// discarded reads an expression that stands as a statement although it is neither an assignment nor a call.
func (p *parser) discarded() ast.Stmt {
	if p.is("(") && p.sees(1, "void") {
		p.at += p.afterBrackets(0)
	}
	return p.forEffect(p.expression())
}

func (p *parser) forEffect(e ast.Expr) ast.Stmt {
	remarks := ast.Remarks{At: ast.AtNode(e)}
	switch x := ast.Unparen(e).(type) {
	case *ast.Update:
		return x
	case *ast.Cond:
		return &ast.If{Remarks: remarks, Cond: x.If, Then: p.forEffect(x.Then), Else: p.forEffect(x.Else)}
	case *ast.Call:
		switch operands, _ := draft.Operands(x, x.Name.Name); x.Name.Name {
		case draft.AndThen:
			return &ast.If{Remarks: remarks, Cond: operands[0], Then: p.forEffect(operands[1])}
		case draft.OrElse:
			return &ast.If{Remarks: remarks, Cond: negated(operands[0]), Then: p.forEffect(operands[1])}
		case draft.Comma:
			return &ast.Block{Remarks: remarks, Stmts: []ast.Stmt{p.forEffect(operands[0]), p.forEffect(operands[1])}}
		}
		return &ast.CallStmt{Remarks: remarks, Call: x}
	case *ast.Deref:
		if _, steps := x.X.(*ast.Update); steps {
			p.refuse(p.peek(-1), "pointer arithmetic")
		}
	}
	if draft.HasEffect(e) {
		p.fail(code.UnexpectedSymbol, e, "this is a value, but a statement is needed here")
	}
	if draft.Contains(e, isName) {
		p.Diagnostics.Add(code.Assumed, e, "this value is not used, so it is left out")
	}
	return &ast.Dummy{Remarks: remarks}
}
