package check

import (
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// This file checks the nodes that Algol 60 lacks.

func (c *checker) loop(s *ast.Loop) {
	c.extension(s, "a loop without a for clause")
	c.condition(s.Cond)
	c.statement(&s.Post)
	s.Labels = c.loopBody(&s.Body)
}

func (c *checker) loopBody(body *ast.Stmt) []*ast.Object {
	c.loops = append(c.loops, c.owner())
	defer func() { c.loops = c.loops[:len(c.loops)-1] }()
	return c.body(body)
}

func (c *checker) breakStatement(s *ast.Break) {
	if n := len(c.loops); n == 0 || c.loops[n-1] != c.owner() {
		c.diags.Add(code.MisplacedBreak, s, "%s stands outside any loop", s.Pos.Span().Text())
	}
}

func (c *checker) caseStatement(s *ast.Case) {
	c.extension(s, "a case statement")
	t := c.value(s.Value)
	for _, arm := range s.Arms {
		for _, b := range arm.Values {
			if b.Upper != nil && ast.Convertible(t, ast.Integer) {
				c.arithmetic(b.Lower, "the start of a range")
				c.arithmetic(b.Upper, "the end of a range")
			} else if label := c.value(b.Lower); b.Upper != nil || !ast.Convertible(label, t) {
				c.diags.Add(code.WrongType, b.Lower, "this choice does not suit %s", simple(t).Article())
			}
		}
		c.statement(&arm.Body)
	}
	c.statement(&s.Else)
}

func (c *checker) update(e *ast.Update) ast.Shape {
	target, t := c.leftPart(e.Target), c.value(e.Value)
	switch {
	case target == invalid:
	case target.Kind == ast.Array:
		c.diags.Add(code.WrongRank, e.Target, "the array %s needs subscripts here", leftName(e.Target))
	case e.Op != token.Assign && !isArithmetic(target.Type):
		c.diags.Add(code.WrongType, e, "%s is %s, so it takes no arithmetic", leftName(e.Target), target.Article())
	case !ast.Convertible(t, target.Type):
		c.diags.Add(code.WrongType, e.Value, "cannot assign %s to %s, which is %s", simple(t).Article(), leftName(e.Target), target)
	default:
		return simple(target.Type)
	}
	return invalid
}

func leftName(e ast.Expr) string {
	if o := ast.Named(e); o != nil {
		return o.Name
	}
	return e.Span().Text()
}

func (c *checker) address(e *ast.Address) ast.Shape {
	c.program.Pointers = true
	if e.X == nil {
		return simple(e.Null.Pointer())
	}
	shape := c.expr(e.X)
	if shape != invalid && (!ast.IsVariable(e.X) || shape.Kind != ast.Simple || shape.Type.Pointer() == ast.Invalid) {
		c.diags.Add(code.WrongKind, e, "a pointer can point only at a simple variable or an element whose type is known")
		return invalid
	}
	return simple(shape.Type.Pointer())
}

func (c *checker) deref(e *ast.Deref) ast.Shape {
	c.program.Pointers = true
	t := c.value(e.X)
	if t != ast.Invalid && !t.IsPointer() {
		c.diags.Add(code.WrongType, e, "%s is %s, not a pointer", e.X.Span().Text(), simple(t).Article())
	}
	return simple(t.Target())
}
