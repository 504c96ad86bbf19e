package frontend

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ast"
	"github.com/alg2go/alg2go/internal/dialect"
	"github.com/alg2go/alg2go/internal/source"
	"github.com/alg2go/alg2go/internal/token"
)

// A unit is a text of procedure declarations. It is kept as symbols, because each reading of a
// program binds the names in a tree of its own.
type unit struct {
	notation
	file    *source.File
	symbols []symbol
	prelude bool
}

func (u *unit) parse() ([]*ast.Proc, source.Diagnostics) {
	p := newParser(u.file, u.symbols)
	return p.program().Procs, p.diags
}

// libraries finds the unit that declares a name. The first declaration wins.
type libraries struct {
	names    []string
	units    map[string]*unit
	spelling map[string]string
}

func newLibraries() *libraries {
	return &libraries{units: map[string]*unit{}, spelling: map[string]string{}}
}

func (l *libraries) add(name string, u *unit) {
	if l.units[name] == nil {
		l.names, l.units[name] = append(l.names, name), u
	}
	if folded := strings.ToLower(name); l.spelling[folded] == "" {
		l.spelling[folded] = name
	}
}

func (l *libraries) addAll(more *libraries) {
	for _, name := range more.names {
		l.add(name, more.units[name])
	}
}

// find also looks for the name in another case, since old libraries are in capitals.
func (l *libraries) find(name string, foldCase bool) (*unit, string) {
	if l.units[name] == nil && foldCase {
		name = l.spelling[strings.ToLower(name)]
	}
	return l.units[name], name
}

func loadLibraries(files []Input, opts Options) (*libraries, source.Diagnostics) {
	libs := newLibraries()
	var diags source.Diagnostics
	for _, in := range files {
		t, problems := open(in, opts)
		switch {
		case t == nil:
			diags = append(diags, problems...)
		case strings.Contains(t.stripped, `"EOP"`):
			libs.addListing(t)
		default:
			diags = append(diags, libs.addFile(t, opts)...)
		}
	}
	return libs, diags
}

func (l *libraries) addFile(t *text, opts Options) source.Diagnostics {
	// Errors beyond syntax may be names that another library supplies; they show when a procedure is linked.
	r := t.detect(Options{Report: opts.Report, Dialect: opts.libraryDialect}, newLibraries())
	if r.syntax.Errors() > 0 {
		return r.syntax
	}
	if r.program.Main != nil {
		r.syntax.Errorf(r.program.Main.Position(), "a library holds only procedure declarations, but this is a program")
		return r.syntax
	}
	u := &unit{notation: r.notation, file: t.file, symbols: r.symbols}
	for _, proc := range r.program.Procs {
		if !proc.Linked {
			l.add(proc.Object.Name, u)
		}
	}
	return r.syntax
}

var (
	unitStart = regexp.MustCompile(`"CODE"\s*\d+\s*;\s*"`)
	unitEnd   = regexp.MustCompile(`"EOP"`)
)

// addListing finds the units between "CODE" n; and "EOP" in a listing that also holds prose.
// The prose quotes such numbers too, so a unit starts at the last one from which a declaration parses.
func (l *libraries) addListing(t *text) {
	n := notation{Dialect: dialect.Named("cdc"), stropping: dialect.Quotes, foldsCase: true}
	from := 0
	for _, end := range unitEnd.FindAllStringIndex(t.stripped, -1) {
		var best *unit
		var name string
		starts := unitStart.FindAllStringIndex(t.stripped[from:end[0]], -1)
		for _, start := range slices.Backward(starts[max(0, len(starts)-maxCodeBodies):]) {
			u := &unit{notation: n, file: t.file}
			u.symbols, _ = scan(t, n, from+start[1]-1, end[0])
			procs, diags := u.parse()
			if len(procs) > 0 && (best == nil || diags.Errors() == 0) && u.symbols[0].kind != token.End {
				best, name = u, procs[0].Object.Name
			}
			if len(procs) > 0 && diags.Errors() == 0 {
				break
			}
		}
		if best != nil {
			l.add(name, best)
		}
		from = end[1]
	}
}

// maxCodeBodies bounds the search for the start of a unit that declares other routines by number.
const maxCodeBodies = 40

// preludeOf reads the standard procedures that a dialect declares in Algol.
func preludeOf(n notation) *libraries {
	libs := newLibraries()
	if n.Prelude == "" {
		return libs
	}
	t := &text{file: source.NewFile("the "+n.Name+" library", n.Prelude), stripped: n.Prelude}
	u := &unit{notation: plainWith(n.Dialect, ""), file: t.file, prelude: true}
	u.symbols, _ = scan(t, u.notation, 0, len(n.Prelude))
	procs, _ := u.parse()
	for _, proc := range procs {
		libs.add(proc.Object.Name, u)
	}
	return libs
}
