package grammar

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

func untypedFormal(proc *ast.Proc, name string) *ast.Object {
	i := slices.IndexFunc(proc.Formals, func(f *ast.Object) bool { return strings.EqualFold(f.Name, name) && !f.SpecPos.IsValid() })
	if i < 0 {
		return nil
	}
	return proc.Formals[i]
}

// isSpecification reports whether Algol's mode part, or its specification of a procedure, starts here.
func (p *parser) isSpecification(proc *ast.Proc) bool {
	_, n := p.modeAhead()
	if end := p.headingAhead(); end > 1 {
		return untypedFormal(proc, p.peek(end-1).Key) != nil
	}
	return n > 0 && p.wordOnLine(n) && (p.sees(n+1, ",", ";") || p.peek(n+1).First) &&
		slices.ContainsFunc(proc.Formals, func(f *ast.Object) bool { return strings.EqualFold(f.Name, p.peek(n).Key) })
}

func (p *parser) specification(proc *ast.Proc) {
	var stated ast.Param
	result := ast.Any
	if !p.mode(&stated, false) {
		if p.namesType(0) {
			result = p.typeName().Type
		}
		p.next()
	}
	for more := true; more; more = p.accept(",") {
		name := p.name()
		p.at += p.afterBrackets(0)
		i := slices.IndexFunc(proc.Formals, func(f *ast.Object) bool { return strings.EqualFold(f.Name, name.Key) })
		switch {
		case i < 0:
			p.fail(code.NotAFormal, p.place(name), "%s is no parameter of %s", name.Text, proc.Object.Name)
		case stated.ModePos.IsValid():
			proc.Formals[i].Mode, proc.Formals[i].ModePos = stated.Mode, p.File.At(name.Start)
		default:
			p.specify(proc.Formals[i], typeSpec{Shape: ast.Shape{Kind: ast.Procedure, Type: result}})
		}
	}
	p.endStatement()
}

// specifying takes out of some declarations those that give a formal its type, as Algol and old C do.
func (p *parser) specifying(proc *ast.Proc, items []ast.Stmt) []ast.Stmt {
	formals := map[*ast.Object]*ast.Object{}
	return slices.DeleteFunc(items, func(s ast.Stmt) bool {
		if u, ok := s.(*ast.Update); ok && formals[ast.Named(u.Target)] != nil {
			u.Target = ast.NewIdent(ast.AtNode(u.Target), formals[ast.Named(u.Target)])
			delete(p.Initialisers, u)
		}
		declared := ast.Declared(s)
		if _, nested := s.(*ast.Proc); nested || len(declared) == 0 {
			return false
		}
		f := untypedFormal(proc, declared[0].Name)
		if f != nil {
			formals[declared[0]] = f
			f.Shape, f.Rank, f.SpecPos = declared[0].Shape, declared[0].Rank, declared[0].Pos
			p.Traits[f] = p.Traits[declared[0]]
		}
		return f != nil
	})
}
