// Package flow follows actuals to formals over the whole program, to find the simplest Go form
// that each formal can have.
//
// First it groups the procedure formals that may be given the same procedures into classes, and gives
// each class one heading (class.go). A call through a formal is then a call of that heading, so every
// actual has a formal. Along these passes it infers what unspecified formals stand for (shape.go), and
// which formals are assigned to, or are given expressions or variables of another type (facts.go).
// A formal that turns out to need tagged values may force its class to use them too, and then the
// last two steps are done again.
package flow

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Info is the outcome of the analysis.
type Info struct {
	// Entries are the procedures through which Go calls the exported ones.
	Entries []*ast.Proc

	checked *ast.Info

	variants ast.Variants
	// unbound holds the inherited formals for which some call has no variable.
	unbound []*ast.Object

	direct []pass
	// stores are the formals that are assigned to, and called those that are called.
	stores []*ast.Object
	called map[*ast.Object]bool
	// pinned formals belong to Go code, so their form cannot depend on the actuals.
	pinned map[*ast.Object]bool
	// moving holds the own arrays whose bounds may change during a call.
	moving map[*ast.Object]bool
	// assigned is worked out when AssignedItself first needs it.
	assigned map[*ast.Object]bool

	classes    map[*ast.Object]*Class
	given      map[*ast.Ident]*Class
	allClasses []*Class
	formals    []*ast.Object

	passes []pass
	facts  map[*ast.Object]*facts
}

// A pass is an actual with the formal that it is given to.
type pass struct {
	actual ast.Expr
	formal *ast.Object
}

// Analyze looks at a program. For a package, exported lists the procedures that Go may call.
func Analyze(program *ast.Program, exported []*ast.Proc) (*Info, source.Diagnostics) {
	return analyze(program, func(in *Info) {
		for _, proc := range exported {
			in.Entries = append(in.Entries, in.entry(proc))
		}
		for _, entry := range in.Entries {
			ast.Walk(entry.Body, in.collect)
		}
	})
}

// analyze lets addCallers tell what Go gives to the program, once the program's own calls are known.
func analyze(program *ast.Program, addCallers func(*Info)) (*Info, source.Diagnostics) {
	in := &Info{
		called: map[*ast.Object]bool{}, pinned: map[*ast.Object]bool{}, moving: map[*ast.Object]bool{},
		classes: map[*ast.Object]*Class{}, given: map[*ast.Ident]*Class{},
	}
	in.checked = &program.Info
	in.addVariants(program.Variants)
	program.Walk(in.collect)
	addCallers(in)
	for again := true; again; again = in.spreadTagging() {
		in.facts, in.passes = map[*ast.Object]*facts{}, append([]pass(nil), in.direct...)
		in.allowForUnbound()
		in.chooseHeadings()
		in.inferShapes()
	}
	in.spreadFacts()
	return in, append(in.checkReadOnly(), in.checkInherited()...)
}

func (in *Info) collect(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Proc:
		for _, f := range n.Formals {
			in.addFormal(f, n.Code)
		}
		return !n.Supplied
	case *ast.ArrayDecl:
		for _, s := range n.Segments {
			in.noteMoving(s)
		}
	case *ast.Assign:
		for _, left := range n.Left {
			in.stores = append(in.stores, ast.Named(left))
		}
	case *ast.For:
		in.stores = append(in.stores, ast.Named(n.Var))
	case *ast.Update:
		in.stores = append(in.stores, ast.Named(n.Target))
	case *ast.Address:
		in.stores = append(in.stores, ast.Named(n.X))
	case *ast.Call:
		in.collectCall(n)
	case *ast.Ident:
		in.collectBindings(n)
	}
	return true
}

func (in *Info) addFormal(f *ast.Object, pinned bool) {
	in.formals, in.pinned[f] = append(in.formals, f), pinned
	if f.Default != nil {
		in.addPass(f.Default, f)
	}
	if f.Proc != nil {
		for _, inner := range f.Proc.Formals {
			in.addFormal(inner, false)
		}
		in.addTarget(in.Class(f), f.Proc)
	}
}

func (in *Info) addPass(actual ast.Expr, formal *ast.Object) {
	in.direct = append(in.direct, pass{actual, formal})
	if mayBeProcedure(formal) {
		in.give(actual, in.Class(formal))
	}
}

func (in *Info) collectCall(call *ast.Call) {
	callee := call.Name.Object
	if callee.IsFormal() {
		in.called[callee] = true
		in.addCall(in.Class(callee), call)
		return
	}
	for _, a := range call.Args {
		if a.Index < len(callee.Proc.Formals) {
			in.addPass(a.Value, callee.Proc.Formals[a.Index])
		}
	}
	in.noteReads(callee.Proc)
}

// noteReads records that an input procedure assigns to its last formal.
func (in *Info) noteReads(proc *ast.Proc) {
	if proc.Builtin != nil && proc.Builtin.Reads {
		in.stores = append(in.stores, proc.Formals[len(proc.Formals)-1])
	}
}

func mayBeProcedure(o *ast.Object) bool { return o.Kind == ast.Procedure || o.Kind == ast.Unspecified }
