package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Where the tags of its operands are known, a function of the runtime becomes what it would do:
//
//	rt.Load(rt.Variable(&i))                                      rt.IntegerValue(i)
//	rt.Arithmetic('+', rt.IntegerValue(i), rt.RealValue(x))       rt.RealValue(float64(i) + x)
//	rt.Store(rt.View(rt.Variable(&i), rt.Real), rt.RealValue(x))  i = rt.Round(x)
//
// Whatever would be a misfit is left to the runtime, which has the words for it.

type tagFolder struct {
	// moves is set if an array may get other bounds, so that only the runtime can follow its elements.
	moves   bool
	changed bool
}

func (f *tagFolder) fold(n *ir.Node) *ir.Node {
	if folded := f.folded(n); folded != nil {
		f.changed = true
		return folded
	}
	return n
}

// folded returns nil if n must stay.
func (f *tagFolder) folded(n *ir.Node) *ir.Node {
	switch {
	case len(n.Args) == 0:
		return nil
	case n.Args[0].Prim == prim.Compare:
		return foldComparison(n)
	case n.Op != ir.OpPrim:
		return nil
	case n.Prim == prim.Arithmetic:
		if x := foldArithmetic(n); x != nil {
			return x
		}
		return f.intoBranches(n)
	case n.Prim == prim.Equal:
		if x, y := balanced(n.Args[0], n.Args[1]); x != nil {
			return compare(ir.OpEqual, x, y)
		}
		return nil
	}
	t, payload := split(n.Args[0])
	switch {
	case payload == nil && len(n.Args) == 1 && (n.Prim == prim.Load || n.Type.IsScalar()):
		return f.intoBranches(n)
	case payload == nil:
		return nil
	case n.Prim == prim.Element && t.isArray() && !f.moves:
		element := ir.Expr(ir.OpElem, ir.Of(ir.KindPtr, t.own), append(ir.List(payload), n.Args[1:]...)...)
		return tags{prim.Variable, t.own, t.views}.wrap(element.At(n.Site))
	case n.Prim == prim.Store || n.Prim == prim.StoreShared || n.Prim == prim.CopyBack:
		return foldStore(n, t, payload)
	}
	if x := foldMode(n, t, payload); x != nil {
		return x
	}
	return f.foldUse(n, t, payload)
}

// intoBranches does an operation in each alternative of a conditional operand, as those may differ in their tags.
func (f *tagFolder) intoBranches(n *ir.Node) *ir.Node {
	at := slices.IndexFunc(n.Args, func(x *ir.Node) bool {
		_, x = unwrap(nil, x)
		_, known := split(x)
		return x.Type == ir.Value && x.Op == ir.OpCond && known == nil
	})
	if at < 0 || sizeUpTo(n.Args[at+1:], tinySize) > tinySize {
		return nil
	}
	// What comes before the conditional is evaluated before it.
	var before []*ir.Node
	args := slices.Clone(n.Args)
	for i, x := range args[:at] {
		if x.Op != ir.OpConst {
			held := ir.Temp("operand", x.Type)
			before, args[i] = append(before, ir.Decl(held, x)), ir.Load(held)
		}
	}
	before, x := unwrap(before, args[at])
	branch := func(x *ir.Node) *ir.Node {
		use := *n
		use.Args = slices.Concat(new(ir.Cloner).Clone(args[:at]), ir.List(x), new(ir.Cloner).Clone(args[at+1:]))
		return f.fold(&use)
	}
	return ir.Seq(before, ir.Cond(x.Args[0], branch(x.Args[1]), branch(x.Args[2])))
}

// valueOf gives the present value of a plain value or a variable, and nil for anything else.
func valueOf(t tags, payload *ir.Node, site *ir.Site) *ir.Node {
	switch {
	case t.isPlain():
		return payload
	case t.isVariable():
		return t.passed(ir.Follow(payload), site)
	}
	return nil
}

var takers = map[*ir.Prim]*ir.Prim{
	prim.ProcOf: prim.ProcValue, prim.SwitchOf: prim.SwitchValue, prim.ArrayOf: prim.ArrayValue, prim.Cell: prim.Variable,
	prim.Taggings[ir.LabelType].Untag: prim.Taggings[ir.LabelType].Tag, prim.ExactInteger: prim.Taggings[ir.Int].Tag,
}

// foldUse handles the functions that read a value or take it out of its tags.
func (f *tagFolder) foldUse(n *ir.Node, t tags, payload *ir.Node) *ir.Node {
	value, untags := valueOf(t, payload, n.Site), n.Prim == prim.Taggings[n.Type].Untag
	switch {
	case takers[n.Prim] == t.maker && t.views == 0 && payload.Type.Equal(n.Type):
		return payload
	case t.maker == prim.ProcValue && (n.Prim == prim.Load || n.Prim == prim.Evaluated):
		return ir.Call(payload).At(n.Site)
	case t.maker == prim.ProcValue && untags && n.Type.IsScalar():
		return ir.Apply(n.Prim, ir.Call(payload).At(n.Site)).At(n.Site)
	case n.Prim == prim.Evaluated || n.Prim == prim.Load && value == nil || n.Prim == prim.Number && t.isNumber():
		return n.Args[0]
	case value == nil:
	case n.Prim == prim.Load || n.Prim == prim.Constant && t.own != ir.String:
		return tagged(value)
	case untags:
		return converted(value, n.Type, n.Site)
	case n.Prim == prim.Negative && t.isNumber():
		return tagged(operated(ir.OpNeg, n.Site, value))
	case n.Prim == prim.View && t.isPlain():
		if x := converted(value, typeNamedBy(n.Args[1]), n.Site); x != nil {
			return tagged(x)
		}
	}
	return nil
}

// foldMode handles the functions that apply a passing mode.
func foldMode(n *ir.Node, t tags, payload *ir.Node) *ir.Node {
	locates := n.Prim == prim.Locate || n.Prim == prim.Fresh
	switch {
	case n.Prim == prim.Fixed:
		held := ir.Temp("actual", payload.Type)
		before, x := unwrap(nil, payload)
		if x.Op == ir.OpAddr {
			return ir.Seq(before, ir.Lambda(t.wrap(x)))
		}
		return ir.Seq(append(before, ir.Decl(held, x)), ir.Lambda(t.wrap(ir.Load(held))))
	case t.isPlain() && locates || (t.isPlain() || t.isVariable()) && n.Prim == prim.Local:
		value := valueOf(t, payload, n.Site)
		cell := ir.Temp("cell", value.Type)
		return ir.Seq(ir.List(ir.Decl(cell, value)), ir.Apply(prim.Variable, ir.Addr(cell)))
	case locates, n.Prim == prim.LocateVar && (t.isVariable() || t.isArray()),
		n.Prim == prim.Local && t.own == nil, n.Prim == prim.Constant && !t.isVariable():
		return n.Args[0]
	}
	return nil
}

func foldStore(n *ir.Node, t tags, pointer *ir.Node) *ir.Node {
	if !t.isVariable() {
		return nil
	}
	u, payload := split(n.Args[1])
	x := valueOf(u, payload, n.Site)
	if x != nil {
		x = converted(x, t.seen(t.views), n.Site)
	}
	if x == nil {
		return nil
	}
	store := ir.Assign(ir.Deref(pointer), converted(t.passed(x, n.Site), t.own, n.Site))
	if pointer.Op == ir.OpAddr {
		store.Args[0] = ir.Load(pointer.Var)
	}
	return ir.Seq(ir.List(store.At(n.Site)), ir.Zero(ir.Void))
}

// balanced gives two tagged numbers in the type in which they are added or compared, or nil.
func balanced(a, b *ir.Node) (x, y *ir.Node) {
	t, x := split(a)
	u, y := split(b)
	switch {
	case !t.isNumber() || !u.isNumber():
		return nil, nil
	case t == u:
		return x, y
	}
	return converted(x, ir.Real, nil), converted(y, ir.Real, nil)
}

func operated(op ir.Op, site *ir.Site, args ...*ir.Node) *ir.Node {
	n := ir.Expr(op, args[0].Type, args...).At(site)
	n.Checked = n.Type == ir.Int
	return ir.Fold(n)
}

func foldArithmetic(n *ir.Node) *ir.Node {
	x, y := balanced(n.Args[1], n.Args[2])
	if x == nil {
		return nil
	}
	symbol := n.Args[0].Value.(byte)
	if op, found := map[byte]ir.Op{'+': ir.OpAdd, '-': ir.OpSub, '*': ir.OpMul}[symbol]; found {
		return tagged(operated(op, n.Site, x, y))
	}
	_, exponent := split(n.Args[2])
	known, isKnown := exponent.IntValue()
	power := prim.PowerReal
	switch {
	case x.Type == ir.Int && symbol != '^' && (!isKnown || known < 0):
		return revisedPower(x, exponent, n.Site)
	case x.Type == ir.Int:
		power = prim.Power
	case exponent.Type == ir.Int:
		power = prim.PowerInt
	}
	return tagged(ir.Apply(power, x, exponent).At(n.Site))
}

// revisedPower is integer ^ integer under the Revised Report, where the sign of the exponent decides the type.
func revisedPower(x, y *ir.Node, site *ir.Site) *ir.Node {
	base, exponent := ir.Temp("base", ir.Int), ir.Temp("exponent", ir.Int)
	power := func(p *ir.Prim) *ir.Node { return tagged(ir.Apply(p, ir.Load(base), ir.Load(exponent)).At(site)) }
	whole := compare(ir.OpAtLeast, ir.Load(exponent), ir.IntConst(0))
	return ir.Seq(ir.List(ir.Decl(base, x), ir.Decl(exponent, y)), ir.Cond(whole, power(prim.Power), power(prim.PowerRevised)))
}

// foldComparison handles a relation or a loop's test, which look at the sign of rt.Compare.
func foldComparison(n *ir.Node) *ir.Node {
	x, y := balanced(n.Args[0].Args[0], n.Args[0].Args[1])
	switch {
	case x == nil || len(n.Args) < 2 || n.Args[1].Value != 0.0:
	case n.Op.IsComparison():
		return compare(n.Op, x, y)
	case n.Prim == prim.Within && x.Type == ir.Real:
		return ir.Apply(prim.Within, x, y, n.Args[2])
	case n.Prim == prim.Within && n.Args[2].Op == ir.OpToReal:
		return ir.Apply(prim.Within, x, y, n.Args[2].Args[0])
	}
	return nil
}
