package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// An innermost loop gets a second form, whose subscripts, overflows and step are checked once before it.
// If a check fails, the loop runs as it was, so a fault comes at the same point after the same output:
//
//	for j = lo; j <= hi; j = rt.Add(j, 1) {       if rt.Small(j) && rt.Small(hi) && a.Has2(p, j, trips) {
//		s += *a.At2(p, j)                             for ... { s += *rt.Past(row, round) }; j += trips
//	}                                             } else { the loop as it was }

const (
	// largestHoisted bounds the loops that are written twice, in nodes.
	largestHoisted = 600
	// fewestRounds is the number from which the checks before a loop cost less than those in it.
	fewestRounds = 2
)

// A fastLoop is the second form of a loop, while it is built.
type fastLoop struct {
	*countedLoop
	moved *ir.Var
	// elements holds the slice of all the elements of each array that is walked by a stride.
	elements                  map[*ir.Var]*ir.Var
	shapes                    *shapes
	first, last, trips, round *ir.Var
	// mustBeSmall is checked first. Then come the other conditions, and then the declarations.
	mustBeSmall              []*ir.Var
	declarations, conditions []*ir.Node
	advance                  []*ir.Node
	accesses                 []access
	rows                     []*row
	gains                    bool
}

// hoistGrowth is the share of its size by which the second forms may make a program grow.
const hoistGrowth = 0.15

// HoistChecks gives loops their fast forms.
func HoistChecks(p *ir.Program) {
	s := findShapes(p, classes.Analyze(p))
	a := effects.AnalyzeWith(p, s.classes)
	chosen := hottestLoops(p, hoistGrowth)
	p.EachFunc(func(f *ir.Func) {
		replaceLoops(f.Body, func(loop *ir.Node) *ir.Node {
			if !chosen[loop] {
				return loop
			}
			if hoisted := hoist(a, s, loop); hoisted != nil {
				return hoisted
			}
			return speculate(a, s, loop)
		})
	})
}

// hottestLoops chooses the loops for whose second forms there is room.
func hottestLoops(p *ir.Program, growth float64) map[*ir.Node]bool {
	const preparation = 50
	m := ir.FindMentions(p)
	heat := findHeat(p, m)
	var loops []*ir.Node
	var bids []bid
	for _, f := range m.Funcs {
		eachWithHeat(f.Body, heat[f], func(n *ir.Node, heat float64) {
			if worthTwoForms(n) {
				loops, bids = append(loops, n), append(bids, bid{preparation + ir.Size(ir.List(n)), heat})
			}
		})
	}
	room, chosen := newBudget(p, growth, slices.Clone(bids)), map[*ir.Node]bool{}
	for i, loop := range loops {
		chosen[loop] = room.pays(bids[i])
	}
	return chosen
}

func worthTwoForms(loop *ir.Node) bool {
	return loop.Op == ir.OpLoop && !loop.Region && sizeUpTo(ir.List(loop), largestHoisted) <= largestHoisted &&
		!anyShallow(slices.Concat(loop.Args, loop.Body, loop.Post), outweighsChecks)
}

func outweighsChecks(n *ir.Node) bool {
	return isLoop(n) || n.Defines() || n.Op == ir.OpCall || n.Does(ir.UsesIO|ir.CallsBack|ir.Allocates)
}

// hoist returns nil if the loop has no checks that can go.
func hoist(a *effects.Analysis, s *shapes, loop *ir.Node) *ir.Node {
	// A loop that can be left early is often short, and would not repay the checks.
	c := asCounted(a, loop)
	if c == nil || c.exits || c.all.Jumps || c.reachesIndirectly(c.counter) {
		return nil
	}
	f := &fastLoop{
		countedLoop: c, shapes: s, elements: map[*ir.Var]*ir.Var{},
		first: ir.Temp("first", ir.Int), last: ir.Temp("limit", ir.Int), trips: ir.Temp("trips", ir.Int), round: ir.Temp("round", ir.Int),
	}
	found := map[*ir.Node]*ir.Node{}
	f.search(loop.Body, found)
	f.rememberFirst(found)
	// Counting the rounds of a variable step takes a division, which only elements repay.
	if !f.gains || c.step.Op != ir.OpConst && f.accesses == nil {
		return nil
	}
	return f.build(found)
}

func (f *fastLoop) build(found map[*ir.Node]*ir.Node) *ir.Node {
	counter, limit := ir.Temp(f.counter.Name, ir.Int), f.last
	counter.Small = true
	body := append(f.fastBody(counter, found), f.advance...)
	f.loop.Args[0].Args[1], f.loop.Fallback = ir.Load(limit), true

	work := f.inBulk(body)
	if work == nil {
		work = f.rounds(counter, body)
	}
	run := slices.Concat(f.declarations, work, ir.List(ir.Assign(ir.Load(f.counter), f.counterAt(ir.Load(f.trips)))))
	choice := ir.If(allOf(slices.Concat(f.mayStart(), f.guards, f.conditions, f.rowsExist())), run, ir.List(f.loop))
	return ir.Block(ir.Decl(f.first, ir.Load(f.counter)), ir.Decl(limit, f.limit), ir.Decl(f.trips, f.countTrips()), choice)
}

// countTrips is right only if the loop may start.
func (f *fastLoop) countTrips() *ir.Node {
	from, to := ir.Load(f.first), ir.Load(f.last)
	if f.descends() {
		from, to = to, from
	} else if f.step.Value != int64(1) {
		return ir.Apply(prim.Trips, from, to, ir.Copy(f.step))
	}
	return ir.Expr(ir.OpAdd, ir.Int, ir.Expr(ir.OpSub, ir.Int, to, from), ir.IntConst(1))
}

// rounds counts in the direction of the counter, so that the round is an index into the rows.
func (f *fastLoop) rounds(counter *ir.Var, body []*ir.Node) []*ir.Node {
	start, test, by, value := ir.IntConst(0), compare(ir.OpLess, ir.Load(f.round), ir.Load(f.trips)), 1, f.counterAt(ir.Load(f.round))
	if f.descends() {
		start, test = ir.Expr(ir.OpSub, ir.Int, ir.Load(f.trips), ir.IntConst(1)), compare(ir.OpAtLeast, ir.Load(f.round), ir.IntConst(0))
		by, value = -1, ir.Expr(ir.OpAdd, ir.Int, f.lowest(), ir.Load(f.round))
	}
	loop := ir.Loop(test, append(ir.List(ir.Decl(counter, value)), body...), ir.List(increase(f.round, ir.IntConst(by))))
	return ir.List(ir.Decl(f.round, start), loop.At(f.loop.Site))
}

func (f *fastLoop) descends() bool { return f.step.Value == int64(-1) }

// lowest gives the least value of a counter that moves by one.
func (f *fastLoop) lowest() *ir.Node {
	if f.descends() {
		return ir.Load(f.last)
	}
	return ir.Load(f.first)
}

func (f *fastLoop) fastBody(counter *ir.Var, found map[*ir.Node]*ir.Node) []*ir.Node {
	for _, addition := range f.totals() {
		// Only the copy may go without the check.
		defer func(checked bool) { addition.Checked = checked }(addition.Checked)
		addition.Checked = false
	}
	return (&ir.Cloner{Replace: map[*ir.Var]*ir.Node{f.counter: ir.Load(counter)}, Instead: found}).Clone(f.loop.Body)
}

// search notes what can replace each element, and the variables that must be small for checks to go.
func (f *fastLoop) search(list []*ir.Node, found map[*ir.Node]*ir.Node) {
	for _, n := range list {
		if n.Op == ir.OpDeref && n.Args[0].Op == ir.OpElem {
			if item := f.element(n.Args[0]); item != nil {
				found[n], f.gains = item, true
				continue
			}
		}
		if n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Op == ir.OpElem && f.replacePointer(n, found) {
			continue
		}
		if n.Checked {
			if x := f.formulaOf(n); x != nil {
				f.mustBeSmall, f.gains = append(f.mustBeSmall, x.vars...), true
				continue
			}
		}
		if (n.Op == ir.OpIf || n.Op == ir.OpCond) && f.testsPosition(n.Args[0]) {
			// The test may be what keeps a subscript within its bounds.
			f.search(n.Args[:1], found)
			continue
		}
		for _, part := range n.Parts() {
			f.search(part, found)
		}
	}
}

// replacePointer handles a pointer to an element, if it is only followed.
func (f *fastLoop) replacePointer(decl *ir.Node, found map[*ir.Node]*ir.Node) bool {
	var uses []*ir.Node
	eachShallow(f.loop.Body, func(n *ir.Node) {
		if n.Op == ir.OpDeref && n.Args[0].Loads(decl.Var) {
			uses = append(uses, n)
		}
	})
	if v := f.Var(decl.Var); !v.Fixed() || v.Loads != len(uses) {
		return false
	}
	item := f.element(decl.Args[0])
	if item == nil {
		return false
	}
	for _, use := range uses {
		found[use] = item
	}
	found[decl], f.gains = ir.Block(), true
	return true
}

// testsPosition reports whether a condition compares the counter, or is the same in every round.
func (f *fastLoop) testsPosition(test *ir.Node) bool {
	return f.invariant(test) || anyShallow(ir.List(test), func(n *ir.Node) bool {
		return n.Op.IsComparison() && n.Op != ir.OpNotEqual && f.formulaOf(n.Args[0]) != nil && f.formulaOf(n.Args[1]) != nil
	})
}

// mayStart tests that the integers are small and that there are enough rounds.
func (f *fastLoop) mayStart() (tests []*ir.Node) {
	vars := append([]*ir.Var{f.first, f.last}, f.mustBeSmall...)
	for i, v := range vars {
		if slices.Index(vars, v) == i {
			tests = append(tests, isSmall(ir.Load(v)))
		}
	}
	if step, known := f.step.IntValue(); !known || step == 0 || !small.has(step) {
		tests = append(tests, isSmall(ir.Copy(f.step)), compare(ir.OpAtLeast, ir.Load(f.trips), ir.IntConst(fewestRounds)))
	} else {
		distance := ir.Expr(ir.OpSub, ir.Int, ir.Load(f.last), ir.Load(f.first))
		enough := map[bool]ir.Op{true: ir.OpAtLeast, false: ir.OpAtMost}[step > 0]
		// This comes first, so that a short loop pays for nothing else.
		tests = slices.Insert(tests, 0, compare(enough, distance, ir.IntConst(step*(fewestRounds-1))))
	}
	return tests
}

// counterAt gives the counter after a number of rounds.
func (f *fastLoop) counterAt(rounds *ir.Node) *ir.Node {
	if f.step.Value != int64(1) {
		rounds = ir.Expr(ir.OpMul, ir.Int, rounds, ir.Copy(f.step))
	}
	return ir.Expr(ir.OpAdd, ir.Int, ir.Load(f.first), rounds)
}

func compare(op ir.Op, x, y *ir.Node) *ir.Node { return ir.Expr(op, ir.Bool, x, y) }

func increase(v *ir.Var, by *ir.Node) *ir.Node {
	return ir.Assign(ir.Load(v), ir.Expr(ir.OpAdd, ir.Int, ir.Load(v), by))
}

func allOf(tests []*ir.Node) *ir.Node {
	all := tests[0]
	for _, test := range tests[1:] {
		all = ir.Expr(ir.OpAndThen, ir.Bool, all, test)
	}
	return all
}
