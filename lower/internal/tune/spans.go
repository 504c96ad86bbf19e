package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// In the fast form of a loop, an element whose subscripts move in a straight line comes from a slice.
// If the first and the last of them exist, so do those in between:
//
//	a[p, j]     row := a.Span2(p, first, trips)                          row[round]
//	a[p, q]     row := a.Span2(p, q, 1)                                  row[0]
//	a[j, q]     at := a.Offset2(first, q); stride := (the next) - at     *rt.Unchecked(elements, at); at += stride

// mostAccesses bounds the slices of one loop. More would not fit in registers.
const mostAccesses = 12

// An access is an element of the original loop, and what stands for it in the fast one.
type access struct{ element, item *ir.Node }

// element gives the item that stands for an element, or nil.
func (f *fastLoop) element(x *ir.Node) *ir.Node {
	array, subscripts := x.Args[0], x.Args[1:]
	if keptArray(x, f.loopFacts) == nil || len(subscripts) > len(prim.Offset) || f.shapes.reused[array.Var] && f.shapes.isTiny(x) {
		return nil
	}
	var path []*formula
	for _, s := range subscripts {
		form := f.formulaOf(s)
		if form == nil || form.growth == curved {
			return nil
		}
		path = append(path, form)
	}
	atFirst := ir.Expr(ir.OpElem, x.Type, located(array, path, ir.Load(f.first))...)
	if i := slices.IndexFunc(f.accesses, func(a access) bool { return ir.Same(a.element, atFirst) }); i >= 0 {
		return f.accesses[i].item
	}
	if len(f.accesses) == mostAccesses {
		return nil
	}
	for i, form := range path {
		if len(atFirst.Args[i+1].Args) > 0 || hasStatements(subscripts[i]) {
			f.mustBeSmall = append(f.mustBeSmall, form.vars...)
		}
	}
	item := f.slice(array, path)
	f.accesses = append(f.accesses, access{atFirst, item})
	return item
}

// exists asks, without a fault, whether an element is there.
func exists(element *ir.Node) *ir.Node {
	offset := ir.Apply(prim.Offset[len(element.Args)-2], ir.Copy(element).Args...)
	return compare(ir.OpAtLeast, offset, ir.IntConst(0))
}

// located gives an array and its subscripts for a value of the counter.
func located(array *ir.Node, path []*formula, counter *ir.Node) []*ir.Node {
	args := ir.List(ir.Copy(array))
	for _, form := range path {
		args = append(args, form.at(counter))
	}
	return args
}

// isSpan reports whether the elements on a path are one and the same, or neighbours.
func (f *fastLoop) isSpan(path []*formula) bool {
	last := path[len(path)-1]
	step, _ := f.step.IntValue()
	return !slices.ContainsFunc(path[:len(path)-1], func(x *formula) bool { return x.growth != constant }) &&
		(last.growth == constant || last.growth == plain && last.slope == 1 && (step == 1 || step == -1))
}

func (f *fastLoop) slice(array *ir.Node, path []*formula) *ir.Node {
	switch {
	case !f.isSpan(path):
		return f.strided(array, path)
	case path[len(path)-1].growth == constant:
		return f.span(array, path, ir.IntConst(1), ir.IntConst(0))
	}
	return f.span(array, path, ir.Load(f.trips), ir.Load(f.round))
}

func (f *fastLoop) declare(name string, value *ir.Node) *ir.Var {
	v := ir.Temp(name, value.Type)
	f.declarations = append(f.declarations, ir.Decl(v, value))
	return v
}

func (f *fastLoop) span(array *ir.Node, path []*formula, length, index *ir.Node) *ir.Node {
	t, args := array.Type.Elem, append(located(array, path, f.lowest()), length)
	row := f.declare(array.Var.Name+"Row", ir.Apply(prim.Span[len(path)-1], args...))
	f.conditions = append(f.conditions, compare(ir.OpEqual, ir.Expr(ir.OpLen, ir.Int, ir.Load(row)), ir.Copy(length)))
	return ir.Expr(ir.OpItem, t, ir.Load(row), index)
}

func (f *fastLoop) strided(array *ir.Node, path []*formula) *ir.Node {
	offset := func(counter *ir.Node) *ir.Node {
		return ir.Apply(prim.Offset[len(path)-1], located(array, path, counter)...)
	}
	name := array.Var.Name
	if f.elements[array.Var] == nil {
		f.elements[array.Var] = f.declare(name+"Elements", ir.Apply(prim.Elements, ir.Copy(array)))
	}
	item := func(index *ir.Node) *ir.Node {
		return ir.Deref(ir.Apply(prim.Unchecked, ir.Load(f.elements[array.Var]), index))
	}
	at := f.declare(name+"At", offset(ir.Load(f.first)))
	final := offset(f.counterAt(ir.Expr(ir.OpSub, ir.Int, ir.Load(f.trips), ir.IntConst(1))))
	f.conditions = append(f.conditions, compare(ir.OpAtLeast, ir.Load(at), ir.IntConst(0)), compare(ir.OpAtLeast, final, ir.IntConst(0)))
	if len(path) == 1 && path[0].growth == plain && path[0].slope == 1 {
		// It moves with the counter, so that all such elements share one stride.
		return item(ir.Expr(ir.OpAdd, ir.Int, ir.Load(at), ir.Load(f.distance())))
	}
	// With one round there may be no next element, and then no use for the stride.
	stride := f.declare(name+"Stride", ir.Expr(ir.OpSub, ir.Int, offset(f.counterAt(ir.IntConst(1))), ir.Load(at)))
	f.advance = append(f.advance, increase(at, ir.Load(stride)))
	return item(ir.Load(at))
}

// distance gives a variable that says how far the counter has moved.
func (f *fastLoop) distance() *ir.Var {
	if f.moved == nil {
		f.moved = f.declare("moved", ir.IntConst(0))
		f.advance = append(f.advance, increase(f.moved, ir.Copy(f.step)))
	}
	return f.moved
}
