package settle

import (
	"maps"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// A declaration among the statements holds from there on. It moves to the head of its block, unless something
// could tell: then the rest of the block becomes one of its own.
//
//	{ f(x); int y = 1; }     begin integer y; f(x); y := 1 end
//	{ f(x); int x = 1; }     begin f(x); begin integer x; x := 1 end end

// names is a set of them in lower case.
type names map[string]bool

func (n names) has(name string) bool { return n[strings.ToLower(name)] }
func (n names) add(name string)      { n[strings.ToLower(name)] = true }

func eachName(root ast.Node, visit func(*ast.Ident)) {
	ast.Walk(root, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			visit(id)
		}
		return true
	})
}

// An arranger divides one block. Its sets are about the part so far.
type arranger struct {
	*settler
	outer, declared, mentioned names
	calls                      bool
}

// arrange orders a block and all inside it. Outer holds the names that are declared around it.
func (s *settler) arrange(b *ast.Block, outer names) {
	items, visible := b.Stmts, names{}
	maps.Copy(visible, outer)
	for _, item := range items {
		if isDeclaration(item) {
			visible.add(ast.Declared(item)[0].Name)
		}
	}
	a := &arranger{settler: s, outer: outer, declared: names{}, mentioned: names{}}
	part, parts := b, 1
	b.Stmts = nil
	for _, item := range items {
		s.arrangeWithin(item, visible)
		late := a.divides(item, b == s.Top)
		if late {
			rest := &ast.Block{Remarks: ast.Remarks{At: ast.At{Pos: item.Position(), End: b.End}}, Close: b.Close}
			s.addRest(part, rest)
			part, parts, a.declared = rest, parts+1, names{}
		}
		if parts > parse.MaxNesting {
			s.errorf(code.OverLimit, item, "the declarations of this block nest more than %d deep, which is the limit", parse.MaxNesting)
			return
		}
		proc, isProc := item.(*ast.Proc)
		switch {
		case isProc && a.mentioned.has(proc.Object.Name) && !late:
			b.Decls = append(b.Decls, item)
		case isDeclaration(item):
			part.Decls = append(part.Decls, item)
		default:
			part.Stmts = append(part.Stmts, item)
		}
		a.pass(item)
	}
}

func (s *settler) addRest(b, rest *ast.Block) {
	if s.rests == nil {
		s.rests = map[*ast.Block]*ast.Block{}
	}
	s.rests[b], b.Stmts = rest, append(b.Stmts, rest)
}

func (s *settler) arrangeWithin(n ast.Stmt, visible names) {
	switch n := n.(type) {
	case nil:
	case *ast.Block:
		s.arrange(n, visible)
	case *ast.Proc:
		inner := maps.Clone(visible)
		for _, f := range n.Formals {
			inner.add(f.Name)
		}
		s.arrangeWithin(n.Body, inner)
	default:
		for _, slot := range ast.InnerStatements(n) {
			if isDeclaration(*slot) {
				*slot = &ast.Block{Remarks: ast.Remarks{At: ast.AtNode(*slot)}, Stmts: []ast.Stmt{*slot}}
			}
			s.arrangeWithin(*slot, visible)
		}
	}
}

// divides reports whether a declaration cannot move up.
func (a *arranger) divides(item ast.Stmt, top bool) (late bool) {
	if !isDeclaration(item) {
		return false
	}
	if proc, isProc := item.(*ast.Proc); isProc {
		return a.notation == draft.Pascal && !top && a.outer.has(proc.Object.Name) && a.mentioned.has(proc.Object.Name) && !a.Is(proc.Object, draft.Announced)
	}
	eachName(item, func(id *ast.Ident) {
		late = late || a.declared.has(id.Name) || a.mentioned.has(id.Name) && !a.constantNames.has(id.Name)
	})
	name := ast.Declared(item)[0].Name
	return late || !top && a.outer.has(name) && (a.mentioned.has(name) || a.calls)
}

// pass notes what an item declares and uses.
func (a *arranger) pass(item ast.Stmt) {
	if isDeclaration(item) {
		o := ast.Declared(item)[0]
		a.declared.add(o.Name)
		if proc, ok := item.(*ast.Proc); ok {
			own := declaredWithin(proc)
			eachName(proc.Body, func(id *ast.Ident) {
				if a.outer.has(id.Name) && a.notation != draft.Pseudo && !own.has(id.Name) {
					a.mentioned.add(id.Name)
				}
			})
		}
		return
	}
	if u, ok := item.(*ast.Update); ok && a.Initialisers[u] && a.Constants[ast.Named(u.Target)] && a.looksConstant(u.Value) {
		name := ast.Named(u.Target).Name
		if a.constantNames == nil {
			a.constantNames = names{}
		}
		a.constantNames.add(name)
		delete(a.declared, strings.ToLower(name))
		return
	}
	eachName(item, func(id *ast.Ident) { a.mentioned.add(id.Name) })
	a.calls = a.calls || draft.Contains(item, func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		return ok && a.outer.has(call.Name.Name)
	})
}

func declaredWithin(proc *ast.Proc) names {
	all := names{}
	ast.Walk(proc, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			all.add(o.Name)
		}
		return true
	})
	return all
}

func (a *arranger) looksConstant(e ast.Expr) bool {
	return !draft.Contains(e, func(n ast.Node) bool {
		id, named := n.(*ast.Ident)
		return named && !a.constantNames.has(id.Name)
	})
}
