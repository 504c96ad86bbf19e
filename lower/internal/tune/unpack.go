package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// Go fetches the bounds of an array again after every store, which might have changed them. Where
// a vector is used several times they go into variables, and Go can drop a check that it has made:
//
//	for ... { t = *a.At(i); *a.At(i) = 0 }        v, low := a.Vector(), a.Low()
//	                                              for ... { t = *a.In(v, low, i); *a.In(v, low, i) = 0 }
//
// A loop that stays in one row of a matrix finds that row once, and then checks only the column:
//
//	for ... { t = *m.At2(i, p) }                  row, width := m.Row(i), m.Width(i)
//	                                              for ... { t = *m.InRow(row, width, left, i, p) }

// fewestUses is how often a vector must be named for that to pay.
const fewestUses = 2

// UnpackVectors keeps the bounds of vectors in variables.
func UnpackVectors(p *ir.Program) {
	s := findShapes(p, classes.Analyze(p))
	a := effects.AnalyzeWith(p, s.classes)
	p.EachFunc(func(f *ir.Func) {
		if !anyShallow(f.Body, isLoop) {
			f.Body = append(unpack(f.Body, f.Body, fewestUses, a, s), f.Body...)
			return
		}
		replaceLoops(f.Body, func(loop *ir.Node) *ir.Node {
			around := ir.List(loop)
			users, uses := around, fewestUses
			if anyShallow(loop.Body, isLoop) {
				users, uses = searchesIn(loop, a), 1
			}
			if loop.Fallback || users == nil {
				return loop
			}
			return ir.Block(slices.Concat(findRows(users, around, a, s), unpack(users, around, uses, a, s), around)...)
		})
	})
}

// searchesIn lists the innermost loops, directly inside another, that can be left early.
// They are often short, so what they need is best fetched before the loop around them.
func searchesIn(outer *ir.Node, a *effects.Analysis) (loops []*ir.Node) {
	ir.WalkList(outer.Body, func(n *ir.Node) bool {
		if isLoop(n) && !anyShallow(n.Body, isLoop) && anyShallow(n.Body, func(x *ir.Node) bool { return x.Op == ir.OpGoto }) && examine(a, n).exits {
			loops = append(loops, n)
		}
		return !isLoop(n)
	})
	return loops
}

// unpack rewrites the elements of a list whose vectors stay the same in some statements around it, and gives what must be declared before those.
func unpack(list, around []*ir.Node, fewest int, a *effects.Analysis, s *shapes) (before []*ir.Node) {
	var arrays []*ir.Var
	uses := map[*ir.Var][]*ir.Node{}
	eachShallow(list, func(n *ir.Node) {
		if n.Op == ir.OpElem && len(n.Args) == 2 && n.Args[0].Op == ir.OpLoad {
			v := n.Args[0].Var
			uses[v] = append(uses[v], n)
			if len(uses[v]) == fewest {
				arrays = append(arrays, v)
			}
		}
	})
	if arrays == nil {
		return nil
	}
	l := examine(a, around...)
	for _, v := range arrays {
		if extents, _ := s.extents(uses[v][0]); extents != nil || keptArray(uses[v][0], l) == nil {
			continue
		}
		vector := ir.Temp(v.Name+"Vector", ir.Of(ir.KindSlice, v.Type.Elem))
		before = append(before, ir.Decl(vector, ir.Apply(prim.Vector, ir.Load(v))))
		low := lastLow(uses[v][0], s, &before)
		for _, n := range uses[v] {
			*n = *ir.Apply(prim.In, n.Args[0], ir.Load(vector), ir.Copy(low), n.Args[1]).At(n.Site)
		}
	}
	return before
}

// lastLow gives the lower bound of an element's last subscript: a constant, or a variable that it declares.
func lastLow(element *ir.Node, s *shapes, declarations *[]*ir.Node) *ir.Node {
	d := len(element.Args) - 2
	if low, known := s.bound(element, 2*d); known {
		return ir.IntConst(low)
	}
	low := ir.Temp(element.Args[0].Var.Name+"Low", ir.Int)
	*declarations = append(*declarations, ir.Decl(low, ir.Apply([]*ir.Prim{prim.Low, prim.Left}[d], ir.Copy(element.Args[0]))))
	return ir.Load(low)
}

// findRows is unpack for the elements whose rows stay the same.
func findRows(list, around []*ir.Node, a *effects.Analysis, s *shapes) (before []*ir.Node) {
	var elements, found []*ir.Node
	eachShallow(list, func(n *ir.Node) {
		if n.Op == ir.OpElem && len(n.Args) == 3 {
			elements = append(elements, n)
		}
	})
	if elements == nil {
		return nil
	}
	l := examine(a, around...)
	for _, n := range elements {
		array, i := n.Args[0], n.Args[1]
		if extents, _ := s.extents(n); extents != nil || keptArray(n, l) == nil || !l.invariant(i) || !l.Of(i).Pure() {
			continue
		}
		k := slices.IndexFunc(found, func(in *ir.Node) bool { return ir.Same(in.Args[0], array) && ir.Same(in.Args[4], i) })
		if k < 0 {
			hold := func(p *ir.Prim) *ir.Node {
				x := ir.Apply(p, ir.Copy(array), ir.Copy(i))
				before = append(before, ir.Decl(ir.Temp(array.Var.Name+p.Name, x.Type), x))
				return ir.Load(before[len(before)-1].Var)
			}
			k, found = len(found), append(found, ir.Apply(prim.InRow, array, hold(prim.Row), hold(prim.Width), lastLow(n, s, &before), i))
		}
		*n = *ir.Apply(prim.InRow, append(ir.Copy(found[k]).Args, n.Args[2])...).At(n.Site)
	}
	return before
}
