package ir

import "slices"

// A Prim is a function of the runtime. Package prim has them all, and they are compared with ==.
type Prim struct {
	// Package is the subpackage of rt, if any.
	Package, Name string
	// Env is set if it takes the environment, Method if it is a method of its first argument,
	// and Constant if it is a name and no function.
	Env, Method, Constant bool
	// Native is set if it is not the runtime's, but one that a port has from Go or among its own helpers.
	Native bool
	// Compiled is set if only generated Go calls it, and never the interpreter.
	Compiled bool
	// Type is that of the function, without the environment and with a method's receiver first.
	// In a generic one it holds [TypeParam].
	Type *Type
	Does Behaviour
}

// Behaviour says what a Prim may do besides giving a result.
type Behaviour uint16

// The behaviours.
const (
	Faults       Behaviour = 1 << iota
	NeverReturns           // it always faults or stops
	UsesIO                 // it reads or changes the environment
	ReadsShape             // it reads the bounds of an array
	WritesShape            // it gives an array other bounds or elements
	ReadsMemory            // it reads through the pointers, arrays or tagged values that it is given
	WritesMemory           // it writes through them
	CallsBack              // it calls a function that the runtime was given
	RunsFirst              // it calls its first argument, and keeps it no longer
	Jumps                  // it may leave by a jump
	Allocates              // each call gives a distinct result
)

// Does reports whether n calls a function of the runtime that has one of some behaviours.
func (n *Node) Does(some Behaviour) bool { return n.Op == OpPrim && n.Prim.Does&some != 0 }

// NeedsTypeArgument reports whether p is generic in its result alone, so that Go cannot infer the type.
func (p *Prim) NeedsTypeArgument() bool {
	return p.Type.Elem.isGeneric() && !slices.ContainsFunc(p.Type.Params, (*Type).isGeneric)
}

// Apply calls a function of the runtime. The arguments give a generic one its type.
func Apply(p *Prim, args ...*Node) *Node {
	n := &Node{Op: OpPrim, Prim: p, Args: args}
	n.Type = p.Type.Elem.With(n.TypeArgument())
	return n
}

// ApplyAt calls a function of the runtime that needs a type argument.
func ApplyAt(p *Prim, argument *Type, args ...*Node) *Node {
	return &Node{Op: OpPrim, Type: p.Type.Elem.With(argument), Prim: p, Args: args}
}

// TypeArgument gives what [TypeParam] stands for in a call of the runtime, or nil if it is not generic.
func (n *Node) TypeArgument() *Type {
	for i, param := range n.Prim.Type.Params {
		if param.isGeneric() {
			return param.match(n.Args[i].Type)
		}
	}
	return n.Prim.Type.Elem.match(n.Type)
}

func (t *Type) isGeneric() bool { return t == TypeParam || t.Elem != nil && t.Elem.isGeneric() }

// match gives the part of u that stands where t has the type parameter.
func (t *Type) match(u *Type) *Type {
	for ; t != nil && u != nil; t, u = t.Elem, u.Elem {
		if t == TypeParam {
			return u
		}
	}
	return nil
}

// With gives t with a type in place of [TypeParam].
func (t *Type) With(argument *Type) *Type {
	switch {
	case t == TypeParam:
		return argument
	case !t.isGeneric():
		return t
	case t.Kind == KindPtr:
		return Of(KindPtr, t.Elem.With(argument))
	}
	instance := *t
	instance.Elem = t.Elem.With(argument)
	return &instance
}
