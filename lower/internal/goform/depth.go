package goform

import "github.com/alg2go/alg2go/internal/ir"

// When Go inlines a function it copies the literals in it, and inlines their calls in turn, so the work
// doubles with each level. It also multiplies along a chain of literals that call each other.
// A function at the top of such a heap is kept from being inlined:
//
//	add(one, func() *T { ... five more levels ... })        add(one, rt.Deep(func() *T { ... }))

const (
	// deepLevels is the number of levels of literals, and manyCopies that of their calls, that Go may multiply.
	deepLevels = 5
	manyCopies = 100
	// neverInlined is a size, in nodes, from which Go inlines no function into several calls.
	neverInlined = 150
	// manyCalls in a literal are as much as Go inlines into several calls.
	manyCalls = 3
)

// A heap is what inlining a function brings along.
type heap struct{ levels, copies int }

type heapFinder struct {
	topLevel map[*ir.Func]bool
	heaps    map[*ir.Func]heap
	mentions map[*ir.Func]int
}

// MarkDeep sets Deep. It runs while calls still name their functions.
func MarkDeep(p *ir.Program) {
	finder := heapFinder{map[*ir.Func]bool{}, map[*ir.Func]heap{}, map[*ir.Func]int{}}
	for _, f := range p.Roots() {
		finder.topLevel[f] = true
		ir.Each(f.Body, func(n *ir.Node) {
			if n.Op == ir.OpFuncRef {
				finder.mentions[n.Func]++
			}
		})
	}
	for _, f := range p.Roots() {
		finder.measure(f)
	}
	p.Main.Deep = false
}

func (finder heapFinder) measure(f *ir.Func) heap {
	h, seen := finder.heaps[f]
	if seen {
		return h
	}
	finder.heaps[f] = heap{}
	size, calls := 0, 0
	ir.WalkList(f.Body, func(n *ir.Node) bool {
		size++
		if n.Func == nil {
			return true
		}
		inner := finder.measure(n.Func)
		if n.Op == ir.OpFuncRef && !finder.topLevel[n.Func] {
			calls++
		}
		if n.Defines() {
			h.levels = max(h.levels, 1+inner.levels)
		} else if !n.Func.Deep {
			h.levels = max(h.levels, inner.levels)
		}
		if n.Op != ir.OpDeclFunc && !n.Func.Deep && !finder.topLevel[n.Func] {
			h.copies += 1 + inner.copies
		}
		return true
	})
	switch large := size > neverInlined; {
	case finder.topLevel[f] && (large || f.Export != nil):
		h = heap{}
	case large || calls > manyCalls && finder.mentions[f] > 1:
		h.copies = 0
	}
	finder.heaps[f], f.Deep = h, h.levels >= deepLevels || h.copies >= manyCopies && !finder.topLevel[f]
	return h
}
