package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// These rules take gotos away, and none copies code or needs a flag:
//
//	if c { A; goto L }; B; L:             if c { A } else { B }
//	goto L; ...; return; L: B; M:         B; goto M; ...; return; M:            if no other goto names L
//	L: A; if c { goto L }                 for { A; if c { continue }; break }
//
// A goto that a break or a continue can stand for counts as gone, but is written so only by the pass breaks.

// mostMoves bounds the work on a function with very many labels.
const mostMoves = 400

type structurer struct {
	whole []*ir.Node
	gotos map[*ir.Label]int
	// inward lets a block that is not small move into a loop, which is the last resort.
	inward bool
}

// Structure applies the rules until none fits.
func Structure(p *ir.Program) {
	for _, f := range allFuncs(p) {
		declarations, body := prologue(f)
		for range mostMoves {
			body = cleanJumps(body)
			s := &structurer{whole: slices.Concat(declarations, body), gotos: countGotos(body...)}
			if len(s.gotos) == 0 || !s.step(&body) {
				break
			}
		}
		f.Body = append(declarations, cleanJumps(body)...)
	}
}

type rule func(list *[]*ir.Node, c context) bool

func (s *structurer) step(body *[]*ir.Node) bool {
	for _, r := range []rule{s.joinTests, s.retest, s.nest, s.inline, s.rotate, s.loop} {
		if apply(r, body, context{}) {
			return true
		}
	}
	s.inward = true
	return apply(s.inline, body, context{})
}

// apply tries a rule on a list and then on those inside it, and reports whether it has fitted once.
func apply(r rule, list *[]*ir.Node, c context) bool {
	if r(list, c) {
		return true
	}
	for i, n := range *list {
		for _, arm := range arms(n) {
			if apply(r, arm, c.inside(*list, i)) {
				return true
			}
		}
	}
	return false
}

// stubborn counts the gotos of a statement that no break or continue can stand for.
func stubborn(list []*ir.Node, i int, c context, counts map[*ir.Label]int) map[*ir.Label]int {
	if n := list[i]; n.Op == ir.OpGoto && !slices.Contains(c.reached, n.Label) {
		counts[n.Label]++
	}
	for _, arm := range arms(list[i]) {
		inner := c.inside(list, i)
		for j := range *arm {
			stubborn(*arm, j, inner, counts)
		}
	}
	return counts
}

// isClosed reports whether the labels of part are named only from inside it and from also.
func (s *structurer) isClosed(part []*ir.Node, also ...*ir.Node) bool {
	if !slices.ContainsFunc(part, isMark) {
		return true
	}
	inside := countGotos(slices.Concat(part, also)...)
	return !slices.ContainsFunc(part, func(n *ir.Node) bool { return isMark(n) && inside[n.Label] < s.gotos[n.Label] })
}

func isMark(n *ir.Node) bool { return n.Op == ir.OpMark }

// joinTests makes one test of two that only lead to a jump: if a { if b { ... goto L } }.
func (s *structurer) joinTests(list *[]*ir.Node, _ context) bool {
	return slices.ContainsFunc(*list, func(n *ir.Node) bool {
		return len(n.Body) == 1 && len(countGotos(n)) > 0 && joinNested(n)
	})
}

func joinNested(n *ir.Node) bool {
	if n.Op != ir.OpIf || len(n.Else) > 0 || len(n.Body) != 1 {
		return false
	}
	inner := n.Body[0]
	if inner.Op != ir.OpIf || len(inner.Else) > 0 || testsError(n.Args[0]) || testsError(inner.Args[0]) {
		return false
	}
	joined := ir.Expr(ir.OpAndThen, ir.Bool, n.Args[0], inner.Args[0])
	if goform.LooksMistaken(joined) {
		return false
	}
	n.Args[0], n.Body = joined, inner.Body
	return true
}

// retest lets a jump out of a loop be a break, where all that it skips is a test whose outcome its own test implies:
// for { if found { goto L } }; if !found { ... }; L:
func (s *structurer) retest(list *[]*ir.Node, c context) (changed bool) {
	l := *list
	for i, loop := range l {
		j := next(l, i+1)
		if !isLoop(loop) || j == len(l) || l[j].Op != ir.OpIf || calls(l[j].Args...) {
			continue
		}
		done, test := &ir.Label{Name: "done", Invented: true}, l[j].Args[0]
		leads := func(known *ir.Node, arm []*ir.Node, to *ir.Label, guard *ir.Node) bool {
			return ir.Same(guard, known) && slices.Contains(labelsAt(arm, 0, labelsAt(l, j+1, c.after)), to)
		}
		eachStatement(loop.Body, func(n *ir.Node) {
			end := last(n.Body)
			if n.Op == ir.OpIf && end >= 0 && n.Body[end].Op == ir.OpGoto &&
				(leads(test, l[j].Body, n.Body[end].Label, n.Args[0]) || leads(negate(test), l[j].Else, n.Body[end].Label, n.Args[0])) &&
				(end == 0 || s.keeps(n.Body, n.Args[0])) {
				n.Body[end].Label, changed = done, true
			}
		})
		if changed {
			*list = slices.Insert(l, i+1, ir.Mark(done))
			return true
		}
	}
	return false
}

// keeps reports whether x is a variable that only the function's own statements assign to, and none of list.
func (s *structurer) keeps(list []*ir.Node, x *ir.Node) bool {
	assigns := func(n *ir.Node) bool {
		return n.Assigned() == x.Var || n.Op == ir.OpAddr && n.Var == x.Var || isMark(n)
	}
	return x.Op == ir.OpLoad && !ir.Any(list, assigns) &&
		slices.ContainsFunc(s.whole, func(n *ir.Node) bool { return n.Op == ir.OpDecl && n.Var == x.Var }) &&
		!ir.Any(s.whole, func(n *ir.Node) bool {
			return n.Op == ir.OpAddr && n.Var == x.Var || n.Defines() && ir.Any(n.Func.Body, func(m *ir.Node) bool { return m.Assigned() == x.Var })
		})
}

// nest moves what a jump skips into the one arm that runs on into it.
func (s *structurer) nest(list *[]*ir.Node, c context) bool {
	l := *list
	for i, n := range l {
		if n.Op == ir.OpSwitch && len(n.Else) == 0 {
			n.Body = slices.DeleteFunc(n.Body, func(c *ir.Node) bool { return len(c.Body) == 0 })
		}
		open := slices.DeleteFunc(arms(n), func(arm *[]*ir.Node) bool { return ends(*arm) })
		if isLoop(n) || len(open) != 1 {
			continue
		}
		skips := stubborn(l, i, c, map[*ir.Label]int{})
		for j := next(l, i+1) + 1; j <= len(l) && len(skips) > 0; j++ {
			if !slices.ContainsFunc(labelsAt(l, j, c.after), func(label *ir.Label) bool { return skips[label] > 0 }) {
				continue
			}
			if !s.isClosed(l[i+1:j], *open[0]...) || countStatements(l[i+1:j]) == 0 {
				break
			}
			*open[0] = append(*open[0], l[i+1:j]...)
			*list = slices.Concat(l[:i+1], l[j:])
			return true
		}
	}
	return false
}

// smallBlock is the most statements that move into a loop while there are other ways.
const smallBlock = 3

// inline moves a block that only one goto reaches to where that goto is.
func (s *structurer) inline(list *[]*ir.Node, c context) bool {
	l := *list
	for i, n := range l {
		if !isMark(n) || !ends(l[:i]) {
			continue
		}
		first, end := last(l[:i])+1, s.blockEnd(l, i)
		block := l[first:end]
		if s.gotos[n.Label]-countGotos(block...)[n.Label] != 1 || countStatements(block) == 0 {
			continue
		}
		rest := slices.Concat(l[:first], l[end:])
		if !s.worthMoving(l, i, end, c) {
			continue
		}
		onward := &ir.Label{Name: "done", Invented: true}
		block = append(slices.Clone(block), ir.Goto(onward))
		*list = ir.Expand(slices.Insert(rest, first, ir.Mark(onward)), func(m *ir.Node) []*ir.Node {
			if m.Op == ir.OpGoto && m.Label == n.Label {
				return block
			}
			return ir.List(m)
		})
		return true
	}
	return false
}

// blockEnd gives the end of the longest run from the mark l[i] that is entered only there.
func (s *structurer) blockEnd(l []*ir.Node, i int) int {
	// The block must not swallow the goto that enters it.
	end := len(l)
	if countGotos(l[:i]...)[l[i].Label] == 0 {
		for end > i+1 && countGotos(l[end:]...)[l[i].Label] == 0 {
			end--
		}
	}
	for changed := true; changed; {
		changed = false
		inside := countGotos(l[i:end]...)
		for j := i + 1; j < end; j++ {
			if isMark(l[j]) && inside[l[j].Label] < s.gotos[l[j].Label] {
				end, changed = last(l[:j])+1, true
			}
		}
	}
	return end
}

// worthMoving keeps what follows a loop out of it, unless that lets the loop's other exit be a break.
func (s *structurer) worthMoving(l []*ir.Node, i, end int, c context) bool {
	label := l[i].Label
	from := slices.IndexFunc(l, func(n *ir.Node) bool { return countGotos(n)[label] > 0 })
	if from >= i && from < end {
		from = end + slices.IndexFunc(l[end:], func(n *ir.Node) bool { return countGotos(n)[label] > 0 })
	}
	intoLoop := ir.Any(l[from:from+1], func(n *ir.Node) bool { return isLoop(n) && countGotos(n)[label] > 0 })
	if !intoLoop {
		return true
	}
	others := stubborn(l, from, c, map[*ir.Label]int{})
	frees := slices.ContainsFunc(labelsAt(l, end, c.after), func(other *ir.Label) bool { return others[other] > 0 })
	return (others[label] > 0 || frees && !ends(l[i:end])) && (s.inward || countStatements(l[i:end]) <= smallBlock)
}
