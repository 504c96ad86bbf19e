package lsp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// maxMendings bounds the rounds. Leaving out a declaration makes new errors of its uses.
const maxMendings = 4

// asValidProgram serves for what only a valid program can tell. It analyses the document with blanks for
// its faulty statements, and with what it lacks at its end, so offsets stay as they are.
// The result is nil if errors remain.
func (a *analysis) asValidProgram() *analysis {
	if a.mended == nil {
		a.mended = a
		if lacking := a.lacking(); lacking != "" {
			a.mended = a.inSameNotation(a.text + lacking)
		}
		for round := 0; round < maxMendings && a.mended.Analysis != nil && a.mended.diags.Errors() > 0; round++ {
			a.mended = a.inSameNotation(a.mended.withFewerErrors())
		}
	}
	switch {
	case a.mended.Analysis != nil && a.mended.Info.Valid:
		return a.mended
	case a.Info.Valid:
		return a
	}
	return nil
}

func (a *analysis) inSameNotation(text string) *analysis {
	opts := a.opts
	opts.Dialect = cmp.Or(a.Notation, opts.Dialect)
	return analyze(input(a.in.Name, text), opts)
}

// lacking gives the ends of the open blocks, and an empty program for a file of procedures.
func (a *analysis) lacking() string {
	written := func(kind token.Kind) string {
		if i := slices.IndexFunc(a.Keywords, func(k ast.Keyword) bool { return k.Kind == kind }); i >= 0 {
			return "\n" + a.Keywords[i].Written
		}
		return ""
	}
	var open []string
	for _, l := range a.Lexemes {
		switch {
		case l.Kind == token.Begin && a.text[l.Start] == '{':
			open = append(open, "\n}")
		case l.Kind == token.Begin:
			open = append(open, written(token.End))
		case l.Kind == token.End && len(open) > 0:
			open = open[:len(open)-1]
		}
	}
	slices.Reverse(open)
	text := strings.Join(open, "")
	if a.Main == nil && a.Notation == "" && !slices.ContainsFunc(a.Procs, func(p *ast.Proc) bool { return p.Linked && p.Pos.File == a.File }) {
		text += ";" + written(token.Begin) + written(token.End)
	}
	return text
}

// emptyMains are for an exercise that has only procedures.
var emptyMains = map[string]string{"c": "\nvoid main() {}", "pascal": "\nprocedure main; begin end;", "pseudo": "\nprocedure main()\n  print 0"}

func (a *analysis) withFewerErrors() string {
	if a.diags.Has(code.NoProgram) {
		return a.text + emptyMains[a.Notation]
	}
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
		for !a.parts(first-1) && !a.lineEndParts(first) {
			first--
		}
		for !a.parts(last+1) && !a.lineEndParts(last+1) {
			last++
		}
		done = last
		if a.parts(at) {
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

// lineEndParts reports whether a lexeme starts a line of an exercise, which needs no semicolon before it.
func (a *analysis) lineEndParts(i int) bool {
	return a.Notation != "" && strings.Contains(a.text[a.Lexemes[i-1].End:a.Lexemes[i].Start], "\n")
}

// parts reports whether a lexeme stands between statements.
func (a *analysis) parts(i int) bool {
	kind := a.kind(i)
	return kind == token.Semicolon || kind == token.Begin || kind == token.End || kind == token.EOF
}
