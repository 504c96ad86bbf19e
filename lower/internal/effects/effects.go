// Package effects works out which variables, elements and channels a piece of IR can touch,
// also through the procedures and thunks that it calls.
//
//	S + term      nothing that term may stand for writes S, so Go may read S late
//	x + bump      bump writes x, so x is read into a temporary first
//
// Functions and the variables that hold them form one graph, in which an edge means "may run".
// Whatever goes through an indirect call or the runtime meets in a single node.
package effects

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// A Variable holds the facts about an ir.Var.
type Variable struct {
	*ir.Var
	// Owner is the function that declares it, and nil for a static one.
	Owner *ir.Func
	// Captured is set if another function names it, and Addressed if a pointer to it is made.
	Captured, Addressed bool
	// Assigns counts the assignments, not the declaration; Loads counts the reads.
	Assigns, Loads int
	// region is that of the pointers to it.
	region regions
}

// Shared reports whether a call or a pointer could reach the variable.
func (v *Variable) Shared() bool { return v.Captured || v.Addressed || v.Static }

// Fixed reports whether the variable keeps the value that it is declared with.
func (v *Variable) Fixed() bool { return v.Assigns == 0 && !v.Addressed && !v.Own }

func (v *Variable) addressBit() memory {
	if !v.Addressed {
		return 0
	}
	return addressed & typeBits(v.Type)
}

func (v *Variable) ownBit() memory {
	if !v.Own {
		return 0
	}
	return owned
}

func typeBits(t *ir.Type) memory {
	if !t.IsSimple() {
		return 0
	}
	// Pointers share the bits of strings.
	return 0x111 << min(t.Kind, ir.KindString)
}

// An Analysis describes a program as it was. A variable that is made later counts as private.
type Analysis struct {
	vars   map[*ir.Var]*Variable
	labels map[*ir.Label]*ir.Func
	// farGotos holds the gotos to a label of another function.
	farGotos map[*ir.Node]bool
	runners  map[any]*runner
	all      []*runner
	escaped  *runner
	// ported is set in a package that is ported.
	ported bool
	// classes may be nil. Then any two pointers or arrays of one type may meet.
	classes *classes.Analysis
	regions map[*classes.Class]regions
}

// A runner is a function, or a variable that holds functions.
type runner struct {
	fn        *ir.Func
	runs      []*runner
	set       Set
	reentrant bool
}

// Analyze looks at a whole program.
func Analyze(p *ir.Program) *Analysis { return AnalyzeWith(p, nil) }

// AnalyzeWith also tells apart the arrays and pointers of different classes.
func AnalyzeWith(p *ir.Program, c *classes.Analysis) *Analysis {
	a := &Analysis{
		classes: c, regions: map[*classes.Class]regions{},
		vars: map[*ir.Var]*Variable{}, labels: map[*ir.Label]*ir.Func{}, farGotos: map[*ir.Node]bool{},
		runners: map[any]*runner{}, escaped: &runner{}, ported: p.Package && p.Port != nil,
	}
	// One visit does for both: a function names only what it, or one that was visited before, declares.
	var funcs []*ir.Func
	p.EachFunc(func(f *ir.Func) {
		a.findOwners(f)
		a.findUses(f)
		funcs = append(funcs, f)
	})
	a.all = []*runner{a.escaped}
	for _, f := range funcs {
		a.connect(f)
		if p.Package && a.runner(f).set.Reshapes() {
			a.escaped.set.writes.memory |= shapes
		}
	}
	for _, component := range graph.Components(a.all, func(r *runner) []*runner { return r.runs }) {
		summarize(component)
	}
	return a
}

// Var gives the facts about a variable.
func (a *Analysis) Var(v *ir.Var) *Variable {
	if a.vars[v] == nil {
		a.vars[v] = &Variable{Var: v}
	}
	return a.vars[v]
}

// Reentrant reports whether f may be called while it is active.
func (a *Analysis) Reentrant(f *ir.Func) bool { return a.runner(f).reentrant }

// Escaped gives what the functions that are handed to the runtime, or to an unknown callee, may do.
func (a *Analysis) Escaped() Set { return a.escaped.set }

func (a *Analysis) findOwners(f *ir.Func) {
	for _, v := range f.Params {
		a.Var(v).Owner = f
	}
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		switch n.Op {
		case ir.OpDecl, ir.OpEach:
			a.Var(n.Var).Owner = f
		case ir.OpMark:
			a.labels[n.Label] = f
		}
		return true
	})
}

func (a *Analysis) findUses(f *ir.Func) {
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		switch n.Op {
		case ir.OpLoad, ir.OpAddr:
			v := a.Var(n.Var)
			v.Loads++
			v.Captured, v.Addressed = v.Captured || v.Owner != f, v.Addressed || n.Op == ir.OpAddr
			if n.Op == ir.OpAddr {
				v.region = a.regionOf(n)
			}
		case ir.OpAssign:
			if target := n.Assigned(); target != nil {
				a.Var(target).Assigns++
				a.Var(target).Loads--
			}
		case ir.OpGoto:
			if a.labels[n.Label] != f {
				a.farGotos[n] = true
			}
		}
		return true
	})
}

func (a *Analysis) runner(key any) *runner {
	if a.runners[key] == nil {
		fn, _ := key.(*ir.Func)
		a.runners[key] = &runner{fn: fn}
		a.all = append(a.all, a.runners[key])
	}
	return a.runners[key]
}

// sources lists what a function value may be.
func (a *Analysis) sources(x *ir.Node) []*runner {
	switch x.Op {
	case ir.OpConst:
		return nil
	case ir.OpClosure, ir.OpFuncRef:
		return []*runner{a.runner(x.Func)}
	case ir.OpLoad:
		return []*runner{a.runner(x.Var)}
	case ir.OpPrim:
		if x.Prim == prim.Const {
			return nil
		}
	case ir.OpSeq:
		return a.sources(x.Args[0])
	case ir.OpCond:
		return append(a.sources(x.Args[1]), a.sources(x.Args[2])...)
	}
	return []*runner{a.escaped}
}

// callees lists what n itself runs.
func (a *Analysis) callees(n *ir.Node) []*runner {
	switch {
	case n.Op == ir.OpCall || n.Does(ir.RunsFirst):
		return a.sources(n.Args[0])
	case n.Does(ir.CallsBack):
		return []*runner{a.escaped}
	}
	return nil
}

// connect finds what f does itself, what it runs, and where its function values go.
func (a *Analysis) connect(f *ir.Func) {
	r := a.runner(f)
	if f.Interface != nil {
		// A port takes the functions that Go gives it to change only what they are given.
		a.escaped.set.Add(Set{Faults: true, reads: anywhere(^addressed), writes: anywhere(world)})
		a.receiveAnything(f)
	}
	if f.External || f.Export != nil {
		// Go code may do anything with what it is given, and give anything. By calling
		// the package again it also reaches the own variables, and the bounds of the own arrays.
		a.escaped.set.Add(Set{Faults: true, Jumps: true, reads: anywhere(^addressed), writes: anywhere(^addressed &^ shapes)})
		a.receiveAnything(f)
	}
	if f.External {
		r.runs, a.escaped.set.reads.anyShared, a.escaped.set.writes.anyShared = append(r.runs, a.escaped), true, true
	}
	called := map[*ir.Node]bool{}
	a.walk(f.Body, &r.set, true, func(n *ir.Node) {
		r.runs = append(r.runs, a.callees(n)...)
		switch n.Op {
		case ir.OpDecl, ir.OpAssign:
			if target := n.Assigned(); len(n.Args) > 0 && (n.Var != nil || target != nil) {
				if target == nil {
					target = n.Var
				}
				a.flow(n.Args[len(n.Args)-1], target)
			}
		case ir.OpCall, ir.OpPrim:
			a.passArguments(n)
			if n.Op == ir.OpCall {
				called[n.Args[0]] = true
			}
		case ir.OpClosure, ir.OpFuncRef:
			if !called[n] {
				a.receiveAnything(n.Func)
			}
		}
	})
	r.set.Branches = false
}

func (a *Analysis) flow(x *ir.Node, to *ir.Var) {
	if x.Type.Kind == ir.KindFunc {
		a.runner(to).runs = append(a.runner(to).runs, a.sources(x)...)
	}
}

func (a *Analysis) receiveAnything(f *ir.Func) {
	for _, v := range f.Params {
		if v.Type.Kind == ir.KindFunc {
			a.runner(v).runs = append(a.runner(v).runs, a.escaped)
		}
	}
}

func (a *Analysis) passArguments(n *ir.Node) {
	for i, x := range n.Args {
		switch callee := n.Callee(); {
		case x.Type.Kind != ir.KindFunc || i == 0 && (n.Op == ir.OpCall || n.Does(ir.RunsFirst)):
		case callee != nil && !callee.External:
			a.flow(x, callee.Params[i-1])
		case n.Op == ir.OpCall && n.Args[0].Op == ir.OpClosure && !n.Args[0].Func.Variadic:
			a.flow(x, n.Args[0].Func.Params[i-1])
		default:
			a.escaped.runs = append(a.escaped.runs, a.sources(x)...)
		}
	}
	if n.Op == ir.OpPrim && n.Type.Kind == ir.KindFunc && n.Prim != prim.Const {
		// A function that the runtime makes looks at tagged values.
		a.escaped.set.Add(Set{Faults: true, reads: anywhere(pointed | shapes)})
	}
}

// summarize gives every member of a cycle the same set. Outside a cycle, a function's own variables
// are no concern of its callers; inside one they may be those of an older activation.
func summarize(component []*runner) {
	var set Set
	cyclic := len(component) > 1
	for _, r := range component {
		set.Add(r.set)
		for _, next := range r.runs {
			cyclic = cyclic || next == r
			if next != r {
				set.Add(next.set)
			}
		}
	}
	if fn := component[0].fn; !cyclic && fn != nil {
		set = set.without(func(v *Variable) bool { return v.Owner == fn })
	}
	for _, r := range component {
		r.set, r.reentrant = set, cyclic
		r.set.Faults = set.Faults || cyclic && r.fn != nil
	}
}
