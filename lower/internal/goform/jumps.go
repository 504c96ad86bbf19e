package goform

import (
	"maps"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Go's goto cannot leave a function. A label that must be reached from one gets a value for each
// activation of its block, and the block's statements run inside rt.Catch:
//
//	procedure p; goto out;        out := rt.NewLabel()
//	p; ...                        p := func() { rt.Goto(out) }
//	out: S                        rt.Catch(func(at *rt.Label) {
//	                                  switch at { case out: goto out }
//	                                  p(); ...
//	                              out: S
//	                              }, out)
//
// That makes a function of the block, so a goto out of it needs the same treatment.

// FarJumps says which gotos and labels Go's own goto cannot serve.
type FarJumps struct {
	Gotos  map[*ir.Node]bool
	Labels map[*ir.Label]bool
	// InLoops holds the far labels in the body of a for statement that are named outside it, from where a jump must
	// not always reach them. It is true for those that are named there as values.
	InLoops  map[*ir.Label]bool
	catching bool
	// outside holds the labels that are named outside their scopes, like InLoops, and inLoops those of the bodies of for statements.
	outside, inLoops map[*ir.Label]bool
}

// FindFarJumps looks at a program. If catching is set, a scope with a far label counts as a function.
func FindFarJumps(p *ir.Program, catching bool) *FarJumps {
	far := &FarJumps{Gotos: map[*ir.Node]bool{}, Labels: map[*ir.Label]bool{}, catching: catching}
	far.outside, far.inLoops = map[*ir.Label]bool{}, map[*ir.Label]bool{}
	for known := -1; known != len(far.Labels); {
		known = len(far.Labels)
		far.visit(p.Main.Body, map[*ir.Label]int{}, 1)
	}
	far.InLoops = maps.Clone(far.outside)
	maps.DeleteFunc(far.InLoops, func(l *ir.Label, _ bool) bool { return !far.inLoops[l] || !far.Labels[l] })
	return far
}

// visit is given the depth of functions at which each label in scope stands.
func (far *FarJumps) visit(list []*ir.Node, inScope map[*ir.Label]int, depth int) {
	ir.WalkList(list, func(n *ir.Node) bool {
		if (n.Op == ir.OpGoto || n.Op == ir.OpLabelRef) && inScope[n.Label] == 0 {
			far.outside[n.Label] = far.outside[n.Label] || n.Op == ir.OpLabelRef
		}
		switch n.Op {
		case ir.OpClosure, ir.OpDeclFunc:
			if n.Func.Local {
				far.noteLoopLabels(n.Func.Body)
			}
			far.visit(n.Func.Body, inScope, depth+1)
		case ir.OpLabelRef:
			far.Labels[n.Label] = true
		case ir.OpGoto:
			if inScope[n.Label] != depth && n.Label.Token != nil {
				far.Gotos[n], far.Labels[n.Label] = true, true
			}
		case ir.OpLoop, ir.OpEach:
			far.noteLoopLabels(n.Body)
		case ir.OpScope:
			inner := depth
			if far.catching && far.Of(n) != nil {
				inner++
			}
			for _, l := range n.Labels {
				inScope[l] = inner
			}
			far.visit(n.Body, inScope, inner)
			for _, l := range n.Labels {
				delete(inScope, l)
			}
			return false
		}
		return true
	})
}

// noteLoopLabels leaves out the labels of a block that has been inlined: the body declares those itself.
func (far *FarJumps) noteLoopLabels(body []*ir.Node) {
	declared := map[*ir.Var]bool{}
	for _, n := range body {
		if IsToken(n) {
			declared[n.Var] = true
		}
		for _, l := range n.Labels {
			if !declared[l.Token] {
				far.inLoops[l] = true
			}
		}
	}
}

// Of lists the far labels of a scope.
func (far *FarJumps) Of(scope *ir.Node) []*ir.Label {
	if !slices.ContainsFunc(scope.Labels, func(l *ir.Label) bool { return far.Labels[l] }) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(scope.Labels), func(l *ir.Label) bool { return !far.Labels[l] })
}

// Resolve turns labels as values into their tokens, drops the other tokens, and lets statement replace
// each far goto (as an OpJump), jump and scope with far labels.
func (far *FarJumps) Resolve(p *ir.Program, statement func(*ir.Node) []*ir.Node) {
	tokens := map[*ir.Var]bool{}
	for l := range far.Labels {
		tokens[l.Token] = true
	}
	var funcs []*ir.Func
	p.EachFunc(func(f *ir.Func) { funcs = append(funcs, f) })
	for _, f := range funcs {
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			if n.Op == ir.OpLabelRef {
				return ir.Load(n.Label.Token)
			}
			if far.Gotos[n] {
				return ir.Stmt(ir.OpJump, ir.Load(n.Label.Token)).At(n.Site)
			}
			return n
		})
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			switch {
			case IsToken(n) && !tokens[n.Var]:
				return nil
			case n.Op == ir.OpScope && far.Of(n) == nil:
				return n.Body
			case n.Op == ir.OpScope || n.Op == ir.OpJump:
				return statement(n)
			}
			return ir.List(n)
		})
	}
}

// IsToken reports whether n declares the value of a label.
func IsToken(n *ir.Node) bool {
	return n.Op == ir.OpDecl && len(n.Args) == 1 && n.Args[0].Prim == prim.NewLabel
}

// CatchJumps implements far jumps with rt.Goto and rt.Catch.
func CatchJumps(p *ir.Program) {
	far := FindFarJumps(p, true)
	far.Resolve(p, func(n *ir.Node) []*ir.Node {
		if n.Op == ir.OpJump {
			return ir.List(ir.Do(ir.Apply(prim.Goto, n.Args[0]).At(n.Site)))
		}
		at := ir.Temp("at", ir.LabelType)
		var cases, tokens []*ir.Node
		for _, l := range far.Of(n) {
			cases, tokens = append(cases, ir.Case(ir.Load(l.Token), ir.Goto(l))), append(tokens, ir.Load(l.Token))
		}
		block := &ir.Func{Params: []*ir.Var{at}, Result: ir.Void, Body: append(ir.List(ir.Switch(ir.Load(at), cases, nil)), n.Body...)}
		return ir.List(ir.Do(ir.Apply(prim.Catch, append(ir.List(ir.Closure(block)), tokens...)...)))
	})
}
