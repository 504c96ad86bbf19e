package plain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// dropFixedPointers puts its variable in the place of each pointer that is aimed where it is declared and then only
// followed, as one that stands for a reference of C++ is:
//
//	int *p = &a[i]; *p = 1;      subscript := i; a[subscript] := 1
func (r *rewriter) dropFixedPointers() {
	// loose counts the uses that do not follow a pointer. It goes by the place of the declaration, since the copy
	// that explain makes of a body has objects of its own.
	loose := map[int]int{}
	r.program.Walk(func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && id.Object != nil && id.Object.Type.IsPointer() {
			loose[id.Object.Pos.Offset]++
		} else if d, ok := n.(*ast.Deref); ok && isIdent(d.X) {
			loose[ast.Named(d.X).Pos.Offset]--
		}
		return true
	})
	r.program.Walk(func(n ast.Node) bool {
		b, ok := n.(*ast.Block)
		for i := 0; ok && i < len(b.Stmts); i++ {
			if pointer, target := aimed(b.Stmts[i]); pointer != nil && loose[pointer.Pos.Offset] == 1 && undeclare(b, pointer) {
				b.Stmts = slices.Replace(b.Stmts, i, i+1, r.fixSubscripts(b, target)...)
				r.putInPlace(pointer, target)
				i--
			}
		}
		return true
	})
}

func isIdent(e ast.Expr) bool {
	_, ok := e.(*ast.Ident)
	return ok
}

// aimed takes apart the initial value of a pointer, unless its variable would be located anew at each use.
func aimed(s ast.Stmt) (pointer *ast.Object, target ast.Expr) {
	a, ok := s.(*ast.Assign)
	if !ok || len(a.Left) != 1 || !isIdent(a.Left[0]) || ast.Named(a.Left[0]).Pos != a.Pos {
		return nil, nil
	}
	address, ok := a.Value.(*ast.Address)
	if !ok || address.X == nil {
		return nil, nil
	}
	if o := ast.Named(address.X); o == nil || o.IsFormal() && o.Mode == ast.ByName {
		return nil, nil
	}
	return ast.Named(a.Left[0]), address.X
}

// undeclare reports whether b has declared o.
func undeclare(b *ast.Block, o *ast.Object) bool {
	for i, d := range b.Decls {
		if v, ok := d.(*ast.VarDecl); ok && slices.Contains(v.Objects, o) {
			if v.Objects = slices.DeleteFunc(v.Objects, func(other *ast.Object) bool { return other == o }); len(v.Objects) == 0 {
				b.Decls = slices.Delete(b.Decls, i, i+1)
			}
			return true
		}
	}
	return false
}

// fixSubscripts has variables of b stand for the subscripts of an element, and gives the statements that set them.
func (r *rewriter) fixSubscripts(b *ast.Block, target ast.Expr) []ast.Stmt {
	holder := &ast.Block{}
	for _, slot := range ast.InnerExpressions(target) {
		if _, constant := (*slot).(*ast.IntLit); !constant {
			*slot = ident(r.held(holder, "subscript", *slot))
		}
	}
	b.Decls = append(b.Decls, holder.Decls...)
	return holder.Stmts
}

func (r *rewriter) putInPlace(pointer *ast.Object, target ast.Expr) {
	r.program.Walk(func(n ast.Node) bool {
		for _, slot := range ast.InnerExpressions(n) {
			if d, ok := (*slot).(*ast.Deref); ok && isIdent(d.X) && ast.Named(d.X).Pos.Offset == pointer.Pos.Offset {
				*slot = ident(ast.Named(target))
				if element, ok := target.(*ast.Index); ok {
					*slot = &ast.Index{Name: ident(element.Name.Object), Subscripts: slices.Clone(element.Subscripts)}
				}
			}
		}
		return true
	})
}
