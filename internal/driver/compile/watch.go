package compile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Watch picks the variables and arrays whose final values a run is to leave for trace.Watched.
type Watch struct {
	// Outermost picks those of the main program and of a function main.
	Outermost bool
	// Names picks some of those or, where there is none of a name, the locals of procedures.
	Names []string
}

// IsZero reports whether nothing is watched.
func (w Watch) IsZero() bool { return !w.Outermost && w.Names == nil }

// mark fills in tree.Watched.
func (w Watch) mark(tree *ast.Program) error {
	if w.IsZero() {
		return nil
	}
	outermost, inner := variables(tree)
	picked := outermost
	if w.Names != nil {
		picked = nil
	}
	for _, name := range w.Names {
		found := named(outermost, name)
		if found == nil {
			found = named(inner, name)
		}
		if found == nil {
			return noVariable(tree, name, slices.Concat(outermost, inner))
		}
		picked = append(picked, found...)
	}
	tree.Watched = map[*ast.Object]string{}
	for _, o := range picked {
		tree.Watched[o] = o.Name
		if first := named(picked, o.Name)[0]; first != o && first.Name == o.Name {
			tree.Watched[o] = o.Name + " of " + placeOf(o)
		}
	}
	return nil
}

func placeOf(o *ast.Object) string {
	if o.Owner != nil {
		return o.Owner.Object.Name
	}
	return fmt.Sprint("line ", o.Pos.Line())
}

// variables lists those that the file itself declares, the main program's first. A pointer has no value to show.
func variables(tree *ast.Program) (outermost, inner []*ast.Object) {
	var ofMain []*ast.Object
	tree.Walk(func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok {
			return !proc.Linked
		}
		for _, o := range ast.Declared(n) {
			switch {
			case o.Kind > ast.Array || o.Type.IsPointer() || !o.Pos.IsValid() || isMadeUp(tree, o):
			case o.Owner == nil:
				outermost = append(outermost, o)
			case tree.Entry != nil && o.Owner.Body == ast.Stmt(tree.Entry):
				ofMain = append(ofMain, o)
			default:
				inner = append(inner, o)
			}
		}
		return true
	})
	return append(outermost, ofMain...), inner
}

// isMadeUp reports whether the reading of an exercise has added a variable that its text does not name.
func isMadeUp(tree *ast.Program, o *ast.Object) bool {
	rest, written := strings.CutPrefix(o.Pos.File.Text[o.Pos.Offset:], o.Name)
	next, _ := utf8.DecodeRuneInString(rest)
	return tree.Notation != "" && (!written || next == '_' || unicode.IsLetter(next) || unicode.IsDigit(next))
}

// named ignores blanks and, unless that finds the name as it is, letter case.
func named(objects []*ast.Object, name string) (found []*ast.Object) {
	name = strings.ReplaceAll(name, " ", "")
	exact := slices.ContainsFunc(objects, func(o *ast.Object) bool { return o.Name == name })
	for _, o := range objects {
		if o.Name == name || !exact && strings.EqualFold(o.Name, name) {
			found = append(found, o)
		}
	}
	return found
}

func noVariable(tree *ast.Program, name string, objects []*ast.Object) error {
	names := map[string]bool{}
	for _, o := range objects {
		names[o.Name] = true
	}
	choices := cmp.Or(strings.Join(slices.Sorted(maps.Keys(names)), ", "), "none")
	return fmt.Errorf("--show names %q, but the variables and arrays that %s declares are: %s", name, tree.File.Name, choices)
}
