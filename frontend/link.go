package frontend

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// An environment resolves the names that a text does not declare: from the libraries, then from its
// dialect's standard procedures.
type environment struct {
	notation
	revised, prelude bool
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
	prelude  *libraries
}

type linkedProc struct {
	proc *ast.Proc
	env  *environment
}

func (c *checker) newEnvironment(n notation, u *unit) *environment {
	if c.standards[n.Name] == nil {
		s := &standards{procedures: n.Procedures(), byName: map[string][]int{}, declared: map[int]*ast.Object{}, prelude: preludeOf(n)}
		for i, p := range s.procedures {
			name := strings.ToLower(p.Name())
			s.byName[name] = append(s.byName[name], i)
		}
		c.standards[n.Name] = s
	}
	return &environment{notation: n, revised: n.revised(c.opts), prelude: u != nil && u.prelude, standards: c.standards[n.Name], unit: u}
}

// anyCount stands for the number of actuals where a name is not called.
const anyCount = -1

// external finds an undeclared name that is used with a number of actuals.
func (c *checker) external(name string, count int) *ast.Object {
	standard := c.env.standard(name, count)
	if standard != nil && (standard.Proc.Builtin.Overrides || c.env.prelude) {
		return standard
	}
	if u, spelled := c.libs.find(name, standard == nil); u != nil && !c.env.prelude {
		return c.link(u, spelled, false)
	}
	if u, spelled := c.env.standards.prelude.find(name, c.env.foldsCase); u != nil {
		return c.link(u, spelled, false)
	}
	if standard != nil {
		return standard
	}
	// A program in any dialect may call what the libraries' own environment supplies.
	for _, u := range c.libs.dialects {
		env := c.newEnvironment(u.notation, u)
		if o := env.standard(name, count); o != nil && o.Proc.Builtin.Overrides {
			return o
		}
		if prelude, spelled := env.standards.prelude.find(name, true); prelude != nil {
			return c.link(prelude, spelled, false)
		}
	}
	return nil
}

// standard picks among the procedures of one name by the number of actuals, then by the letter case.
func (e *environment) standard(name string, count int) *ast.Object {
	var best *ast.Object
	bestScore := 0
	for _, i := range e.byName[strings.ToLower(name)] {
		spelled := e.procedures[i].Name()
		if spelled != name && !e.foldsCase || e.procedures[i].Flags&dialect.Private != 0 && !e.prelude {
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
func (e *environment) standardSpelling(name string) bool {
	for _, p := range e.Library {
		if p.Name() == name {
			return false
		}
	}
	return true
}

// link brings a library procedure into the program, and queues its body for checking.
// Unless own is set, a machine constant of the library's dialect replaces it.
func (c *checker) link(u *unit, name string, own bool) *ast.Object {
	env := c.newEnvironment(u.notation, u)
	if o := env.standard(name, anyCount); o != nil && o.Proc.Builtin.Overrides && !own {
		return o
	}
	if c.parsed[u] == nil {
		procs, diags := u.parse()
		c.parsed[u] = map[string]*ast.Proc{}
		for _, proc := range procs {
			if first := c.parsed[u][proc.Object.Name]; first != nil {
				c.redeclared(proc.Object, first.Object)
				continue
			}
			c.parsed[u][proc.Object.Name] = proc
		}
		if diags.Errors() > 0 {
			c.diags = append(c.diags, diags...)
			// Checking what is left of the text would only add errors that follow from these.
			for _, proc := range procs {
				proc.Body = nil
			}
		}
	}
	proc := c.parsed[u][name]
	if proc == nil {
		return invalidObject
	}
	if !proc.Linked {
		proc.Linked, proc.Prelude = true, u.prelude
		c.program.Procs = append(c.program.Procs, proc)
		c.queue = append(c.queue, linkedProc{proc, env})
		c.applyPass(proc, u.prelude)
	}
	return proc.Object
}

// export links a procedure of a package. A machine constant keeps its heading but gives the native value.
func (c *checker) export(name string) *ast.Object {
	u, spelled := c.libs.find(name, true)
	if u == nil {
		return nil
	}
	o := c.link(u, spelled, true)
	if o == invalidObject {
		return o
	}
	if native := c.link(u, spelled, false); native != o && len(o.Proc.Formals) == 0 && o.Type != ast.Void {
		at := o.Proc.At
		o.Proc.Body = &ast.Assign{Remarks: ast.Remarks{At: at}, Left: []ast.Expr{ast.NewIdent(at, o)}, Value: ast.NewIdent(at, native)}
	}
	return o
}

// checkLinked checks the queued procedures, which may link more.
func (c *checker) checkLinked() {
	for len(c.queue) > 0 {
		next := c.queue[0]
		c.queue, c.env, c.scope = c.queue[1:], next.env, nil
		c.openScope()
		c.scope.names[next.proc.Object.Name] = next.proc.Object
		c.procedure(next.proc)
	}
}

// sibling finds a procedure that the current unit itself declares.
func (c *checker) sibling(name string) *ast.Object {
	if u := c.env.unit; u != nil && c.parsed[u][name] != nil && !c.parsed[u][name].Code {
		return c.link(u, name, false)
	}
	return nil
}

// supplied finds what a library or the dialect has for a procedure with a code body.
func (c *checker) supplied(proc *ast.Proc) *ast.Object {
	o := c.external(proc.Object.Name, len(proc.Formals))
	if o == nil || o == proc.Object || o == invalidObject {
		return nil
	}
	if n := len(o.Proc.Formals); n != len(proc.Formals) && (o.Proc.Builtin == nil || !o.Proc.Builtin.Items) {
		if o.Proc.Builtin != nil {
			return nil
		}
		c.diags.Errorf(proc.Object.Pos, "%s has %d formals here, but %d in the library", o.Name, len(proc.Formals), n).
			Note(o.Pos, "the library declares it here")
	}
	return o
}

// rounded turns a real operand of integer division into entier(e + 0.5), where the dialect allows one.
func (c *checker) rounded(e ast.Expr, t ast.Type) (ast.Expr, ast.Type) {
	if !c.env.RealDiv || t != ast.Real {
		return e, t
	}
	at := ast.At{Pos: e.Position()}
	half := &ast.Binary{At: at, Op: token.Plus, OpPos: at.Pos, X: e, Y: &ast.RealLit{At: at, Value: 0.5, Text: "0.5"}}
	return &ast.Call{At: at, Name: ast.NewIdent(at, c.env.standard("entier", 1)), Args: []*ast.Actual{{Value: half}}}, ast.Integer
}
