package link

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Offered lists the procedures that a text need not declare, with the standard ones in capitals if those
// are wanted. Its function finds one without linking it into the text's program.
func Offered(n scan.Representation, libs *Libraries, capitals bool) (names []string, find func(string) *ast.Object) {
	l := New(&ast.Program{}, libs, new(source.Diagnostics), func(*ast.Proc, *Environment) {})
	env := l.Environment(n)
	for _, name := range n.WrittenNames() {
		if capitals {
			name = strings.ToUpper(name)
		}
		names = append(names, name)
	}
	names = slices.Compact(slices.Sorted(slices.Values(append(names, libs.Names()...))))
	return names, func(name string) *ast.Object {
		if o := l.Resolve(env, name, AnyCount); o != ast.Undeclared {
			return o
		}
		return nil
	}
}

// Symbols gives the symbols of the units of one listing, in order, and how they are written.
func (l *Libraries) Symbols() (symbols []scan.Symbol, n scan.Representation) {
	for _, name := range l.names {
		symbols = append(symbols, l.units[name].symbols...)
	}
	return symbols, l.dialects[0].Representation
}
