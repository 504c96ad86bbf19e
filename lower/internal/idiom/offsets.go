package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// This file decides, for the pass in slices.go, which arrays can be slices and with what offsets.

func (s *slicer) choose(c *class, f *family) {
	f.rank = max(f.rank, 1)
	f.unsliced = f.unsliced || c.foreign || f.rank > len(prim.GoMake)
	if f.unsliced {
		return
	}
	f.offsets, f.lows = make([]int64, f.rank), make([]*ir.Node, f.rank)
	for d := range f.rank {
		s.chooseOffset(c, f, d)
	}
	f.unsliced = f.unsliced || slices.ContainsFunc(f.uses, func(n *ir.Node) bool { return !f.canDo(n, c.open) })
}

func (s *slicer) chooseOffset(c *class, f *family, d int) {
	var known []int64
	if c.open || len(f.declarations) == 0 {
		known = append(known, 0)
	}
	for _, n := range f.declarations {
		low := bounds(n)[2*d]
		value, constant := low.IntValue()
		switch {
		case constant:
			known = append(known, value)
		case s.signs.sign(low) != anySign || c.open && low.Op != ir.OpNeg:
			known = append(known, 0)
		case len(f.vars) == 1 && len(f.declarations) == 1 && s.declared[f.vars[0]] != nil:
			f.lows[d] = low
			return
		default:
			f.unsliced = true
			return
		}
	}
	most := slices.Max(known)
	for _, n := range f.uses {
		// Go refuses a constant subscript below zero even where it is never used.
		if i, constant := n.Args[min(d+1, len(n.Args)-1)].IntValue(); constant && n.Op == ir.OpElem {
			known = append(known, i)
		}
	}
	if least := slices.Min(known); least < 0 || least > wasted {
		f.offsets[d] = -least
	}
	f.unsliced = f.unsliced || most+f.offsets[d] > mostWasted || most+f.offsets[d] < 0
}

// low gives the lower bound that all the arrays have in a dimension, or nil.
func (f *family) low(d int) *ir.Node {
	if d < 0 || d >= f.rank || len(f.declarations) == 0 {
		return nil
	}
	first := bounds(f.declarations[0])[2*d]
	if first.Op != ir.OpConst || slices.ContainsFunc(f.declarations, func(n *ir.Node) bool { return !ir.Same(bounds(n)[2*d], first) }) {
		return nil
	}
	return ir.Copy(first)
}

// dimension gives the one that lower or upper asks about, from 0, or -1 if that is no constant.
func dimension(n *ir.Node) int {
	if len(n.Args) == 1 {
		return 0
	}
	d, _ := n.Args[1].IntValue()
	return int(d) - 1
}

func (f *family) canDo(n *ir.Node, open bool) bool {
	switch n.Prim {
	case prim.Redeclare:
		return !slices.ContainsFunc(bounds(n), func(x *ir.Node) bool { return x.Op != ir.OpConst })
	case prim.Conform:
		return !calls(n.Args...)
	case prim.BlankArray:
		return f.rank == 1 && f.lows[0] == nil
	case prim.Assign:
		// It goes by position, and copy by subscript.
		return f.rank == 1 && (len(f.declarations) == 0 || f.low(0) != nil)
	case prim.First, prim.Lower:
		return !open && f.low(dimension(n)) != nil && !calls(n.Args[0])
	case prim.Last, prim.Upper:
		d := dimension(n)
		return d >= 0 && d < f.rank && f.lows[d] == nil && !slices.ContainsFunc(f.declarations, isEmpty)
	}
	return true
}

// isEmpty reports whether a declaration's constant bounds leave no elements.
func isEmpty(declaration *ir.Node) bool {
	for pair := range slices.Chunk(bounds(declaration), 2) {
		if ir.Fold(ir.Expr(ir.OpLess, ir.Bool, pair[1], pair[0])).Value == true {
			return true
		}
	}
	return false
}

// viewedLow gives the lower bound of a vector that the runtime is given, or nil.
func (s *slicer) viewedLow(x *ir.Node) *ir.Node {
	f := s.family(s.ofNode(x))
	if f.unsliced || f.rank != 1 || f.lows[0] != nil {
		return nil
	}
	if d := s.declared[x.Var]; d != nil && bounds(d.Args[0])[0].Op == ir.OpConst && !isEmpty(d.Args[0]) {
		return ir.Copy(bounds(d.Args[0])[0])
	}
	if s.ofNode(x).open {
		return ir.IntConst(-f.offsets[0])
	}
	if slices.ContainsFunc(f.declarations, isEmpty) {
		return nil
	}
	return f.low(0)
}

// checkViews wraps each vector that the runtime is given, or leaves its family as it is.
func (s *slicer) checkViews(n *ir.Node) {
	for i, x := range n.Args {
		if isViewed(n, i) {
			f := s.family(s.ofNode(x))
			f.unsliced = f.unsliced || s.viewedLow(x) == nil
			s.viewed[x] = view{f, s.viewedLow(x)}
		}
	}
}

// become gives a class its new type.
func (f *family) become(c *class) {
	if f.unsliced {
		return
	}
	t := c.typ.Elem
	for range f.rank - 1 {
		t = ir.Of(ir.KindSlice, t)
	}
	c.typ, c.elem = ir.Of(ir.KindSlice, t), newClass(t)
	for _, v := range f.vars {
		if slices.ContainsFunc(f.offsets, func(offset int64) bool { return offset != 0 }) {
			v.Offsets = f.offsets
		}
	}
}
