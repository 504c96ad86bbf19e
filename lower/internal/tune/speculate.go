package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A loop with much integer arithmetic first runs in a form that only asks whether its variables
// are still small, and so needs no overflow checks. Once one is not, the loop goes on as it was:
//
//	for n != 1 {                                  for rt.Small(n) && n != 1 { n = 3*n + 1 }
//		n = rt.Add(rt.Mul(3, n), 1)               for n != 1 { n = rt.Add(rt.Mul(3, n), 1) }
//	}

func speculate(a *effects.Analysis, s *shapes, loop *ir.Node) *ir.Node {
	test := loop.Args[0]
	if a.Of(test).Writes() || anyShallow(loop.Body, func(n *ir.Node) bool { return n.Op == ir.OpBreak }) {
		return loop
	}
	l := examine(a, loop)
	vars := checkedOperands(l, loop)
	var once, eachRound []*ir.Node
	assumed := knowledge{}
	for _, v := range vars {
		assumed = assumed.with(v, small)
		if l.keeps(v) {
			once = append(once, isSmall(ir.Load(v)))
		} else {
			eachRound = append(eachRound, isSmall(ir.Load(v)))
		}
	}
	c := asCounted(a, loop)
	mayAscend := c != nil && test.Prim == prim.Within
	if !mayAscend && costOfChecks(a, s, loop, knowledge{})-costOfChecks(a, s, loop, assumed) <= len(eachRound)+1 {
		return loop
	}
	fast := ir.Copy(loop)
	if mayAscend {
		// A variable step is most often positive, which leaves one comparison.
		once = append(once, compare(ir.OpGreater, ir.Copy(c.step), ir.IntConst(0)))
		fast.Args[0] = compare(ir.OpAtMost, fast.Args[0].Args[0], fast.Args[0].Args[1])
	}
	fast.Args[0] = allOf(append(eachRound, fast.Args[0]))
	if once != nil {
		fast = ir.If(allOf(once), ir.List(fast), nil)
	}
	return ir.Block(fast, loop)
}

func isSmall(x *ir.Node) *ir.Node { return ir.Apply(prim.Small, x) }

// checkedOperands lists the local variables whose values from before a round go into checked arithmetic.
func checkedOperands(l *loopFacts, loop *ir.Node) []*ir.Var {
	var vars []*ir.Var
	fresh := map[*ir.Var]bool{}
	for _, statement := range slices.Concat(loop.Args, loop.Body, loop.Post) {
		eachShallow(ir.List(statement), func(n *ir.Node) {
			for _, x := range n.Args {
				if feeds := n.Checked || n.Op == ir.OpDecl; feeds && x.Op == ir.OpLoad && x.Type == ir.Int && !l.Var(x.Var).Shared() &&
					l.declared[x.Var] == nil && !fresh[x.Var] && !slices.Contains(vars, x.Var) {
					vars = append(vars, x.Var)
				}
			}
		})
		fresh[statement.Assigned()] = true
	}
	return vars[:min(len(vars), mostFacts/2)]
}

// costOfChecks weighs the checks that a round keeps if it starts with some knowledge.
func costOfChecks(a *effects.Analysis, s *shapes, loop *ir.Node, start knowledge) (cost int) {
	trial := ir.Copy(loop)
	r := &ranger{Analysis: a, lasting: &lasting{shapes: s}, now: start, function: new(ir.Func), settled: dropCheck}
	r.round(trial)
	eachShallow(ir.List(trial), func(n *ir.Node) {
		if n.Checked && n.Op == ir.OpMul {
			cost += 2
		} else if n.Checked {
			cost++
		}
	})
	return cost
}
