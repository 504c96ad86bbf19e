package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/goform"
)

// rewrite gives the weakened formals, their uses and their actuals the ways that have been chosen.
func (w *weakener) rewrite(p *ir.Program, weakened []*formal) {
	// A formal that is passed on gets a literal, in which it is called like anywhere else.
	params := map[*ir.Node][]*ir.Var{}
	ir.Each(p.Main.Body, func(n *ir.Node) {
		if n.Op != ir.OpCall || len(n.Args) == 1 {
			return
		}
		params[n] = paramsOf(w.classes, n)
		for i, v := range params[n] {
			if before, x := unwrap(nil, n.Args[i+1]); x.Op == ir.OpLoad && min(w.passingOf(x.Var), w.passingOf(v)) != asThunk {
				n.Args[i+1] = ir.Seq(before, ir.Lambda(ir.Call(x)))
			}
		}
	})
	for _, f := range weakened {
		for _, v := range f.vars() {
			switch v.Type = v.Type.Elem; {
			case f.passing == asGetter:
				v.Type = ir.FuncOf(v.Type.Elem)
			case !f.passing.isPointer():
				v.Type = v.Type.Elem
			}
		}
	}
	w.retypeProcedures(p)
	for _, f := range weakened {
		if f.passing.isLikely() {
			f.addUnsure()
		}
	}
	ir.RewriteAll(p.Main.Body, func(n *ir.Node) *ir.Node {
		switch v := evaluated(n); w.passingOf(v) {
		case asValue:
			return ir.Expr(ir.OpCell, n.Type, ir.Load(v))
		case asPointer:
			return ir.Load(v)
		case asLikelyValue:
			return ir.Expr(ir.OpCell, n.Type, w.formals[v].likelyUse(v, n.Site))
		case asLikelyPointer:
			return w.formals[v].likelyUse(v, n.Site)
		case asGetter:
			return ir.Expr(ir.OpCell, n.Type, ir.Call(ir.Load(v)).At(n.Site))
		}
		if params[n] != nil {
			return w.weakCall(n, params[n])
		}
		return n
	})
}

// retypeProcedures gives each variable and expression that stands for procedures their new heading.
func (w *weakener) retypeProcedures(p *ir.Program) {
	var retyped func(t *ir.Type, c *classes.Class) *ir.Type
	retyped = func(t *ir.Type, c *classes.Class) *ir.Type {
		if c.Foreign || t.Variadic || len(t.Params) == 0 {
			return t
		}
		heading := ir.FuncOf(t.Elem)
		for i, param := range t.Params {
			if c.Funcs != nil {
				param = c.Funcs[0].Params[i].Type
			}
			heading.Params = append(heading.Params, retyped(param, c.Param(i)))
		}
		return heading
	}
	variable := func(v *ir.Var) {
		if len(v.Type.Params) > 0 {
			v.Type = retyped(v.Type, w.classes.Var(v))
		}
	}
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			variable(v)
		}
		eachShallow(f.Body, func(n *ir.Node) {
			if n.Op == ir.OpDecl {
				variable(n.Var)
			} else if len(n.Type.Params) > 0 {
				n.Type = retyped(n.Type, w.classes.Of(n))
			}
		})
	})
}

func (w *weakener) weakCall(call *ir.Node, params []*ir.Var) *ir.Node {
	var early []*formal
	for i, v := range params {
		f := w.formals[v]
		if f == nil || f.passing == asThunk {
			continue
		}
		before, thunk := unwrap(nil, call.Args[i+1])
		x := weakActual(f.passing, thunk)
		if w.kept[actual{call, i}] {
			cells, getter := remembered(v.Name, ir.Follow(goform.Yields(thunk)))
			before, x = append(before, cells...), getter
		}
		if f.passing <= asPointer && anyShallow(ir.List(x), func(n *ir.Node) bool { return mayFault(n) || n.Op == ir.OpCall }) {
			x, early = within(x, f.use.Within(call.Site)), append(early, f)
		}
		call.Args[i+1] = ir.Seq(before, x)
	}
	isLikely := func(v *ir.Var) bool { return w.passingOf(v).isLikely() }
	if early == nil && !slices.ContainsFunc(params, isLikely) {
		return call
	}
	// The other actuals come first, and then these in the order in which the procedure uses them.
	var before []*ir.Node
	hold := func(i int) {
		before, call.Args[i+1] = unwrap(before, call.Args[i+1])
		if x := call.Args[i+1]; !isInert(x) || x.Op == ir.OpLoad && x.Type.Kind != ir.KindFunc {
			held := ir.Temp(params[i].Name, x.Type)
			before, call.Args[i+1] = append(before, ir.Decl(held, x)), ir.Load(held)
		}
	}
	for i, v := range params {
		if slices.Contains(early, w.formals[v]) || isLikely(v) {
			before, call.Args[i+1] = unwrap(before, call.Args[i+1])
		} else {
			hold(i)
		}
	}
	slices.SortFunc(early, func(a, b *formal) int { return len(a.opening) - len(b.opening) })
	for _, f := range early {
		hold(f.index)
	}
	return ir.Seq(append(before, w.withLikely(call, params)...), call)
}

func mayFault(n *ir.Node) bool { return n.Checked || n.Op == ir.OpElem || n.Does(ir.Faults) }

func weakActual(way passing, thunk *ir.Node) *ir.Node {
	x := goform.Yields(thunk)
	if way.isPointer() {
		return x
	}
	x = ir.Follow(x)
	switch {
	case way != asGetter:
		return x
	case x.Op == ir.OpCall && x.Site == nil && len(x.Args) == 1 && x.Args[0].Op == ir.OpLoad:
		return x.Args[0]
	}
	return ir.Lambda(x)
}
