package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

func (s *server) Definition(ctx context.Context, params *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (protocol.DefinitionResult, error) {
		u := a.useAt(params.Position)
		if u == nil {
			return nil, nil
		}
		o := u.Object
		if o.Proc != nil && o.Proc.Supplied {
			o = a.Info.ScopeAt(o.Pos).Lookup(o.Name)
		}
		var list protocol.LocationSlice
		if at, ok := a.location(a.nameOf(o)); ok && !o.IsInherited() {
			return append(list, at), nil
		}
		for _, u := range a.usesOf(o) {
			if u.Declares {
				list = append(list, protocol.Location{URI: a.uri, Range: a.rangeOf(u.Span)})
			}
		}
		return list, nil
	})
}

// References also finds those in the libraries' procedures that the document needs.
func (s *server) References(ctx context.Context, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (list []protocol.Location, _ error) {
		asked := a.useAt(params.Position)
		if asked == nil {
			return nil, nil
		}
		elsewhere := slices.DeleteFunc(a.Uses(), func(u use) bool { return u.Start.File == a.File || !a.same(u.Object, asked.Object) || !isWritten(u) })
		for _, u := range append(a.usesOf(asked.Object), elsewhere...) {
			if at, ok := a.location(u.Span); ok && (params.Context.IncludeDeclaration || !u.Declares) {
				list = append(list, at)
			}
		}
		return list, nil
	})
}

func (s *server) DocumentHighlight(ctx context.Context, params *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (list []protocol.DocumentHighlight, _ error) {
		if asked := a.useAt(params.Position); asked != nil {
			for _, u := range a.usesOf(asked.Object) {
				list = append(list, protocol.DocumentHighlight{Range: a.rangeOf(u.Span), Kind: protocol.DocumentHighlightKindText})
			}
		}
		return list, nil
	})
}

func (s *server) DocumentSymbol(ctx context.Context, params *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (protocol.DocumentSymbolResult, error) {
		return protocol.DocumentSymbolSlice(a.outline(a.walk)), nil
	})
}

// outline lists what a walk meets, with each procedure's own names under it.
func (a *analysis) outline(walk func(func(ast.Node) bool)) (list []protocol.DocumentSymbol) {
	walk(func(n ast.Node) bool {
		proc, isProc := n.(*ast.Proc)
		declared := ast.Declared(n)
		if isProc {
			declared = declared[:1]
		}
		for _, o := range declared {
			if u := touching(a.uses(), o.Pos.Offset); u == nil || u.Object != o {
				continue
			}
			name := a.rangeOf(a.nameOf(o))
			symbol := protocol.DocumentSymbol{Name: o.Name, Detail: new(declaration(o)), Kind: symbolKinds[o.Kind], Range: name, SelectionRange: name}
			if isProc {
				symbol.Range = a.between(min(proc.Pos.Offset, o.Pos.Offset), max(proc.End, a.nameOf(o).End.Offset))
				symbol.Children = a.outline(func(visit func(ast.Node) bool) { ast.Walk(proc.Body, visit) })
			}
			list = append(list, symbol)
		}
		return !isProc
	})
	return list
}

var symbolKinds = map[ast.Kind]protocol.SymbolKind{
	ast.Simple: protocol.SymbolKindVariable, ast.Unspecified: protocol.SymbolKindVariable, ast.Array: protocol.SymbolKindArray,
	ast.Procedure: protocol.SymbolKindFunction, ast.Switch: protocol.SymbolKindEnum, ast.Label: protocol.SymbolKindKey,
}
