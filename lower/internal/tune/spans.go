package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// In the fast form of a loop, an element whose subscripts move in a straight line needs no check.
// If the first and the last of them exist, so do those in between:
//
//	a[p, j]     a.Has2(p, first, trips); row := (the first)                  *rt.Past(row, round)
//	a[p, j + 1] the same row, and one more element in its check              *rt.Past(row, round+1)
//	a[p, q]     a.Has2(p, q, 1); row := (that)                               *row
//	a[j, q]     a.Has2 at both ends; at := a.Index2(first, q); stride := ...     *rt.Unchecked(elements, at); at += stride

// mostDeclarations bounds the rows and strides of one loop. More would not fit in registers.
const mostDeclarations = 24

// An access is an element of the original loop, and what stands for it in the fast one.
type access struct{ element, item *ir.Node }

// element gives the item that stands for an element, or nil.
func (f *fastLoop) element(x *ir.Node) *ir.Node {
	array, subscripts := x.Args[0], x.Args[1:]
	if keptArray(x, f.loopFacts) == nil || len(subscripts) > len(prim.Has) || f.shapes.reused[f.shapes.classes.Of(array)] && f.shapes.isTiny(x) {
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
	if len(f.declarations) >= mostDeclarations {
		return nil
	}
	for i, form := range path {
		if len(atFirst.Args[i+1].Args) > 0 || hasStatements(subscripts[i]) {
			f.mustBeSmall = append(f.mustBeSmall, form.vars...)
		}
	}
	item := f.item(array, path)
	f.accesses = append(f.accesses, access{atFirst, item})
	return item
}

// exists asks, without a fault, whether an element is there.
func exists(element *ir.Node) *ir.Node { return has(ir.Copy(element).Args, ir.IntConst(1)) }

// has asks the same of so many neighbours. It is given an array and the subscripts of the first.
func has(element []*ir.Node, count *ir.Node) *ir.Node {
	return ir.Apply(prim.Has[len(element)-2], append(element, count)...)
}

func indexOf(element []*ir.Node) *ir.Node { return ir.Apply(prim.Index[len(element)-2], element...) }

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

func (f *fastLoop) item(array *ir.Node, path []*formula) *ir.Node {
	if !f.isSpan(path) {
		return f.strided(array, path)
	}
	start, moves := located(array, path, f.lowest()), path[len(path)-1].growth != constant
	last := len(start) - 1
	base, offset := withoutOffset(start[last])
	start[last] = base
	r := f.rowAt(start, moves, offset)
	r.reach = r.reach.hull(exactly(offset))
	place := ir.IntConst(offset - r.offset)
	if moves {
		place = plus(ir.Load(f.round), offset-r.offset)
	}
	return ir.Deref(ir.Apply(prim.Past, ir.Load(r.pointer), place))
}

// A row is the elements whose last subscripts differ only by constant offsets.
type row struct {
	// start has the array and the subscripts in the lowest round, without an offset.
	start []*ir.Node
	moves bool
	reach interval
	// pointer locates the element with this offset in that round.
	pointer *ir.Var
	offset  int64
}

func (r *row) at(offset int64) []*ir.Node {
	element := new(ir.Cloner).Clone(r.start)
	element[len(element)-1] = plus(element[len(element)-1], offset)
	return element
}

func (f *fastLoop) rowAt(start []*ir.Node, moves bool, offset int64) *row {
	if i := slices.IndexFunc(f.rows, func(r *row) bool { return r.moves == moves && slices.EqualFunc(r.start, start, ir.Same) }); i >= 0 {
		return f.rows[i]
	}
	r := &row{start: start, moves: moves, reach: exactly(offset), offset: offset}
	r.pointer = f.declare(start[0].Var.Name+"Row", ir.Apply(prim.Unchecked, ir.Apply(prim.Elements, ir.Copy(start[0])), indexOf(r.at(offset))))
	f.rows = append(f.rows, r)
	return r
}

// rowsExist gives the checks of the rows, once all their elements are known.
func (f *fastLoop) rowsExist() (tests []*ir.Node) {
	for _, r := range f.rows {
		count := ir.IntConst(1)
		if r.moves {
			count = ir.Load(f.trips)
		}
		tests = append(tests, has(r.at(r.reach.low), plus(count, r.reach.high-r.reach.low)))
	}
	return tests
}

// withoutOffset takes a small constant term from a subscript.
func withoutOffset(x *ir.Node) (base *ir.Node, offset int64) {
	if value, known := x.IntValue(); known && small.has(value) {
		return ir.IntConst(0), value
	}
	if x.Op == ir.OpAdd || x.Op == ir.OpSub {
		if value, known := x.Args[1].IntValue(); known && small.has(value) {
			return x.Args[0], map[ir.Op]int64{ir.OpAdd: value, ir.OpSub: -value}[x.Op]
		}
	}
	return x, 0
}

func plus(x *ir.Node, offset int64) *ir.Node {
	if offset == 0 {
		return x
	}
	return ir.Fold(ir.Expr(ir.OpAdd, ir.Int, x, ir.IntConst(offset)))
}

func (f *fastLoop) declare(name string, value *ir.Node) *ir.Var {
	v := ir.Temp(name, value.Type)
	f.declarations = append(f.declarations, ir.Decl(v, value))
	return v
}

func (f *fastLoop) strided(array *ir.Node, path []*formula) *ir.Node {
	after := func(rounds *ir.Node) []*ir.Node { return located(array, path, f.counterAt(rounds)) }
	first := func() []*ir.Node { return located(array, path, ir.Load(f.first)) }
	final := after(ir.Expr(ir.OpSub, ir.Int, ir.Load(f.trips), ir.IntConst(1)))
	f.conditions = append(f.conditions, has(first(), ir.IntConst(1)), has(final, ir.IntConst(1)))
	name := array.Var.Name
	if f.elements[array.Var] == nil {
		f.elements[array.Var] = f.declare(name+"Elements", ir.Apply(prim.Elements, ir.Copy(array)))
	}
	element := func(index *ir.Node) *ir.Node { return ir.Apply(prim.Unchecked, ir.Load(f.elements[array.Var]), index) }
	if len(path) == 1 && path[0].growth == plain && path[0].slope == 1 {
		// It moves with the counter, so that all such elements share one stride.
		return ir.Deref(ir.Apply(prim.Past, ir.Load(f.declare(name+"Row", element(indexOf(first())))), ir.Load(f.distance())))
	}
	at := f.declare(name+"At", indexOf(first()))
	stride := f.declare(name+"Stride", ir.Expr(ir.OpSub, ir.Int, indexOf(after(ir.IntConst(1))), ir.Load(at)))
	f.advance = append(f.advance, increase(at, ir.Load(stride)))
	return ir.Deref(element(ir.Load(at)))
}

// distance gives a variable that says how far the counter has moved.
func (f *fastLoop) distance() *ir.Var {
	if f.moved == nil {
		f.moved = f.declare("moved", ir.IntConst(0))
		f.advance = append(f.advance, increase(f.moved, ir.Copy(f.step)))
	}
	return f.moved
}
