package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// InlayHint puts before each actual its formal and mode. A standard procedure has neither to speak of.
func (s *server) InlayHint(ctx context.Context, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (hints []protocol.InlayHint, _ error) {
		from, to := a.offset(params.Range.Start), a.offset(params.Range.End)
		a.eachCall(func(call *ast.Call, callee *ast.Object) {
			if callee.Proc == nil || callee.Proc.Builtin != nil || callee.Proc.Prelude {
				return
			}
			for _, actual := range call.Args {
				if actual.Index < 0 || actual.Index >= len(callee.Proc.Formals) {
					continue
				}
				f := callee.Proc.Formals[actual.Index]
				at, label := actual.Value.Position().Offset, "by "+f.Mode.String()+":"
				if actual.Keyword != nil {
					at = actual.Keyword.Pos.Offset
				} else if f.Name != "" {
					label = f.Name + " " + label
				}
				if from <= at && at <= to {
					hints = append(hints, protocol.InlayHint{
						Position: a.position(at), Label: protocol.String(label), Kind: protocol.InlayHintKindParameter, PaddingRight: new(true),
					})
				}
			}
		})
		return hints, nil
	})
}

// eachCall visits the calls that are written in the document.
func (a *analysis) eachCall(visit func(call *ast.Call, callee *ast.Object)) {
	seen := map[*use]bool{}
	a.walk(func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		if !ok {
			return true
		}
		// The tree does not bind a procedure whose heading has an error.
		u := touching(a.uses(), call.Name.Pos.Offset)
		if u != nil && !seen[u] && strings.EqualFold(u.Object.Name, call.Name.Name) {
			seen[u] = true
			visit(call, u.Object)
		}
		return true
	})
}
