package interp

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Statements among which gotos lead become a graph of blocks, and one loop follows it. All other
// statements stay closures that simply return, also inside a block.

// A block is some steps, and the way on from there.
type block struct {
	steps []func()
	// run does the steps, if there are any.
	run func()
	// at is the site of one of its statements, for a run that is stopped there.
	at site
	// Without test or pick the way leads to next, which is nil at the end.
	test            func() bool
	pick            func() *block
	next, otherwise *block
}

type graphBuilder struct {
	*compiler
	blocks  []*block
	labels  map[*ir.Label]*block
	current *block
}

func (c *compiler) withGotos(list []*ir.Node) func() {
	g := &graphBuilder{compiler: c, labels: map[*ir.Label]*block{}}
	first := g.newBlock()
	g.current = first
	for _, n := range list {
		g.add(n, len(list) == 1)
	}
	for _, b := range g.blocks {
		b.absorb()
	}
	for _, b := range g.blocks {
		if len(b.steps) > 0 {
			b.run = inTurn(b.steps)
		}
	}
	return follow(c.m, first)
}

func follow(m *machine, first *block) func() {
	return func() {
		for b := first; b != nil; {
			m.tick(b.at)
			if b.run != nil {
				b.run()
			}
			switch {
			case b.test != nil:
				if b.test() {
					b = b.next
				} else {
					b = b.otherwise
				}
			case b.pick != nil:
				b = b.pick()
			default:
				b = b.next
			}
		}
	}
}

// absorb makes a few short blocks that always follow b a part of it. They may form a circle.
func (b *block) absorb() {
	const mostBlocks, mostSteps = 6, 6
	for range mostBlocks {
		next := b.next
		if next == nil || b.test != nil || b.pick != nil || len(b.steps) > 0 && len(b.steps)+len(next.steps) > mostSteps {
			return
		}
		steps, at := slices.Concat(b.steps, next.steps), cmp.Or(b.at, next.at)
		*b = *next
		b.steps, b.at = steps, at
	}
}

func (g *graphBuilder) newBlock() *block {
	b := &block{}
	g.blocks = append(g.blocks, b)
	return b
}

func (g *graphBuilder) label(l *ir.Label) *block {
	if g.labels[l] == nil {
		g.labels[l] = g.newBlock()
	}
	return g.labels[l]
}

// fill puts statements into the blocks from first on, and leads from their end to last.
func (g *graphBuilder) fill(first *block, list []*ir.Node, last *block) {
	g.current = first
	for _, n := range list {
		g.add(n, false)
	}
	g.current.next, g.current = last, last
}

// add puts a statement into the graph: in its parts if it is open or apart is set, and otherwise as a whole.
func (g *graphBuilder) add(n *ir.Node, apart bool) {
	if g.current.at == 0 {
		g.current.at = g.site(n.Site)
	}
	if !apart && !g.open[n] {
		g.current.steps = g.step(g.current.steps, n)
		return
	}
	from, after := g.current, g.newBlock()
	switch n.Op {
	case ir.OpMark:
		g.fill(from, nil, g.label(n.Label))
	case ir.OpGoto:
		from.next, g.current = g.label(n.Label), after
	case ir.OpBlock:
		for _, inner := range slices.Concat(n.Body, releases(n)) {
			g.add(inner, false)
		}
	case ir.OpIf:
		g.branch(from, n.Args[0], g.newBlock(), g.newBlock())
		g.fill(from.next, n.Body, after)
		g.fill(from.otherwise, n.Else, after)
	case ir.OpLoop:
		round := g.newBlock()
		g.branch(from, n.Args[0], round, after)
		g.current = round
		for _, inner := range slices.Concat(n.Body, n.Post) {
			g.add(inner, false)
		}
		g.current.test, g.current.next, g.current.otherwise, g.current = from.test, round, after, after
	case ir.OpSwitch:
		g.selection(n, after)
	default:
		panic(ir.Unexpected(n))
	}
}

func (g *graphBuilder) branch(from *block, test *ir.Node, then, otherwise *block) {
	from.test, from.next, from.otherwise = compiled[bool](g.compiler, test), then, otherwise
}

func (g *graphBuilder) selection(n *ir.Node, after *block) {
	from, otherwise := g.current, g.newBlock()
	var values []*ir.Node
	var arms []*block
	for _, arm := range n.Body {
		first := g.newBlock()
		for _, value := range arm.Args {
			values, arms = append(values, value), append(arms, first)
		}
		g.fill(first, arm.Body, after)
	}
	g.fill(otherwise, n.Else, after)
	switch tag := n.Args[0]; tag.Type.Kind {
	case ir.KindInt:
		from.pick = pickByNumber(g.compiler, tag, values, arms, otherwise)
	case ir.KindReal:
		from.pick = pickInTurn[float64](g.compiler, tag, values, arms, otherwise)
	case ir.KindBool:
		from.pick = pickInTurn[bool](g.compiler, tag, values, arms, otherwise)
	case ir.KindString:
		from.pick = pickInTurn[string](g.compiler, tag, values, arms, otherwise)
	default:
		from.pick = pickInTurn[word](g.compiler, tag, values, arms, otherwise)
	}
}

// pickByNumber indexes the arms, if their values are constants that count upwards.
func pickByNumber(c *compiler, tag *ir.Node, values []*ir.Node, arms []*block, otherwise *block) func() *block {
	var first int64
	for i, value := range values {
		number, isConstant := value.IntValue()
		if i == 0 {
			first = number
		}
		if !isConstant || number != first+int64(i) {
			return pickInTurn[int64](c, tag, values, arms, otherwise)
		}
	}
	x := compiled[int64](c, tag)
	return func() *block {
		if i := uint64(x() - first); i < uint64(len(arms)) {
			return arms[i]
		}
		return otherwise
	}
}

func pickInTurn[T comparable](c *compiler, tag *ir.Node, values []*ir.Node, arms []*block, otherwise *block) func() *block {
	x, cases := compiled[T](c, tag), make([]func() T, len(values))
	for i, value := range values {
		cases[i] = compiled[T](c, value)
	}
	return func() *block {
		value := x()
		for i, candidate := range cases {
			if candidate() == value {
				return arms[i]
			}
		}
		return otherwise
	}
}
