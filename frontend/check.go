package frontend

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A checker binds names to objects and checks types. An unspecified formal passes every check:
// what it stands for is worked out later, over the whole program or at run time.
type checker struct {
	program *ast.Program
	opts    Options
	diags   source.Diagnostics
	scope   *scope
	shapes  map[ast.Expr]ast.Shape
	// procs are the procedures whose bodies enclose the current place.
	procs []*ast.Proc
	// damaged holds names that a syntax error may have hidden or spoilt.
	damaged map[string]bool
	// declared holds the first declaration of each name, once an error has asked.
	declared map[string]*ast.Object
	// ambiguous holds the uses of standard procedures whose meaning depends on the dialect.
	ambiguous      []*ast.Ident
	spellingChecks int

	env       *environment
	libs      *libraries
	standards map[string]*standards
	parsed    map[*unit]map[string]*ast.Proc
	queue     []linkedProc
}

func newChecker(program *ast.Program, opts Options, libs *libraries) *checker {
	program.Indirect = opts.Arrays == "indirect"
	return &checker{
		program: program, opts: opts, libs: libs, shapes: map[ast.Expr]ast.Shape{},
		standards: map[string]*standards{}, parsed: map[*unit]map[string]*ast.Proc{},
	}
}

func (c *checker) checkProgram(n notation) {
	c.env = c.newEnvironment(n, nil)
	c.openScope()
	procs := c.program.Procs
	for _, proc := range procs {
		c.declare(proc)
	}
	for _, proc := range procs {
		c.procedure(proc)
	}
	if c.program.Main != nil {
		c.program.Labels = c.body(&c.program.Main)
	}
	c.checkLinked()
}

// refusedExtension marks what --strict refuses. It counts as a warning until the dialect is chosen,
// lest the refusal make another dialect seem to fit better.
const refusedExtension = "extension"

// extension notes the use of something that is not Algol 60.
func (c *checker) extension(pos source.Pos, name string) {
	if c.opts.Strict && !c.env.prelude {
		c.diags.Warnf(refusedExtension, pos, "%s is an extension to Algol 60, which --strict refuses", name)
	}
}

func (c *checker) owner() *ast.Proc {
	if len(c.procs) == 0 {
		return nil
	}
	return c.procs[len(c.procs)-1]
}
