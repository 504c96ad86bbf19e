package frontend

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ast"
	"github.com/alg2go/alg2go/internal/dialect"
	"github.com/alg2go/alg2go/internal/source"
)

// A notation is one way to read a text.
type notation struct {
	*dialect.Dialect
	stropping dialect.Stropping
	// foldsCase is set if standard procedures may be written in either case.
	foldsCase bool
	reason    string
}

// A text is a decoded file with its wrappers blanked out.
type text struct {
	file     *source.File
	stripped string
	notes    []string
}

// A reading is the outcome of trying one notation.
type reading struct {
	notation
	program *ast.Program
	symbols []symbol
	// syntax holds the diagnostics of scanning and parsing, and diags those and the checker's.
	syntax, diags source.Diagnostics
	ambiguous     []*ast.Ident
}

func open(in Input, opts Options) (*text, source.Diagnostics) {
	var diags source.Diagnostics
	decoded, how, err := decode(in.Data, opts.Encoding)
	if err != nil {
		diags.FileErrorf(in.Name, "%v", err)
		return nil, diags
	}
	t := &text{file: source.NewFile(in.Name, decoded), notes: []string{"encoding: " + how}}
	var found []string
	if t.stripped, found = stripWrappers(decoded); found != nil {
		t.notes = append(t.notes, "skipped: "+strings.Join(found, "; "))
	}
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
	candidates := t.notations(opts)
	var best *reading
	for i, n := range candidates {
		r := t.try(n, opts, libs)
		if best == nil || r.fitsBetter(best) {
			if best != nil {
				r.reason = "the first in which the program's symbols and undeclared names make sense"
			}
			best = r
		}
		if best.diags.Errors() == 0 {
			t.refuseAmbiguity(best, candidates[i+1:], opts, libs)
			break
		}
	}
	if opts.Dialect == "" {
		t.refuseForeign(best)
	}
	if p := best.program; p != nil {
		report := map[bool]string{false: "modified", true: "revised"}[p.Revised]
		p.Detection = append(slices.Clone(t.notes), "keywords: "+best.stropping.String(),
			fmt.Sprintf("dialect: %s, %s", best.Name, best.reason), "report: "+report)
	}
	return best
}

func (t *text) try(n notation, opts Options, libs *libraries) *reading {
	r := &reading{notation: n}
	r.symbols, r.syntax = scan(t, n, skipTitle(t, n), len(t.stripped))
	p := newParser(t.file, r.symbols)
	r.program = p.program()
	r.syntax = append(r.syntax, p.diags...)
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

func (n notation) revised(opts Options) bool {
	return opts.Report == "revised" || opts.Report == "" && n.Revised
}

func (r *reading) fitsBetter(other *reading) bool {
	return cmp.Or(cmp.Compare(other.firstSyntaxError(), r.firstSyntaxError()), cmp.Compare(r.diags.Errors(), other.diags.Errors())) < 0
}

func (r *reading) firstSyntaxError() int {
	first := math.MaxInt
	for _, d := range r.syntax {
		if d.Warning == "" {
			first = min(first, d.Pos.Line())
		}
	}
	return first
}

// refuseAmbiguity reports a standard procedure that means something else in another dialect that fits.
func (t *text) refuseAmbiguity(best *reading, others []notation, opts Options, libs *libraries) {
	if len(best.ambiguous) == 0 || best.Clue != nil && best.Clue.MatchString(t.file.Text) {
		return
	}
	for _, n := range others {
		r := t.try(n, opts, libs)
		for _, use := range best.ambiguous {
			at := slices.IndexFunc(r.ambiguous, func(other *ast.Ident) bool { return other.Pos == use.Pos })
			if at < 0 || r.diags.Errors() > 0 {
				continue
			}
			if here, there := use.Object.Proc.Builtin.Meaning, r.ambiguous[at].Object.Proc.Builtin.Meaning; here != there {
				best.diags.Errorf(use.Pos, "cannot tell the dialect: %s %s in %s, but %s in %s", use.Name, here, best.Name, there, n.Name).
					Suggest("choose with --dialect %s or --dialect %s", best.Name, n.Name)
				return
			}
		}
	}
}

var commentsAndStrings = regexp.MustCompile(`(?i)\bcomment\b[^;]*;|"(?P<cut>[^"\n]*)"`)

// refuseForeign replaces the errors of a text in a relative of Algol 60 by that language's name.
// Upper-case text that only NASE's library explains is looked at too, since DEC's has the same names.
func (t *text) refuseForeign(r *reading) {
	suspect := r.diags.Errors() > 0 || r.stropping == dialect.BareAnyCase && r.Name == "nase"
	if !suspect || r.stropping > dialect.BareAnyCase {
		return
	}
	code := commentsAndStrings.ReplaceAllStringFunc(t.stripped, func(m string) string {
		return m[:1] + strings.Repeat(" ", len(m)-1)
	})
	if name, offset := dialect.Foreign(code); name != "" {
		r.diags = nil
		r.diags.Errorf(t.file.At(offset), "this looks like %s, which alg2go does not read", name).
			Suggest("if it is Algol 60 after all, name its dialect with --dialect to see the errors")
		r.syntax = r.diags
	}
}

// notations lists the ways in which the text might be read, the likeliest first.
func (t *text) notations(opts Options) []notation {
	if n, ok := pragma(t.stripped); ok && opts.Dialect == "" {
		return []notation{n}
	}
	stroppings := []dialect.Stropping{detectStropping(t.stripped)}
	if stroppings[0] == dialect.Bare {
		stroppings = append(stroppings, dialect.BareAnyCase)
	}
	var clued, others []notation
	for _, s := range stroppings {
		for _, d := range dialect.All() {
			n := notation{Dialect: d, stropping: s, foldsCase: s != dialect.Bare, reason: "the default for such keywords"}
			switch {
			case opts.Dialect == d.Name:
				n.reason = "from --dialect"
				others = append(others, n)
				if s == dialect.Bare && d.Name != dialect.Plain.Name {
					others = append(others, plainWith(d, n.reason))
				}
			case opts.Dialect != "" || !slices.Contains(d.Stroppings, s) || d.Needs != nil && !d.Needs.MatchString(t.file.Text):
			case d.Clue != nil && d.Clue.MatchString(t.file.Text):
				n.reason = fmt.Sprintf("because the file holds %s", d.Clue.FindString(t.file.Text))
				clued = append(clued, n)
			default:
				others = append(others, n)
			}
		}
	}
	return append(clued, others...)
}

var pragmaPattern = regexp.MustCompile(`\A\s*comment alg2go: library (\w+), (modified|revised) report;`)

// pragma reads the comment with which "alg2go fmt" records a program's library and Report.
func pragma(text string) (notation, bool) {
	m := pragmaPattern.FindStringSubmatch(text)
	if m == nil || dialect.Named(m[1]) == nil {
		return notation{}, false
	}
	n := plainWith(dialect.Named(m[1]), "from the first comment")
	n.Revised = m[2] == "revised"
	return n, true
}

// plainWith is the plain representation with the library of d.
func plainWith(d *dialect.Dialect, reason string) notation {
	mixed := *dialect.Plain
	mixed.Name, mixed.Library, mixed.Prelude, mixed.Revised = d.Name, d.Library, d.Prelude, d.Revised
	if _, ok := d.Words["mod"]; ok {
		mixed.Words = d.Words
	}
	return notation{Dialect: &mixed, stropping: dialect.Bare, foldsCase: true, reason: reason}
}

// openers matches a keyword that may open a file, with one group for each stropping, in their order.
const openers = `(?:(\b(?:begin|comment|procedure)\b)|(\b(?i:begin|comment|procedure)\b)|('(?i:begin|comment|procedure)')|` +
	`("(?i:begin|comment|procedure)")|((?i:b\x{332}e\x{332}g|c\x{332}o\x{332}m|p\x{332}r\x{332}o))|((?i:_b_?e_?g|_c_?o_?m|_p_?r_?o)))`

var (
	openerAtLineStart = regexp.MustCompile(`(?m)^[\s\pZ]*(?:\w+ *: *)*(?:\S*(?i:r\S?e\S?a\S?l|i\S?n\S?t\S?e\S?g\S?e\S?r|b\S?o\S?o\S?l\S?e\S?a\S?n)\S? *)?` + openers)
	openerAnywhere    = regexp.MustCompile(openers)
)

// detectStropping looks at the first keyword, and prefers one that starts a line to a word in a title.
func detectStropping(text string) dialect.Stropping {
	for _, pattern := range []*regexp.Regexp{openerAtLineStart, openerAnywhere} {
		if m := pattern.FindStringSubmatch(text); m != nil {
			return dialect.Stropping(slices.IndexFunc(m[1:], func(group string) bool { return group != "" }))
		}
	}
	return dialect.Bare
}
