// Package classes finds which functions, arrays and pointers can reach the same place. Two values that
// are ever given to one variable or parameter are in one class, and so are their parameters and targets:
//
//	walk(root, add); walk(root, bump)        visit, add and bump are one class, called at visit(key[node])
//	sum(a); sum(b)                           a, b and the formal are one, and so are the pointers to their elements
//
// What holds for all the makers of a class holds for each of its uses. It is Steensgaard's analysis, and all but linear.
package classes

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A Class is a set of values that may meet.
type Class struct {
	// Funcs are its functions, and Calls the calls of any of them.
	Funcs []*ir.Func
	Calls []*ir.Node
	// Bounds has, for each declaration of an array in it, the lower and upper bounds in turn.
	Bounds [][]*ir.Node
	// Foreign is set if Go or the runtime may make, keep or change one of the values, so that the lists are not complete.
	Foreign bool

	merged *Class
	weight int
	// late is set if the class was made for something that the analysis has not seen.
	late bool
	// parts holds the target and then the parameters.
	parts []*Class
}

// An Analysis describes a program as it was.
type Analysis struct {
	classes map[any]*Class
	// finished is set once the whole program has been seen.
	finished bool
}

type addressOf struct{ *ir.Var }

// Analyze looks at a whole program.
func Analyze(p *ir.Program) *Analysis {
	a := &Analysis{classes: map[any]*Class{}}
	p.EachFunc(func(f *ir.Func) {
		c := a.Func(f)
		c.Funcs = append(c.Funcs, f)
		for i, v := range f.Params {
			if tracked(v.Type) {
				unify(c.Param(i), a.Var(v))
			}
		}
		if f.External || f.Export != nil || f.Variadic {
			c.expose()
		}
		ir.WalkList(f.Body, func(n *ir.Node) bool {
			a.connect(n, c)
			return true
		})
	})
	a.finished = true
	return a
}

func tracked(t *ir.Type) bool {
	return t.Kind == ir.KindFunc || t.Kind == ir.KindArray || t.Kind == ir.KindPtr || t.Kind == ir.KindSlice
}

func (a *Analysis) class(key any) *Class {
	if a.classes[key] == nil {
		a.classes[key] = &Class{late: a.finished}
	}
	return a.classes[key].root()
}

// Var gives the class of the values that a variable holds.
func (a *Analysis) Var(v *ir.Var) *Class { return a.class(v) }

// Func gives the class of a function.
func (a *Analysis) Func(f *ir.Func) *Class { return a.class(f) }

// Address gives the class of the pointers to a variable.
func (a *Analysis) Address(v *ir.Var) *Class { return a.class(addressOf{v}) }

// Of gives the class of a function, an array or a pointer. A slice counts as a pointer to each of its items.
func (a *Analysis) Of(x *ir.Node) *Class {
	switch x.Op {
	case ir.OpLoad:
		return a.Var(x.Var)
	case ir.OpAddr:
		return a.Address(x.Var)
	case ir.OpClosure, ir.OpFuncRef:
		return a.Func(x.Func)
	case ir.OpSeq:
		return a.Of(x.Args[0])
	case ir.OpCond:
		return a.Of(x.Args[1])
	case ir.OpCall, ir.OpDeref, ir.OpItem, ir.OpElem:
		return a.Of(x.Args[0]).Target()
	}
	return a.class(x)
}

// Known is Of for what may have been made since the analysis. It gives nil unless the analysis saw where x comes from.
func (a *Analysis) Known(x *ir.Node) *Class {
	if c := a.Of(x); !c.late {
		return c
	}
	return nil
}

// Target gives the class of a function's results, of the pointers to an array's elements, or of what a pointer points at.
func (c *Class) Target() *Class { return c.part(0) }

// Param gives the class of the parameters with an index.
func (c *Class) Param(i int) *Class { return c.part(i + 1) }

func (c *Class) part(i int) *Class {
	c = c.root()
	for len(c.parts) <= i {
		c.parts = append(c.parts, &Class{Foreign: c.Foreign, late: c.late})
	}
	return c.parts[i].root()
}

func (c *Class) root() *Class {
	for c.merged != nil {
		c = c.merged
	}
	return c
}

func (c *Class) expose() {
	c = c.root()
	if !c.Foreign {
		c.Foreign = true
		for _, part := range c.parts {
			part.expose()
		}
	}
}

func unify(a, b *Class) {
	a, b = a.root(), b.root()
	if a == b {
		return
	}
	if a.Foreign || b.Foreign {
		a.expose()
		b.expose()
	}
	if a.weight < b.weight {
		a, b = b, a
	}
	b.merged, a.weight = a, a.weight+b.weight+1
	a.Funcs, a.Calls, a.Bounds = append(a.Funcs, b.Funcs...), append(a.Calls, b.Calls...), append(a.Bounds, b.Bounds...)
	for i, part := range b.parts {
		unify(a.part(i), part)
	}
}

// connect notes where n, a node of a function of the class owner, takes values.
func (a *Analysis) connect(n *ir.Node, owner *Class) {
	last := n
	if len(n.Args) > 0 {
		last = n.Args[len(n.Args)-1]
	}
	switch {
	case n.Op == ir.OpCall:
		a.call(n)
	case n.Op == ir.OpPrim:
		a.prim(n)
	case n.Op == ir.OpList:
		a.Of(n).expose()
	case n.Op == ir.OpAddr && tracked(n.Var.Type):
		unify(a.Of(n).Target(), a.Var(n.Var))
	case !tracked(last.Type):
	case n.Op == ir.OpDecl:
		unify(a.Var(n.Var), a.Of(last))
	case n.Op == ir.OpAssign:
		unify(a.Of(n.Args[0]), a.Of(last))
	case n.Op == ir.OpCond:
		unify(a.Of(n), a.Of(last))
	case n.Op == ir.OpReturn:
		unify(owner.Target(), a.Of(last))
	case n.Op == ir.OpCell:
		unify(a.Of(n).Target(), a.Of(last))
	}
}

func (a *Analysis) call(n *ir.Node) {
	c := a.Of(n.Args[0])
	c.Calls = append(c.Calls, n)
	if n.Args[0].Type.Variadic {
		c.expose()
	}
	for i, x := range n.Args[1:] {
		if tracked(x.Type) {
			unify(c.Param(i), a.Of(x))
		}
	}
}

func (a *Analysis) prim(n *ir.Node) {
	declare := func(array *ir.Node, bounds []*ir.Node) {
		c := a.Of(array)
		c.Bounds = append(c.Bounds, bounds)
	}
	switch {
	case n.Prim == prim.NewArray:
		declare(n, n.Args[1:])
	case n.Prim == prim.Reuse:
		declare(n, n.Args[2:])
	case n.Prim == prim.Redeclare:
		declare(n.Args[0], n.Args[2:])
	case n.Prim == prim.Copy || n.Prim == prim.BlankArray || n.Prim == prim.ReuseCopy:
		unify(a.Of(n), a.Of(n.Args[len(n.Args)-1]))
	case n.Prim == prim.Unchecked || n.Prim == prim.Past:
		unify(a.Of(n), a.Of(n.Args[0]))
	case n.Prim.Method && n.Args[0].Type.Kind == ir.KindArray && (n.Type.Kind == ir.KindSlice || n.Type.Kind == ir.KindPtr):
		unify(a.Of(n), a.Of(n.Args[0]).Target())
	default:
		a.expose(n)
	}
}

// expose marks what any other function of the runtime gives, and what it may keep, call or change.
func (a *Analysis) expose(n *ir.Node) {
	onlyLooks := !n.Does(ir.WritesMemory|ir.WritesShape|ir.Allocates|ir.CallsBack) && (n.Type.IsScalar() || n.Type == ir.Void)
	for _, x := range n.Args {
		if x.Type.Kind == ir.KindFunc || tracked(x.Type) && !onlyLooks {
			a.Of(x).expose()
		}
	}
	if tracked(n.Type) {
		a.Of(n).expose()
	}
}
