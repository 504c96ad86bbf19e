// Package check binds names to objects and checks types. An unspecified formal passes every check:
// what it stands for is worked out later, over the whole program or at run time.
package check

import (
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Options choose among the meanings of a program. They take the values of the flags of their names.
type Options struct {
	Report, Pass, Arrays    string
	Scope, CopyBack, Locate string
	Strict, Override        bool
}

// Revised reports whether a text in the dialect follows the Revised Report.
func (o Options) Revised(d *dialect.Dialect) bool {
	return o.Report == "revised" || o.Report == "" && d.Revised
}

// A Result is what the checker has to say, besides what it writes into the tree.
type Result struct {
	Diagnostics source.Diagnostics
	// Ambiguous holds the uses of standard procedures whose meaning depends on the dialect.
	Ambiguous []*ast.Ident
}

// Program checks a parsed text, and links into it the library procedures that it uses. The names in
// damaged get no errors, since an error of syntax may have hidden or spoilt their declarations.
func Program(program *ast.Program, n scan.Representation, damaged map[string]bool, libs *link.Libraries, opts Options) Result {
	c := newChecker(program, libs, opts)
	c.env, c.damaged = c.linker.Environment(n), damaged
	c.openScope(nil)
	procs := program.Procs
	for _, proc := range procs {
		c.declare(proc)
	}
	for _, proc := range procs {
		c.procedure(proc)
	}
	if program.Main != nil {
		program.Labels = c.body(&program.Main)
	}
	c.checkLinked()
	c.bindDynamically()
	c.warnOfSlips()
	return Result{c.diags, c.ambiguous}
}

// Package links the named procedures into an empty program, with whatever they need, and returns them.
func Package(program *ast.Program, names []string, libs *link.Libraries, opts Options) (exported []*ast.Proc, _ source.Diagnostics) {
	c := newChecker(program, libs, opts)
	if opts.Dynamic() {
		c.diags.AddForFile(code.NothingToExport, program.File.Name, "a package cannot have dynamic scope, since its callers in Go have no variables to give it")
	}
	seen := map[*ast.Object]bool{}
	for _, name := range names {
		if o := c.linker.Export(name); o == nil {
			c.diags.AddForFile(code.NothingToExport, program.File.Name, "--only names %s, which no file declares", name)
		} else if !seen[o] {
			seen[o] = true
			exported = append(exported, o.Proc)
		}
	}
	c.checkLinked()
	return exported, c.diags
}

type checker struct {
	program *ast.Program
	opts    Options
	diags   source.Diagnostics
	scope   *scope
	// procs are the procedures whose bodies enclose the current place.
	procs []*ast.Proc
	// valued holds the functions that are given a value somewhere.
	valued map[*ast.Proc]bool
	// loops has, for each loop around the current place, the procedure that it is in.
	loops []*ast.Proc
	// damaged holds names that a syntax error may have hidden or spoilt.
	damaged map[string]bool
	// declared holds the first declaration of each name, once an error has asked.
	declared map[string]*ast.Object
	// variables holds one of each name, once dynamic scope has asked.
	variables      map[string]*ast.Object
	ambiguous      []*ast.Ident
	spellingChecks int

	env    *link.Environment
	libs   *link.Libraries
	linker *link.Linker
	// queue holds the linked procedures whose bodies are still to be checked.
	queue []linkedProc
}

type linkedProc struct {
	proc *ast.Proc
	env  *link.Environment
}

func newChecker(program *ast.Program, libs *link.Libraries, opts Options) *checker {
	program.Indirect = opts.Arrays == "indirect"
	program.RightToLeft, program.LocateAtReturn = opts.CopyBack == "right-to-left", opts.Locate == "return"
	program.Info = ast.Info{Shapes: map[ast.Expr]ast.Shape{}}
	c := &checker{program: program, opts: opts, libs: libs, valued: map[*ast.Proc]bool{}}
	c.linker = link.New(program, libs, &c.diags, func(proc *ast.Proc, env *link.Environment) {
		c.queue = append(c.queue, linkedProc{proc, env})
		c.applyPass(proc, env.Prelude)
	})
	return c
}

// checkLinked checks the queued procedures, which may link more.
func (c *checker) checkLinked() {
	for len(c.queue) > 0 {
		next := c.queue[0]
		c.queue, c.env, c.scope = c.queue[1:], next.env, nil
		c.openScope(nil)
		c.scope.Names[next.proc.Object.Name] = next.proc.Object
		c.procedure(next.proc)
	}
}

// extension notes the use of something that is not Algol 60. The refusal counts as a warning until the
// dialect is chosen, lest it make another dialect seem to fit better.
func (c *checker) extension(at source.Place, name string) {
	if c.opts.Strict && !c.env.Prelude {
		c.diags.Add(code.Extension, at, "%s is an extension to Algol 60, which --strict refuses", name).Warning = string(code.Extension)
	}
}

func (c *checker) owner() *ast.Proc {
	if len(c.procs) == 0 {
		return nil
	}
	return c.procs[len(c.procs)-1]
}
