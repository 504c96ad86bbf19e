package flow

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A trait is something that holds for a formal in at least one call.
type trait uint8

const (
	// These go from a formal to those that it is handed on to.
	expression trait = 1 << iota // the actual is no variable
	converted                    // it is a variable that a plain pointer of the formal's type cannot reach
	varying                      // it may stand for another string, array or label from one use to the next
	moving                       // it is an own array that may get new storage during the call, or an element of one

	// These go the other way.
	stored // the formal is assigned to
	bound  // its location is kept

	fromActual = expression | converted | varying
)

// facts are shared by the formals that must have one form.
type facts struct {
	merged *facts
	shape  ast.Shape
	traits trait
	edges  []edge
}

// An edge hands some traits on.
type edge struct {
	to     *facts
	traits trait
}

func (in *Info) factsOf(f *ast.Object) *facts {
	x := in.facts[f]
	if x == nil {
		x = &facts{shape: unknown}
		in.facts[f] = x
	}
	for x.merged != nil {
		x = x.merged
	}
	return x
}

func (f *facts) add(traits trait) {
	traits &^= f.traits
	if traits != 0 {
		f.traits |= traits
		for _, e := range f.edges {
			e.to.add(traits & e.traits)
		}
	}
}

func (f *facts) handOn(to *facts, traits trait) {
	f.edges = append(f.edges, edge{to, traits})
	to.add(f.traits & traits)
}

// Mode gives the mode in which a formal is really passed: labels, switches and procedures have no location.
func (in *Info) Mode(f *ast.Object) ast.Mode {
	switch kind := in.Shape(f).Kind; {
	case kind == ast.Label && f.ModePos.IsValid() && (f.Mode == ast.ByValue || f.Mode == ast.ByConst):
		return ast.ByValue
	case kind == ast.Label || kind == ast.Switch || kind == ast.Procedure:
		return ast.ByName
	}
	return f.Mode
}

func (in *Info) spreadFacts() {
	for _, o := range in.stores {
		if o != nil && o.IsFormal() {
			in.factsOf(o).add(stored)
		}
	}
	for _, p := range in.passes {
		if _, conditional := ast.Branch(p.actual).(*ast.Cond); conditional {
			in.factsOf(p.formal).add(varying)
		}
		for _, alternative := range ast.Alternatives(p.actual) {
			in.link(alternative, p.formal)
		}
	}
}

// link relates one alternative of an actual to its formal.
func (in *Info) link(actual ast.Expr, f *ast.Object) {
	to, o := in.factsOf(f), ast.Named(actual)
	_, whole := actual.(*ast.Ident)
	if _, literal := actual.(*ast.StringLit); literal {
		to.add(expression)
		return
	}
	if _, follows := actual.(*ast.Deref); follows {
		to.add(varying)
		if in.TypeOf(actual) != in.Shape(f).Type {
			to.add(converted)
		}
		return
	}
	if o == nil || in.Shape(o).Kind == ast.Procedure || in.Shape(o).Kind == ast.Switch {
		to.add(expression | varying)
		return
	}
	if f.Mode != ast.ByValue && f.Mode != ast.ByNeed {
		if in.moving[o] {
			to.add(moving)
		} else if o.IsFormal() && !o.Mode.CopiesBack() {
			in.factsOf(o).handOn(to, moving)
		}
	}
	shape := in.Shape(o)
	switch {
	case shape == dynamic:
		to.add(fromActual)
	case shape.Type != in.Shape(f).Type || o.IsFormal() && (o.Cheat || o.Mode == ast.ByNeed && shape.Kind == ast.Simple && f.Mode == ast.ByName):
		to.add(converted | varying)
	case !whole || shape.Kind == ast.Simple && (!o.IsFormal() || o.Mode != ast.ByName && o.Mode != ast.ByConst):
		to.add(varying)
	case o.IsFormal() && o.Mode == ast.ByNeed:
		to.add(varying)
	}
	if o.IsFormal() {
		in.linkFormals(o, f, whole)
	}
}

func (in *Info) linkFormals(o, f *ast.Object, whole bool) {
	from, to, mode := in.factsOf(o), in.factsOf(f), in.Mode(f)
	switch kind := in.Shape(o).Kind; {
	case in.pinned[o] && kind == ast.Simple:
		to.add(varying)
	case in.Mode(o) == ast.ByName && whole:
		from.handOn(to, fromActual)
	case kind == ast.Array && (o.Mode == ast.ByName || o.Mode == ast.ByConst):
		from.handOn(to, converted)
	case kind == ast.Simple && o.Mode == ast.ByConst:
		from.handOn(to, varying)
	}
	switch {
	case mode.CopiesBack():
		from.add(stored | bound)
	case mode.Locates():
		from.add(bound)
		to.handOn(from, stored)
	case mode == ast.ByName:
		to.handOn(from, stored|bound)
	case mode == ast.ByConst && (in.Shape(f).Type == ast.String || in.Shape(f) == dynamic):
		from.add(bound)
	}
}

// checkReadOnly refuses a const or cheat formal as the actual for a formal that assigns to it.
func (in *Info) checkReadOnly() (diags source.Diagnostics) {
	for _, p := range in.passes {
		mode := in.Mode(p.formal)
		// No tagged value holds a pointer, so this cannot be left to a fault.
		if f := p.formal; f.Type.IsPointer() && mode == ast.ByName && !f.FreshCell && in.factsOf(f).traits&stored != 0 && !ast.IsVariable(p.actual) {
			diags.Add(code.NotAssignable, p.actual, "%s is assigned to, but by name it stands for this, which is no variable", f.Name).Note(f, "%s is declared here", f.Name)
		}
		if !mode.CopiesBack() && (in.factsOf(p.formal).traits&stored == 0 || mode != ast.ByName && !mode.Locates()) {
			continue
		}
		for _, actual := range ast.Alternatives(p.actual) {
			if o := ast.Named(actual); o != nil && o.IsFormal() && o.ReadOnly() != "" && actual.Position().IsValid() {
				diags.Add(code.NotAssignable, actual, "%s is %s, but is given to a formal that is assigned to", o.Name, o.ReadOnly()).
					Note(o, "%s is declared here", o.Name).Note(p.formal, "this is the formal that is assigned to")
			}
		}
	}
	return diags
}
