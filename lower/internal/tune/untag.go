package tune

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// A procedure with tagged formals gets a variant for each set of tags that its calls show. A variant takes
// typed thunks, and the calls in it show their tags in turn, so this also works through recursion:
//
//	func twice(x rt.Thunk) { rt.Store(x(), ...) }                 func twice(x func() *int64) { *x() = ... }
//	twice(func() rt.Value { return rt.Variable(&i) })             twice(func() *int64 { return &i })

type untagger struct {
	tagFolder
	variants map[variantKey]*ir.Func
	// unplaced holds the variants that are not yet declared beside their originals.
	unplaced map[*ir.Func][]*ir.Func
	waiting  []*ir.Func
	room     int
}

type variantKey struct {
	original *ir.Func
	formals  string
}

// A tagging says how a variant takes a formal: as a value of some type, or as a function that gives the payload.
type tagging struct {
	tags
	direct bool
}

// Untagging and inlining feed each other at most mostRounds times, and less often where that would take more than roundsWork nodes.
const (
	mostRounds = 3
	roundsWork = 50000
)

// Untag removes the tags that are known.
func Untag(p *ir.Program) { untag(p) }

// Again repeats the passes that resolve calls for as long as inlining has shown further tags.
func Again(p *ir.Program) {
	for range min(mostRounds, 1+roundsWork/max(1, ir.Size(p.Main.Body))) {
		if !untag(p) {
			return
		}
		Weaken(p)
		inline(p, laterGrowth)
		Simplify(p)
	}
}

func hasTags(p *ir.Program) bool {
	return ir.Any(p.Main.Body, func(n *ir.Node) bool { return n.Type == ir.Value })
}

func untag(p *ir.Program) (changed bool) {
	if !hasTags(p) {
		return false
	}
	changed = makeVariants(p).changed
	Prune(p)
	return changed
}

func makeVariants(p *ir.Program) *untagger {
	u := &untagger{
		variants: map[variantKey]*ir.Func{}, unplaced: map[*ir.Func][]*ir.Func{}, waiting: []*ir.Func{p.Main},
		room: ir.Size(p.Main.Body) + growthBase,
	}
	u.moves = ir.Any(p.Main.Body, func(n *ir.Node) bool {
		return n.Prim == prim.Redeclare && (p.Indirect || slices.ContainsFunc(n.Args[2:], func(bound *ir.Node) bool { return bound.Op != ir.OpConst }))
	})
	for i := 0; i < len(u.waiting); i++ {
		body := u.waiting[i].Body
		for again := true; again; again = u.retypeVariables(body) {
			ir.RewriteAll(body, u.fold)
		}
		ir.Each(body, u.redirect)
	}
	u.place(p.Main)
	return u
}

// retypeVariables keeps only the payload in each variable whose values all have the same tags.
func (u *untagger) retypeVariables(body []*ir.Node) bool {
	known, types := map[*ir.Var]tags{}, map[*ir.Var]*ir.Type{}
	ir.Each(body, func(n *ir.Node) {
		if n.Op == ir.OpDecl && n.Var.Type == ir.Value && len(n.Args) == 1 {
			if t, payload := split(n.Args[0]); payload != nil {
				known[n.Var], types[n.Var] = t, payload.Type
			}
		}
	})
	if len(known) == 0 {
		return false
	}
	ir.Each(body, func(n *ir.Node) {
		if v := n.Assigned(); v != nil {
			if t, _ := split(n.Args[1]); t != known[v] || !t.isPlain() {
				delete(known, v)
			}
		}
	})
	for v := range known {
		v.Type = types[v]
	}
	ir.RewriteAll(body, func(n *ir.Node) *ir.Node {
		switch {
		case n.Op == ir.OpDecl && known[n.Var].maker != nil:
			_, n.Args[0] = split(n.Args[0])
		case n.Op == ir.OpLoad && known[n.Var].maker != nil:
			return known[n.Var].wrap(ir.Load(n.Var))
		case n.Op == ir.OpAssign && n.Args[0].Op == ir.OpPrim:
			_, n.Args[0] = split(n.Args[0])
			_, n.Args[1] = split(n.Args[1])
		}
		return n
	})
	u.changed = u.changed || len(known) > 0
	return len(known) > 0
}

// redirect makes a call use the variant for its tags.
func (u *untagger) redirect(call *ir.Node) {
	f := call.Callee()
	if f == nil || f.External {
		return
	}
	ways, args, key := map[int]tagging{}, slices.Clone(call.Args[1:]), variantKey{original: f}
	for i, v := range f.Params {
		if way, arg := untagged(args[i]); arg != nil && !v.Reassigned {
			ways[i], args[i] = way, arg
			key.formals += fmt.Sprintln(i, way.maker.Name, way.views, arg.Type)
		}
	}
	if len(ways) > 0 && u.variants[key] == nil && u.room > 0 {
		u.variants[key] = u.variant(f, ways, args)
	}
	if variant := u.variants[key]; variant != nil {
		call.Args, u.changed = append(ir.List(ir.FuncRef(variant)), args...), true
	}
}

// untagged gives what a variant takes in place of a tagged thunk, or nil.
func untagged(thunk *ir.Node) (tagging, *ir.Node) {
	before, literal := unwrap(nil, thunk)
	x := goform.Yields(literal)
	if x == nil {
		return tagging{}, nil
	}
	t, payload := split(x)
	switch {
	case payload == nil:
		return tagging{}, nil
	case handedOn(t, payload) != nil:
		return tagging{tags: t}, ir.Seq(before, handedOn(t, payload))
	case t.isPlain():
		payload = ir.Expr(ir.OpCell, ir.Of(ir.KindPtr, t.own), payload)
	case !t.isVariable() && isInert(payload) && (payload.Var == nil || !payload.Var.Reassigned):
		return tagging{t, true}, ir.Seq(before, payload)
	}
	return tagging{tags: t}, ir.Seq(before, ir.Lambda(payload))
}

// handedOn gives the formal of a variant, if a payload does no more than rebuild does with it. Otherwise it gives nil.
// A literal around it would make a chain as long as a recursion is deep.
func handedOn(t tags, payload *ir.Node) *ir.Node {
	if t.isPlain() {
		if payload.Op != ir.OpDeref {
			return nil
		}
		payload = payload.Args[0]
	}
	if payload.Op == ir.OpCall && payload.Site == nil && len(payload.Args) == 1 && payload.Args[0].Op == ir.OpLoad && !payload.Args[0].Var.Reassigned {
		return payload.Args[0]
	}
	return nil
}

func (u *untagger) variant(f *ir.Func, ways map[int]tagging, args []*ir.Node) *ir.Func {
	u.place(f)
	u.room -= ir.Size(f.Body)
	variant, formals := cloneFunc(f, &ir.Cloner{}), map[*ir.Var]tagging{}
	for i, way := range ways {
		variant.Params[i].Type, formals[variant.Params[i]] = args[i].Type, way
	}
	// Each use first becomes a literal, which a call then opens.
	literals := map[*ir.Node]bool{}
	ir.RewriteAll(variant.Body, func(n *ir.Node) *ir.Node {
		if way, found := formals[n.Var]; found {
			n = ir.Lambda(way.rebuild(n.Var))
			literals[n] = true
		} else if n.Op == ir.OpCall && literals[n.Args[0]] {
			return within(goform.Yields(n.Args[0]), n.Site)
		}
		return n
	})
	u.unplaced[f], u.waiting = append(u.unplaced[f], variant), append(u.waiting, variant)
	return variant
}

// rebuild gives the tagged value that a variant's formal stands for.
func (way tagging) rebuild(formal *ir.Var) *ir.Node {
	x := ir.Load(formal)
	if !way.direct {
		x = ir.Call(x)
	}
	if way.isPlain() {
		x = ir.Deref(x)
	}
	return way.wrap(x)
}

// place declares the new variants of the functions inside f.
func (u *untagger) place(f *ir.Func) {
	f.EachFunc(func(inner *ir.Func) {
		if !anyShallow(inner.Body, func(n *ir.Node) bool { return n.Op == ir.OpDeclFunc && u.unplaced[n.Func] != nil }) {
			return
		}
		inner.Body = ir.Expand(inner.Body, func(n *ir.Node) []*ir.Node {
			list := ir.List(n)
			for i := 0; i < len(list) && n.Op == ir.OpDeclFunc; i++ {
				for _, variant := range u.unplaced[list[i].Func] {
					list = append(list, ir.DeclFunc(variant).At(n.Site))
				}
				delete(u.unplaced, list[i].Func)
			}
			return list
		})
	})
}

// cloneFunc copies a function. Its calls of itself stay calls of the original.
func cloneFunc(f *ir.Func, cloner *ir.Cloner) *ir.Func {
	clone := *f
	clone.Params = nil
	for _, v := range f.Params {
		clone.Params = append(clone.Params, cloner.Fresh(v))
	}
	clone.Body = cloner.Clone(f.Body)
	return &clone
}

// within gives x the sites that it has when a call at a site is what evaluates it.
func within(x *ir.Node, call *ir.Site) *ir.Node {
	eachShallow(ir.List(x), func(n *ir.Node) { n.Site = n.Site.Within(call) })
	return x
}
