package tune

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// A call is replaced by a copy of its callee where that makes thunks, procedures or pointers known,
// and the calls of those are replaced in turn. This is the copy rule, applied by the compiler:
//
//	sum(func() *int64 { return &i }, n,          var s float64
//	    func() *float64 { return x.At(i) })      for *&i = 1; *&i <= n; *&i = *&i + 1 { s += *x.At(i) }

// Sizes are in nodes.
const (
	// tinySize is worth copying anywhere, and smallSize for pointers, in a loop, or in place of an only call.
	tinySize  = 60
	smallSize = 250
	// specialSize is worth copying for known thunks or procedures, also as all copies of one thunk.
	specialSize = 1500
	// The copies together are at most this share of the program, and less each time that the pass is repeated.
	firstGrowth = 0.4
	laterGrowth = 0.1
)

type inliner struct {
	*budget
	// known holds what the variables that stand for one function are declared as.
	known map[*ir.Var]*ir.Node
	// mentions counts the places that name a declared function, or a variable for a literal.
	mentions map[*ir.Func]int
	heat     map[*ir.Func]float64
	// inner holds the procedures that are declared inside another, whose variables they keep in memory.
	inner map[*ir.Func]bool
	// circling holds the formals that a recursion hands back to themselves.
	circling map[*ir.Var]bool
	// finished is false for a function whose calls are being replaced, and true afterwards.
	finished map[*ir.Func]bool
	// copying holds the functions whose copy is being improved. One can meet itself there, as its own actual
	// or inside a specialised recursion, and is then left a call.
	copying map[*ir.Func]bool
}

// Inline copies callees into their calls.
func Inline(p *ir.Program) { inline(p, firstGrowth) }

func inline(p *ir.Program, growth float64) {
	m := ir.FindMentions(p)
	in := &inliner{
		known: map[*ir.Var]*ir.Node{}, mentions: countMentions(m), heat: findHeat(p, m), inner: map[*ir.Func]bool{},
		circling: findCircling(p), finished: map[*ir.Func]bool{}, copying: map[*ir.Func]bool{},
	}
	breakers := graph.Breakers(m.Funcs, m.Of)
	for _, f := range m.Funcs {
		f.Recursive = breakers[f]
		eachShallow(f.Body, func(n *ir.Node) { in.inner[n.Func] = in.inner[n.Func] || n.Op == ir.OpDeclFunc && f != p.Main })
	}
	in.learn(p.Main.Body)
	var bids []bid
	for _, f := range m.Funcs {
		eachWithHeat(f.Body, in.heat[f], func(n *ir.Node, heat float64) {
			if g := n.Callee(); g != nil && !g.External {
				b, _ := in.bidFor(g, n, heat)
				bids = append(bids, b)
			}
		})
	}
	in.budget = newBudget(p, growth, bids)
	in.finish(p.Main, 1)
}

// countMentions counts the places that name each function.
func countMentions(m *ir.Mentions) map[*ir.Func]int {
	counts := map[*ir.Func]int{}
	for _, f := range m.Funcs {
		for _, g := range m.Of(f) {
			counts[g]++
		}
	}
	return counts
}

// learn notes the variables in a list that are declared as a function, and reports whether there is one.
func (in *inliner) learn(list []*ir.Node) (found bool) {
	ir.Each(list, func(n *ir.Node) {
		switch {
		case n.Op == ir.OpDecl && len(n.Args) == 1 && !n.Var.Reassigned && in.function(n.Args[0]) != nil:
			_, in.known[n.Var] = unwrap(nil, n.Args[0])
			found = true
		case n.Op == ir.OpLoad && in.known[n.Var] != nil && in.function(n).Name == "":
			in.mentions[in.function(n)]++
		}
	})
	return found
}

// finish replaces the calls in f. A function that is itself a copy has the heat of where it stands.
func (in *inliner) finish(f *ir.Func, heat float64) {
	if _, started := in.finished[f]; !started {
		in.finished[f] = false
		in.replaceCalls(f.Body, cmp.Or(in.heat[f], heat*roundsEach))
		if f.Recursive && isTiny(f) {
			in.unroll(f)
		} else if f.Recursive {
			in.peel(f)
		}
		in.finished[f] = true
	}
}

func isTiny(f *ir.Func) bool {
	return sizeUpTo(f.Body, tinySize) <= tinySize && !ir.Any(f.Body, func(n *ir.Node) bool { return n.Defines() || isLoop(n) })
}

// unroll copies a tiny recursive function into its own calls, once, which halves them.
func (in *inliner) unroll(f *ir.Func) {
	original := *f
	f.Body = new(ir.Cloner).Clone(f.Body)
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		if n.Callee() == f && in.pays(bid{tinySize, max(in.heat[f], roundsEach)}) {
			return in.expand(&original, n, in.heat[f])
		}
		return n
	})
}

func (in *inliner) replaceCalls(list []*ir.Node, heat float64) {
	eachHeated(list, heat, func(i int, heat float64) {
		n := list[i]
		for _, part := range n.Parts() {
			in.replaceCalls(part, heat)
		}
		if n.Defines() {
			in.finish(n.Func, heat)
		} else if n.Op == ir.OpCall {
			list[i] = in.replaced(n, heat)
		}
	})
}

// function gives the function that x is known to be, or nil.
func (in *inliner) function(x *ir.Node) *ir.Func {
	switch {
	case x.Op == ir.OpLoad && in.known[x.Var] != nil:
		return in.function(in.known[x.Var])
	case x.Op == ir.OpSeq:
		return in.function(x.Args[0])
	case x.Op == ir.OpClosure || x.Op == ir.OpFuncRef:
		return x.Func
	}
	return nil
}

// replaced gives what a call becomes.
func (in *inliner) replaced(call *ir.Node, heat float64) *ir.Node {
	f := in.function(call.Args[0])
	if f == nil || f.External || call.Args[0].Op == ir.OpSeq {
		return call
	}
	if !f.Recursive {
		in.finish(f, heat)
	}
	if in.worthSpecialising(f, call) {
		return in.specialise(f, call, heat)
	}
	if f.Recursive || !in.finished[f] || in.copying[f] {
		return call
	}
	if f.Variadic {
		f = withArity(f, len(call.Args)-1)
	}
	if f == nil {
		return call
	}
	if b, fits := in.bidFor(f, call, heat); !fits || !in.pays(b) {
		return call
	}
	return in.expand(f, call, heat)
}

// bidFor says what a copy of f would cost, and whether it is small enough for what it makes known.
func (in *inliner) bidFor(f *ir.Func, call *ir.Node, heat float64) (bid, bool) {
	args, limit := call.Args[1:], tinySize
	loops := sizeUpTo(f.Body, specialSize) <= specialSize && ir.Any(f.Body, isLoop)
	switch {
	case f.Local && placesOuterLabel(f):
		return bid{}, false
	case f.Name == "":
		limit = max(tinySize, specialSize/max(1, in.mentions[f]))
	case f.Local:
		limit = max(smallSize, specialSize/max(1, in.mentions[f]))
	case slices.ContainsFunc(args, func(x *ir.Node) bool { return in.function(x) != nil }):
		limit = specialSize
		if in.mentions[f] == 1 {
			limit *= 4
		}
	case slices.ContainsFunc(args, func(x *ir.Node) bool { return x.Op == ir.OpAddr || x.Op == ir.OpLabelRef }):
		limit = smallSize
		if !loops && heat > 1 {
			// Its variables can then stay in registers.
			limit *= 3
		}
	case loops && !in.inner[f]:
		// Go keeps a loop's variables in registers best in a function of its own.
		return bid{}, false
	case in.mentions[f] == 1 || in.inner[f]:
		limit = smallSize
	case heat > 1:
		limit = 2 * tinySize
	}
	size := sizeUpTo(f.Body, limit)
	switch {
	case size > limit:
		return bid{}, false
	case in.mentions[f] == 1 && call.Callee() == f:
		// The original goes.
		size = 0
	case loops:
		heat *= roundsEach
	}
	return bid{size - 2*len(call.Args), heat}, true
}

// placesOuterLabel reports whether the body of a for statement has a label that the block around it declares.
func placesOuterLabel(f *ir.Func) bool {
	return slices.ContainsFunc(f.Body, func(n *ir.Node) bool { return n.Op == ir.OpScope })
}

func isLoop(n *ir.Node) bool { return n.Op == ir.OpLoop || n.Op == ir.OpEach }

// sizeUpTo is ir.Size, but gives up past a limit.
func sizeUpTo(list []*ir.Node, limit int) (size int) {
	ir.Any(list, func(*ir.Node) bool {
		size++
		return size > limit
	})
	return size
}

// expand gives the copy of f that stands for a call.
func (in *inliner) expand(f *ir.Func, call *ir.Node, heat float64) *ir.Node {
	in.copying[f] = true
	defer delete(in.copying, f)
	return copyOf(f, call, func(params, body []*ir.Node) {
		if in.learn(slices.Concat(params, body)) {
			in.replaceCalls(body, heat)
		}
	})
}
