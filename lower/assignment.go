package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// leftPart gives the place of a left part, or one that faults if it is no variable after all.
func (l *lowerer) leftPart(e ast.Expr) *place {
	o, site := ast.Named(e), l.siteOf(e)
	if o != nil && o.Kind == ast.Procedure && !o.IsFormal() {
		return l.resultPlace(o, site)
	}
	if p := l.place(e); p != nil {
		return p
	}
	return &place{form: flow.Tagged, typ: ir.Value, site: site, locate: func() *ir.Node {
		return misfit(ir.Value, site, "cannot assign to %s like this: its actual is %s", o.Name, l.info.Shape(o).Article())
	}}
}

// assignment locates every left part, from left to right, before it evaluates the right side (Report 4.2.3).
func (l *lowerer) assignment(s *ast.Assign) {
	isArray := func(e ast.Expr) bool { return l.info.ShapeOf(e).Kind == ast.Array }
	// Where both sides are tagged, one alternative may be all that shows an array.
	chooses := l.info.ShapeOf(s.Left[0]).Kind == ast.Unspecified && slices.ContainsFunc(ast.Alternatives(ast.Branch(s.Value)), isArray)
	if chooses || isArray(s.Value) || slices.ContainsFunc(s.Left, isArray) {
		l.arrayAssignment(s)
		return
	}
	if len(s.Left) > 1 && l.storeInTurn(s) {
		return
	}
	var places []*place
	for _, e := range s.Left {
		p := l.leftPart(e)
		if len(s.Left) > 1 {
			p = l.pin(p)
			once(p.locate)
		}
		places = append(places, p)
	}
	x, last := l.value(s.Value), places[len(places)-1]
	if len(places) == 1 {
		l.write(last, convert(x, last.typ, l.siteOf(s.Value)))
		return
	}
	if alike(places) {
		x = convert(x, last.typ, l.siteOf(s.Value))
		// A variable that takes the value can hold it for the others.
		for i, holder := range slices.Backward(places) {
			if holder.form == flow.Direct && x.Op != ir.OpConst {
				l.write(holder, x)
				places, x = slices.Delete(places, i, i+1), l.read(holder)
				break
			}
		}
	}
	value := func() *ir.Node { return ir.Copy(x) }
	if x.Op != ir.OpLoad || !alike(places) {
		value = once(l.hold("value", x))
	}
	for _, p := range places {
		l.write(p, value())
	}
}

// once marks the temporary that held gives, if it is one, as serving a single assignment.
func once(held func() *ir.Node) func() *ir.Node {
	if x := held(); x.Op == ir.OpLoad && x.Var.Invented {
		x.Var.Once = true
	}
	return held
}

// alike reports whether storing one value in all the places converts it at most once.
func alike(places []*place) bool {
	return !slices.ContainsFunc(places, func(p *place) bool { return p.typ != places[0].typ || p.form == flow.Tagged })
}

// storeInTurn lowers a[i] := b[j] := k := 0 to three assignments, and reports whether nothing can tell the difference.
func (l *lowerer) storeInTurn(s *ast.Assign) bool {
	var elements, variables []*place
	for _, e := range s.Left {
		index, subscripted := e.(*ast.Index)
		switch {
		case ast.Named(e) == nil || l.mayCall(e) || subscripted && slices.ContainsFunc(index.Subscripts, l.mayReadElement):
			return false
		case subscripted:
			elements = append(elements, l.leftPart(e))
		default:
			variables = append(variables, l.leftPart(e))
		}
	}
	places := append(elements, variables...)
	if elements == nil || !alike(places) || !isSmall(s.Value) {
		return false
	}
	x := l.as(s.Value, places[0].typ)
	if x.Op != ir.OpConst && x.Op != ir.OpLoad {
		return false
	}
	for _, p := range places {
		l.write(p, ir.Copy(x))
	}
	return true
}

// mayReadElement reports whether e has a subscripted variable, or a formal that may point at one.
func (l *lowerer) mayReadElement(e ast.Expr) (reads bool) {
	ast.Walk(e, func(n ast.Node) bool {
		if _, follows := n.(*ast.Deref); follows {
			reads = true
		}
		if o := ast.Named(n); o != nil {
			b := l.bindings[o]
			reads = reads || l.info.Shape(o).Kind == ast.Array || b != nil && b.form == flow.Pointer
		}
		return !reads
	})
	return reads
}

// mayCall reports whether evaluating e may run a procedure or a thunk.
func (l *lowerer) mayCall(e ast.Expr) (calls bool) {
	ast.Walk(e, func(n ast.Node) bool {
		if _, updates := n.(*ast.Update); updates {
			calls = true
		}
		if id, ok := n.(*ast.Ident); ok {
			if b := l.bindings[id.Object]; b != nil && (b.form >= flow.Thunk || l.info.Shape(id.Object).Kind >= ast.Procedure) {
				calls = true
			}
		}
		return !calls
	})
	return calls
}

func (l *lowerer) arrayAssignment(s *ast.Assign) {
	steady := func(x *ir.Node) func() *ir.Node {
		if x.Op == ir.OpLoad || len(s.Left) == 1 && !l.tracing {
			return func() *ir.Node { return ir.Copy(x) }
		}
		return l.hold("array", x)
	}
	var targets []func() *ir.Node
	for _, e := range s.Left {
		targets = append(targets, steady(l.array(e)))
	}
	value := steady(l.array(s.Value))
	for _, target := range targets {
		l.assignArray(target(), value(), l.siteOf(s))
		if l.traces() {
			l.emit(hook(prim.TraceStore, ir.IntConst(s.Pos.Line()), target()))
		}
	}
}

func (l *lowerer) assignArray(target, x *ir.Node, site *ir.Site) {
	switch {
	case target.Type == ir.Value || !target.Type.Equal(x.Type):
		x = l.storeTagged(tagArray(target), tagArray(x), site)
	case l.program.Indirect:
		x = ir.Apply(prim.Rebind, target, x)
	default:
		x = ir.Apply(prim.Assign, target, x)
	}
	l.emit(ir.Do(x.At(site)))
}
