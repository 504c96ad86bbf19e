package lsp

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Completion offers all that may stand at the cursor, the nearest declarations first. The editor filters it.
func (s *server) Completion(ctx context.Context, params *protocol.CompletionParams) (protocol.CompletionResult, error) {
	return answer(ctx, s, params.TextDocument, func(a *analysis) (protocol.CompletionResult, error) {
		at, items := a.offset(params.Position), protocol.CompletionItemSlice{}
		if a.inProse(at) {
			return items, nil
		}
		offered := map[string]bool{}
		offer := func(name string, o *ast.Object) {
			if offered[name] || o == nil {
				return
			}
			offered[name] = true
			items = append(items, protocol.CompletionItem{Label: name, Kind: completionKinds[o.Kind], Detail: protocol.NewOptional(declaration(o))})
		}
		for scope := a.scopeAt(at); scope != nil; scope = scope.Outer {
			for _, name := range slices.Sorted(maps.Keys(scope.Names)) {
				if o := scope.Names[name]; isName(name) && !a.isDeclaredAt(o, at) {
					offer(name, o)
				}
			}
		}
		items = append(items, a.keywords(at)...)
		for _, name := range a.Undeclared {
			offer(name, a.Resolve(name))
		}
		for i := range items {
			items[i].SortText = protocol.NewOptional(fmt.Sprintf("%06d", i))
		}
		return items, nil
	})
}

var completionKinds = map[ast.Kind]protocol.CompletionItemKind{
	ast.Simple: protocol.CompletionItemKindVariable, ast.Unspecified: protocol.CompletionItemKindVariable,
	ast.Array: protocol.CompletionItemKindVariable, ast.Procedure: protocol.CompletionItemKindFunction,
	ast.Switch: protocol.CompletionItemKindEnum, ast.Label: protocol.CompletionItemKindReference,
}

// isDeclaredAt reports whether o is the very name that is being typed.
func (a *analysis) isDeclaredAt(o *ast.Object, offset int) bool {
	return o.Span().Holds(a.File.At(offset))
}

// scopeAt goes by the symbol before an offset, since a block that lacks its end stops with its last symbol.
func (a *analysis) scopeAt(offset int) *ast.Scope {
	if i := a.lexemeBefore(offset); i >= 0 {
		offset = a.Lexemes[i].Start
	}
	return a.Info.ScopeAt(a.File.At(offset))
}

// inProse reports whether an offset is in a string or a comment. After an end, an else may be on its way.
func (a *analysis) inProse(offset int) bool {
	i := a.lexemeBefore(offset)
	switch {
	case i < 0 || a.kind(i) == token.End && a.Notation == "":
		return false
	case offset < a.Lexemes[i].End:
		return a.kind(i) == token.Text
	}
	if next := i + 1; next < len(a.Lexemes) && a.Lexemes[next].Start == offset {
		return false
	}
	gap := a.text[a.Lexemes[i].End:offset]
	if a.Notation != "" {
		// A comment there ends with its line or with a bracket.
		line := strings.TrimSpace(gap[strings.LastIndexByte(gap, '\n')+1:])
		return line != "" && !strings.ContainsAny(line[len(line)-1:], "})/")
	}
	gap = strings.TrimSpace(strings.TrimRightFunc(gap, source.InWord))
	return gap != "" && !strings.ContainsAny(gap[len(gap)-1:], ";'}>")
}

// keywords are found by their plain letters, and replace what has been typed of them with its opening mark.
func (a *analysis) keywords(offset int) (items []protocol.CompletionItem) {
	before := strings.TrimRightFunc(a.text[:offset], source.InWord)
	for _, k := range a.Keywords {
		start, filter := len(before), k.Plain
		switch mark := k.Written[:1]; {
		case strings.Contains(`'"~!`, mark) && strings.HasSuffix(before, mark) && !a.endsLexeme(start):
			start, filter = start-1, k.Written
		case mark == "_" && strings.HasPrefix(a.text[start:offset], mark):
			filter = k.Written
		}
		items = append(items, protocol.CompletionItem{
			Label: k.Written, Kind: protocol.CompletionItemKindKeyword, FilterText: protocol.NewOptional(filter),
			TextEdit: &protocol.TextEdit{Range: a.between(start, offset), NewText: k.Written},
		})
	}
	return items
}

// endsLexeme reports whether the character before an offset closes a keyword or a string.
func (a *analysis) endsLexeme(offset int) bool {
	i := a.lexemeBefore(offset)
	return i >= 0 && a.Lexemes[i].End == offset && a.Lexemes[i].Start < offset-1
}
