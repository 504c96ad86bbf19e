package plain

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// unhide renames each declaration that would hide another from a name that means that one. An exercise has such names
// where a reference has been replaced, after C's extern, and in the calls of the library that its text only implies.
func (r *rewriter) unhide() {
	renamed := map[*ast.Object]bool{}
	var visit func(root ast.Node, visible []*ast.Object)
	visit = func(root ast.Node, visible []*ast.Object) {
		visible = append(slices.Clip(visible), scopeOf(root)...)
		ast.Walk(root, func(n ast.Node) bool {
			if n != root && scopeOf(n) != nil {
				visit(n, visible)
				return false
			}
			id, ok := n.(*ast.Ident)
			if !ok || id.Object == nil || renamed[id.Object] {
				return true
			}
			own := slices.Index(visible, id.Object)
			if proc := id.Object.Proc; own < 0 && (proc == nil || proc.Builtin == nil && !proc.Linked) {
				return true
			}
			for _, o := range visible[own+1:] {
				if o.Name == id.Name && o != id.Object {
					o.Name, renamed[o] = r.invent(o.Name, o.Shape).Name, true
				}
			}
			return true
		})
	}
	visit(r.program.Main, nil)
	ast.Walk(r.program.Main, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && renamed[id.Object] {
			id.Name = id.Object.Name
		}
		return true
	})
}

// scopeOf lists what a block or a procedure declares for its own text.
func scopeOf(n ast.Node) (objects []*ast.Object) {
	switch n := n.(type) {
	case *ast.Proc:
		return n.Formals
	case *ast.Block:
		for _, d := range n.Decls {
			if proc, ok := d.(*ast.Proc); ok {
				objects = append(objects, proc.Object)
			} else {
				objects = append(objects, ast.Declared(d)...)
			}
		}
	}
	return objects
}
