package parse

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Some compilers made one pass, so a name was declared before its use, and their grammar depends on what it is.
// For their dialects the parser keeps the declarations that are in scope.

// A declared name hides the one before it.
type declared struct {
	*ast.Object
	hidden *declared
}

func (p *parser) note(o *ast.Object) {
	if p.scope != nil {
		p.scope[o.Name] = &declared{o, p.scope[o.Name]}
		p.noted = append(p.noted, o.Name)
	}
}

// forgetSince closes a scope that was opened when so many names had been noted.
func (p *parser) forgetSince(count int) {
	for ; len(p.noted) > count; p.noted = p.noted[:len(p.noted)-1] {
		name := p.noted[len(p.noted)-1]
		p.scope[name] = p.scope[name].hidden
	}
}

// shapeOf is that of an undeclared name if none is in scope.
func (p *parser) shapeOf(name string) ast.Shape {
	if d := p.scope[name]; d != nil {
		return d.Shape
	}
	return ast.Undeclared.Shape
}

// opensSubscripts reads the bracket after a name that has subscripts, and gives the one that closes them.
func (p *parser) opensSubscripts(name string) (closer token.Kind, opens bool) {
	if kind := p.shapeOf(name).Kind; p.liberties.RoundSubscripts && (kind == ast.Array || kind == ast.Switch) && p.accept(token.LParen) {
		return token.RParen, true
	}
	return token.RBracket, p.accept(token.LBracket)
}

// isStandard reports whether the program declares a name nowhere.
func (p *parser) isStandard(name string) bool {
	if p.declaredNames == nil {
		p.declaredNames = scan.DeclaredNames(p.symbols)
	}
	return !p.declaredNames[name]
}

// aliased gives a call of a standard procedure the name that the dialect has for it with these actuals.
func (p *parser) aliased(e *ast.Call) *ast.Call {
	if g := p.liberties.Grammar; g != nil && g.Alias != nil {
		if alias := g.Alias(e); alias != "" && p.isStandard(e.Name.Name) {
			e.Name.Name = alias
		}
	}
	return e
}

// reworded gives what a call or an assignment stands for in the dialect.
func (p *parser) reworded(s ast.Stmt) ast.Stmt {
	g := p.liberties.Grammar
	if g == nil {
		return s
	}
	switch s := s.(type) {
	case *ast.CallStmt:
		list, listed := g.Lists[strings.ToLower(s.Call.Name.Name)]
		if listed && len(s.Call.Args) > list.Leading && p.isStandard(s.Call.Name.Name) {
			var actuals []ast.Expr
			for _, a := range s.Call.Args {
				actuals = append(actuals, a.Value)
			}
			if !list.Plain || slices.ContainsFunc(actuals, p.isSetting) {
				return p.expanded(s.Remarks, list, actuals)
			}
		}
	case *ast.Assign:
		if id, ok := s.Left[0].(*ast.Ident); ok && len(s.Left) == 1 && g.Setters[id.Name] != "" && p.isStandard(id.Name) {
			return &ast.CallStmt{Remarks: s.Remarks, Call: p.callOf(g.Setters[id.Name], s.Value)}
		}
		if element, ok := s.Left[0].(*ast.Index); ok && p.scope[element.Name.Name] != nil && p.bytes[p.scope[element.Name.Name].Object] {
			s.Value = p.callOf("bit_and", s.Value, &ast.IntLit{At: ast.AtNode(s.Value), Value: 0xff})
		}
	}
	return s
}

// list statement = ( "print" | "read" ) expression { "," expression }
func (p *parser) listStatement() ast.Stmt {
	remarks, keyword := p.remarks(), p.sym.Kind.String()
	if p.liberties.Grammar == nil {
		p.unexpected("a statement")
		panic(abandon{})
	}
	p.advance()
	var items []ast.Expr
	for more := true; more; more = p.accept(token.Comma) {
		p.operators = 0
		items = append(items, p.expression())
	}
	return p.expanded(remarks, p.liberties.Lists[keyword], items)
}

// expanded makes a statement of each item of a list.
func (p *parser) expanded(remarks ast.Remarks, list dialect.List, items []ast.Expr) ast.Stmt {
	b := &ast.Block{Remarks: remarks}
	at := p.since(remarks.At)
	b.Close = p.file.At(max(at.Pos.Offset, p.end-1))
	add := func(e *ast.Call) { b.Stmts = append(b.Stmts, &ast.CallStmt{Remarks: ast.Remarks{At: e.At}, Call: e}) }
	if list.Open != "" {
		add(call(remarks.At, list.Open, items[:list.Leading]...))
	}
	for _, item := range items[list.Leading:] {
		at, shape := ast.AtNode(item), p.shapeOf(nameOf(item))
		_, whole := item.(*ast.Ident)
		switch {
		case (list.Close != "" || list.Plain) && p.isSetting(item):
			add(asCall(item))
		case list.Print != "":
			add(call(at, list.Print, item))
		case whole && shape.Kind == ast.Array && list.Array != "":
			add(call(at, list.Array, item))
		default:
			p.checkLeftPart(item)
			reader := list.Number
			if shape.Type == ast.String && list.Text != "" {
				reader = list.Text
			}
			b.Stmts = append(b.Stmts, &ast.Assign{Remarks: ast.Remarks{At: at}, Left: []ast.Expr{item}, Value: &ast.Ident{At: at, Name: reader}})
		}
	}
	if list.Close != "" {
		add(call(ast.At{Pos: b.Close, End: p.end}, list.Close))
	}
	if len(b.Stmts) == 1 {
		b.Stmts[0].Leading().Comments = remarks.Comments
		return b.Stmts[0]
	}
	return b
}

func asCall(e ast.Expr) *ast.Call {
	if id, ok := e.(*ast.Ident); ok {
		return &ast.Call{At: id.At, Name: id}
	}
	return e.(*ast.Call)
}

// nameOf gives the name that a variable or a call starts with, or "".
func nameOf(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.Index:
		return e.Name.Name
	case *ast.Call:
		return e.Name.Name
	}
	return ""
}

// isSetting reports whether an item of a list calls a procedure that has no value.
func (p *parser) isSetting(item ast.Expr) bool {
	name := nameOf(item)
	if _, subscripted := item.(*ast.Index); subscripted || name == "" {
		return false
	}
	if p.scope[name] != nil {
		return p.shapeOf(name) == ast.Shape{Kind: ast.Procedure}
	}
	return p.dialect.HasNoValue(name)
}

// typeIfAssigned makes a function of a procedure without a type whose body gives it a value.
func typeIfAssigned(proc *ast.Proc) {
	if proc.Object.Type != ast.Void || proc.Body == nil || findObject(proc.Formals, proc.Object.Name) != nil {
		return
	}
	ast.Walk(proc.Body, func(n ast.Node) bool {
		if s, ok := n.(*ast.Assign); ok && nameOf(s.Left[0]) == proc.Object.Name {
			proc.Object.Type = ast.Any
		}
		return findObject(ast.Declared(n), proc.Object.Name) == nil
	})
}
