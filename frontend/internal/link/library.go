package link

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A unit is a text of procedure declarations. It is kept as symbols, because each reading of a
// program binds the names in a tree of its own.
type unit struct {
	scan.Representation
	file    *source.File
	symbols []scan.Symbol
	prelude bool
}

func (u *unit) parse() ([]*ast.Proc, source.Diagnostics) {
	parsed := parse.File(u.file, u.symbols, u.Dialect)
	return parsed.Program.Procs, parsed.Diagnostics
}

// Libraries finds the unit that declares a name. The first declaration that has a body wins.
type Libraries struct {
	names    []string
	units    map[string]*unit
	spelling map[string]string
	bodiless map[string]bool
	// dialects holds one unit of each.
	dialects []*unit
}

// NewLibraries returns an empty set.
func NewLibraries() *Libraries {
	return &Libraries{units: map[string]*unit{}, spelling: map[string]string{}, bodiless: map[string]bool{}}
}

func (l *Libraries) add(name string, u *unit, bodiless bool) {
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

// Names lists the procedures in the order of their files.
func (l *Libraries) Names() []string { return l.names }

// AddFile adds the procedures that a file declares, as they were parsed from symbols.
func (l *Libraries) AddFile(program *ast.Program, symbols []scan.Symbol, n scan.Representation) {
	u := &unit{Representation: n, file: program.File, symbols: symbols}
	for _, proc := range program.Procs {
		if !proc.Linked {
			l.add(proc.Object.Name, u, proc.Code)
		}
	}
}

// AddAll adds further libraries after those of l.
func (l *Libraries) AddAll(more *Libraries) {
	for _, name := range more.names {
		l.add(name, more.units[name], more.bodiless[name])
	}
}

// find also looks for the name in another case, since old libraries are in capitals.
func (l *Libraries) find(name string, foldCase bool) (*unit, string) {
	if (l.units[name] == nil || l.bodiless[name]) && foldCase {
		name = l.spelling[strings.ToLower(name)]
	}
	return l.units[name], name
}

// Prelude reads the standard procedures that a dialect declares in Algol.
func Prelude(n *dialect.Dialect) *Libraries {
	libs := NewLibraries()
	if n.Prelude == "" {
		return libs
	}
	t := &decode.Text{File: source.NewFile("the "+n.Name+" library", n.Prelude), Stripped: n.Prelude}
	u := &unit{Representation: scan.PlainWith(n), file: t.File, prelude: true}
	u.symbols, _ = scan.Part(t, u.Representation, 0, len(n.Prelude))
	procs, _ := u.parse()
	for _, proc := range procs {
		libs.add(proc.Object.Name, u, false)
	}
	return libs
}
