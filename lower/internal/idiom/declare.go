package idiom

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Each variable is declared at its first use, in the smallest scope that has all its uses:
//
//	var i int; var s float64                        s := 0.0
//	s = 0; for i = 1; i <= n; i++ { ... }           for i := 1; i <= n; i++ { ... }

// A step leads to one statement of a list.
type step struct {
	list  *[]*ir.Node
	index int
}

// A home is where a variable is to be declared: before the statement that its path leads to.
type home struct {
	v    *ir.Var
	path []step
	// end is the last statement of that list to name it.
	end int
}

func (h *home) at() step { return h.path[len(h.path)-1] }

// Declare does that.
func Declare(p *ir.Program) {
	for _, f := range allFuncs(p) {
		declarations, body := prologue(f)
		local := map[*ir.Var]bool{}
		procedures := slices.DeleteFunc(declarations, func(n *ir.Node) bool {
			local[n.Var] = n.Op == ir.OpDecl
			return n.Op == ir.OpDecl
		})
		if end := last(body); end >= 0 && body[end].Op == ir.OpReturn && len(body[end].Args) == 0 && !f.Fails {
			body = slices.Delete(body, end, end+1)
		}
		f.Body = slices.Insert(body, procedurePlace(body, procedures), procedures...)
		sinkZeros(f)
		declareAll(f, mergeWebs(f, findHomes(f, local)))
		f.Body = ir.EditLists(f.Body, nameResults)
	}
}

// procedurePlace finds the first statement that needs one of the inner procedures, or that may jump.
func procedurePlace(body, procedures []*ir.Node) int {
	i := slices.IndexFunc(body, func(n *ir.Node) bool {
		return isMark(n) || len(countGotos(n)) > 0 && slices.ContainsFunc(body, isMark) || ir.Any(ir.List(n), func(m *ir.Node) bool {
			return m.Op == ir.OpFuncRef && slices.ContainsFunc(procedures, func(d *ir.Node) bool { return d.Func == m.Func })
		})
	})
	if i > 0 && starts(body[i-1], body[i]) {
		i--
	}
	for i > 0 && body[i-1].Assigned() != nil && body[i-1].Assigned().Invented && !calls(body[i-1]) {
		i--
	}
	return last(body[:max(i, 0)]) + 1
}

// sinkZeros moves the zero that a variable starts with down to where the variable is first needed.
func sinkZeros(f *ir.Func) {
	counts, first := map[*ir.Var]int{}, map[*ir.Var]*ir.Node{}
	ir.Each(f.Body, func(n *ir.Node) {
		counts[n.Var]++
		first[n.Var] = cmp.Or(first[n.Var], n)
	})
	f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
		for _, n := range slices.Clone(list) {
			if v := n.Assigned(); n.Implied && first[v] == n.Args[0] {
				i := slices.Index(list, n)
				list = sinkZero(slices.Delete(list, i, i+1), i, n, counts[v]-1)
			}
		}
		return list
	})
}

func countMentions(v *ir.Var, list []*ir.Node) (count int) {
	ir.Each(list, func(n *ir.Node) {
		if n.Var == v {
			count++
		}
	})
	return count
}

// sinkZero inserts the statement zero in a list, at i or later. Its variable has that many other mentions.
func sinkZero(list []*ir.Node, i int, zero *ir.Node, others int) []*ir.Node {
	v, start := zero.Assigned(), i
	for i < len(list) && !mentions(v, list[i]) && !isMark(list[i]) && (len(countGotos(list[i])) == 0 || countMentions(v, untilMark(list[i:])) == others) {
		i++
	}
	if i < len(list) && list[i].Assigned() == v && !mentions(v, list[i].Args[1]) {
		return list
	}
	if i < len(list) && list[i].Op == ir.OpIf {
		for _, arm := range arms(list[i]) {
			if countMentions(v, *arm) == others {
				*arm = sinkZero(*arm, 0, zero, others)
				return list
			}
		}
	}
	return slices.Insert(list, max(start, before(list, i)), zero)
}

func untilMark(list []*ir.Node) []*ir.Node {
	if i := slices.IndexFunc(list, isMark); i >= 0 {
		return list[:i]
	}
	return list
}

// before gives the place for a declaration that statement i needs. It stays clear of a loop's start, of a run of
// procedures, and of a comment and what it is about.
func before(list []*ir.Node, i int) int {
	if i > 0 && i < len(list) && starts(list[i-1], list[i]) {
		i--
	}
	for i > 0 && i < len(list) && (isComment(list[i-1]) || list[i].Op == ir.OpDeclFunc && list[i-1].Op == ir.OpDeclFunc) {
		i--
	}
	return i
}

// starts reports whether n gives the first value to what the loop after it steps.
func starts(n, loop *ir.Node) bool {
	return n.Op == ir.OpAssign && len(loop.Post) == 1 && loop.Post[0].Op == ir.OpAssign && ir.Same(n.Args[0], loop.Post[0].Args[0])
}

// findHomes lists the variables in the order of their first mentions.
func findHomes(f *ir.Func, local map[*ir.Var]bool) (homes []*home) {
	of := map[*ir.Var]*home{}
	var walk func(list *[]*ir.Node, path []step)
	walk = func(list *[]*ir.Node, path []step) {
		for i, n := range *list {
			here, heading := append(slices.Clip(path), step{list, i}), slices.Concat(n.Args, n.Post)
			if n.Op == ir.OpDeclFunc {
				heading = n.Func.Body
			}
			ir.Each(heading, func(m *ir.Node) {
				if local[m.Var] && of[m.Var] == nil {
					of[m.Var] = &home{m.Var, here, i}
					homes = append(homes, of[m.Var])
				} else if local[m.Var] {
					of[m.Var].widen(here)
				}
			})
			for _, arm := range arms(n) {
				walk(arm, here)
			}
		}
	}
	walk(&f.Body, nil)
	return homes
}

// widen makes a home serve one more place, which comes later in the text.
func (h *home) widen(path []step) {
	depth := 1
	for depth < min(len(h.path), len(path)) && h.path[depth].list == path[depth].list {
		depth++
	}
	h.path, h.end = h.path[:depth], path[depth-1].index
}

// isCounter reports whether a variable can be declared in the heading of a loop.
func (h *home) isCounter() bool {
	list, i := *h.at().list, h.at().index
	return h.end == i+1 && list[i].Assigned() == h.v && starts(list[i], list[i+1]) && !mentions(h.v, list[i].Args[1])
}

// covers reports whether the scope of h holds that of inner.
func (h *home) covers(inner *home) bool {
	if len(inner.path) < len(h.path) {
		return false
	}
	at := inner.path[len(h.path)-1]
	return at.list == h.at().list && at.index >= h.at().index && (!h.isCounter() || at.index <= h.end)
}

// mergeWebs makes one variable again of two that would hide each other.
func mergeWebs(f *ir.Func, homes []*home) []*home {
	slices.SortStableFunc(homes, func(a, b *home) int { return len(a.path) - len(b.path) })
	kept, merged := map[*ir.Var][]*home{}, map[*ir.Var]*ir.Var{}
	homes = slices.DeleteFunc(homes, func(h *home) bool {
		i := slices.IndexFunc(kept[h.v.Origin], func(outer *home) bool { return outer.covers(h) })
		if h.v.Origin == nil || i < 0 || h.isCounter() && !kept[h.v.Origin][i].isCounter() {
			kept[h.v.Origin] = append(kept[h.v.Origin], h)
			return false
		}
		merged[h.v] = kept[h.v.Origin][i].v
		return true
	})
	ir.Each(f.Body, func(n *ir.Node) { n.Var = cmp.Or(merged[n.Var], n.Var) })
	return homes
}

func declareAll(f *ir.Func, homes []*home) {
	added, counters := map[*ir.Node][]*ir.Node{}, map[*ir.Node]bool{}
	// The arms of an if statement may change places below.
	lists := map[*home][]*ir.Node{}
	for _, h := range homes {
		lists[h] = *h.at().list
		if h.isCounter() {
			counters[lists[h][h.at().index]] = true
		}
	}
	for _, h := range homes {
		list, i := lists[h], h.at().index
		switch n := list[i]; {
		case n.Assigned() == h.v && !mentions(h.v, n.Args[1]) && n.Implied:
			*n = *ir.Decl(h.v)
		case n.Assigned() == h.v && !mentions(h.v, n.Args[1]):
			*n = *ir.Decl(h.v, n.Args[1])
		case hasDefault(n, n.Else, h.v) || hasDefault(n, n.Body, h.v):
			if !hasDefault(n, n.Else, h.v) {
				flip(n)
			}
			added[n], n.Else = append(added[n], ir.Decl(h.v, n.Else[0].Args[1])), nil
		default:
			first := list[before(list, i)]
			if i > 0 && counters[list[i-1]] {
				first = list[before(list, i-1)]
			}
			added[first] = append(added[first], ir.Decl(h.v))
		}
	}
	f.Body = ir.EditLists(f.Body, func(list []*ir.Node) (out []*ir.Node) {
		for i := 0; i < len(list); i++ {
			n := list[i]
			out = append(out, added[n]...)
			if counters[n] {
				i++
				out, n = append(out, added[list[i]]...), ir.Block(n, list[i])
			}
			out = append(out, takeElement(n))
		}
		return out
	})
}

// hasDefault reports whether n is an if statement of which one arm only gives v a value that it may as well start with.
func hasDefault(n *ir.Node, arm []*ir.Node, v *ir.Var) bool {
	if n.Op != ir.OpIf || len(arm) != 1 || arm[0].Assigned() != v || last(n.Body) < 0 || last(n.Else) < 0 || isChain(n.Else) {
		return false
	}
	x := arm[0].Args[1]
	return isAtom(x) && !mayPanic(x) && (x.Op == ir.OpConst || !calls(n.Args[0])) && !mentions(v, x, n.Args[0]) && !testsError(n.Args[0])
}

// takeElement lets a loop over a list declare the variable that is only given each element.
func takeElement(n *ir.Node) *ir.Node {
	if n.Op == ir.OpEach && len(n.Body) > 0 && n.Body[0].Op == ir.OpDecl && len(n.Body[0].Args) == 1 && n.Body[0].Args[0].Loads(n.Var) &&
		!mentions(n.Var, n.Body[1:]...) {
		n.Var, n.Body = n.Body[0].Var, n.Body[1:]
	}
	return n
}

// nameResults lets a call that may fail give its value straight to the variable that is then declared with it.
func nameResults(list []*ir.Node) []*ir.Node {
	for i := len(list) - 3; i >= 0; i-- {
		held, call, taken := list[i], list[i+1], list[i+2]
		if held.Op == ir.OpDecl && held.Var.Invented && call.Op == ir.OpIf && call.Args[0].Prim == prim.GoFailed && taken.Op == ir.OpDecl &&
			len(taken.Args) == 1 && taken.Args[0].Loads(held.Var) && countMentions(held.Var, list) == 3 {
			held.Var.Name, held.Var.Invented = taken.Var.Name, taken.Var.Invented
			ir.Each(list[i+3:], func(n *ir.Node) {
				if n.Var == taken.Var {
					n.Var = held.Var
				}
			})
			list = slices.Delete(list, i+2, i+3)
		}
	}
	return list
}
