package tune

import (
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
	// tinySize is worth copying anywhere, and smallSize for pointers or in place of an only call.
	tinySize  = 60
	smallSize = 250
	// specialSize is worth copying for known thunks or procedures, also as all copies of one thunk.
	specialSize = 1500
	// The copies together are at most growthFactor times the program, and growthBase more.
	growthFactor = 2
	growthBase   = 20000
)

type inliner struct {
	// known holds what the variables that stand for one function are declared as.
	known map[*ir.Var]*ir.Node
	// mentions counts the places that name a declared function, or a variable for a literal.
	mentions map[*ir.Func]int
	// finished is false for a function whose calls are being replaced, and true afterwards.
	finished map[*ir.Func]bool
	room     int
}

// Inline copies callees into their calls.
func Inline(p *ir.Program) {
	in := &inliner{
		known: map[*ir.Var]*ir.Node{}, mentions: map[*ir.Func]int{}, finished: map[*ir.Func]bool{},
		room: growthFactor*ir.Size(p.Main.Body) + growthBase,
	}
	m := ir.FindMentions(p)
	breakers := graph.Breakers(m.Funcs, m.Of)
	for _, f := range m.Funcs {
		f.Recursive = breakers[f]
		for _, g := range m.Of(f) {
			in.mentions[g]++
		}
	}
	in.finish(p.Main)
}

func (in *inliner) finish(f *ir.Func) {
	if _, started := in.finished[f]; !started {
		in.finished[f] = false
		in.replaceCalls(f.Body)
		in.unroll(f)
		in.finished[f] = true
	}
}

// unroll copies a tiny recursive function into its own calls, once, which halves them.
func (in *inliner) unroll(f *ir.Func) {
	if !f.Recursive || sizeUpTo(f.Body, tinySize) > tinySize || ir.Any(f.Body, func(n *ir.Node) bool { return n.Defines() || isLoop(n) }) {
		return
	}
	original := *f
	f.Body = new(ir.Cloner).Clone(f.Body)
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		if n.Callee() == f {
			return in.expand(&original, n)
		}
		return n
	})
}

func (in *inliner) replaceCalls(list []*ir.Node) {
	for i, n := range list {
		for _, part := range n.Parts() {
			in.replaceCalls(part)
		}
		switch {
		case n.Defines():
			in.finish(n.Func)
		case n.Op == ir.OpCall:
			if f := in.function(n.Args[0]); f != nil && in.worthCopying(f, n.Args[1:]) {
				list[i] = in.expand(f, n)
			}
		}
	}
}

// function gives the function that x is known to be, or nil.
func (in *inliner) function(x *ir.Node) *ir.Func {
	if x.Op == ir.OpLoad && in.known[x.Var] != nil {
		return in.function(in.known[x.Var])
	}
	if x.Op == ir.OpClosure || x.Op == ir.OpFuncRef {
		return x.Func
	}
	return nil
}

func (in *inliner) worthCopying(f *ir.Func, args []*ir.Node) bool {
	if f.Recursive || f.External || f.Variadic {
		return false
	}
	in.finish(f)
	if !in.finished[f] {
		return false
	}
	limit := tinySize
	switch {
	case f.Name == "":
		limit = max(tinySize, specialSize/max(1, in.mentions[f]))
	case slices.ContainsFunc(args, func(x *ir.Node) bool { return in.function(x) != nil }):
		limit = specialSize
	case slices.ContainsFunc(args, func(x *ir.Node) bool { return x.Op == ir.OpAddr || x.Op == ir.OpLabelRef }):
		limit = smallSize
	case ir.Any(f.Body, isLoop):
		// Go keeps a loop's variables in registers best in a function of its own.
		return false
	case in.mentions[f] == 1 || f.Local:
		limit = smallSize
	}
	size := sizeUpTo(f.Body, limit)
	if size > min(limit, in.room) {
		return false
	}
	in.room -= size
	return true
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
func (in *inliner) expand(f *ir.Func, call *ir.Node) *ir.Node {
	cloner := &ir.Cloner{Site: func(s *ir.Site) *ir.Site { return s.Within(call.Site) }}
	var before []*ir.Node
	learnt := false
	for i, v := range f.Params {
		fresh, arg := cloner.Fresh(v), call.Args[i+1]
		before = append(before, ir.Decl(fresh, arg))
		if g := in.function(arg); g != nil && !v.Reassigned {
			in.known[fresh], learnt = arg, true
			if g.Name == "" {
				in.mentions[g] += countLoads(f.Body, v)
			}
		}
	}
	body := cloner.Clone(f.Body)
	if learnt {
		in.replaceCalls(body)
	}
	body, value := withoutReturns(body, f.Result)
	return ir.Seq(append(before, body...), value)
}

func countLoads(list []*ir.Node, v *ir.Var) (count int) {
	ir.Each(list, func(n *ir.Node) {
		if n.Loads(v) {
			count++
		}
	})
	return count
}

// withoutReturns turns the body of a function into statements and the value after them.
func withoutReturns(body []*ir.Node, result *ir.Type) ([]*ir.Node, *ir.Node) {
	value := ir.Zero(result)
	if last := len(body) - 1; last >= 0 && body[last].Op == ir.OpReturn {
		body, value = body[:last], append(body[last].Args, value)[0]
	}
	if !anyShallow(body, func(n *ir.Node) bool { return n.Op == ir.OpReturn }) {
		return body, value
	}
	done, held := &ir.Label{Name: "done", Invented: true}, ir.Temp("value", result)
	body = ir.Expand(append(body, ir.Stmt(ir.OpReturn, value)), func(n *ir.Node) []*ir.Node {
		switch {
		case n.Op != ir.OpReturn:
			return ir.List(n)
		case result == ir.Void:
			return ir.List(ir.Goto(done))
		}
		return ir.List(ir.Assign(ir.Load(held), n.Args[0]).At(n.Site), ir.Goto(done))
	})
	body = append(body, ir.Mark(done))
	if result == ir.Void {
		return body, value
	}
	return append(ir.List(ir.Decl(held)), body...), ir.Load(held)
}
