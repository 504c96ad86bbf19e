package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ast"
	"github.com/alg2go/alg2go/internal/flow"
	"github.com/alg2go/alg2go/internal/ir"
)

func (l *lowerer) statement(s ast.Stmt) {
	if s == nil {
		return
	}
	if s != l.program.Main {
		l.comments(s.Leading().Comments)
	}
	l.traceStatement(s)
	site := l.siteOf(s)
	switch s := s.(type) {
	case *ast.Block:
		l.block(s)
	case *ast.Labeled:
		l.emit(ir.Mark(l.bindings[s.Label].label).At(site))
		l.traceFrame("Resume")
		l.statement(s.Stmt)
	case *ast.Assign:
		l.assignment(s)
	case *ast.Goto:
		l.jump(s.Target)
	case *ast.CallStmt:
		l.emit(ir.Do(l.call(s.Call)).At(site))
	case *ast.If:
		test := l.as(s.Cond, ir.Bool)
		l.emit(ir.If(test, l.collect(func() { l.statement(s.Then) }), l.collect(func() { l.statement(s.Else) })).At(site))
	case *ast.For:
		l.forStatement(s)
	case *ast.Return:
		if s.Value != nil {
			l.write(l.resultPlace(l.proc.Object, site), l.value(s.Value))
		}
		l.emit(ir.Goto(l.exit).At(site))
	}
}

func (l *lowerer) resultPlace(function *ast.Object, site *ir.Site) *place {
	result := l.bindings[function].result
	return &place{typ: result.Type, site: site, locate: func() *ir.Node { return ir.Load(result) }}
}

// leftPart gives the place of a left part, or one that faults if it is no variable after all.
func (l *lowerer) leftPart(e ast.Expr) *place {
	o, site := ast.Named(e), l.siteOf(e)
	if o.Kind == ast.Procedure && !o.IsFormal() {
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
	if isArray(s.Value) || slices.ContainsFunc(s.Left, isArray) {
		l.arrayAssignment(s)
		return
	}
	var places []*place
	moving := false
	for _, e := range s.Left {
		p := l.leftPart(e)
		if index, ok := e.(*ast.Index); ok && l.bindings[index.Name.Object].moves && l.mayCall(s.Value) {
			p, moving = l.movingElement(index, p), true
		} else if len(s.Left) > 1 {
			p = l.pin(p)
		}
		places = append(places, p)
	}
	x, last := l.value(s.Value), places[len(places)-1]
	if len(places) == 1 && !moving {
		l.write(last, convert(x, last.typ, l.siteOf(s.Value)))
		return
	}
	if !slices.ContainsFunc(places, func(p *place) bool { return p.typ != last.typ }) {
		if x = convert(x, last.typ, l.siteOf(s.Value)); last.form == flow.Direct && x.Op != ir.OpConst {
			l.write(last, x)
			for _, p := range places[:len(places)-1] {
				l.write(p, l.read(last))
			}
			return
		}
	}
	value := l.hold("value", x)
	for _, p := range places {
		l.write(p, value())
	}
}

// movingElement checks an element of an own array now, but finds its address after the right side,
// which may enter the array's block again and move it.
func (l *lowerer) movingElement(e *ast.Index, p *place) *place {
	var held []func() *ir.Node
	for _, s := range l.subscripts(e) {
		held = append(held, l.hold("subscript", s))
	}
	p.locate = func() *ir.Node {
		var subscripts []*ir.Node
		for _, s := range held {
			subscripts = append(subscripts, s())
		}
		return element(l.whole(e.Name.Object, e), subscripts, p.site)
	}
	l.emit(ir.Do(p.locate()))
	return p
}

// mayCall reports whether evaluating e may run a procedure or a thunk.
func (l *lowerer) mayCall(e ast.Expr) (calls bool) {
	ast.Walk(e, func(n ast.Node) bool {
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
		if l.assignArray(target(), value(), l.siteOf(s)); l.traces() {
			l.emit(l.hook("Store", ir.IntConst(s.Pos.Line()), target()))
		}
	}
}

func (l *lowerer) assignArray(target, x *ir.Node, site *ir.Site) {
	switch {
	case target.Type == ir.Value || !target.Type.Equal(x.Type):
		x = l.storeTagged(tagArray(target), tagArray(x), site)
	case l.program.Indirect:
		x = ir.Method("Rebind", ir.Faults|ir.ReadsShape|ir.WritesShape, ir.Void, target, x)
	default:
		x = ir.Method("Assign", ir.Faults|ir.ReadsShape|ir.ReadsMemory|ir.WritesMemory, ir.Void, target, x)
	}
	l.emit(ir.Do(x.At(site)))
}
