package tune

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/graph"
)

// A recursion cannot be inlined. If it hands a known thunk or procedure on unchanged, the call gets its own
// copy of the recursion, in which that actual is no parameter and can be inlined:
//
//	func walk(t int64, visit func(int64)) {          func walk2(t int64) {
//		... walk(left, visit); visit(key) ...            ... walk2(left); add(key) ...
//	}                                                }
//	walk(root, add)                                  walk2(root)

// findCircling finds the formals that can be their own actuals, directly or by way of others.
func findCircling(p *ir.Program) map[*ir.Var]bool {
	var formals []*ir.Var
	handedTo := map[*ir.Var][]*ir.Var{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		for i, x := range n.Args {
			if f := n.Callee(); f != nil && x.Op == ir.OpLoad && x.Type.Kind == ir.KindFunc {
				formals, handedTo[x.Var] = append(formals, x.Var), append(handedTo[x.Var], f.Params[i-1])
			}
		}
	})
	next, circling := func(v *ir.Var) []*ir.Var { return handedTo[v] }, map[*ir.Var]bool{}
	for _, component := range graph.Components(formals, next) {
		for _, v := range component {
			circling[v] = isCycle(component, next) && !v.Reassigned
		}
	}
	return circling
}

// isOpen reports whether f is being rewritten. It is then not whole, and its copy might call for another.
func (in *inliner) isOpen(f *ir.Func) bool {
	done, started := in.finished[f]
	return started && !done
}

func (in *inliner) worthSpecialising(f *ir.Func, call *ir.Node) bool {
	if !f.Recursive || in.isOpen(f) {
		return false
	}
	for i, v := range f.Params {
		if in.circling[v] && in.function(call.Args[i+1]) != nil {
			return true
		}
	}
	return false
}

// A family is the copies that one call needs.
type family struct {
	*inliner
	// fixed numbers the variables that hold the known actuals, from 1.
	fixed   map[*ir.Var]int
	members map[variantKey]*ir.Func
	copies  []*ir.Func
	// copied holds the originals. Each gets one copy, however the recursion shuffles its actuals.
	copied map[*ir.Func]bool
	heat   float64
}

func (in *inliner) specialise(f *ir.Func, call *ir.Node, heat float64) *ir.Node {
	size := sizeUpTo(f.Body, specialSize)
	if size > specialSize || !in.pays(bid{size, heat * roundsEach}) {
		return call
	}
	fam := &family{inliner: in, fixed: map[*ir.Var]int{}, members: map[variantKey]*ir.Func{}, copied: map[*ir.Func]bool{}, heat: heat * roundsEach}
	var before []*ir.Node
	for i, v := range f.Params {
		actual := ir.Temp(v.Name, v.Type)
		if in.circling[v] && in.function(call.Args[i+1]) != nil {
			fam.fixed[actual] = i + 1
		}
		before, call.Args[i+1] = append(before, ir.Decl(actual, call.Args[i+1])), ir.Load(actual)
	}
	in.learn(before)
	fam.redirect(f, call)
	for i := 0; i < len(fam.copies); i++ {
		fam.complete(fam.copies[i])
		before = append(before, ir.DeclFunc(fam.copies[i]))
	}
	// The copies must not get copies of the same recursion.
	done, started := in.finished[f]
	in.finished[f] = false
	for _, member := range fam.copies {
		in.finish(member, heat)
	}
	in.finished[f] = done
	if !started {
		delete(in.finished, f)
	}
	return ir.Seq(before, call)
}

// complete redirects the calls in a copy that hand the known actuals further round the recursion.
func (fam *family) complete(member *ir.Func) {
	fam.learn(member.Body)
	ir.Each(member.Body, func(n *ir.Node) {
		if f := n.Callee(); f != nil && !fam.isOpen(f) && slices.ContainsFunc(f.Params, func(v *ir.Var) bool { return fam.circling[v] }) {
			fam.redirect(f, n)
		}
	})
}

// actual gives the known actual that x is another name for, or nil.
func (fam *family) actual(x *ir.Node) *ir.Var {
	for ; x != nil && x.Op == ir.OpLoad; x = fam.known[x.Var] {
		if fam.fixed[x.Var] > 0 {
			return x.Var
		}
	}
	return nil
}

func (fam *family) redirect(f *ir.Func, call *ir.Node) {
	key, cloner := variantKey{original: f}, &ir.Cloner{Replace: map[*ir.Var]*ir.Node{}}
	rest, args := *f, []*ir.Node(nil)
	rest.Params = nil
	for i, v := range f.Params {
		if actual := fam.actual(call.Args[i+1]); actual != nil && fam.circling[v] {
			key.formals, cloner.Replace[v] = key.formals+fmt.Sprintln(i, fam.fixed[actual]), ir.Load(actual)
		} else {
			rest.Params, args = append(rest.Params, v), append(args, call.Args[i+1])
		}
	}
	if fam.members[key] == nil {
		if key.formals == "" || fam.copied[f] || fam.copies != nil && !fam.pays(bid{ir.Size(f.Body), fam.heat}) {
			return
		}
		fam.copied[f] = true
		member := cloneFunc(&rest, cloner)
		member.Recursive, fam.inliner.heat[member] = true, fam.heat
		fam.members[key], fam.copies = member, append(fam.copies, member)
	}
	call.Args = append(ir.List(ir.FuncRef(fam.members[key])), args...)
}
