package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// Statements get the shapes that Go's readers expect:
//
//	if c { A } else { B; return }              if !c { B; return }; A
//	if c { result = a } else { result = b }    if c { return a }; return b
//	for { if c { break }; A; i++ }             for ; !c; i++ { A }
//	for { ... break ... }; return x            for { ... return x ... }

// tidyRounds is how often the rules are tried. Each may make room for the others.
const tidyRounds = 4

// Tidy applies the rules.
func Tidy(p *ir.Program) {
	for _, f := range allFuncs(p) {
		tidy(f)
	}
}

func tidy(f *ir.Func) {
	declarations, body := prologue(f)
	result := func(v *ir.Var) bool {
		return v.Result && slices.ContainsFunc(declarations, func(n *ir.Node) bool { return n.Var == v })
	}
	for range tidyRounds {
		gotos := countGotos(body...)
		body = ir.EditLists(body, func(list []*ir.Node) []*ir.Node { return returnValues(straighten(list), result) })
		apply(func(list *[]*ir.Node, c context) bool {
			*list = shapeLoops(*list, c, gotos)
			return false
		}, &body, context{})
		body = cleanJumps(body)
	}
	f.Body = append(declarations, guardTail(body)...)
}

func straighten(list []*ir.Node) []*ir.Node {
	var out []*ir.Node
	for _, n := range list {
		switch n.Op {
		case ir.OpIf:
			out = append(out, straightenIf(n)...)
		case ir.OpSwitch:
			out = append(out, joinCases(n))
		default:
			out = append(out, n)
		}
	}
	return out
}

// joinCases makes one case of those that only make the same jump, or do nothing.
func joinCases(n *ir.Node) *ir.Node {
	var cases []*ir.Node
	for _, c := range n.Body {
		i := slices.IndexFunc(cases, func(other *ir.Node) bool {
			return slices.EqualFunc(c.Body, other.Body, func(a, b *ir.Node) bool { return (a.Op == ir.OpGoto || a.Op == ir.OpReturn) && ir.Same(a, b) })
		})
		if i < 0 {
			cases = append(cases, c)
		} else {
			cases[i].Args = append(cases[i].Args, c.Args...)
		}
	}
	n.Body = cases
	return n
}

func flip(n *ir.Node) { n.Args[0], n.Body, n.Else = negate(n.Args[0]), n.Else, n.Body }

func isChain(list []*ir.Node) bool { return len(list) == 1 && list[0].Op == ir.OpIf }

func straightenIf(n *ir.Node) []*ir.Node {
	var comments []*ir.Node
	if test := n.Args[0]; test.Op == ir.OpNot {
		n.Args[0] = negate(test.Args[0])
	}
	switch test := n.Args[0]; {
	case test.Value == true:
		return n.Body
	case test.Value == false:
		return n.Else
	case last(n.Body) < 0 && last(n.Else) < 0 && !calls(test):
		return slices.Concat(n.Body, n.Else)
	case last(n.Body) < 0 && last(n.Else) >= 0:
		comments, n.Body = n.Body, nil
		flip(n)
	case testsError(test):
	case ends(n.Else) && !ends(n.Body) && !isChain(n.Else), ends(n.Else) && countStatements(n.Body) > 4*countStatements(n.Else):
		flip(n)
	case test.Op == ir.OpNot && last(n.Else) >= 0 && !isChain(n.Else) && !ends(n.Body):
		flip(n)
	}
	if ir.Size(n.Args) <= shortTest && len(n.Body) == 1 && ir.Size(n.Body[0].Args) <= shortTest {
		joinNested(n)
	}
	out := append(comments, n)
	if ends(n.Body) {
		out, n.Else = append(out, n.Else...), nil
	} else if len(n.Body) == 1 && len(n.Else) == 1 && isFlag(n.Body[0], n.Else[0]) && !testsError(n.Args[0]) {
		out[len(out)-1] = ir.Assign(n.Body[0].Args[0], conditional(ir.Cond(n.Args[0], n.Body[0].Args[1], n.Else[0].Args[1])))
	}
	return out
}

// shortTest is the most nodes of a condition that is joined to another.
const shortTest = 10

// isFlag reports whether two statements give one variable true and false.
func isFlag(a, b *ir.Node) bool {
	return a.Assigned() != nil && a.Assigned() == b.Assigned() && areOpposite(a.Args[1], b.Args[1])
}

func areOpposite(a, b *ir.Node) bool {
	return a.Op == ir.OpConst && b.Op == ir.OpConst && a.Type == ir.Bool && a.Value != b.Value
}

// returnValues returns a function's value where it is assigned.
func returnValues(list []*ir.Node, isResult func(*ir.Var) bool) []*ir.Node {
	for i := len(list) - 1; i > 0; i-- {
		n := list[i]
		if n.Op != ir.OpReturn || len(n.Args) == 0 || n.Failure() != nil {
			continue
		}
		if x := n.Args[0]; x.Op == ir.OpLoad && isResult(x.Var) {
			goform.ReturnLast(list[:i], x.Var)
		}
		// if c { return true }; return false
		if before := list[i-1]; before.Op == ir.OpIf && len(before.Body) == 1 && len(before.Else) == 0 && !testsError(before.Args[0]) {
			if first := before.Body[0]; first.Op == ir.OpReturn && first.Failure() == nil && areOpposite(first.Args[0], n.Args[0]) {
				n.Args[0] = conditional(ir.Cond(before.Args[0], first.Args[0], n.Args[0]))
				list = slices.Delete(list, i-1, i)
			}
		}
	}
	return list
}

// longBranch is the number of statements from which a branch is worth a guard in its place.
const longBranch = 8

// guardTail returns early where a long branch is all that is left to do.
func guardTail(body []*ir.Node) []*ir.Node {
	end := last(body)
	i := last(body[:max(end, 0)])
	if i < 0 || body[end].Op != ir.OpReturn || ir.Size(body[end].Args) > 1 || body[i].Op != ir.OpIf || ends(body[i].Body) || testsError(body[i].Args[0]) {
		return body
	}
	n := body[i]
	if countStatements(n.Else) > countStatements(n.Body) && !isChain(n.Else) && countStatements(n.Else) >= longBranch && countStatements(n.Body) <= 2*smallBlock {
		flip(n)
	}
	if countStatements(n.Body) < longBranch || countStatements(n.Else) > 2*smallBlock {
		return body
	}
	flip(n)
	rest := guardTail(slices.Concat(n.Else, body[i+1:]))
	n.Body, n.Else = append(n.Body, ir.Copy(body[end])), nil
	return slices.Concat(body[:i+1], rest)
}

func shapeLoops(list []*ir.Node, c context, gotos map[*ir.Label]int) []*ir.Node {
	for i := 0; i < len(list); i++ {
		loop := list[i]
		if !isLoop(loop) {
			continue
		}
		exits := labelsAt(list, i+1, c.after)
		leaveLast(loop)
		if isEndless(loop) && len(loop.Post) == 0 {
			list = takeTest(list, i, exits)
		}
		countLast(list, i, exits)
		if i > 0 {
			takePost(loop, list[i-1])
		}
		if isEndless(loop) {
			list = returnFromLoop(list, i, gotos)
		}
		list = startCounting(list, i)
		i = slices.Index(list, loop)
	}
	return list
}

// leaveLast turns round a loop's last test, if going on is the way that it takes: if c { A; continue }; B; break.
func leaveLast(loop *ir.Node) {
	body := loop.Body
	end := last(body)
	if end < 0 || !isMark(body[end]) || !ends(body[:end]) {
		return
	}
	for i := end - 1; i >= 0 && !isMark(body[i]); i-- {
		n := body[i]
		if n.Op != ir.OpIf || len(n.Else) > 0 || testsError(n.Args[0]) || !ends(n.Body) || countGotos(n)[body[end].Label] == 0 {
			continue
		}
		if countGotos(body[i+1:]...)[body[end].Label] > 0 || countStatements(body[i+1:end]) > max(smallBlock, countStatements(n.Body)) {
			return
		}
		n.Else = slices.Clone(body[i+1 : end])
		flip(n)
		loop.Body, n.Else = slices.Concat(body[:i+1], n.Else, body[end:]), nil
		return
	}
}

// takeTest makes the first statement of the endless loop list[at] its condition, if that only leaves.
// If it returns, and the loop has no other way out, what it does follows the loop.
func takeTest(list []*ir.Node, at int, exits []*ir.Label) []*ir.Node {
	loop := list[at]
	i := next(loop.Body, 0)
	if i == len(loop.Body) {
		return list
	}
	n := loop.Body[i]
	switch {
	case onlyLeaves(n, exits):
	case isGuard(n) && n.Body[last(n.Body)].Op == ir.OpReturn && n.Body[last(n.Body)].Failure() == nil && len(countGotos(n)) == 0 && next(list, at+1) == len(list):
		list = slices.Insert(list, at+1, n.Body...)
	default:
		return list
	}
	loop.Args[0], loop.Body = negate(n.Args[0]), slices.Delete(loop.Body, i, i+1)
	return list
}

// isGuard reports whether n is an if statement without an else part, which makes no call that may fail.
func isGuard(n *ir.Node) bool {
	return n.Op == ir.OpIf && len(n.Else) == 0 && last(n.Body) >= 0 && !testsError(n.Args[0])
}

func onlyLeaves(n *ir.Node, exits []*ir.Label) bool {
	return isGuard(n) && len(n.Body) == 1 && n.Body[0].Op == ir.OpGoto && slices.Contains(exits, n.Body[0].Label)
}

// takePost makes a loop's last statement its post statement, if that counts what the test looks at.
func takePost(loop, before *ir.Node) {
	end, v := last(loop.Body), before.Assigned()
	if loop.Op != ir.OpLoop || len(loop.Post) > 0 || end < 1 || v == nil || before.Implied || !mentions(v, loop.Args[0]) {
		return
	}
	if n := loop.Body[end]; n.Assigned() == v && n.Args[1].Op.IsBinary() && n.Args[1].Args[0].Loads(v) && isAtom(n.Args[1].Args[1]) {
		loop.Post, loop.Body = ir.List(n), slices.Delete(loop.Body, end, end+1)
	}
}

// returnFromLoop moves the few statements that end a function to the only exit of the endless loop before them.
func returnFromLoop(list []*ir.Node, i int, gotos map[*ir.Label]int) []*ir.Node {
	at := next(list, i+1)
	if at == len(list) || !isMark(list[at]) || gotos[list[at].Label] != 1 || countGotos(list[i])[list[at].Label] != 1 {
		return list
	}
	tail := slices.Clone(list[at+1:])
	if end := last(tail); end < 0 || tail[end].Op != ir.OpReturn || len(tail[end].Args) == 0 || countStatements(tail) > smallBlock || slices.ContainsFunc(tail, isMark) {
		return list
	}
	list[i].Body = ir.Expand(list[i].Body, func(n *ir.Node) []*ir.Node {
		if n.Op == ir.OpGoto && n.Label == list[at].Label {
			return tail
		}
		return ir.List(n)
	})
	return list[:at]
}
