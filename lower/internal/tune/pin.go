package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// An element that serves as a limit or in a subscript keeps a loop's checks from being hoisted.
// If it exists, and the loop stores only into other arrays, it is read once:
//
//	for c := n step -1 until w[i] do          if w.Has(i, 1) && w != best {
//	  best[c] := best[c - w[i]]                   t := *w.At(i); for ... until t do best[c] := best[c - t]
//	                                          } else { the loop as it was }

// PinElements reads once the elements that limit a loop or are part of its subscripts.
func PinElements(p *ir.Program) {
	if p.Package || p.Indirect {
		return
	}
	a, chosen := effects.Analyze(p), hottestLoops(p, hoistGrowth)
	p.EachFunc(func(f *ir.Func) {
		replaceLoops(f.Body, func(loop *ir.Node) *ir.Node {
			if !chosen[loop] {
				return loop
			}
			return pin(loop, examine(a, loop))
		})
	})
}

func pin(loop *ir.Node, l *loopFacts) *ir.Node {
	stored, known := storedArrays(loop, l)
	if !known || l.exits {
		return loop
	}
	var conditions, reads []*ir.Node
	instead := map[*ir.Node]*ir.Node{}
	for _, n := range positionElements(loop, l) {
		element := n.Args[0]
		if slices.Contains(stored, element.Args[0].Var) {
			continue
		}
		i := slices.IndexFunc(reads, func(read *ir.Node) bool { return ir.Same(read.Args[0], n) })
		if i < 0 {
			i, reads = len(reads), append(reads, ir.Decl(ir.Temp("element", ir.Int), ir.Copy(n)))
			conditions = append(conditions, exists(element))
			for _, other := range stored {
				conditions = append(conditions, compare(ir.OpNotEqual, ir.Copy(element.Args[0]), ir.Load(other)))
			}
		}
		instead[n] = ir.Load(reads[i].Var)
	}
	if reads == nil {
		return loop
	}
	return ir.If(allOf(conditions), append(reads, (&ir.Cloner{Instead: instead}).Clone(ir.List(loop))...), ir.List(loop))
}

// storedArrays lists the arrays into which a loop stores integers, if it stores them through no other pointer.
func storedArrays(loop *ir.Node, l *loopFacts) (arrays []*ir.Var, known bool) {
	known = !anyShallow(ir.List(loop), func(n *ir.Node) bool {
		if n.Op != ir.OpAssign || n.Args[0].Op != ir.OpDeref || n.Args[0].Type != ir.Int {
			return n.Does(ir.WritesMemory | ir.WritesShape)
		}
		array := keptArray(n.Args[0].Args[0], l)
		if !slices.Contains(arrays, array) {
			arrays = append(arrays, array)
		}
		return array == nil
	})
	return arrays, known
}

// keptArray gives the variable of an element's array, if that is the same throughout.
func keptArray(element *ir.Node, l *loopFacts) *ir.Var {
	if element.Op == ir.OpElem && element.Args[0].Op == ir.OpLoad && l.keeps(element.Args[0].Var) && !l.all.Reshapes() {
		return element.Args[0].Var
	}
	return nil
}

// positionElements lists the reads of integer elements with fixed subscripts, in the test or in other subscripts.
func positionElements(loop *ir.Node, l *loopFacts) (reads []*ir.Node) {
	search := func(list []*ir.Node) {
		eachShallow(list, func(n *ir.Node) {
			if n.Op != ir.OpDeref || n.Type != ir.Int || keptArray(n.Args[0], l) == nil || len(n.Args[0].Args) > len(prim.Has)+1 {
				return
			}
			if !slices.ContainsFunc(n.Args[0].Args[1:], func(s *ir.Node) bool { return !isInert(s) || !l.invariant(s) }) {
				reads = append(reads, n)
			}
		})
	}
	search(loop.Args)
	eachShallow(loop.Body, func(n *ir.Node) {
		if n.Op == ir.OpElem {
			search(n.Args[1:])
		}
	})
	return reads
}
