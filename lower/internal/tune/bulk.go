package tune

import (
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Algol has no way to clear or copy part of an array but a loop. Go moves many elements at a time:
//
//	for i := 1 step 1 until n do a[i] := 0           rt.ClearRow(aRow, trips)
//	for i := 1 step 1 until n do a[i] := b[i]        rt.CopyRow(aRow, bRow, trips), if a is not b

// inBulk gives the statements that do the work of all the rounds of a fast body, or nil.
func (f *fastLoop) inBulk(body []*ir.Node) (bulk []*ir.Node) {
	body = slices.DeleteFunc(slices.Clone(body), func(n *ir.Node) bool { return n.Op == ir.OpComment || n.Op == ir.OpBlock && len(n.Body) == 0 })
	for _, n := range body {
		if n.Op == ir.OpBlock && len(body) == 1 {
			return f.inBulk(n.Body)
		}
		if n.Op != ir.OpAssign {
			return nil
		}
		to, target := f.firstOfRow(n.Args[0])
		from, source := f.firstOfRow(n.Args[1])
		switch {
		case to != nil && isZero(n.Args[1]):
			bulk = append(bulk, ir.Do(ir.Apply(prim.ClearRow, to, ir.Load(f.trips))))
		case to != nil && from != nil && len(body) == 1 && target.Var != source.Var && !f.shapes.classes.Of(target).Foreign:
			f.conditions = append(f.conditions, compare(ir.OpNotEqual, ir.Copy(target), ir.Copy(source)))
			return ir.List(ir.Do(ir.Apply(prim.CopyRow, to, from, ir.Load(f.trips))))
		default:
			return nil
		}
	}
	return bulk
}

// firstOfRow locates the lowest of the elements that an item stands for, and gives their array. Both may be nil.
func (f *fastLoop) firstOfRow(item *ir.Node) (first, array *ir.Node) {
	if item.Op != ir.OpDeref || item.Args[0].Prim != prim.Past {
		return nil, nil
	}
	pointer := item.Args[0].Args[0]
	i := slices.IndexFunc(f.rows, func(r *row) bool { return r.moves && pointer.Loads(r.pointer) })
	if i < 0 {
		return nil, nil
	}
	_, offset := withoutOffset(item.Args[0].Args[1])
	return ir.Apply(prim.Past, pointer, ir.IntConst(offset)), f.rows[i].start[0]
}

func isZero(x *ir.Node) bool {
	value, isReal := x.Value.(float64)
	return x.Op == ir.OpConst && x.Value == ir.Zero(x.Type).Value && (!isReal || !math.Signbit(value))
}
