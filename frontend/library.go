package frontend

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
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
	p := u.parser(u.file, u.symbols)
	return p.program().Procs, p.diags
}

// libraries finds the unit that declares a name. The first declaration that has a body wins.
type libraries struct {
	names    []string
	units    map[string]*unit
	spelling map[string]string
	bodiless map[string]bool
	// dialects holds one unit of each.
	dialects []*unit
}

func newLibraries() *libraries {
	return &libraries{units: map[string]*unit{}, spelling: map[string]string{}, bodiless: map[string]bool{}}
}

func (l *libraries) add(name string, u *unit, bodiless bool) {
	if l.units[name] == nil {
		l.names = append(l.names, name)
	}
	if l.units[name] == nil || l.bodiless[name] && !bodiless {
		l.units[name], l.bodiless[name] = u, bodiless
	}
	if folded := strings.ToLower(name); l.spelling[folded] == "" || l.bodiless[l.spelling[folded]] && !bodiless {
		l.spelling[folded] = name
	}
	if !slices.ContainsFunc(l.dialects, func(other *unit) bool { return other.Name == u.Name }) {
		l.dialects = append(l.dialects, u)
	}
}

func (l *libraries) addAll(more *libraries) {
	for _, name := range more.names {
		l.add(name, more.units[name], more.bodiless[name])
	}
}

// find also looks for the name in another case, since old libraries are in capitals.
func (l *libraries) find(name string, foldCase bool) (*unit, string) {
	if (l.units[name] == nil || l.bodiless[name]) && foldCase {
		name = l.spelling[strings.ToLower(name)]
	}
	return l.units[name], name
}

func loadLibraries(files []Input, opts Options) (*libraries, source.Diagnostics) {
	libs := newLibraries()
	var diags source.Diagnostics
	for _, in := range files {
		own := opts
		// The flag is meant for the program, so a library follows it only where its bytes leave a doubt.
		if enc, _ := detectEncoding(in.Data); enc != charmap.Windows1252 {
			own.Encoding = ""
		}
		t, problems := open(in, own)
		switch {
		case t == nil:
			diags = append(diags, problems...)
		case !libs.addListing(t):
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
		r.syntax.Errorf(r.program.Main.Position(), "a library holds only procedure declarations, but this is a program").
			Suggest("leave out the begin and end around the procedures, and the statements")
		return r.syntax
	}
	u := &unit{notation: r.notation, file: t.file, symbols: r.symbols}
	for _, proc := range r.program.Procs {
		if !proc.Linked {
			l.add(proc.Object.Name, u, proc.Code)
		}
	}
	return r.syntax
}

var unitStart = regexp.MustCompile(`"CODE"\s*\d+\s*;\s*"`)

// addListing finds the units between "CODE" n; and "EOP" in a listing that also holds prose, and reports
// whether there are any. A unit's errors show only if it is linked.
func (l *libraries) addListing(t *text) (found bool) {
	const unitEnd = `"EOP"`
	for from := 0; ; {
		length := strings.Index(t.stripped[from:], unitEnd)
		if length < 0 {
			return found
		}
		if u := listedUnit(t, from, from+length); u != nil {
			l.add(u.heading(), u, false)
			found = true
		}
		from += length + len(unitEnd)
	}
}

// listedUnit finds the unit that ends at an offset. The prose quotes code numbers too, and a unit may
// declare other routines by number, so it starts at the last one after which the blocks balance.
func listedUnit(t *text, from, to int) *unit {
	n := notation{Dialect: dialect.Named("cdc"), stropping: dialect.Quotes, foldsCase: true}
	var last *unit
	starts := unitStart.FindAllStringIndex(t.stripped[from:to], -1)
	for _, start := range slices.Backward(starts[max(0, len(starts)-maxCodeBodies):]) {
		u := &unit{notation: n, file: t.file}
		if u.symbols, _ = scan(t, n, from+start[1]-1, to); u.heading() == "" {
			continue
		}
		depth := 0
		for _, s := range u.symbols {
			switch s.kind {
			case token.Begin:
				depth++
			case token.End:
				depth--
			}
		}
		if depth == 0 {
			return u
		}
		last = cmp.Or(last, u)
	}
	return last
}

// heading names the procedure that the unit starts with, or is empty.
func (u *unit) heading() string {
	symbols := u.symbols
	if typeKeywords[symbols[0].kind] != ast.Void {
		symbols = symbols[1:]
	}
	if symbols[0].kind != token.Procedure || symbols[1].kind != token.Name {
		return ""
	}
	return symbols[1].text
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
		libs.add(proc.Object.Name, u, false)
	}
	return libs
}
