package lsp

import (
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxMendings bounds the rounds. Leaving out a declaration makes new errors of its uses.
const maxMendings = 4

// withoutErrors analyses the document with blanks for its faulty statements, for what only a valid program
// can tell. Offsets stay as they are. The result is nil if errors remain.
func (a *analysis) withoutErrors() *analysis {
	if a.mended == nil {
		a.mended = a
		for round := 0; round < maxMendings && a.mended.Analysis != nil && a.mended.diags.Errors() > 0; round++ {
			a.mended = a.rewritten(a.mended.blankErrors())
		}
	}
	if a.mended.Analysis == nil || !a.mended.Info.Valid {
		return nil
	}
	return a.mended
}

func (a *analysis) blankErrors() string {
	text, done := []byte(a.text), -1
	for _, d := range a.diags {
		at := a.lexemeBefore(d.Pos.Offset + 1)
		if d.Warning != "" || d.Pos.File != a.File || at <= done {
			continue
		}
		// An error at a semicolon is that of the statement before it.
		if a.parts(at) {
			at--
		}
		first, last := at, at
		for !a.parts(first - 1) {
			first--
		}
		for !a.parts(last + 1) {
			last++
		}
		if done = last; a.parts(at) {
			continue
		}
		for i := a.Lexemes[first].Start; i < a.Lexemes[last].End; i++ {
			if text[i] != '\n' {
				text[i] = ' '
			}
		}
	}
	return string(text)
}

// parts reports whether a lexeme stands between statements.
func (a *analysis) parts(i int) bool {
	kind := a.kind(i)
	return kind == token.Semicolon || kind == token.Begin || kind == token.End || kind == token.EOF
}
