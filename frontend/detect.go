package frontend

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A text is a decoded file with its wrappers blanked out.
type text struct {
	file     *source.File
	stripped string
	// encoding says how the file was decoded, and skipped names its wrappers.
	encoding string
	skipped  []string
}

// A reading is the outcome of trying one notation.
type reading struct {
	notation
	program *ast.Program
	symbols []symbol
	// syntax holds the diagnostics of scanning and parsing, and diags those and the checker's.
	syntax, diags source.Diagnostics
	ambiguous     []*ast.Ident
	derailed      bool
}

// symbolsFrom gives the symbols from an offset on. There is at least the last.
func (r *reading) symbolsFrom(offset int) []symbol {
	at, _ := slices.BinarySearchFunc(r.symbols, offset, func(s symbol, offset int) int { return cmp.Compare(s.start, offset) })
	return r.symbols[min(at, len(r.symbols)-1):]
}

func open(in Input, opts Options) (*text, source.Diagnostics) {
	var diags source.Diagnostics
	decoded, how, err := decode(in.Data, opts.Encoding)
	if err != nil {
		diags.FileErrorf(in.Name, "%v", err)
		return nil, diags
	}
	t := &text{file: source.NewFile(in.Name, decoded), encoding: how}
	if straight, curled := straightened(decoded); curled {
		t.file = t.file.Respelled(straight)
	}
	t.stripped, t.skipped = stripWrappers(t.file.Text)
	return t, nil
}

func read(in Input, opts Options, libs *libraries) *reading {
	t, diags := open(in, opts)
	if t == nil {
		return &reading{syntax: diags, diags: diags}
	}
	return t.detect(opts, libs)
}

// detect takes the first notation in which the text has no error, or else the one that gets furthest.
func (t *text) detect(opts Options, libs *libraries) *reading {
	t.strip(unitMarks)
	candidates := t.notations(opts)
	var first, best *reading
	for i, n := range candidates {
		if i == 0 {
			first = t.try(n, opts, libs)
			best = first
		} else if n.mayMend(best) {
			if r := t.try(n, opts, libs); r.fitsBetter(best) {
				best = r
			}
		}
		if best.overLimit() {
			break
		}
		if best.diags.Errors() == 0 {
			t.refuseAmbiguity(best, candidates[i+1:], opts, libs)
			best.warnOfLayouts(candidates[i+1:])
			break
		}
	}
	if opts.Dialect == "" {
		t.refuseForeign(best)
		if best.Name != first.Name {
			best.reason = fmt.Sprintf("the first that fits; in %s, %s", first.Name, firstError(first.diags))
		}
	}
	best.program.Detection = t.describe(best)
	return best
}

// overLimit reports whether a limit is all that is wrong with the syntax. Another notation would only meet it again.
func (r *reading) overLimit() bool {
	return r.syntax.Errors() == 1 && strings.HasSuffix(firstError(r.syntax), "which is the limit")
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
func (t *text) describe(r *reading) []string {
	lines, skipped := []string{"encoding: " + t.encoding}, t.skipped
	if strings.TrimFunc(t.stripped[:skipTitle(t, r.notation)], isBlank) != "" {
		skipped = append(slices.Clone(skipped), "a title")
	}
	if skipped != nil {
		lines = append(lines, "skipped: "+strings.Join(skipped, "; "))
	}
	return append(lines, "keywords: "+r.stropping.String(), fmt.Sprintf("dialect: %s, %s", r.Name, r.reason),
		"report: "+map[bool]string{false: "modified", true: "revised"}[r.program.Revised])
}

func (t *text) try(n notation, opts Options, libs *libraries) *reading {
	symbols, syntax := scan(t, n, skipTitle(t, n), len(t.stripped))
	n = n.confirmed(symbols, opts)
	if n.LineEndsCall {
		symbols = supplySemicolons(symbols, t.stripped)
	}
	r := &reading{notation: n, symbols: symbols}
	p := n.parser(t.file, symbols)
	r.program = p.program()
	r.syntax, r.derailed = slices.Concat(syntax, p.diags), p.derailed
	r.diags = slices.Clone(r.syntax)
	r.program.Dialect, r.program.Revised = n.Name, n.revised(opts)
	if !p.derailed {
		c := newChecker(r.program, opts, libs)
		c.damaged = p.damaged
		c.checkProgram(n)
		r.diags, r.ambiguous = append(r.diags, c.diags...), c.ambiguous
	}
	return r
}

func (n notation) parser(file *source.File, symbols []symbol) *parser {
	p := newParser(file, symbols)
	p.liberties = n.Liberties
	return p
}

// fitsBetter prefers the later first error of syntax, and then fewer errors in a text that was read to its end.
func (r *reading) fitsBetter(other *reading) bool {
	if order := cmp.Compare(r.firstSyntaxError(), other.firstSyntaxError()); order != 0 {
		return order > 0
	}
	return !r.derailed && r.diags.Errors() < other.diags.Errors()
}

func (r *reading) firstSyntaxError() int {
	first := math.MaxInt
	for _, d := range r.syntax {
		if d.Warning == "" {
			first = min(first, d.Pos.Offset)
		}
	}
	return first
}
