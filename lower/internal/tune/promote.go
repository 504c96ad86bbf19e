package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A variable that other functions can reach lives in memory. While a loop that calls none of them
// runs, a local copy takes its place, which Go can keep in a register:
//
//	for ... { total = total + 1 }        t := total; for ... { t = t + 1 }; total = t

// Promote keeps shared variables in locals while a loop runs.
func Promote(p *ir.Program) {
	a := effects.AnalyzeWith(p, classes.Analyze(p))
	p.EachFunc(func(f *ir.Func) {
		replaceLoops(f.Body, func(loop *ir.Node) *ir.Node {
			l := examine(a, loop)
			limit := holdLimit(loop, l)
			if limit == nil {
				return promoteIn(loop, l, p.Package)
			}
			return ir.Block(limit, promoteIn(loop, l, p.Package))
		})
	})
}

// holdLimit gives the declaration of a variable that takes the place of a loop's limit, if that is worked out
// to the same value in each round, as in until n - 1 or until sqrt(n). Otherwise it returns nil.
func holdLimit(loop *ir.Node, l *loopFacts) *ir.Node {
	test := loop.Args[0]
	if !test.Op.IsComparison() && test.Prim != prim.Within || !l.Of(test.Args[0]).Pure() || isInert(test.Args[1]) || !l.invariant(test.Args[1]) {
		return nil
	}
	limit := ir.Decl(ir.Temp("limit", test.Args[1].Type), test.Args[1])
	test.Args[1] = ir.Load(limit.Var)
	return limit
}

func promoteIn(loop *ir.Node, l *loopFacts, outlivesFaults bool) *ir.Node {
	copies := map[*ir.Var]*ir.Var{}
	var before, after []*ir.Node
	eachShallow(ir.List(loop), func(n *ir.Node) {
		v := n.Var
		if n.Op != ir.OpLoad || !l.Var(v).Shared() || !v.Type.IsScalar() && (v.Type.Kind != ir.KindArray || !l.keeps(v) || !v.Static) || l.declared[v] != nil {
			return
		}
		if _, decided := copies[v]; !decided {
			copies[v] = nil
			if l.keeps(v) || !l.reachesIndirectly(v) && !l.all.Jumps && (!outlivesFaults || !v.Static) {
				copies[v] = ir.Temp(v.Name, v.Type)
				before = append(before, ir.Decl(copies[v], ir.Load(v)))
				if l.written[v] {
					after = append(after, ir.Assign(ir.Load(v), ir.Load(copies[v])))
				}
			}
		}
		if copies[v] != nil {
			n.Var = copies[v]
		}
	})
	if before == nil {
		return loop
	}
	if l.exits && after != nil {
		ir.Rewrite(ir.List(loop), func(n *ir.Node) *ir.Node {
			if l.isExit(n) {
				return ir.Block(append(new(ir.Cloner).Clone(after), n)...)
			}
			return n
		})
	}
	return ir.Block(slices.Concat(before, ir.List(loop), after)...)
}
