package tune

import (
	"slices"
	"sync"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// No array outlives its block, so a block that is entered again and again can use the same one:
//
//	t := rt.NewArray[float64]("t", 1, 3)        t := rt.Reuse(&tSpares, "t", 1, 3)
//	...                                         ...; rt.Release(&tSpares, t)
//
// So can the copies for a value formal, and a copy that nothing could tell from its original is not made.

// ReuseArrays lets a block that is entered again use its arrays again.
func ReuseArrays(p *ir.Program) {
	if p.Indirect {
		return
	}
	dropCopies(p)
	kept := map[*ir.Var]bool{}
	if p.Package || p.HasExternal {
		kept = keptByGo(p)
	}
	var visit func(list []*ir.Node, repeated bool)
	visit = func(list []*ir.Node, repeated bool) {
		for _, n := range list {
			repeated = repeated || n.Op == ir.OpMark
			if n.Op == ir.OpBlock && repeated {
				reuseIn(n, kept)
			}
			if n.Op == ir.OpDeclFunc {
				visit(n.Func.Body, true)
			}
			visit(n.Body, repeated || isLoop(n))
			visit(n.Else, repeated)
		}
	}
	visit(p.Main.Body, false)
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node { return reuseCopies(n, kept) })
}

// dropCopies passes an array itself for a value formal, if the call stores into neither it nor the copy.
func dropCopies(p *ir.Program) {
	analysis := sync.OnceValue(func() *effects.Analysis { return effects.AnalyzeWith(p, classes.Analyze(p)) })
	ir.Each(p.Main.Body, func(call *ir.Node) {
		for i, x := range call.Args {
			if call.Op != ir.OpCall || x.Prim != prim.Copy {
				continue
			}
			element := ir.Deref(ir.Expr(ir.OpElem, ir.Of(ir.KindPtr, x.Type.Elem), x.Args[0]))
			if a := analysis(); !a.Of(call).Changes(a.Of(element)) {
				call.Args[i] = x.Args[0]
			}
		}
	})
}

// keptByGo finds the arrays that may reach the user's Go, which could keep them.
func keptByGo(p *ir.Program) map[*ir.Var]bool {
	var found []*ir.Var
	givers, explained := map[*ir.Var][]*ir.Var{}, map[*ir.Node]bool{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		if n.Op == ir.OpLoad && n.Type.Kind == ir.KindArray && !explained[n] {
			found = append(found, n.Var)
		}
		for i, x := range n.Args {
			switch f := n.Callee(); {
			case x.Op != ir.OpLoad || x.Type.Kind != ir.KindArray:
			case f != nil && !f.External:
				explained[x], givers[f.Params[i-1]] = true, append(givers[f.Params[i-1]], x.Var)
			case n.Op == ir.OpElem || n.Op == ir.OpPrim && n.Prim.Method:
				explained[x] = true
			}
		}
	})
	kept := map[*ir.Var]bool{}
	for i := 0; i < len(found); i++ {
		if v := found[i]; !kept[v] {
			kept[v], found = true, append(found, givers[v]...)
		}
	}
	return kept
}

// reuseCopies does the same for the copies of the arrays that a call passes by value.
func reuseCopies(call *ir.Node, kept map[*ir.Var]bool) *ir.Node {
	f := call.Callee()
	if f == nil || f.External {
		return call
	}
	var before, after []*ir.Node
	for i, x := range call.Args {
		if x.Prim == prim.Copy && !kept[f.Params[i-1]] {
			copied, spares := ir.Temp("copied", x.Type), sparesFor("copy", x.Type)
			copied.Reassigned = true
			made := ir.Assign(ir.Load(copied), ir.Apply(prim.ReuseCopy, ir.Addr(spares), x.Args[0]).At(x.Site))
			before, call.Args[i] = append(before, ir.Decl(copied)), ir.Seq(ir.List(made), ir.Load(copied))
			after = append(after, ir.Do(ir.Apply(prim.Release, ir.Addr(spares), ir.Load(copied))))
		}
	}
	if after == nil {
		return call
	}
	return ir.Seq(before, evaluateThen(call, after...))
}

func sparesFor(name string, t *ir.Type) *ir.Var {
	return &ir.Var{Name: name + "Spares", Type: t, Invented: true, Static: true}
}

func reuseIn(block *ir.Node, kept map[*ir.Var]bool) {
	for _, n := range block.Body {
		if n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Prim == prim.NewArray && !kept[n.Var] {
			made, spares := n.Args[0], sparesFor(n.Var.Name, n.Var.Type)
			n.Args[0] = ir.Apply(prim.Reuse, append(ir.List(ir.Addr(spares)), made.Args...)...).At(made.Site)
			block.Body = append(block.Body, ir.Do(ir.Apply(prim.Release, ir.Addr(spares), ir.Load(n.Var))))
		}
	}
}

// ReleaseOnExits keeps an array for the next time also if its block, or the call that it is a copy for, is left by a jump.
func ReleaseOnExits(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for end := 0; end < len(list); end++ {
				n := list[end]
				if n.Op != ir.OpDo || n.Args[0].Prim != prim.Release {
					continue
				}
				array := n.Args[0].Args[1].Var
				start := slices.IndexFunc(list[:end], func(d *ir.Node) bool { return d.Op == ir.OpDecl && d.Var == array })
				if start < 0 {
					continue
				}
				span := onEachExit(slices.Clone(list[start+1 : end+1]))
				list, end = slices.Concat(list[:start+1], span, list[end+1:]), start+len(span)
			}
			return list
		})
	})
}
