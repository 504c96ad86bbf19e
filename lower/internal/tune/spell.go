package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// What repeats in a large function, and could not be moved out of it, has its checks spelt out, since Go
// would not inline them there. The runtime is called only where a check is in doubt:
//
//	x = *a.At(i)              v, k := a.Vector(), i - 1; if !rt.Below(k, len(v)) { a.At(i); return }; x = v[k]
//	y = rt.Add(x, j)          if !(rt.Exact(x) && rt.Exact(j)) { rt.Add(x, j) }; y = x + j

const (
	// uninlinedSize is about where Go finds a function large, in nodes.
	uninlinedSize = 1900
	spellGrowth   = 0.1
	spelledSize   = 20
)

// SpellChecks writes out the checks in large functions.
func SpellChecks(p *ir.Program) {
	m := ir.FindMentions(p)
	large := slices.DeleteFunc(slices.Clone(m.Funcs), func(f *ir.Func) bool { return shallowSize(f.Body) < uninlinedSize })
	if len(large) == 0 {
		return
	}
	var bids []bid
	heat, offers := findHeat(p, m), map[*ir.Node]bid{}
	for _, f := range large {
		eachWithHeat(f.Body, heat[f], func(n *ir.Node, heat float64) {
			if heat > 1 && canBeSpelt(n) {
				offers[n], bids = bid{spelledSize, heat}, append(bids, bid{spelledSize, heat})
			}
		})
	}
	room, s := newBudget(p, spellGrowth, bids), findShapes(p, classes.Analyze(p))
	for _, f := range large {
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			switch offer, found := offers[n]; {
			case !found || !room.pays(offer):
				return n
			case n.Op == ir.OpDeref:
				return spellElement(n.Args[0], s, f.Result)
			}
			return unlessSure(n, func() *ir.Node { return ir.Do(ir.Copy(n)) })
		})
	}
}

func canBeSpelt(n *ir.Node) bool {
	if n.Op != ir.OpDeref {
		return n.Op != ir.OpElem && canBeDoubted(n)
	}
	element := n.Args[0]
	return element.Op == ir.OpElem && len(element.Args) <= 3 && !slices.ContainsFunc(element.Args, func(x *ir.Node) bool {
		value, known := x.IntValue()
		return known && !small.has(value)
	})
}

func spellElement(element *ir.Node, s *shapes, result *ir.Type) *ir.Node {
	lows, before := s.lows(element), holdOperands(element)
	hold := func(name string, x *ir.Node) func() *ir.Node {
		v := ir.Temp(name, x.Type)
		before = append(before, ir.Decl(v, x))
		return func() *ir.Node { return ir.Load(v) }
	}
	field := func(p *ir.Prim) *ir.Node { return ir.Apply(p, ir.Copy(element.Args[0])) }
	from := func(d int, low *ir.Prim) func() *ir.Node {
		if lows != nil {
			return hold("index", ir.Expr(ir.OpSub, ir.Int, ir.Copy(element.Args[d+1]), lows[d]))
		}
		return hold("index", ir.Expr(ir.OpSub, ir.Int, ir.Copy(element.Args[d+1]), field(low)))
	}
	index := from(0, prim.Low)
	var items func() *ir.Node
	var inside *ir.Node
	if len(element.Args) == 2 {
		items = hold("items", field(prim.Vector))
		inside = ir.Apply(prim.Below, index(), ir.Expr(ir.OpLen, ir.Int, items()))
	} else {
		column := from(1, prim.Left)
		inside = allOf(ir.List(ir.Apply(prim.Below, index(), field(prim.Rows)), ir.Apply(prim.Below, column(), field(prim.Columns))))
		index = hold("index", ir.Expr(ir.OpAdd, ir.Int, ir.Expr(ir.OpMul, ir.Int, index(), field(prim.Columns)), column()))
		items = hold("items", field(prim.Elements))
	}
	// The return is never reached. It tells Go that the call does not come back.
	before = append(before, ir.If(ir.Not(inside), ir.List(ir.Do(element), ir.ReturnZero(result)), nil))
	return ir.Expr(ir.OpItem, element.Type.Elem, ir.Seq(before, items()), index())
}
