package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// loopFacts says what some statements, usually a loop, change and how they are left.
type loopFacts struct {
	*effects.Analysis
	// all is everything that they do, and indirect what they do other than to variables by name.
	all, indirect effects.Set
	written       map[*ir.Var]bool
	declared      map[*ir.Var]*ir.Node
	labels        map[*ir.Label]bool
	exits         bool
}

func examine(a *effects.Analysis, list ...*ir.Node) *loopFacts {
	l := &loopFacts{
		Analysis: a, all: a.Of(list...), indirect: a.Indirect(list...),
		written: map[*ir.Var]bool{}, declared: map[*ir.Var]*ir.Node{}, labels: map[*ir.Label]bool{},
	}
	eachShallow(list, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpMark:
			l.labels[n.Label] = true
		case n.Op == ir.OpDecl || n.Op == ir.OpEach:
			l.declared[n.Var] = n
		case n.Assigned() != nil:
			l.written[n.Assigned()] = true
		}
	})
	l.exits = anyShallow(list, l.isExit)
	return l
}

// eachShallow visits the nodes of a list, but not those of the functions in it.
func eachShallow(list []*ir.Node, visit func(*ir.Node)) {
	ir.WalkList(list, func(n *ir.Node) bool {
		visit(n)
		return true
	})
}

func anyShallow(list []*ir.Node, test func(*ir.Node) bool) (found bool) {
	ir.WalkList(list, func(n *ir.Node) bool {
		found = found || test(n)
		return !found
	})
	return found
}

func (l *loopFacts) isExit(n *ir.Node) bool {
	return n.Op == ir.OpReturn || n.Op == ir.OpGoto && !l.labels[n.Label]
}

// keeps reports whether a variable from outside has one value throughout.
func (l *loopFacts) keeps(v *ir.Var) bool {
	return !l.written[v] && l.declared[v] == nil && !l.changesIndirectly(v)
}

func (l *loopFacts) changesIndirectly(v *ir.Var) bool {
	return l.Var(v).Shared() && l.indirect.Changes(l.Of(ir.Load(v)))
}

// reachesIndirectly reports whether a call or a pointer may read or write a variable.
func (l *loopFacts) reachesIndirectly(v *ir.Var) bool {
	return l.changesIndirectly(v) || l.Var(v).Shared() && l.Of(ir.Assign(ir.Load(v), ir.Zero(v.Type))).Changes(l.indirect)
}

// invariant reports whether x has the same value, or the same fault, throughout.
func (l *loopFacts) invariant(x *ir.Node) bool {
	switch {
	case x.Op == ir.OpLoad:
		return l.keeps(x.Var)
	case x.Op == ir.OpDeref || x.Op == ir.OpElem || x.Op == ir.OpPrim && x.Prim.Does&^(ir.Faults|ir.ReadsShape) == 0:
		if l.all.Changes(l.Of(x)) {
			return false
		}
	case x.Op != ir.OpConst && (x.Op < ir.OpNeg || x.Op > ir.OpCond):
		return false
	}
	return !slices.ContainsFunc(x.Args, func(arg *ir.Node) bool { return !l.invariant(arg) })
}

// replaceLoops offers change each loop of a list, outer ones first, and then the loops inside it.
func replaceLoops(list []*ir.Node, change func(loop *ir.Node) *ir.Node) {
	for i, n := range list {
		if isLoop(n) {
			list[i] = change(n)
		}
		for _, part := range n.Parts() {
			replaceLoops(part, change)
		}
	}
}
