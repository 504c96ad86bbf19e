package flow

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Class is a set of formals that may stand for the same procedures, and so have one Go type.
type Class struct {
	// Formals and Result are the heading through which the procedures are called.
	Formals []*ast.Object
	Result  ast.Type
	// Agreed is set if Formals are just like each procedure's own. Otherwise they are passed by name,
	// which can imitate every mode, and an adapter hands them on.
	Agreed bool
	// Tagged is set if calls pass any number of tagged thunks and get a tagged value.
	Tagged bool

	merged  *Class
	members []*ast.Object
	targets []*ast.Proc
	calls   []*ast.Call
	// params are the classes of the procedures' own formals.
	params []*Class
}

// Class gives the class of a procedure formal or an unspecified one.
func (in *Info) Class(f *ast.Object) *Class {
	if in.classes[f] == nil {
		in.classes[f] = in.newClass()
		in.classes[f].members = []*ast.Object{f}
	}
	return in.classes[f].root()
}

// ClassOf gives the class that a procedure joins by being this actual, or nil.
func (in *Info) ClassOf(actual *ast.Ident) *Class {
	if actual.Object.IsFormal() {
		return in.Class(actual.Object)
	}
	if c := in.given[actual]; c != nil {
		return c.root()
	}
	return nil
}

func (in *Info) newClass() *Class {
	c := &Class{}
	in.allClasses = append(in.allClasses, c)
	return c
}

func (c *Class) root() *Class {
	for c.merged != nil {
		c = c.merged
	}
	return c
}

func (in *Info) param(c *Class, i int) *Class {
	for c = c.root(); len(c.params) <= i; {
		c.params = append(c.params, in.newClass())
	}
	return c.params[i].root()
}

func (in *Info) unify(a, b *Class) {
	a, b = a.root(), b.root()
	if a == b {
		return
	}
	if len(a.members)+len(a.targets) < len(b.members)+len(b.targets) {
		a, b = b, a
	}
	b.merged, a.Tagged = a, a.Tagged || b.Tagged
	a.members, a.targets, a.calls = append(a.members, b.members...), append(a.targets, b.targets...), append(a.calls, b.calls...)
	for i, p := range b.params {
		in.unify(in.param(a, i), p)
	}
}

// give notes that an actual, if it names a procedure, reaches the formals of a class.
func (in *Info) give(actual ast.Expr, c *Class) {
	for _, alternative := range ast.Alternatives(ast.Branch(actual)) {
		id, ok := alternative.(*ast.Ident)
		switch {
		case !ok || !mayBeProcedure(id.Object):
		case alternative != actual && id.Object.Kind == ast.Procedure:
			// In a conditional expression it is called.
		case id.Object.IsFormal():
			in.unify(c, in.Class(id.Object))
		default:
			in.given[id] = c
			in.addTarget(c, id.Object.Proc)
		}
	}
}

func (in *Info) addTarget(c *Class, proc *ast.Proc) {
	c = c.root()
	c.targets = append(c.targets, proc)
	in.noteReads(proc)
	for i, f := range proc.Formals {
		if p := in.param(c, i); mayBeProcedure(f) {
			in.unify(p, in.Class(f))
		}
	}
}

func (in *Info) addCall(c *Class, call *ast.Call) {
	c.calls = append(c.calls, call)
	for _, a := range call.Args {
		in.give(a.Value, in.param(c, a.Index))
	}
}

func (in *Info) roots() []*Class {
	return slices.DeleteFunc(slices.Clone(in.allClasses), func(c *Class) bool { return c.merged != nil })
}

// chooseHeadings gives each class its heading, and adds the passes to and from it.
func (in *Info) chooseHeadings() {
	for _, f := range in.formals {
		if mayBeProcedure(f) {
			in.Class(f)
		}
	}
	roots := in.roots()
	visiting := map[*Class]bool{}
	for _, c := range roots {
		c.tagCycles(visiting)
	}
	for _, c := range roots {
		seen := map[*ast.Proc]bool{}
		c.targets = slices.DeleteFunc(c.targets, func(p *ast.Proc) bool {
			repeated := seen[p]
			seen[p] = true
			return repeated
		})
		c.Tagged = !c.chooseResult() || !c.oneArity() || c.Tagged
		c.Agreed = !c.Tagged && in.agree(c.targets)
		if c.Agreed {
			in.shareHeading(c)
		} else {
			in.inventHeading(c)
		}
		for _, call := range c.calls {
			for _, a := range call.Args {
				in.passes = append(in.passes, pass{a.Value, c.Formals[a.Index]})
			}
		}
	}
}

// tagCycles finds procedures that may be given themselves, whose Go type would be infinite.
func (c *Class) tagCycles(visiting map[*Class]bool) {
	if inside, seen := visiting[c]; seen {
		c.Tagged = c.Tagged || inside
		return
	}
	visiting[c] = true
	for _, p := range c.params {
		p.root().tagCycles(visiting)
	}
	visiting[c] = false
}

// chooseResult takes the type that all the procedures have, or else the one that all the formals have.
func (c *Class) chooseResult() bool {
	var ofTargets, ofMembers []ast.Type
	for _, p := range c.targets {
		ofTargets = append(ofTargets, p.Object.Type)
	}
	for _, f := range c.members {
		ofMembers = append(ofMembers, f.Type)
	}
	c.Result = ast.Void
	for _, types := range [][]ast.Type{ofTargets, ofMembers} {
		types = slices.Compact(types)
		if len(types) == 1 && types[0] != ast.Any {
			c.Result = types[0]
			return true
		}
	}
	return len(c.targets) == 0 && len(c.members) == 0
}

// oneArity reports whether every call and every procedure has as many parameters as the heading.
// A function that needs none of its parameters may also be called by its name alone, which is not among the calls.
func (c *Class) oneArity() bool {
	for _, call := range c.calls {
		if len(call.Args) != len(c.params) {
			return false
		}
	}
	return !slices.ContainsFunc(c.targets, func(p *ast.Proc) bool {
		return len(p.Formals) != len(c.params) && (p.Builtin == nil || !p.Builtin.Items) ||
			len(c.params) > 0 && p.Required() == 0 && p.Object.Type != ast.Void
	})
}

func (in *Info) agree(targets []*ast.Proc) bool {
	for _, p := range targets {
		if b := p.Builtin; b != nil && (b.Reads || b.Items || b.Method) || len(p.Formals) != len(targets[0].Formals) {
			return false
		}
		for i, f := range p.Formals {
			first := targets[0].Formals[i]
			if f.Mode != first.Mode || f.Shape != first.Shape || f.FreshCell != first.FreshCell || f.Cheat ||
				in.pinned[f] && f.Mode != ast.ByValue || p.Builtin != nil && f.Type == ast.Any {
				return false
			}
		}
	}
	return len(targets) > 0
}

// shareHeading makes the formals in each position take one form.
func (in *Info) shareHeading(c *Class) {
	c.Formals = c.targets[0].Formals
	for _, p := range c.targets[1:] {
		for i, f := range p.Formals {
			if a, b := in.factsOf(c.Formals[i]), in.factsOf(f); a != b {
				b.merged = a
			}
		}
	}
}

// inventHeading makes unspecified formals that are handed on to each procedure's own.
func (in *Info) inventHeading(c *Class) {
	c.Formals = nil
	for i := range c.params {
		f := &ast.Object{Name: fmt.Sprintf("arg%d", i+1), Shape: dynamic, Param: &ast.Param{}}
		c.Formals, in.classes[f] = append(c.Formals, f), in.param(c, i)
		if c.Tagged {
			in.factsOf(f).widen(dynamic)
		}
		for _, p := range c.targets {
			if i < len(p.Formals) {
				in.passes = append(in.passes, pass{ast.NewIdent(ast.At{}, f), p.Formals[i]})
			}
		}
	}
}

// spreadTagging tags the classes of the formals that hold tagged values, and reports whether that matters.
func (in *Info) spreadTagging() (changed bool) {
	var tag func(c *Class)
	tag = func(c *Class) {
		if !c.Tagged {
			c.Tagged = true
			changed = changed || len(c.targets) > 0 || len(c.calls) > 0
			for _, p := range c.params {
				tag(p.root())
			}
		}
	}
	for f, c := range in.classes {
		if in.facts[f] != nil && in.Shape(f) == dynamic {
			tag(c.root())
		}
	}
	return changed
}
