package tune

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A short loop over a few constants is written out. Its subscripts become constants, which Go checks as it compiles:
//
//	for c = 1; c <= 3; c++ { s += *v.At(c) }        c = 1; s += *v.At(1); c = 2; s += *v.At(2); c = 3; s += *v.At(3); c = 4

const (
	mostUnrolled = 9
	unrollGrowth = 0.05
)

type unroller struct {
	*effects.Analysis
	*budget
	heat map[*ir.Node]float64
}

// UnrollLoops writes out the short loops.
func UnrollLoops(p *ir.Program) {
	m := ir.FindMentions(p)
	u, heat := &unroller{heat: map[*ir.Node]float64{}}, findHeat(p, m)
	var bids []bid
	for _, f := range m.Funcs {
		eachWithHeat(f.Body, heat[f], func(n *ir.Node, heat float64) {
			if isLoop(n) && heat > roundsEach && hasConstantEnd(n) && sizeUpTo(n.Body, 2*tinySize) <= 2*tinySize {
				u.heat[n], bids = heat, append(bids, bid{2 * ir.Size(n.Body), heat})
			}
		})
	}
	if bids == nil {
		return
	}
	u.Analysis, u.budget = effects.Analyze(p), newBudget(p, unrollGrowth, bids)
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for i, n := range list {
				if u.heat[n] > 0 {
					list[i] = u.unrolled(n, list[max(i-1, 0)])
				}
			}
			return list
		})
	})
}

func hasConstantEnd(loop *ir.Node) bool {
	test := loop.Args[0]
	return loop.Op == ir.OpEach || len(test.Args) == 2 && test.Args[1].Op == ir.OpConst
}

func (u *unroller) unrolled(loop, previous *ir.Node) *ir.Node {
	v, values, body, after := u.rounds(loop, previous)
	size := ir.Size(body)
	if v == nil || len(values) > mostUnrolled || size > 2*tinySize ||
		anyShallow(body, func(n *ir.Node) bool { return isLoop(n) || n.Op == ir.OpBreak || n.Op == ir.OpCall || n.Defines() }) {
		return loop
	}
	if l := examine(u.Analysis, body...); !l.keeps(v) || !u.pays(bid{size * (len(values) - 1), u.heat[loop]}) {
		return loop
	}
	var rounds []*ir.Node
	for _, value := range values {
		cloner := &ir.Cloner{Replace: map[*ir.Var]*ir.Node{v: value}}
		rounds = append(rounds, ir.Assign(ir.Load(v), ir.Copy(value)), ir.Block(cloner.Clone(body)...))
	}
	return ir.Block(append(rounds, after...)...)
}

// rounds gives a loop's variable, its first values, what is done for each, and what is done after them. The variable may be nil.
func (u *unroller) rounds(loop, previous *ir.Node) (v *ir.Var, values, body, after []*ir.Node) {
	if loop.Op == ir.OpEach {
		if len(loop.Body) > 0 && loop.Body[0].Assigned() != nil && loop.Body[0].Args[1].Loads(loop.Var) && u.Var(loop.Var).Loads == 1 {
			return loop.Body[0].Assigned(), loop.Args[0].Args, loop.Body[1:], nil
		}
		return nil, nil, nil, nil
	}
	c := asCounted(u.Analysis, loop)
	if c == nil || previous.Assigned() != c.counter || len(loop.Post) > 1 || loop.Args[0].Op == ir.OpPrim {
		return nil, nil, nil, nil
	}
	value, knowsFirst := previous.Args[1].IntValue()
	limit, _ := c.limit.IntValue()
	step, _ := c.step.IntValue()
	if !knowsFirst || !small.has(value) || !small.has(step) {
		return nil, nil, nil, nil
	}
	for ; len(values) <= mostUnrolled && (step > 0 && value <= limit || step < 0 && value >= limit); value += step {
		values = append(values, ir.IntConst(value))
	}
	return c.counter, values, loop.Body, ir.List(ir.Assign(ir.Load(c.counter), ir.IntConst(value)))
}
