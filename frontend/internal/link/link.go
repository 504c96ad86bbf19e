// Package link finds the names that a program uses but does not declare: in libraries, and among the
// standard procedures of its dialect.
package link

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Linker brings into one program the library procedures that it names.
type Linker struct {
	program   *ast.Program
	libs      *Libraries
	diags     *source.Diagnostics
	standards map[string]*standards
	parsed    map[*unit]map[string]*ast.Proc
	linked    func(*ast.Proc, *Environment)
}

// New returns a linker that adds to program and diags. It calls linked with each procedure that it
// brings in, whose body is not yet checked.
func New(program *ast.Program, libs *Libraries, diags *source.Diagnostics, linked func(*ast.Proc, *Environment)) *Linker {
	return &Linker{
		program: program, libs: libs, diags: diags, linked: linked,
		standards: map[string]*standards{}, parsed: map[*unit]map[string]*ast.Proc{},
	}
}

// Resolve finds a name that a text uses with a number of actuals but does not declare, or returns nil.
func (l *Linker) Resolve(env *Environment, name string, count int) *ast.Object {
	if u := env.unit; u != nil && l.parsed[u][name] != nil && !l.parsed[u][name].Code {
		return l.link(u, name, false)
	}
	return l.external(env, name, count)
}

// external finds a name outside the text of env.
func (l *Linker) external(env *Environment, name string, count int) *ast.Object {
	standard := env.Standard(name, count)
	if standard != nil && (standard.Proc.Builtin.Overrides || env.Prelude) {
		return standard
	}
	if u, spelled := l.libs.find(name, standard == nil); u != nil && !env.Prelude {
		return l.link(u, spelled, false)
	}
	if u, spelled := env.prelude.find(name, env.FoldsCase); u != nil {
		return l.link(u, spelled, false)
	}
	if standard != nil {
		return standard
	}
	// A program in any dialect may call what the libraries' own environment supplies.
	for _, u := range l.libs.dialects {
		theirs := l.environment(u.Representation, u)
		if o := theirs.Standard(name, count); o != nil && o.Proc.Builtin.Overrides {
			return o
		}
		if prelude, spelled := theirs.prelude.find(name, true); prelude != nil {
			return l.link(prelude, spelled, false)
		}
	}
	return nil
}

// link brings a library procedure into the program once.
// Unless own is set, a machine constant of the library's dialect replaces it.
func (l *Linker) link(u *unit, name string, own bool) *ast.Object {
	env := l.environment(u.Representation, u)
	if o := env.Standard(name, AnyCount); o != nil && o.Proc.Builtin.Overrides && !own {
		return o
	}
	if l.parsed[u] == nil {
		procs, diags := u.parse()
		l.parsed[u] = map[string]*ast.Proc{}
		for _, proc := range procs {
			if first := l.parsed[u][proc.Object.Name]; first != nil {
				Redeclared(l.diags, proc.Object, first.Object)
				continue
			}
			l.parsed[u][proc.Object.Name] = proc
		}
		if diags.Errors() > 0 {
			*l.diags = append(*l.diags, diags...)
			// Checking what is left of the text would only add errors that follow from these.
			for _, proc := range procs {
				proc.Body = nil
			}
		}
	}
	proc := l.parsed[u][name]
	if proc == nil {
		return ast.Undeclared
	}
	if !proc.Linked {
		proc.Linked, proc.Prelude = true, u.prelude
		l.program.Procs = append(l.program.Procs, proc)
		l.linked(proc, env)
	}
	return proc.Object
}

// Export links a procedure of a package. A machine constant keeps its heading but gives the native value.
func (l *Linker) Export(name string) *ast.Object {
	u, spelled := l.libs.find(name, true)
	if u == nil {
		return nil
	}
	o := l.link(u, spelled, true)
	if o == ast.Undeclared {
		return o
	}
	if native := l.link(u, spelled, false); native != o && len(o.Proc.Formals) == 0 && o.Type != ast.Void {
		at := o.Proc.At
		o.Proc.Body = &ast.Assign{Remarks: ast.Remarks{At: at}, Left: []ast.Expr{ast.NewIdent(at, o)}, Value: ast.NewIdent(at, native)}
	}
	return o
}

// Supplied finds what a library or the dialect has for a procedure with a code body.
func (l *Linker) Supplied(env *Environment, proc *ast.Proc) *ast.Object {
	o := l.external(env, proc.Object.Name, len(proc.Formals))
	if o == nil || o == proc.Object || o == ast.Undeclared {
		return nil
	}
	if n := len(o.Proc.Formals); n != len(proc.Formals) && (o.Proc.Builtin == nil || !o.Proc.Builtin.Items) {
		if o.Proc.Builtin != nil {
			return nil
		}
		l.diags.Add(code.ArgumentCount, proc.Object, "%s has %d formals here, but %d in the library", o.Name, len(proc.Formals), n).
			Note(o, "the library declares it here")
	}
	return o
}

// Redeclared reports that o has the name of first.
func Redeclared(diags *source.Diagnostics, o, first *ast.Object) {
	diags.Add(code.Redeclared, o, "%s is declared twice", o.Name).Note(first, "the first declaration is here")
}
