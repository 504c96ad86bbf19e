package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/internal/syntax/ast"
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
		if s.Decls != nil {
			l.traceOutside(s)
		}
	case *ast.Labeled:
		l.emit(ir.Mark(l.bindings[s.Label].label).At(site))
		l.traceFrame(prim.TraceResume)
		l.traceOutside(s)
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
		l.breakable(s.Body, len(s.Elements) > 1 || s.Elements[0].Step == nil, func() { l.forStatement(s) })
	case *ast.Return:
		if s.Value != nil {
			l.write(l.resultPlace(l.proc.Object, site), l.value(s.Value))
		}
		l.emit(ir.Goto(l.exit).At(site))
	case *ast.Loop:
		l.loop(s)
	case *ast.Case:
		l.caseStatement(s)
	case *ast.Break:
		l.breakStatement(s)
	case *ast.Update:
		l.update(s, false)
	case *ast.Dummy:
	default:
		panic(ast.Unknown(s))
	}
}

func (l *lowerer) resultPlace(function *ast.Object, site *ir.Site) *place {
	result := l.bindings[function].result
	return &place{typ: result.Type, site: site, locate: func() *ir.Node { return ir.Load(result) }}
}
