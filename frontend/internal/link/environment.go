package link

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// An Environment resolves the names that a text does not declare: from the libraries, then from its
// dialect's standard procedures.
type Environment struct {
	scan.Representation
	// Prelude is set in the text of a dialect's own procedures.
	Prelude bool
	*standards
	// unit is nil for the program's own text.
	unit *unit
}

// standards are the procedures of one dialect.
type standards struct {
	procedures []dialect.Procedure
	// byName holds the indexes of procedures, by their names in lower case.
	byName   map[string][]int
	declared map[int]*ast.Object
	prelude  *Libraries
}

// Environment returns that of a program's own text.
func (l *Linker) Environment(n scan.Representation) *Environment { return l.environment(n, nil) }

func (l *Linker) environment(n scan.Representation, u *unit) *Environment {
	if l.standards[n.Name] == nil {
		s := &standards{procedures: n.Procedures(), byName: map[string][]int{}, declared: map[int]*ast.Object{}, prelude: Prelude(n.Dialect)}
		for i, p := range s.procedures {
			name := strings.ToLower(p.Name())
			s.byName[name] = append(s.byName[name], i)
		}
		l.standards[n.Name] = s
	}
	return &Environment{Representation: n, Prelude: u != nil && u.prelude, standards: l.standards[n.Name], unit: u}
}

// AnyCount stands for the number of actuals where a name is not called.
const AnyCount = -1

// Standard picks among the procedures of one name by the number of actuals, then by the letter case.
func (e *Environment) Standard(name string, count int) *ast.Object {
	var best *ast.Object
	bestScore := 0
	for _, i := range e.byName[strings.ToLower(name)] {
		spelled := e.procedures[i].Name()
		if spelled != name && !e.FoldsCase || e.procedures[i].Flags&dialect.Private != 0 && !e.Prelude {
			continue
		}
		if e.declared[i] == nil {
			e.declared[i] = e.procedures[i].Declare()
		}
		o, score := e.declared[i], 1
		if formals := len(o.Proc.Formals); count == formals || count > formals && o.Proc.Builtin.Items {
			score += 4
		}
		if own := i < len(e.Library); own && (spelled == name || e.standardSpelling(name)) {
			score += 2
		}
		if score > bestScore {
			best, bestScore = o, score
		}
	}
	return best
}

// standardSpelling reports whether the dialect has no procedure of its own spelled exactly so.
func (e *Environment) standardSpelling(name string) bool {
	for _, p := range e.Library {
		if p.Name() == name {
			return false
		}
	}
	return true
}

// InLibrary reports whether the text is not the program's own.
func (e *Environment) InLibrary() bool { return e.unit != nil }

// StandardNames lists the standard procedures.
func (e *Environment) StandardNames() (names []string) {
	for _, p := range e.procedures {
		names = append(names, p.Name())
	}
	return names
}
