package tune

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// Copies of code make the Go slower to build, so a pass that makes them has a budget, and spends it on
// what is likely to run most: each loop, recursion or thunk around a place counts as so many rounds.
const (
	roundsEach = 8
	// growthBase is what any program may grow by in one pass, in nodes. It is lost in the time that linking takes.
	growthBase = 6000
)

// findHeat estimates how often each declared function runs.
func findHeat(p *ir.Program, m *ir.Mentions) map[*ir.Func]float64 {
	const hottest = 1e12
	heat := map[*ir.Func]float64{p.Main: 1}
	for _, component := range slices.Backward(graph.Components(m.Funcs, m.Of)) {
		sum := 0.0
		for _, f := range component {
			sum += heat[f]
		}
		sum = max(sum, 1)
		if isCycle(component, m.Of) {
			sum *= roundsEach
		}
		for _, f := range component {
			eachWithHeat(f.Body, min(sum, hottest), func(n *ir.Node, h float64) {
				if n.Op == ir.OpFuncRef {
					heat[n.Func] += h
				}
			})
		}
		for _, f := range component {
			heat[f] = min(sum, hottest)
		}
	}
	return heat
}

func isCycle[T comparable](component []T, next func(T) []T) bool {
	return len(component) > 1 || slices.Contains(next(component[0]), component[0])
}

// eachWithHeat visits the nodes of a list and of its literals.
func eachWithHeat(list []*ir.Node, heat float64, visit func(n *ir.Node, heat float64)) {
	eachHeated(list, heat, func(i int, heat float64) {
		n := list[i]
		visit(n, heat)
		for _, part := range n.Parts() {
			eachWithHeat(part, heat, visit)
		}
		if n.Op == ir.OpClosure {
			eachWithHeat(n.Func.Body, heat*roundsEach, visit)
		}
	})
}

// eachHeated gives each node of a list the heat of its parts. What follows a label may be a loop.
func eachHeated(list []*ir.Node, heat float64, visit func(i int, heat float64)) {
	here := heat
	for i, n := range list {
		if n.Op == ir.OpMark && !n.Label.Invented {
			here = heat * roundsEach
		}
		if isLoop(n) && !n.Region {
			visit(i, here*roundsEach)
		} else {
			visit(i, here)
		}
	}
}

// A budget admits the copies that give the most for their size.
type budget struct {
	room int
	// least is the heat per node from which a copy is made.
	least float64
}

// A bid is a copy that a pass would like to make.
type bid struct {
	size int
	heat float64
}

func (b bid) worth() float64 { return b.heat / float64(b.size) }

// newBudget lets a program grow by a share of its size. The bids are estimates, so it leaves some room beyond them.
func newBudget(p *ir.Program, share float64, bids []bid) *budget {
	b := &budget{room: growthBase}
	for _, f := range p.Roots() {
		b.room += int(share * float64(ir.Size(f.Body)))
	}
	bids = slices.DeleteFunc(bids, func(x bid) bool { return x.size <= 0 })
	slices.SortFunc(bids, func(x, y bid) int { return cmp.Compare(y.worth(), x.worth()) })
	left := b.room * 3 / 4
	for _, x := range bids {
		left -= x.size
		if left < 0 {
			b.least = x.worth()
			break
		}
	}
	return b
}

// pays takes the room for a copy, if it is worth it.
func (b *budget) pays(x bid) bool {
	if x.size > 0 && (x.size > b.room || x.worth() < b.least) {
		return false
	}
	b.room -= max(x.size, 0)
	return true
}
