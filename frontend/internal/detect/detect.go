// Package detect finds out how a text is to be read. It scans, parses and checks the text in each
// dialect that it might be in, until one fits.
package detect

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/check"
	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/printer"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Options say how to read a text. They take the values of the flags of their names.
type Options struct {
	Dialect, Encoding string
	check.Options
}

// A detector holds what all readings of one text share.
type detector struct {
	*decode.Text
	opts Options
	libs *link.Libraries
}

// A Reading is the outcome of trying one candidate.
type Reading struct {
	Program *ast.Program
	// Syntax holds the diagnostics of scanning and parsing, and Diagnostics those and the checker's.
	Syntax, Diagnostics source.Diagnostics

	candidate
	symbols   []scan.Symbol
	ambiguous []*ast.Ident
	derailed  bool
}

// symbolsFrom gives the symbols from an offset on. There is at least the last.
func (r *Reading) symbolsFrom(offset int) []scan.Symbol {
	at, _ := slices.BinarySearchFunc(r.symbols, offset, func(s scan.Symbol, offset int) int { return cmp.Compare(s.Start, offset) })
	return r.symbols[min(at, len(r.symbols)-1):]
}

// Read takes the first candidate in which the text has no error, or else the one that gets furthest.
func Read(text *decode.Text, libs *link.Libraries, opts Options) *Reading {
	t := &detector{text, opts, libs}
	t.StripUnitMarks()
	candidates := t.candidates()
	var first, best *Reading
	for i, n := range candidates {
		if i == 0 {
			first = t.try(n)
			best = first
		} else if n.mayMend(best) {
			if r := t.try(n); r.displaces(best) {
				best = r
			}
		}
		if best.overLimit() {
			break
		}
		if best.Diagnostics.Errors() == 0 {
			t.refuseAmbiguity(best, candidates[i+1:])
			best.warnOfLayouts(candidates[i+1:])
			break
		}
	}
	if best.Diagnostics.Errors() > 0 && !best.unrunnable() && !best.Diagnostics.Has(code.AmbiguousDialect) {
		best = t.withCapitals(t.byParts(best))
	}
	if opts.Dialect == "" {
		t.refuseForeign(best)
		if best.Name != first.Name && !best.signed && best.symbolsOf == "" {
			best.reason = fmt.Sprintf("the first that fits; in %s, %s", first.Name, firstError(first.Diagnostics))
		}
	}
	best = t.pinpoint(best)
	best.Program.Detection = t.describe(best)
	return best
}

// overLimit reports whether a limit is all that is wrong with the syntax. Another candidate would only meet it again.
func (r *Reading) overLimit() bool {
	return r.Syntax.Errors() == 1 && r.Syntax.Has(code.OverLimit)
}

func firstError(diags source.Diagnostics) string {
	for _, d := range diags.Sorted() {
		if d.Warning == "" {
			return fmt.Sprintf("line %d is wrong: %s", d.Pos.Line(), d.Message)
		}
	}
	return ""
}

// describe says how the text was read and why.
func (t *detector) describe(r *Reading) []string {
	lines, skipped := []string{"encoding: " + t.Encoding}, t.Skipped
	if strings.TrimFunc(t.Stripped[:scan.SkipTitle(t.Text, r.Representation)], decode.IsBlank) != "" {
		skipped = append(slices.Clone(skipped), "a title")
	}
	if skipped != nil {
		lines = append(lines, "skipped: "+strings.Join(skipped, "; "))
	}
	if r.Program.Data != "" {
		lines = append(lines, "data: "+source.Count(strings.Count(strings.TrimSpace(r.Program.Data), "\n")+1, "line")+" after the program")
	}
	lines = append(lines, fmt.Sprintf("dialect: %s, %s", r.Name, r.reason))
	return append(append(lines, r.findings()...), "report: "+map[bool]string{false: "modified", true: "revised"}[r.Program.Revised])
}

// try reads the text as Algol 60.
func (t *detector) try(n candidate) *Reading {
	symbols, syntax := t.scan(n)
	n = n.confirmed(symbols, t.opts)
	if n.LineEndsCall {
		symbols = scan.SupplySemicolons(symbols, t.Stripped)
	}
	parsed := parse.File(t.File, symbols, n.Dialect)
	parsed.Diagnostics = slices.Concat(syntax, parsed.Diagnostics)
	r := t.checked(parsed, n)
	r.symbols = symbols
	r.nameUnrunnable()
	return r
}

// scan also finds the data in a text that "alg2go fmt" has written.
func (t *detector) scan(n candidate) ([]scan.Symbol, source.Diagnostics) {
	program, data, found := strings.Cut(t.File.Text, printer.DataMark)
	if _, formatted := pragma(t.Stripped); !formatted || !found {
		return scan.Program(t.Text, n.Representation)
	}
	symbols, diags := scan.Part(t.Text, n.Representation, 0, len(program))
	symbols[len(symbols)-1].Text = data
	return symbols, diags
}

// displaces reports whether a reading is to be taken instead of the best so far. One whose dialect has
// left a sign yields only to a reading without errors, or to another such.
func (r *Reading) displaces(best *Reading) bool {
	switch {
	case r.Diagnostics.Errors() == 0:
		return true
	case best.signed && (!r.signed || best.unrunnable()):
		return false
	case r.unrunnable() && (r.signed || r.Stropping > dialect.BareAnyCase && r.Syntax.Errors() == 0):
		return true
	case r.guessed && r.Hint != nil && r.Stropping <= dialect.BareAnyCase && !r.unrunnable():
		// The hints of such a dialect are also the habits of other languages.
		return false
	}
	return r.fitsBetter(best) && r.hasEvidence()
}

// checked completes the reading of a tree, whichever parser made it.
func (t *detector) checked(parsed parse.Result, n candidate) *Reading {
	r := &Reading{
		Program: parsed.Program, Syntax: parsed.Diagnostics, Diagnostics: slices.Clone(parsed.Diagnostics),
		candidate: n, derailed: parsed.Derailed,
	}
	r.Program.Dialect, r.Program.Revised = n.Name, t.opts.Revised(n.Dialect)
	if !r.derailed {
		result := check.Program(r.Program, n.Representation, parsed.Damaged, t.libs, t.opts.Options)
		r.Diagnostics, r.ambiguous = append(r.Diagnostics, result.Diagnostics...), result.Ambiguous
		r.Program.Info.Valid = r.Diagnostics.Errors() == 0 && !r.Diagnostics.Has(code.Extension)
	}
	return r
}

// fitsBetter prefers the later first error of syntax, and then fewer errors in a text that was read to its end.
func (r *Reading) fitsBetter(other *Reading) bool {
	if order := cmp.Compare(r.firstSyntaxError(), other.firstSyntaxError()); order != 0 {
		return order > 0
	}
	return !r.derailed && r.Diagnostics.Errors() < other.Diagnostics.Errors()
}

// hasEvidence keeps a mistake from being blamed on a guessed dialect that happens to get a little further.
func (r *Reading) hasEvidence() bool {
	return r.Diagnostics.Errors() == 0 || !r.guessed || r.Needs != nil || r.Name == dialect.Plain.Name || r.usesOwnLibrary(r.symbols)
}

func (r *Reading) firstSyntaxError() int {
	first := math.MaxInt
	for _, d := range r.Syntax {
		if d.Warning == "" {
			first = min(first, d.Pos.Offset)
		}
	}
	return first
}
