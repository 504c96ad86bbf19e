package ast

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Info is what the checker has found out, besides the objects to which it binds names.
type Info struct {
	// Valid is set if the program has no error. Only then is every name bound and every type known.
	Valid bool
	// Shapes holds that of each expression. The bare name of a function is not yet a call. What depends
	// on an unspecified formal has the type Any. An integer label counts as an integer, or is left out.
	Shapes map[Expr]Shape
	// Scopes are in the order in which they open, so each comes after those around it.
	Scopes []*Scope
}

// A Scope holds the names of a block, the formals of a procedure, or the labels of a body.
type Scope struct {
	Outer *Scope
	// Node is what it covers. It is nil for the scope of the procedures outside any block.
	Node  Node
	Names map[string]*Object
}

// Lookup finds a name in s or around it, or returns nil.
func (s *Scope) Lookup(name string) *Object {
	for ; s != nil; s = s.Outer {
		if o := s.Names[name]; o != nil {
			return o
		}
	}
	return nil
}

// ScopeAt gives the innermost scope around a place, or else the outermost of the program.
func (in *Info) ScopeAt(pos source.Pos) *Scope {
	for _, s := range slices.Backward(in.Scopes) {
		if s.Node != nil && s.Node.Span().Holds(pos) {
			return s
		}
	}
	if len(in.Scopes) == 0 {
		return nil
	}
	return in.Scopes[0]
}

// Settled gives the type of e's value if the text alone fixes it, whatever the actuals of unspecified formals are.
func (in *Info) Settled(e Expr) (_ Type, ok bool) {
	shape, checked := in.Shapes[e]
	return shape.Type, checked && shape.Kind == Simple && shape.Type != Any
}

// TypeOf gives the type of an expression's value, or of an array's elements. It also serves a tool that
// has put checked parts together in a new way.
func (in *Info) TypeOf(e Expr) Type {
	if t, ok := in.Settled(e); ok {
		return t
	}
	switch e := e.(type) {
	case *IntLit:
		return Integer
	case *RealLit:
		return Real
	case *Paren:
		return in.TypeOf(e.X)
	case *Unary:
		return in.TypeOf(e.X)
	case *Binary:
		return e.ResultType(in.TypeOf(e.X), in.TypeOf(e.Y))
	case *Cond:
		return CommonType(in.TypeOf(e.Then), in.TypeOf(e.Else))
	case *Call:
		return in.TypeOf(e.Name)
	case *Update:
		return in.TypeOf(e.Target)
	case *Deref:
		return in.TypeOf(e.X).Target()
	case *Address:
		return in.TypeOf(e.X).Pointer()
	case *Ident, *Index:
		return Named(e).Type.Seen()
	}
	panic(Unknown(e))
}

// A Use is a place where the name of an object is written.
type Use struct {
	source.Span
	Object *Object
	// Declares is set at the declaration, or in the list of formals.
	Declares bool
}

// Uses lists the names that are written in the program and in what is linked into it, but for
// those that an error has left unbound. A mode part, a specification and a keyword each use a formal.
func (p *Program) Uses() (uses []Use) {
	add := func(at source.Span, o *Object, declares bool) {
		if o != nil && o != Undeclared && o.Name != "" && at.Start.IsValid() {
			uses = append(uses, Use{at, o, declares})
		}
	}
	p.Walk(func(n Node) bool {
		for _, o := range Declared(n) {
			add(o.Span(), o, true)
			if o.IsFormal() && o.SpecPos != o.Pos && o.ModePos != o.Pos {
				add(o.ModePos.Through(o.Name), o, false)
				add(o.SpecPos.Through(o.Name), o, false)
			}
		}
		switch n := n.(type) {
		case *Ident:
			add(n.Span(), n.Object, false)
		case *IntLit:
			add(n.Span(), n.Label, false)
		case *Call:
			for _, a := range n.Args {
				if a.Keyword != nil {
					add(a.Keyword.Span(), a.Keyword.Object, false)
				}
			}
		}
		return true
	})
	return uses
}
