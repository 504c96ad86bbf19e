package idiom

import "github.com/alg2go/alg2go/internal/ir"

// A point is a simple statement, or the test of a compound one.
type point struct {
	statement *ir.Node
	// work is what is evaluated there.
	work           []*ir.Node
	next, previous []*point
	// control is set on the statements that start and step a loop's variable.
	control bool
}

// A graph is the flow of control in one function.
type graph struct {
	entry, exit *point
	points      []*point
	labels      map[*ir.Label]*point
}

func newGraph(f *ir.Func) *graph {
	g := &graph{labels: map[*ir.Label]*point{}}
	g.exit = g.add(nil, nil)
	g.entry = g.add(nil, nil, g.list(f.Body, g.exit, nil))
	return g
}

func (g *graph) add(statement *ir.Node, work []*ir.Node, next ...*point) *point {
	p := &point{statement: statement, work: work}
	g.points = append(g.points, p)
	p.lead(next...)
	// Until the pass sequence has run, an expression may hold jumps.
	shallow(work, func(n *ir.Node) {
		if n.Op == ir.OpGoto {
			p.lead(g.label(n.Label))
		}
	})
	return p
}

func (p *point) lead(next ...*point) {
	for _, q := range next {
		p.next, q.previous = append(p.next, q), append(q.previous, p)
	}
}

func (g *graph) label(l *ir.Label) *point {
	if g.labels[l] == nil {
		g.labels[l] = g.add(nil, nil)
	}
	return g.labels[l]
}

// list adds statements, given the point after them and the one that a break leads to, and returns their first.
func (g *graph) list(list []*ir.Node, after, out *point) *point {
	for i := len(list) - 1; i >= 0; i-- {
		after = g.statement(list[i], after, out)
		if i+1 < len(list) && list[i+1].Op == ir.OpLoop && len(list[i+1].Post) > 0 && list[i].Op == ir.OpAssign {
			after.control = true
		}
	}
	return after
}

func (g *graph) statement(n *ir.Node, after, out *point) *point {
	switch n.Op {
	case ir.OpComment, ir.OpDeclFunc:
		return after
	case ir.OpDecl, ir.OpAssign, ir.OpDo, ir.OpJump:
		return g.add(n, ir.List(n), after)
	case ir.OpBlock, ir.OpScope:
		return g.list(n.Body, after, out)
	case ir.OpIf:
		return g.add(n, n.Args, g.list(n.Body, after, out), g.list(n.Else, after, out))
	case ir.OpSwitch:
		p := g.add(n, n.Args, g.list(n.Else, after, out))
		for _, c := range n.Body {
			p.lead(g.list(c.Body, after, out))
		}
		return p
	case ir.OpLoop, ir.OpEach:
		return g.loop(n, after)
	case ir.OpMark:
		g.label(n.Label).lead(after)
		return g.label(n.Label)
	case ir.OpGoto:
		return g.label(n.Label)
	case ir.OpBreak:
		return out
	case ir.OpReturn:
		return g.add(n, n.Args, g.exit)
	}
	panic(ir.Unexpected(n))
}

func (g *graph) loop(n *ir.Node, after *point) *point {
	test := g.add(n, n.Args)
	if !isEndless(n) {
		test.lead(after)
	}
	first := len(g.points)
	post := g.list(n.Post, test, nil)
	for _, p := range g.points[first:] {
		p.control = true
	}
	test.lead(g.list(n.Body, post, after))
	return test
}

func (g *graph) where(test func(*point) bool) (points []*point) {
	for _, p := range g.points {
		if test(p) {
			points = append(points, p)
		}
	}
	return points
}

func forwards(p *point) []*point { return p.next }

func backwards(p *point) []*point { return p.previous }

func never(*point) bool { return false }

// spread gives the points that can be reached in one step or more. It goes no further from those that stop picks.
func spread(from []*point, step func(*point) []*point, stop func(*point) bool) map[*point]bool {
	seen := map[*point]bool{}
	for work := append([]*point(nil), from...); len(work) > 0; work = work[1:] {
		for _, q := range step(work[0]) {
			if !seen[q] && !stop(q) {
				work = append(work, q)
			}
			seen[q] = true
		}
	}
	return seen
}

// liveAfter gives the points after which a variable may be read before it is set. That includes the entry.
func (g *graph) liveAfter(v *ir.Var, uses []*point) map[*point]bool {
	return spread(uses, backwards, func(p *point) bool { return p.sets(v) })
}

// sets reports whether p gives a value to a variable, or to what a pointer variable points at.
func (p *point) sets(v *ir.Var) bool {
	n := p.statement
	switch {
	case n == nil:
		return false
	case n.Op == ir.OpAssign && n.Args[0].Op == ir.OpDeref:
		return n.Args[0].Args[0].Loads(v)
	}
	return n.Assigned() == v || n.Var == v
}

// operands gives what is evaluated at p, without a variable that is only assigned to.
func (p *point) operands() []*ir.Node {
	switch n := p.statement; {
	case n == nil:
		return nil
	case n.Op == ir.OpAssign && isAtom(n.Args[0]):
		return n.Args[1:]
	default:
		return n.Args
	}
}
