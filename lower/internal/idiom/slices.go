package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// An array becomes a slice, or a slice of slices, whose subscripts keep their values:
//
//	array a[1:n, 1:m]      a := newMatrix[float64](n+1, m+1)       a[i][j]
//	array b[-2:n]          b := make([]float64, n+3)               b[i+2]
//	array c[-n:n]          c := make([]float64, n+n+1)             c[i+n]
//
// The arrays that one formal may stand for share their offsets. Those that cannot stay as the runtime has them.

const (
	// wasted is how many elements may lie unused below a bound before it gets an offset, and mostWasted
	// how many may where other arrays rule that out.
	wasted     = 64
	mostWasted = 1 << 20
)

// A family is what is known of one class of arrays.
type family struct {
	// uses holds the elements, and the calls of the runtime that are about these arrays.
	uses         []*ir.Node
	declarations []*ir.Node
	vars         []*ir.Var
	rank         int
	unsliced     bool
	// offsets are added to the subscripts, after lows, where that has an expression, is taken from them.
	offsets []int64
	lows    []*ir.Node
}

type slicer struct {
	*links
	signs    *signs
	families map[*class]*family
	of       map[*ir.Node]*family
	// declared gives the call that has the bounds of each variable.
	declared map[*ir.Var]*ir.Node
	assigned map[*ir.Var]bool
	// temps holds the declarations that must come before a statement, and viewed the lower bound of each view.
	temps  map[*ir.Node][]*ir.Node
	viewed map[*ir.Node]view
}

// understood lists the functions of the runtime that have a form for slices.
var understood = []*ir.Prim{
	prim.NewArray, prim.Redeclare, prim.Conform, prim.Copy, prim.BlankArray, prim.Assign, prim.First, prim.Last, prim.Lower, prim.Upper,
}

// isViewed reports whether an operand of n is an array that the runtime only looks into.
func isViewed(n *ir.Node, i int) bool {
	return n.Op == ir.OpPrim && n.Args[i].Type.Kind == ir.KindArray && (n.Prim == prim.ArrayValue || n.Prim.Type.Param(i) == ir.Anything)
}

func meetArrays(l *links, n *ir.Node) bool {
	if n.Prim == prim.Copy || n.Prim == prim.BlankArray || n.Prim == prim.Assign {
		unify(l.ofNode(n.Args[0]), l.ofNode(append(ir.List(n), n.Args[1:]...)[len(n.Args)-1]))
	}
	if slices.Contains(understood, n.Prim) {
		return true
	}
	for i, x := range n.Args {
		if !isViewed(n, i) && !n.Prim.Native {
			l.ofNode(x).foreign = true
		}
	}
	l.ofNode(n).foreign = l.ofNode(n).foreign || !n.Prim.Native
	return true
}

// MakeSlices turns arrays into slices.
func MakeSlices(p *ir.Program) {
	if p.Indirect {
		return
	}
	copyForOffsets(p)
	s := newSlicer(p)
	for c, f := range s.families {
		f.become(c)
		s.holdLows(f)
	}
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node { return append(s.temps[n], n) })
	})
	s.retype(p)
	rewriteAll(p, s.rewrite)
}

// newSlicer decides what becomes of each class of arrays.
func newSlicer(p *ir.Program) *slicer {
	s := &slicer{
		links: link(p, meetArrays), families: map[*class]*family{}, of: map[*ir.Node]*family{},
		declared: map[*ir.Var]*ir.Node{}, assigned: map[*ir.Var]bool{}, temps: map[*ir.Node][]*ir.Node{}, viewed: map[*ir.Node]view{},
	}
	s.signs = findSigns(p, s.links, notNegative, notNegative)
	eachNode(p, s.note)
	for thing, c := range s.links.of {
		if v, isVar := thing.(*ir.Var); c.root().typ.Kind == ir.KindArray && isVar {
			s.family(c).vars = append(s.family(c).vars, v)
		} else if c.root().typ.Kind == ir.KindFunc {
			s.noteParts(c)
		}
	}
	for c, f := range s.families {
		s.choose(c, f)
	}
	eachNode(p, s.checkViews)
	return s
}

func (s *slicer) family(c *class) *family {
	c = c.root()
	if s.families[c] == nil {
		s.families[c] = &family{}
	}
	return s.families[c]
}

// noteParts finds the arrays that only the type of a function has.
func (s *slicer) noteParts(c *class) {
	c = c.root()
	if c.typ.Kind == ir.KindArray {
		s.family(c)
	} else if c.elem != nil {
		for _, part := range append([]*class{c.elem}, c.params...) {
			s.noteParts(part)
		}
	}
}

func (s *slicer) note(n *ir.Node) {
	subject := n
	switch {
	case n.Op == ir.OpAddr || n.Assigned() != nil:
		s.assigned[n.Var], s.assigned[n.Assigned()] = true, true
		return
	case n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Prim == prim.NewArray:
		s.declared[n.Var] = n
		return
	case n.Op != ir.OpElem && !slices.Contains(understood, n.Prim):
		return
	case n.Prim != prim.NewArray:
		subject = n.Args[0]
	}
	f := s.family(s.ofNode(subject))
	f.uses, s.of[n] = append(f.uses, n), f
	rank := len(bounds(n)) / 2
	if n.Op == ir.OpElem {
		rank = len(n.Args) - 1
	} else if rank > 0 && n.Prim != prim.Conform {
		f.declarations = append(f.declarations, n)
	}
	if rank > 0 {
		f.unsliced, f.rank = f.unsliced || f.rank != 0 && f.rank != rank, rank
	}
}

// bounds gives the lower and the upper bound of each dimension in turn, if n states any.
func bounds(n *ir.Node) []*ir.Node {
	switch n.Prim {
	case prim.NewArray:
		return n.Args[1:]
	case prim.Redeclare, prim.Conform:
		return n.Args[2:]
	}
	return nil
}

// A view is a vector that the runtime is given, with its lower bound.
type view struct {
	*family
	low *ir.Node
}

func (s *slicer) rewrite(n *ir.Node) *ir.Node {
	if n.Op == ir.OpDeref && n.Args[0].Op == ir.OpElem && n.Args[0].Args[0].Type.Kind == ir.KindSlice {
		return ir.Expr(ir.OpItem, n.Type, n.Args[0].Args...)
	}
	seen, viewed := s.viewed[n]
	if f := s.of[n]; f != nil && !f.unsliced {
		n = s.sliced(n, f)
	}
	if viewed && !seen.unsliced {
		if first := seen.low.Value.(int64) + seen.offsets[0]; first != 0 {
			n = ir.Apply(prim.GoFrom, n, ir.IntConst(first))
		}
		return ir.Apply(prim.GoView, n, seen.low)
	}
	return retyped(n)
}

func (s *slicer) sliced(n *ir.Node, f *family) *ir.Node {
	array := n.Args[0]
	switch n.Prim {
	case nil:
		for d, subscript := range n.Args[1:f.rank] {
			array = ir.Expr(ir.OpItem, array.Type.Elem, array, f.index(subscript, d))
		}
		return ir.Expr(ir.OpElem, n.Type, array, f.index(n.Args[f.rank], f.rank-1))
	case prim.NewArray:
		return s.allocation(n, f, n.Type.Elem)
	case prim.Redeclare:
		array.Var.Initial = s.allocation(n, f, scalarOf(array.Type))
	case prim.Copy:
		return ir.Apply(prim.GoClone[f.rank-1], array)
	case prim.BlankArray:
		return ir.ApplyAt(prim.GoMake[0], array.Type.Elem, ir.Expr(ir.OpLen, ir.Int, array))
	case prim.Assign:
		return ir.Apply(prim.GoCopy, n.Args...)
	case prim.First, prim.Lower:
		return f.low(dimension(n))
	case prim.Last, prim.Upper:
		for range dimension(n) {
			array = ir.Expr(ir.OpItem, array.Type.Elem, array, ir.IntConst(0))
		}
		return plus(ir.Expr(ir.OpLen, ir.Int, array), -1-f.offsets[dimension(n)])
	}
	return ir.Zero(ir.Void)
}

func scalarOf(t *ir.Type) *ir.Type {
	for t.Elem != nil {
		t = t.Elem
	}
	return t
}

// index gives the place of a subscript in the slice.
func (f *family) index(subscript *ir.Node, d int) *ir.Node {
	switch low := f.lows[d]; {
	case low == nil:
		return plus(subscript, f.offsets[d])
	case ir.Same(subscript, low):
		return ir.IntConst(0)
	case low.Op == ir.OpNeg && subscript.Value == int64(0):
		return ir.Copy(low.Args[0])
	case low.Op == ir.OpNeg:
		return ir.Expr(ir.OpAdd, ir.Int, subscript, ir.Copy(low.Args[0]))
	default:
		return ir.Expr(ir.OpSub, ir.Int, subscript, ir.Copy(low))
	}
}

func (s *slicer) allocation(n *ir.Node, f *family, element *ir.Type) *ir.Node {
	var before, sizes []*ir.Node
	for d := range f.rank {
		low, high := bounds(n)[2*d], bounds(n)[2*d+1]
		if f.lows[d] == nil && calls(low) {
			before = append(before, ir.Do(low))
		}
		size := plus(f.index(high, d), 1)
		if length, known := size.IntValue(); known {
			size = ir.IntConst(max(length, 0))
		} else if f.rank == 1 && s.signs.suspect(size, map[*ir.Var]bool{}) {
			size = ir.Apply(prim.GoMax, size, ir.IntConst(0))
		}
		sizes = append(sizes, size)
	}
	return ir.Seq(before, ir.ApplyAt(prim.GoMake[f.rank-1], element, sizes...))
}

// holdLows keeps in a variable each lower bound that the subscripts need, and that may change meanwhile.
func (s *slicer) holdLows(f *family) {
	for d, low := range f.lows {
		if f.unsliced || low == nil || low.Op == ir.OpLoad && !s.assigned[low.Var] ||
			low.Op == ir.OpNeg && low.Args[0].Op == ir.OpLoad && !s.assigned[low.Args[0].Var] {
			continue
		}
		declaration, held := s.declared[f.vars[0]], ir.Temp(f.vars[0].Name+" low", ir.Int)
		s.temps[declaration] = append(s.temps[declaration], ir.Decl(held, low))
		f.lows[d], bounds(f.declarations[0])[2*d] = ir.Load(held), ir.Load(held)
	}
}
