package lower

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// The loops and choices that Algol 60 lacks:
//
//	while b do S                  for b { S }
//	for (; b; i++) S              for ; b; i = rt.Add(i, 1) { S }
//	repeat S until b              for { S; if b { break } }
//	case e of 1, 3..5: S else T   if e == 1 || e >= 3 && e <= 5 { S } else { T }

// loopExits are the labels to which a loop's break and continue go. Without done, Go's own break serves.
type loopExits struct{ done, next *ir.Label }

func (l *lowerer) loop(s *ast.Loop) {
	l.breakable(s.Body, false, func() {
		body, post := l.collect(func() { l.round(s.Body, s.Labels) }), l.collect(func() { l.statement(s.Post) })
		if len(post) != 1 || post[0].Op != ir.OpAssign || s.TestLast {
			body, post = append(body, post...), nil
		}
		test := l.as(s.Cond, ir.Bool)
		if s.TestLast {
			body = append(body, ir.If(negation(test), ir.List(ir.Stmt(ir.OpBreak)), nil).At(l.siteOf(s.Cond)))
			test = ir.Const(true)
		}
		l.emit(ir.Loop(test, body, post).At(l.siteOf(s.Cond)))
	})
}

func negation(x *ir.Node) *ir.Node {
	if x.Op == ir.OpNot {
		return x.Args[0]
	}
	return ir.Fold(ir.Not(x))
}

// breakable lowers a loop. A break is a goto if the loop is several of Go's, or if a label may put a closure around it.
func (l *lowerer) breakable(body ast.Stmt, several bool, lower func()) {
	outer := l.exits
	l.exits = loopExits{}
	defer func() { l.exits = outer }()
	if breaks, continues := ast.Breaks(body); breaks && (several || continues || hasLabel(body)) {
		l.endingAt(&l.exits.done, "done", lower)
	} else {
		lower()
	}
}

func hasLabel(s ast.Stmt) (found bool) {
	ast.Walk(s, func(n ast.Node) bool {
		_, labeled := n.(*ast.Labeled)
		found = found || labeled
		return !found
	})
	return found
}

// round lowers the body of a loop.
func (l *lowerer) round(body ast.Stmt, labels []*ast.Object) {
	lower := func() { l.scope(l.labelsOf(labels), l.collect(func() { l.statement(body) })) }
	if _, continues := ast.Breaks(body); continues {
		l.endingAt(&l.exits.next, "next", lower)
	} else {
		lower()
	}
}

// endingAt makes a label, and places it after some statements.
func (l *lowerer) endingAt(slot **ir.Label, name string, lower func()) {
	label := &ir.Label{Name: name, Invented: true}
	*slot = label
	l.emit(l.token(label))
	l.scope([]*ir.Label{label}, append(l.collect(lower), ir.Mark(label)))
}

func (l *lowerer) breakStatement(s *ast.Break) {
	switch site := l.siteOf(s); {
	case s.Continue:
		l.emit(ir.Goto(l.exits.next).At(site))
	case l.exits.done != nil:
		l.emit(ir.Goto(l.exits.done).At(site))
	default:
		l.emit(ir.Stmt(ir.OpBreak))
	}
}

func (l *lowerer) caseStatement(s *ast.Case) {
	x, site := l.value(s.Value), l.siteOf(s)
	choice := func() *ir.Node { return ir.Copy(x) }
	if x.Op != ir.OpLoad {
		choice = l.hold("choice", x)
	}
	var chain func(arms []*ast.Arm)
	chain = func(arms []*ast.Arm) {
		if len(arms) == 0 {
			l.statement(s.Else)
			return
		}
		test := l.matches(choice, arms[0].Values[0], site)
		for _, b := range arms[0].Values[1:] {
			test = ir.Cond(test, ir.Const(true), l.matches(choice, b, site))
		}
		l.emit(ir.If(test, l.collect(func() { l.statement(arms[0].Body) }), l.collect(func() { chain(arms[1:]) })).At(site))
	}
	chain(s.Arms)
}

func (l *lowerer) matches(choice func() *ir.Node, b ast.Bound, site *ir.Site) *ir.Node {
	first := l.value(b.Lower)
	switch {
	case first.Type == ir.Bool:
		return ir.Fold(ir.Expr(ir.OpEqual, ir.Bool, convert(choice(), ir.Bool, site), first))
	case b.Upper == nil:
		return relation(ir.OpEqual, choice(), first, site)
	}
	return ir.Cond(relation(ir.OpAtLeast, choice(), first, site), relation(ir.OpAtMost, choice(), l.value(b.Upper), site), ir.Const(false))
}
