package settle

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// followReferences makes *r of each use of a reference, which the draft has as a pointer.
func (s *settler) followReferences() {
	followed := map[ast.Node]bool{}
	ast.Walk(s.Top, func(n ast.Node) bool {
		u, _ := n.(*ast.Update)
		for _, slot := range ast.InnerExpressions(n) {
			if id, ok := (*slot).(*ast.Ident); ok && s.Is(id.Object, draft.Reference) && !followed[n] && (!s.Initialisers[u] || slot != &u.Target) {
				*slot = &ast.Deref{At: id.At, X: id}
				followed[*slot] = true
			}
		}
		return true
	})
}
