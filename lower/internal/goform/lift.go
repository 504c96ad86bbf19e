package goform

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// A procedure that needs no enclosing activation becomes a top-level function. The main program has
// only one activation, so the variables of it that such a procedure uses become package-level:
//
//	begin integer n, i;                     var n int64
//	  procedure bump; n := n + 1;           func bump() { n = rt.Add(n, 1) }
//	  ...                                   func program() { var i int64; ... }

// Lift moves the procedures that use nothing local but the main program's variables, and are not marked to stay.
func Lift(p *ir.Program) {
	inProcedure := map[*ir.Func]bool{}
	p.EachFunc(func(f *ir.Func) {
		if !inProcedure[f] && f.Name != "" && !f.Invented {
			f.EachFunc(func(inner *ir.Func) { inProcedure[inner] = true })
		}
	})
	LiftWith(p, effects.Analyze(p), func(owner *ir.Func) bool { return !inProcedure[owner] })
}

// LiftWith lifts the procedures that use only the variables of functions that have one activation.
func LiftWith(p *ir.Program, a *effects.Analysis, single func(*ir.Func) bool) {
	var declared []*ir.Func
	freeVars, users, stays := map[*ir.Func][]*ir.Var{}, map[*ir.Func][]*ir.Func{}, map[*ir.Func]bool{}
	p.EachFunc(func(f *ir.Func) {
		if f.Name == "" || f == p.Main {
			return
		}
		declared = append(declared, f)
		inside := map[*ir.Func]bool{}
		f.EachFunc(func(inner *ir.Func) { inside[inner] = true })
		ir.Each(f.Body, func(n *ir.Node) {
			if n.Op == ir.OpFuncRef && !inside[n.Func] {
				users[n.Func] = append(users[n.Func], f)
			} else if n.Var != nil && !n.Var.Static && !inside[a.Var(n.Var).Owner] {
				freeVars[f] = append(freeVars[f], n.Var)
			}
		})
	})
	var stay func(f *ir.Func)
	stay = func(f *ir.Func) {
		if !stays[f] {
			stays[f] = true
			for _, user := range users[f] {
				stay(user)
			}
		}
	}
	for _, f := range declared {
		if f.Local || f.Stays || slices.ContainsFunc(freeVars[f], func(v *ir.Var) bool { return !single(a.Var(v).Owner) }) {
			stay(f)
		}
	}
	for _, f := range declared {
		if !stays[f] {
			for _, v := range freeVars[f] {
				v.Static = true
			}
			p.Funcs = append(p.Funcs, f)
		}
	}
	p.Main.Body = dropFirstZeros(ir.EditLists(p.Main.Body, moveComments))
	p.EachFunc(func(f *ir.Func) { settleStatics(f, stays) })
}

// moveComments lets the comments before the declaration of a static variable go with it.
func moveComments(list []*ir.Node) []*ir.Node {
	var out []*ir.Node
	for _, n := range list {
		if n.Op == ir.OpDecl && n.Var.Static && n.Var.Pos.IsValid() {
			first := lastStatement(out) + 1
			for _, comment := range out[first:] {
				n.Var.Doc = append(n.Var.Doc, comment.Value.(string))
			}
			out = out[:first]
		}
		out = append(out, n)
	}
	return out
}

// dropFirstZeros drops the declarations of static variables that are run once, when all is still zero.
func dropFirstZeros(list []*ir.Node) []*ir.Node {
	first := slices.IndexFunc(list, func(n *ir.Node) bool {
		return ir.Any(ir.List(n), func(n *ir.Node) bool { return n.Op == ir.OpMark }) && n.Op != ir.OpBlock && n.Op != ir.OpDeclFunc
	})
	if first < 0 {
		first = len(list)
	}
	once := slices.DeleteFunc(slices.Clone(list[:first]), func(n *ir.Node) bool {
		if n.Op == ir.OpBlock {
			n.Body = dropFirstZeros(n.Body)
		}
		return n.Op == ir.OpDecl && n.Var.Static && len(n.Args) == 0
	})
	return append(once, list[first:]...)
}

func settleStatics(f *ir.Func, stays map[*ir.Func]bool) {
	f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
		switch {
		case n.Op == ir.OpDeclFunc && !stays[n.Func]:
			return nil
		case n.Op == ir.OpDecl && n.Var.Static:
			return ir.List(asAssignment(n))
		case n.Op == ir.OpEach && n.Var.Static:
			element := ir.Temp(n.Var.Name, n.Var.Type)
			n.Var, n.Body = element, append(ir.List(ir.Assign(ir.Load(n.Var), ir.Load(element))), n.Body...)
		}
		return ir.List(n)
	})
	for i, v := range f.Params {
		if v.Static {
			f.Params[i] = ir.Temp(v.Name+"Actual", v.Type)
			f.Body = append(ir.List(ir.Assign(ir.Load(v), ir.Load(f.Params[i]))), f.Body...)
		}
	}
}

// asAssignment gives what a declaration does, once its variable is declared elsewhere.
func asAssignment(decl *ir.Node) *ir.Node {
	return ir.Assign(ir.Load(decl.Var), append(decl.Args, ir.Zero(decl.Var.Type))[0]).At(decl.Site)
}
