package lower

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// Each element of a for list becomes a Go loop or an assignment:
//
//	for i := 1 step 1 until n do S     for i = 1; i <= n; i = rt.Add(i, 1) { S }
//	for i := a step d until n do S     for i = a; rt.Within(i, n, d); i = rt.Add(i, d) { S }
//	for x := e while b do S            for x = e; b; x = e { S }
//	for i := 2, 3, 5 do S              for _, i = range []int64{2, 3, 5} { S }
//
// Several elements share the body: a small one is copied, and any other becomes a local function.

// smallText is the most nodes that are lowered twice.
const smallText = 24

func isSmall(n ast.Node) bool {
	size := 0
	ast.Walk(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Labeled, *ast.For, *ast.Loop:
			size += smallText
		case *ast.Block:
			size += smallText * len(n.Decls)
		}
		size++
		return size <= smallText
	})
	return size <= smallText
}

func (l *lowerer) forStatement(s *ast.For) {
	v := l.leftPart(s.Var)
	body := func() { l.round(s.Body, s.Labels) }
	if len(s.Elements) > 1 && (l.constantList(s, v, body) || l.porting && l.testLast(s, v, body)) {
		return
	}
	if len(s.Elements) > 3 || len(s.Elements) > 1 && !isSmall(s.Body) {
		fn := &ir.Func{Name: "body", Invented: true, Local: true, Result: ir.Void, Body: l.collect(body)}
		l.emit(ir.DeclFunc(fn))
		body = func() { l.emit(ir.Do(ir.Call(ir.FuncRef(fn)))) }
	}
	for _, e := range s.Elements {
		first := func() { l.write(v, l.as(e.Value, v.typ)) }
		switch {
		case e.Once:
			start := l.as(e.Value, v.typ)
			if l.mayCall(e.Value) || l.mayCall(e.Until) {
				start = l.hold("first", start)()
			}
			last := l.hold("last", l.number(e.Until))
			l.write(v, start)
			l.stepLoop(v, e, last, l.collect(body))
		case e.Step != nil:
			first()
			l.stepLoop(v, e, func() *ir.Node { return l.number(e.Until) }, l.collect(body))
		case e.While != nil && isSmall(e.Value):
			first()
			l.emit(ir.Loop(l.as(e.While, ir.Bool), l.collect(body), l.collect(first)).At(v.site))
		case e.While != nil:
			l.emit(ir.Loop(ir.Const(true), l.collect(func() {
				first()
				l.emit(ir.If(ir.Not(l.as(e.While, ir.Bool)), ir.List(ir.Stmt(ir.OpBreak)), nil))
				body()
			}), nil).At(v.site))
		default:
			first()
			body()
		}
	}
}

// constantList lowers a list of constants to a range loop, and reports whether it is one.
func (l *lowerer) constantList(s *ast.For, v *place, body func()) bool {
	if !v.typ.IsScalar() || slices.ContainsFunc(s.Elements, func(e *ast.ForElement) bool { return e.Step != nil || e.While != nil }) {
		return false
	}
	list := ir.Expr(ir.OpList, ir.Of(ir.KindSlice, v.typ))
	for _, e := range s.Elements {
		x := l.as(e.Value, v.typ)
		if x.Op != ir.OpConst && (!l.porting || !l.isLeftAlone(e.Value, s)) {
			return false
		}
		list.Args = append(list.Args, x)
	}
	loop := ir.Stmt(ir.OpEach, list).At(v.site)
	loop.Var = ir.Temp("element", v.typ)
	loop.Body = l.collect(func() {
		l.write(v, ir.Load(loop.Var))
		body()
	})
	l.emit(loop)
	return true
}

// stepLoop follows ISO 1538: the step is evaluated once before each test, and the limit in each test.
func (l *lowerer) stepLoop(v *place, e *ast.ForElement, limit func() *ir.Node, body []*ir.Node) {
	step := l.number(e.Step)
	var held *ir.Var
	if step.Op != ir.OpConst && (step.Op != ir.OpLoad || v.form != flow.Direct || l.mayCall(e.Until)) {
		held = ir.Temp("step", step.Type)
		l.emit(ir.Decl(held, step))
		step = ir.Load(held)
	}
	post := l.collect(func() {
		if held != nil {
			l.emit(ir.Assign(ir.Load(held), l.number(e.Step)))
		}
		l.write(v, arithmetic(token.Plus, l.read(v), ir.Copy(step), v.site))
	})
	l.emit(ir.Loop(within(l.read(v), limit(), step, v.site), body, post).At(v.site))
}

// within is (v - limit) * sign(step) <= 0, without the subtraction.
func within(v, limit, step *ir.Node, site *ir.Site) *ir.Node {
	if known := convert(step, ir.Real, site); known.Op == ir.OpConst && known.Value != 0.0 {
		if known.Value.(float64) > 0 {
			return relation(ir.OpAtMost, v, limit, site)
		}
		return relation(ir.OpAtLeast, v, limit, site)
	}
	v, limit = balance(v, limit, site)
	switch {
	case v.Type == ir.Value:
		v, limit = ir.Apply(prim.Compare, v, limit).At(site), ir.Const(0.0)
	case v.Type == ir.Int && step.Type != ir.Int:
		step = ir.Apply(prim.Sign, convert(step, ir.Real, site)).At(site)
	}
	return ir.Apply(prim.Within, v, limit, convert(step, v.Type, site))
}
