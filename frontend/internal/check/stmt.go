package check

import (
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// statement checks the statement in a slot, which it replaces if what looked like a call is a return.
func (c *checker) statement(slot *ast.Stmt) {
	switch s := (*slot).(type) {
	case *ast.Block:
		c.block(s)
		c.warnOfSwallowedCall(s)
	case *ast.Labeled:
		c.statement(&s.Stmt)
	case *ast.Assign:
		c.assignment(s)
	case *ast.Goto:
		s.Revised = c.opts.Revised(c.env.Dialect)
		c.designational(s.Target)
	case *ast.CallStmt:
		if r := c.asReturn(s); r != nil {
			*slot = r
			c.returnStatement(r)
		} else if reads := c.splitRead(s); reads != nil {
			*slot = reads
			c.statement(slot)
		} else {
			c.call(s.Call)
		}
	case *ast.If:
		if c.env.NumericConditions && c.expr(s.Cond).Type.IsNumeric() {
			s.Cond = isPositive(s.Cond)
		}
		c.condition(s.Cond)
		c.statement(&s.Then)
		c.statement(&s.Else)
	case *ast.For:
		c.forStatement(s)
	case *ast.Return:
		c.returnStatement(s)
	case *ast.Loop:
		c.loop(s)
	case *ast.Case:
		c.caseStatement(s)
	case *ast.Break:
		c.breakStatement(s)
	case *ast.Update:
		c.expr(s)
	case nil, *ast.Dummy:
	default:
		panic(ast.Unknown(s))
	}
}

// assignment wants left parts of one type, to which the value can be converted (Report 4.2.4).
func (c *checker) assignment(s *ast.Assign) {
	target := ast.Shape{Kind: ast.Unspecified, Type: ast.Any}
	for _, e := range s.Left {
		left := c.leftPart(e)
		switch {
		case left.Type == ast.Any && target.Kind != ast.Unspecified || target == invalid:
		case target.Type == ast.Any || left == invalid:
			target = left
		case left != target:
			c.diags.Add(code.WrongType, e, "the left parts must have one type, but this is %s and the first is %s", left, target)
			target = invalid
		}
	}
	if target.Kind == ast.Array || target.Kind == ast.Unspecified && c.expr(s.Value).Kind == ast.Array {
		c.arrayAssignment(s, target)
		return
	}
	if t := c.value(s.Value); !ast.Convertible(t, target.Type) {
		c.diags.Add(code.WrongType, s.Value, "cannot assign %s to %s, which is %s", simple(t).Article(), leftName(s.Left[0]), target)
	}
}

func (c *checker) arrayAssignment(s *ast.Assign, target ast.Shape) {
	c.extension(s, "assignment of a whole array")
	left := ast.Named(s.Left[0])
	switch value := c.expr(s.Value); {
	case value == invalid || value.Kind == ast.Unspecified:
	case value.Kind != ast.Array:
		c.diags.Add(code.WrongType, s, "cannot assign %s to the array %s", value.Article(), left.Name).Suggest("an element needs subscripts")
	case target.Type != ast.Any && value.Type != ast.Any && value != target:
		c.diags.Add(code.WrongType, s.Value, "cannot assign %s to %s, which is %s", value.Article(), left.Name, target.Article())
	default:
		for _, e := range s.Left {
			c.sameRank(s.Value, ast.Named(e))
		}
	}
}

func (c *checker) sameRank(e ast.Expr, array *ast.Object) {
	for _, alternative := range ast.Alternatives(e) {
		if o := ast.Named(alternative); o != nil && o.Rank != 0 && array.Rank != 0 && o.Rank != array.Rank {
			c.diags.Add(code.WrongRank, alternative, "%s has %s, but %s has %d", o.Name, source.Count(o.Rank, "dimension"), array.Name, array.Rank).
				Note(array, "%s is declared here", array.Name)
		}
	}
}

// leftPart gives the shape of what is assigned to.
func (c *checker) leftPart(e ast.Expr) ast.Shape {
	shape, o := c.expr(e), ast.Named(e)
	switch {
	case shape == invalid:
	case o == nil:
		return shape
	case o.Kind == ast.Procedure && !o.IsFormal() && o.Type != ast.Void && slices.Contains(c.procs, o.Proc):
		c.valued[o.Proc] = true
		return simple(o.Type)
	case o.Kind == ast.Procedure && !o.IsFormal() && o.Type != ast.Void:
		c.diags.Add(code.NotAssignable, e, "the value of the function %s can be set only in its own body", o.Name).Note(o, "%s is declared here", o.Name)
	case o.Kind == ast.Procedure && slices.Contains(c.procs, o.Proc):
		c.diags.Add(code.NotAssignable, e, "cannot assign to %s, which is a procedure without a type", o.Name).
			Suggest("a function is declared with its type, as in: real procedure %s", o.Name).Note(o, "%s is declared here", o.Name)
		c.damage(o.Name)
	case o.Kind > ast.Array && o.Kind != ast.Unspecified:
		c.diags.Add(code.NotAssignable, e, "cannot assign to %s, which is %s", o.Name, o.Article()).Note(o, "%s is declared here", o.Name)
	case o.IsFormal() && o.ReadOnly() != "":
		c.diags.Add(code.NotAssignable, e, "cannot assign to %s, which is %s", o.Name, o.ReadOnly()).Note(o, "%s is declared here", o.Name)
	default:
		if o.IsFormal() && shape.Type == ast.String {
			c.extension(e, "assignment of a string")
		}
		return shape
	}
	return invalid
}

func (c *checker) forStatement(s *ast.For) {
	v := c.leftPart(s.Var)
	if o := ast.Named(s.Var); v != invalid && o != nil && (o.Kind == ast.Procedure || v.Kind == ast.Array || !isArithmetic(v.Type)) {
		c.diags.Add(code.WrongType, s.Var, "the controlled variable must be an integer or real variable, but %s is %s", o.Name, o.Article())
	}
	for _, e := range s.Elements {
		c.arithmetic(e.Value, "an element of a for list")
		if e.Step != nil {
			c.arithmetic(e.Step, "a step")
			c.arithmetic(e.Until, "a limit")
		}
		if e.While != nil {
			c.condition(e.While)
		}
	}
	s.Labels = c.loopBody(&s.Body)
}

func (c *checker) returnStatement(s *ast.Return) {
	c.extension(s, "return")
	proc, t := c.owner(), ast.Invalid
	if s.Value != nil {
		t, c.valued[proc] = c.value(s.Value), true
	}
	switch {
	case proc == nil:
		c.diags.Add(code.MisplacedReturn, s, "return stands outside any procedure").Suggest("stop ends the program")
	case s.Value != nil && proc.Object.Type == ast.Void:
		c.diags.Add(code.NoValue, s.Value, "%s has no type, so it cannot return a value", proc.Object.Name).
			Note(proc.Object, "%s is declared here", proc.Object.Name)
	case !ast.Convertible(t, proc.Object.Type):
		c.diags.Add(code.WrongType, s.Value, "cannot return %s from %s, which is %s", simple(t).Article(), proc.Object.Name, proc.Object.Type)
	}
}
