// Package notation reads exercises in Pascal, in something like C, or in pseudo-code, as people post them.
//
//	lex       divides the text into tokens, whatever its notation
//	grammar   parses those into a draft, and leaves out the prose around the code
//	settle    makes the draft a tree like Algol's, for the checker
package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/grammar"
	"github.com/alg2go/alg2go/frontend/internal/notation/settle"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// MaxBytes is the size of the largest exercise.
const MaxBytes = 128 << 10

// A Reading is a text taken as an exercise, with errors or without.
type Reading struct {
	parse.Result
	// Reason says why it is in its notation.
	Reason string
	// Marked is set if the text has what no Algol has, so that its errors are this reading's to report.
	// Permitted is set if it may be taken for an exercise at all, should this reading have no error.
	Marked, Permitted bool
	// OneBlock is set if the code starts with begin, and Runs if it has a main program or any statement outside a procedure.
	OneBlock, Runs bool
	// Asks is set if its prose asks a question.
	Asks bool
	// Likely is set if it is more like an exercise than like a relative of Algol that has some of the same words.
	Likely bool
	// Prose covers the lines that were left out.
	Prose []source.Span
	// Code is the text without them.
	Code string
}

// Read parses a text in the named notation, or with "" in the one that it is most like.
func Read(text *decode.Text, named string) *Reading {
	r := &Reading{Result: parse.Result{Program: &ast.Program{File: text.File, Notation: named}, Derailed: true}, Reason: "from --dialect"}
	if len(text.Stripped) > MaxBytes {
		r.Diagnostics.AddForFile(code.OverLimit, text.File.Name, "the file is larger than %d KB, the limit on an exercise", MaxBytes>>10)
		return r
	}
	stripped := unwrapped(text)
	d, notation := grammar.Parse(text.File, stripped, draft.Notation(named)), draft.Notation(named)
	if named == "" {
		notation, r.Reason = choose(d.Marks)
	}
	r.Program.Notation, r.Prose, r.OneBlock = string(notation), d.Prose, d.Marks.Has(draft.OneBlock)
	r.Code = without(stripped, d.Prose)
	r.Runs = d.Main != nil || len(d.Top.Stmts) == 1 && enclosesQuestion(d.Top.Stmts[0]) || slices.ContainsFunc(d.Top.Stmts, func(s ast.Stmt) bool { return ast.Declared(s) == nil })
	r.Asks = d.Marks.Has(draft.Question)
	r.Likely = d.Marks.Has(draft.Parameters) || notation != draft.Pseudo && !d.Marks.Has(draft.BarePrint) ||
		d.Marks.Has(draft.Hypothetical) && d.Diagnostics.Has(code.Unsupported) && !r.OneBlock
	r.Marked = d.Marks.Has(draft.TypedHeading|draft.Initialised|draft.BarePrint) ||
		!r.OneBlock && (d.Marks.Has(draft.Braces|draft.CHeading|draft.OtherHeading|draft.TypeLast|draft.RealC|draft.Frame) || d.Diagnostics.Has(code.Unsupported) ||
			d.Marks.Has(draft.Question) && d.Marks.Has(draft.Parameters))
	r.Permitted = r.Marked || len(d.Top.Stmts) > 0 && (!r.OneBlock || d.Marks.Has(draft.Question)) && slices.ContainsFunc(d.Top.Stmts, hasProcedure)
	if language, offset, lends := foreign(stripped); language != "" && named == "" && !r.OneBlock {
		r.Marked, r.Permitted, r.Likely = true, true, true
		if !lends || !d.Marks.Has(draft.Hypothetical) || d.Diagnostics.Errors() > 0 {
			r.Diagnostics.Add(code.ForeignLanguage, text.File.At(offset), "this looks like %s, which alg2go does not read", language).
				Suggest("write it in Pascal, C or pseudo-code, as docs/exercises.md shows%s", map[bool]string{true: ", or try --dialect pseudo"}[lends])
			return r
		}
		d.Diagnostics.Add(code.Assumed, text.File.At(offset), "this is read as pseudo-code, not by the rules of %s", language)
	}
	if d.Diagnostics.Errors() == 0 && len(d.Top.Stmts) == 0 {
		d.Diagnostics.AddForFile(code.NoProgram, text.File.Name, "no line of the file reads as code")
	}
	if d.Diagnostics.Errors() == 0 {
		r.Program = settle.Program(d, notation)
		r.Program.Prose = d.Prose
	}
	r.Diagnostics, r.Derailed = d.Diagnostics, d.Diagnostics.Errors() > 0
	if r.Derailed {
		// A draft is no tree for other tools.
		r.Program = &ast.Program{File: text.File, Notation: string(notation)}
	}
	return r
}

// enclosesQuestion reports whether s is a procedure without formals around one that has some.
func enclosesQuestion(s ast.Stmt) bool {
	outer, ok := s.(*ast.Proc)
	return ok && outer.Formals == nil && draft.Contains(outer.Body, func(n ast.Node) bool {
		inner, ok := n.(*ast.Proc)
		return ok && inner.Formals != nil
	})
}

func hasProcedure(s ast.Stmt) bool {
	return draft.Contains(s, func(n ast.Node) bool {
		_, ok := n.(*ast.Proc)
		return ok
	})
}

func choose(marks draft.Mark) (_ draft.Notation, reason string) {
	switch {
	case marks.Has(draft.Braces|draft.CHeading) && !marks.Has(draft.Begin|draft.Becomes):
		return draft.C, "since it has braces or C's headings"
	case marks.Has(draft.TypeFirst | draft.OneBlock):
	case marks.Has(draft.Frame) && (marks.Has(draft.Begin) || !marks.Has(draft.Layout)),
		marks.Has(draft.Begin) && marks.Has(draft.TypeLast) && !marks.Has(draft.Layout|draft.Initialised):
		return draft.Pascal, "since it has Pascal's declarations"
	}
	return draft.Pseudo, "since it is neither Algol 60, Pascal nor C"
}

// ProseLines names the lines that were left out, as in "1-3, 9".
func (r *Reading) ProseLines() string {
	var runs []string
	for i := 0; i < len(r.Prose); i++ {
		first := r.Prose[i].Start.Line()
		for i+1 < len(r.Prose) && strings.TrimSpace(r.Prose[i].End.To(r.Prose[i+1].Start.Offset).Text()) == "" {
			i++
		}
		if last := r.Prose[i].Start.Line(); last > first {
			runs = append(runs, fmt.Sprintf("%d-%d", first, last))
		} else {
			runs = append(runs, strconv.Itoa(first))
		}
	}
	return strings.Join(runs, ", ")
}
