package lsp

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"go.lsp.dev/protocol"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

type use = ast.Use

// uses lists the names of the document in order, with their objects.
func (a *analysis) uses() []use {
	if a.index != nil {
		return a.index
	}
	a.index = []use{}
	for _, u := range a.Uses() {
		if u.Start.File != a.File {
			continue
		}
		if i := a.lexemeBefore(u.Start.Offset + 1); i >= 0 && a.Lexemes[i].Start == u.Start.Offset && strings.EqualFold(a.Lexemes[i].Name, u.Object.Name) {
			u.Span = u.Start.To(a.Lexemes[i].End)
		} else if !isWritten(u) {
			continue
		}
		a.index = append(a.index, u)
	}
	a.sortIndex()
	if !a.Info.Valid || a.Notation != "" {
		a.index = append(a.index, a.guessUses()...)
		a.sortIndex()
	}
	return a.index
}

func (a *analysis) sortIndex() {
	slices.SortStableFunc(a.index, func(x, y use) int { return x.Start.Offset - y.Start.Offset })
	a.index = slices.CompactFunc(a.index, func(x, y use) bool { return x.Start == y.Start })
}

// isWritten tells a name of the text from one that the front end has put into the tree.
func isWritten(u use) bool {
	return strings.EqualFold(strings.TrimLeft(withoutBlanks(u.Text()), "0"), strings.TrimLeft(u.Object.Name, "0"))
}

func withoutBlanks(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || !unicode.IsGraphic(r) {
			return -1
		}
		return r
	}, name)
}

// guessUses looks up the names that are not in the tree: those of faulty statements and, in an exercise,
// such as those of constants and prototypes.
func (a *analysis) guessUses() (guessed []use) {
	// open holds the scopes that have begun, and pending the others.
	var open, pending []*ast.Scope
	for _, scope := range a.Info.Scopes {
		if scope.Node != nil && scope.Node.Position().File == a.File {
			pending = append(pending, scope)
		}
	}
	slices.SortStableFunc(pending, func(x, y *ast.Scope) int { return x.Node.Position().Offset - y.Node.Position().Offset })
	outermost := a.Info.ScopeAt(source.Pos{})
	for i, l := range a.Lexemes {
		if l.Kind != token.Name || l.Word && a.Info.Valid || a.isDelimiter(i) || touching(a.index, l.End) != nil {
			continue
		}
		span := a.File.At(l.Start).To(l.End)
		for len(pending) > 0 && pending[0].Node.Position().Offset <= l.Start {
			open, pending = append(open, pending[0]), pending[1:]
		}
		for len(open) > 0 && !open[len(open)-1].Node.Span().Holds(span.End) {
			open = open[:len(open)-1]
		}
		scope := outermost
		if len(open) > 0 {
			scope = open[len(open)-1]
		}
		if o := scope.Lookup(l.Name); o != nil {
			guessed = append(guessed, use{Span: span, Object: o, Declares: o.Pos == span.Start})
		} else if !l.Word {
			guessed = append(guessed, a.namesIn(span, scope, "\n", " ")...)
		}
	}
	return guessed
}

// namesIn looks a name up whole, and else in ever smaller parts. Blanks do not end a name, so one at the end
// of a half-typed line runs on into the next.
func (a *analysis) namesIn(span source.Span, scope *ast.Scope, separators ...string) (found []use) {
	if o := a.lookup(scope, withoutBlanks(span.Text())); o != nil {
		return []use{{Span: span, Object: o, Declares: o.Pos == span.Start}}
	}
	if len(separators) == 0 {
		return nil
	}
	at := span.Start.Offset
	for part := range strings.SplitAfterSeq(span.Text(), separators[0]) {
		if from, to := trimmed(part, at); from < to {
			found = append(found, a.namesIn(a.File.At(from).To(to), scope, separators[1:]...)...)
		}
		at += len(part)
	}
	return found
}

// trimmed gives the offsets of a text that stands at an offset, without the blanks around it.
func trimmed(text string, at int) (from, to int) {
	return at + len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace)), at + len(strings.TrimRightFunc(text, unicode.IsSpace))
}

func (a *analysis) lookup(scope *ast.Scope, name string) *ast.Object {
	if o := scope.Lookup(name); o != nil {
		return o
	}
	for ; scope != nil && a.Notation == "pascal"; scope = scope.Outer {
		for spelled, o := range scope.Names {
			if strings.EqualFold(spelled, name) {
				return o
			}
		}
	}
	return a.Resolve(name)
}

// kind gives that of a lexeme, and EOF for an index beyond them.
func (a *analysis) kind(i int) token.Kind {
	if i < 0 || i >= len(a.Lexemes) {
		return token.EOF
	}
	return a.Lexemes[i].Kind
}

// isDelimiter reports whether a lexeme is the letters of ") letters: (".
func (a *analysis) isDelimiter(i int) bool {
	return a.kind(i-1) == token.RParen && a.kind(i) == token.Name && a.kind(i+1) == token.Colon && a.kind(i+2) == token.LParen
}

// lexemeBefore gives the index of the last lexeme that starts before an offset, or -1.
func (a *analysis) lexemeBefore(offset int) int {
	return sort.Search(len(a.Lexemes), func(i int) bool { return a.Lexemes[i].Start >= offset }) - 1
}

// touching finds the use that holds an offset or ends there, or returns nil.
func touching(uses []use, offset int) *use {
	i := sort.Search(len(uses), func(i int) bool { return uses[i].Start.Offset > offset }) - 1
	if i < 0 || uses[i].End.Offset < offset {
		return nil
	}
	return &uses[i]
}

func (a *analysis) useAt(at protocol.Position) *use { return touching(a.uses(), a.offset(at)) }

// same reports whether two objects are one. A library's procedure may have been read more than once.
// Under dynamic scope, a use of a variable may mean any declaration of its name.
func (a *analysis) same(x, y *ast.Object) bool {
	dynamic := a.opts.Scope != "" && a.opts.Scope != ast.ScopeNames[0]
	return x.Name == y.Name && (x.Pos == y.Pos || dynamic && x.MayBeVariable() && y.MayBeVariable())
}

// nameOf gives where an object of the document is declared, as far as its name is written there.
func (a *analysis) nameOf(o *ast.Object) source.Span {
	if u := touching(a.uses(), o.Pos.Offset); o.Pos.File == a.File && u != nil && u.Start == o.Pos {
		return u.Span
	}
	return o.Span()
}

// usesOf lists where the document names an object.
func (a *analysis) usesOf(o *ast.Object) []use {
	return slices.DeleteFunc(slices.Clone(a.uses()), func(u use) bool { return !a.same(u.Object, o) })
}

// walk visits the nodes of the document, and none of a library.
func (a *analysis) walk(visit func(ast.Node) bool) {
	a.Walk(func(n ast.Node) bool {
		proc, ok := n.(*ast.Proc)
		return (!ok || proc.Pos.File == a.File) && visit(n)
	})
}
