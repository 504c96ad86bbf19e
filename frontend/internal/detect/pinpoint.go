package detect

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A missing semicolon or end shows only later, and in many disguises: two names join across the line, a
// declaration becomes a comment, the file ends too soon. The functions here report the cause instead.

const (
	// retryBytes bounds the text that is read again to try out semicolons.
	retryBytes = 1 << 20
	// errorBytes is how many of them take as long as finding the hint for one error.
	errorBytes = 1000
)

func (t *detector) pinpoint(r *Reading) *Reading {
	if r.Diagnostics.Errors() == 0 || len(r.symbols) == 0 || r.overLimit() || r.Diagnostics.Has(code.ForeignLanguage) || r.unrunnable() {
		return r
	}
	r, missing := t.withSemicolons(r)
	r.blameUnclosedBegin()
	r.Syntax, r.Diagnostics = slices.Concat(r.Syntax, missing), slices.Concat(r.Diagnostics, missing)
	return r
}

// withSemicolons reads the text again with a semicolon for a line end, and keeps each one that helps.
// So what it returns has no error that only follows from a missing one.
func (t *detector) withSemicolons(r *Reading) (_ *Reading, missing source.Diagnostics) {
	text, tried := t.Stripped, map[int]bool{}
	for budget := max(retryBytes, 2*len(text)); budget >= len(text); budget -= len(text) {
		g, found := r.nextGap(text, tried)
		if !found {
			break
		}
		tried[g.lineEnd] = true
		mended := *t.Text
		mended.Stripped = text[:g.lineEnd] + ";" + text[g.lineEnd+1:]
		retry := *t
		retry.Text = &mended
		if next := retry.try(r.candidate); g.mends(r, next) {
			at := t.File.At(len(strings.TrimRightFunc(text[:g.lineEnd], decode.IsBlank)))
			missing.Add(code.MissingSemicolon, at, "expected ';' at the end of this line").Insert(at, ";")
			r, text = next, mended.Stripped
		} else {
			budget -= errorBytes * next.Syntax.Errors()
		}
	}
	return r, missing
}

// A gap is a line end that may lack a semicolon.
type gap struct {
	lineEnd int
	// beside is set if an error stands at the gap. Otherwise the gap lies where it does its harm in silence.
	beside bool
	// from and to enclose the symbols around the gap.
	from, to int
}

// mends reports whether a reading with the semicolon is better than the one without.
func (g gap) mends(without, with *Reading) bool {
	if with.hasErrorIn(g.from, g.to) || with.firstSyntaxError() < min(g.from, without.firstSyntaxError()) {
		return false
	}
	return g.beside || with.fitsBetter(without)
}

func (r *Reading) hasErrorIn(from, to int) bool {
	return slices.ContainsFunc(r.Diagnostics, func(d *source.Diagnostic) bool {
		return d.Warning == "" && d.Pos.File == r.Program.File && from <= d.Pos.Offset && d.Pos.Offset < to
	})
}

// nextGap gives the first gap that has not been tried.
func (r *Reading) nextGap(text string, tried map[int]bool) (gap, bool) {
	wrong := map[int]bool{}
	for _, d := range r.Diagnostics {
		if d.Warning == "" && d.Pos.File == r.Program.File {
			wrong[d.Pos.Offset] = true
		}
	}
	for i, s := range r.symbols[:len(r.symbols)-1] {
		next := r.symbols[i+1]
		g := gap{lineEnd: -1, from: s.Start, to: next.End, beside: wrong[next.Start]}
		switch {
		case s.Kind == token.Name && strings.Contains(text[s.Start:s.End], "\n"):
			g.lineEnd, g.beside = untriedLineEnd(text, s.Start, s.End, tried), g.beside || wrong[s.Start]
		case s.Kind == token.End && s.Text != "" && next.Kind != token.EOF:
			// The comment after an end has swallowed a line.
			g.lineEnd = untriedLineEnd(text, s.End, s.End+len(strings.TrimRightFunc(text[s.End:next.Start], decode.IsBlank)), tried)
			g.beside, g.to = false, min(g.to, len(text)-len(strings.TrimLeftFunc(text[g.lineEnd+1:], decode.IsBlank))+1)
		}
		if g.lineEnd < 0 && wrong[next.Start] && next.Kind != token.EOF && endsItem(s) {
			g = gap{untriedLineEnd(text, s.End, next.Start, tried), true, s.Start, next.End}
		}
		if g.lineEnd >= 0 {
			return g, true
		}
	}
	return gap{}, false
}

// untriedLineEnd gives the first line end in a part of the text that follows no empty line, or -1.
func untriedLineEnd(text string, from, to int, tried map[int]bool) int {
	for at, filled := from, true; at < to; at++ {
		if text[at] == '\n' && filled && !tried[at] {
			return at
		}
		filled = text[at] != '\n' && (filled || text[at] > ' ')
	}
	return -1
}

// endsItem reports whether a statement, a declaration or a part of a heading can end with a symbol.
func endsItem(s scan.Symbol) bool {
	k := s.Kind
	return token.Name <= k && k <= token.Text || k == token.RParen || k == token.RBracket || k == token.True || k == token.False
}

// blameUnclosedBegin replaces the errors that follow from a missing end by one at the begin that lacks it.
func (r *Reading) blameUnclosedBegin() {
	if !r.derailed {
		return
	}
	file := r.Program.File
	begin, due, found := hint.UnclosedBegin(file, r.symbols)
	if !found {
		return
	}
	r.Syntax = slices.DeleteFunc(slices.Clone(r.Syntax), func(d *source.Diagnostic) bool { return d.Warning == "" && d.Pos.Offset >= due.Start })
	d := r.Syntax.Add(code.MissingEnd, file.At(begin.Start).To(begin.End), "this begin has no end")
	if due.Kind != token.EOF {
		d.Note(file.At(due.Start), "by the indentation, the end belongs before this line")
	}
	r.Diagnostics = r.Syntax
}
