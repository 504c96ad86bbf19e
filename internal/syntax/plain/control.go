package plain

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// exits are the labels for a loop's break and continue, once one is needed.
type exits struct{ done, next *ast.Object }

var label = ast.Shape{Kind: ast.Label}

func sequence(list ...ast.Stmt) *ast.Block {
	b := &ast.Block{}
	for _, s := range list {
		if inner, ok := s.(*ast.Block); ok && inner.Decls == nil && inner.Comments == nil {
			b.Stmts = append(b.Stmts, inner.Stmts...)
		} else if s != nil {
			b.Stmts = append(b.Stmts, s)
		}
	}
	return b
}

// followedBy puts a label after a statement, if there is one.
func followedBy(s ast.Stmt, l *ast.Object) ast.Stmt {
	if l == nil {
		return s
	}
	return sequence(s, &ast.Labeled{Label: l, Stmt: &ast.Dummy{}})
}

func (r *rewriter) leave(s *ast.Break) ast.Stmt {
	target, name := &r.exits.done, "done"
	if s.Continue {
		target, name = &r.exits.next, "next"
	}
	if *target == nil {
		*target = r.invent(name, label)
	}
	return &ast.Goto{Target: ident(*target)}
}

func (r *rewriter) loop(s ast.Stmt) ast.Stmt {
	outer, own := r.exits, &exits{}
	r.exits = own
	for _, inner := range ast.InnerStatements(s) {
		r.statement(inner)
	}
	r.exits = outer
	if f, ok := s.(*ast.For); ok {
		f.Body = followedBy(f.Body, own.next)
		return followedBy(r.limitOnce(f), own.done)
	}
	l := s.(*ast.Loop)
	again := r.invent("again", label)
	body, back := sequence(followedBy(l.Body, own.next), l.Post), &ast.Goto{Target: ident(again)}
	if l.TestLast {
		body.Stmts = append(body.Stmts, &ast.If{Cond: l.Cond, Then: back})
	} else {
		body = sequence(&ast.If{Cond: l.Cond, Then: sequence(body, back)})
	}
	first := &ast.Labeled{Label: again, Stmt: body.Stmts[0]}
	body.Stmts[0] = first
	return followedBy(body, own.done)
}

// held declares in b a variable that starts with a value.
func (r *rewriter) held(b *ast.Block, name string, value ast.Expr) *ast.Object {
	o := r.invent(name, ast.Shape{Type: r.program.Info.TypeOf(value)})
	if o.Type == ast.Any {
		o.Type = ast.Real
	}
	b.Decls, b.Stmts = append(b.Decls, &ast.VarDecl{Objects: []*ast.Object{o}}), append(b.Stmts, assign(ident(o), value))
	return o
}

func (r *rewriter) limitOnce(f *ast.For) ast.Stmt {
	b := &ast.Block{}
	for _, e := range f.Elements {
		if !e.Once {
			continue
		}
		if _, constant := e.Value.(*ast.IntLit); !constant {
			e.Value = ident(r.held(b, "first", e.Value))
		}
		e.Until, e.Once = ident(r.held(b, "last", e.Until)), false
	}
	if b.Decls == nil {
		return f
	}
	b.Stmts = append(b.Stmts, &ast.For{Var: f.Var, Elements: f.Elements, Body: f.Body})
	return b
}

// countedLoops makes a for statement of each "i := a; while i <= n" that ends with i := i + 1, as C's for does.
func countedLoops(list []ast.Stmt, info *ast.Info) (result []ast.Stmt) {
	for _, s := range list {
		if l, ok := s.(*ast.Loop); ok && len(result) > 0 {
			if f := counted(result[len(result)-1], l, info); f != nil {
				result[len(result)-1] = f
				continue
			}
		}
		result = append(result, s)
	}
	return result
}

func counted(before ast.Stmt, l *ast.Loop, info *ast.Info) *ast.For {
	start, starts := before.(*ast.Assign)
	post, steps := l.Post.(*ast.Assign)
	test, compares := l.Cond.(*ast.Binary)
	if !starts || !steps || !compares || l.TestLast || len(start.Left)+len(post.Left) != 2 {
		return nil
	}
	counter, isName := start.Left[0].(*ast.Ident)
	sum, adds := post.Value.(*ast.Binary)
	if !isName || !adds || sum.Op != token.Plus || counter.Object.Shape != (ast.Shape{Type: ast.Integer}) || info.TypeOf(test.Y) != ast.Integer {
		return nil
	}
	step, constant := sum.Y.(*ast.IntLit)
	for _, use := range []ast.Expr{post.Left[0], sum.X, test.X} {
		constant = constant && ast.Named(use) == counter.Object
	}
	if !constant || step.Value == 0 || test.Op != token.Less && test.Op != token.NotGreater {
		return nil
	}
	limit := test.Y
	if n, ok := limit.(*ast.IntLit); ok && test.Op == token.Less && n.Value > 0 {
		limit = &ast.IntLit{Value: n.Value - 1}
	} else if test.Op == token.Less {
		limit = &ast.Binary{Op: token.Minus, X: limit, Y: &ast.IntLit{Value: 1}}
	}
	return &ast.For{Remarks: start.Remarks, Var: counter, Elements: []*ast.ForElement{{Value: start.Value, Step: step, Until: limit}}, Body: l.Body}
}

func (r *rewriter) choice(s *ast.Case) ast.Stmt {
	b := &ast.Block{}
	o := ast.Named(s.Value)
	if _, bare := s.Value.(*ast.Ident); !bare || o.Kind != ast.Simple || o.IsFormal() {
		o = r.held(b, "choice", s.Value)
	}
	chain := s.Else
	for i := len(s.Arms) - 1; i >= 0; i-- {
		test := matches(o, s.Arms[i].Values[0])
		for _, value := range s.Arms[i].Values[1:] {
			test = &ast.Binary{Op: token.Or, X: test, Y: matches(o, value)}
		}
		chain = &ast.If{Cond: test, Then: closed(s.Arms[i].Body), Else: chain}
	}
	if chain == nil {
		chain = &ast.Dummy{}
	}
	b.Stmts = append(b.Stmts, chain)
	return b
}

func matches(o *ast.Object, b ast.Bound) ast.Expr {
	compared := func(op token.Kind, with ast.Expr) ast.Expr { return &ast.Binary{Op: op, X: ident(o), Y: with} }
	switch {
	case o.Type == ast.Boolean:
		return compared(token.Equiv, b.Lower)
	case b.Upper == nil:
		return compared(token.Equal, b.Lower)
	}
	return &ast.Binary{Op: token.And, X: compared(token.NotLess, b.Lower), Y: compared(token.NotGreater, b.Upper)}
}
