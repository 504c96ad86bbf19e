package effects

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Of gives what evaluating or running some nodes may do.
func (a *Analysis) Of(nodes ...*ir.Node) Set {
	var set Set
	a.walk(nodes, &set, false, func(n *ir.Node) { a.addCallees(n, &set) })
	return set
}

// Indirect is Of without the reads and writes of variables by name in the nodes themselves.
func (a *Analysis) Indirect(nodes ...*ir.Node) Set {
	var direct, called Set
	a.walk(nodes, &direct, false, func(n *ir.Node) { a.addCallees(n, &called) })
	for _, to := range []*access{&direct.reads, &direct.writes} {
		*to = access{memory: to.memory &^ addressed, regions: to.regions}
	}
	direct.Add(called)
	return direct
}

// Called gives what the functions that n itself runs may do, without its operands.
func (a *Analysis) Called(n *ir.Node) Set {
	var set Set
	a.addCallees(n, &set)
	return set
}

func (a *Analysis) addCallees(n *ir.Node, set *Set) {
	for _, r := range a.callees(n) {
		set.Add(r.set)
	}
}

// Late gives the reads of x that Go may put off until after the calls that follow x:
// those that are not inside the arguments of a call.
func (a *Analysis) Late(x *ir.Node) Set {
	var set Set
	ir.Walk(x, func(n *ir.Node) bool {
		if n.Op == ir.OpCall || n.Op == ir.OpPrim && !n.Prim.Native || n.Op == ir.OpElem && n.Args[0].Type.Kind == ir.KindArray || n.Checked {
			return false
		}
		a.own(n, &set, false)
		if n.Op == ir.OpDeref && n.Args[0].Op == ir.OpCall {
			// The pointer may be to a slot, which changes with whatever the thunk reads.
			set.reads.add(a.Of(n.Args[0]).reads)
		}
		return true
	})
	return set
}

// walk adds to set what the nodes do apart from calls, and shows each of them to visit.
func (a *Analysis) walk(nodes []*ir.Node, set *Set, onlyShared bool, visit func(*ir.Node)) {
	for _, n := range nodes {
		visit(n)
		args := n.Args
		if n.Op == ir.OpAssign {
			a.touch(args[0], &set.writes, onlyShared)
			a.walk(args[0].Args, set, onlyShared, visit)
			args = args[1:]
		}
		a.own(n, set, onlyShared)
		a.walk(args, set, onlyShared, visit)
		a.walk(n.Body, set, onlyShared, visit)
		a.walk(n.Else, set, onlyShared, visit)
		a.walk(n.Post, set, onlyShared, visit)
	}
}

// touch adds the variable or the memory that n names.
func (a *Analysis) touch(n *ir.Node, to *access, onlyShared bool) {
	switch {
	case n.Var != nil:
		if v := a.Var(n.Var); !v.Slot && (v.Shared() || !onlyShared) {
			to.addVar(v)
		}
	case n.Op == ir.OpItem || n.Args[0].Op == ir.OpElem:
		to.memory, to.regions = to.memory|elements&typeBits(n.Type), to.regions|a.regionOf(n.Args[0])
	default:
		to.memory, to.regions = to.memory|pointed&typeBits(n.Type), to.regions|a.regionOf(n.Args[0])
	}
}

// regionOf says where a pointer may point. Go and the runtime may give the same place to several foreign classes.
func (a *Analysis) regionOf(pointer *ir.Node) regions {
	if a.classes == nil {
		return everywhere
	}
	c := a.classes.Known(pointer)
	if c == nil || c.Foreign {
		return everywhere
	}
	if a.regions[c] == 0 {
		a.regions[c] = 1 << (len(a.regions) % 64)
	}
	return a.regions[c]
}

func (a *Analysis) own(n *ir.Node, set *Set, onlyShared bool) {
	switch n.Op {
	case ir.OpLoad, ir.OpDeref, ir.OpItem:
		a.touch(n, &set.reads, onlyShared)
	case ir.OpDecl, ir.OpEach:
		if !onlyShared {
			a.touch(n, &set.writes, false)
		}
	case ir.OpElem:
		set.Faults, set.reads.memory = true, set.reads.memory|shapes
	case ir.OpLoop:
		set.Faults = true
	case ir.OpMark, ir.OpReturn, ir.OpBreak, ir.OpContinue:
		set.Branches = true
	case ir.OpGoto:
		set.Faults, set.Branches, set.Jumps = true, true, set.Jumps || a.farGotos[n]
	case ir.OpJump:
		set.Faults, set.Jumps = true, true
	case ir.OpCall:
		if a.ported && n.Callee() == nil && slices.ContainsFunc(n.Args[1:], func(x *ir.Node) bool { return !x.Type.IsScalar() }) {
			set.addPrim(ir.WritesMemory)
		}
	case ir.OpPrim:
		set.addPrim(n.Prim.Does)
	case ir.OpConst, ir.OpAddr, ir.OpLen, ir.OpList, ir.OpCell, ir.OpNeg, ir.OpNot, ir.OpToReal, ir.OpCond, ir.OpSeq,
		ir.OpClosure, ir.OpFuncRef, ir.OpLabelRef, ir.OpDeclFunc, ir.OpAssign, ir.OpDo, ir.OpIf, ir.OpBlock, ir.OpScope,
		ir.OpSwitch, ir.OpCase, ir.OpComment:
		// These do only what their parts and callees do.
	default:
		if !n.Op.IsBinary() {
			panic(ir.Unexpected(n))
		}
	}
	set.Faults = set.Faults || n.Checked
}

func (s *Set) addPrim(does ir.Behaviour) {
	s.Faults, s.Jumps = s.Faults || does&ir.Faults != 0, s.Jumps || does&ir.Jumps != 0
	for _, b := range [...]struct {
		does          ir.Behaviour
		reads, writes memory
	}{
		{ir.UsesIO, world, world}, {ir.ReadsShape, shapes, 0}, {ir.WritesShape, 0, shapes | elements},
		{ir.ReadsMemory, pointed, 0}, {ir.WritesMemory, 0, pointed},
	} {
		if does&b.does != 0 {
			s.reads.addAnywhere(b.reads)
			s.writes.addAnywhere(b.writes)
		}
	}
}
