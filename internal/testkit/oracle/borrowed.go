package oracle

import (
	"fmt"
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A pointer holds a variable, or nil.
type pointer struct {
	to  variable
	typ ast.Type
}

func (m *machine) address(e *ast.Address, s *scope) pointer {
	if e.X == nil {
		return pointer{typ: e.Null.Pointer()}
	}
	p := m.locate(e.X, s)
	to, ok := p.(variable)
	if _, lost := p.(scratch); !ok || lost {
		to = &cell{p.get()}
	}
	return pointer{to, typeOfValue(to.get()).Pointer()}
}

func (m *machine) follow(e *ast.Deref, s *scope) variable {
	p := as[pointer](m.evaluate(e.X, s), e)
	if p.to == nil {
		panic(failure(e, "a null pointer"))
	}
	return p.to
}

func (m *machine) update(e *ast.Update, s *scope) value {
	target := m.leftPart(e.Target, s)
	var old, v value
	if e.Op == token.Assign {
		v = m.evaluate(e.Value, s)
	} else {
		old = target.get()
		v = arithmetic(e.Op, old, m.evaluate(e.Value, s), e)
	}
	m.store(target, v, e.Target)
	if e.Postfix {
		return old
	}
	return convert(v, typeOfVariable(target), e)
}

// round runs the body of a loop once, and reports whether the loop goes on.
func (m *machine) round(body ast.Stmt, labels []*ast.Object, s *scope) bool {
	s = newScope(s)
	s.isRound = true
	run := func() { m.sequence([]ast.Stmt{body}, labels, s) }
	if breaks, continues := ast.Breaks(body); !breaks && !continues {
		run()
		return true
	}
	exit, left := catch(run, func(*ast.Break) bool { return true })
	return !left || exit.Continue
}

func (m *machine) loop(l *ast.Loop, s *scope) {
	for untested := l.TestLast; (untested || m.condition(l.Cond, s)) && m.round(l.Body, l.Labels, s); untested = false {
		m.execute(l.Post, nil, s)
	}
}

// arm gives the statement that a case chooses, or the one that holds the label from.
func (m *machine) arm(c *ast.Case, from *ast.Object, s *scope) ast.Stmt {
	var v value
	if from == nil {
		v = m.evaluate(c.Value, s)
	}
	lists := func(b ast.Bound) bool {
		if truth, ok := v.(bool); ok {
			return truth == m.condition(b.Lower, s)
		}
		if b.Upper == nil {
			return relation(token.Equal, v, m.evaluate(b.Lower, s), c)
		}
		return relation(token.NotLess, v, m.evaluate(b.Lower, s), c) && relation(token.NotGreater, v, m.evaluate(b.Upper, s), c)
	}
	for _, arm := range c.Arms {
		if from == nil && slices.ContainsFunc(arm.Values, lists) || from != nil && holds(arm.Body, from) {
			return arm.Body
		}
	}
	return c.Else
}

// exercise runs the part of the exercises' library that random programs use: they write integers, each with a blank after it.
func (m *machine) exercise(function string, c *ast.Call, s *scope) value {
	var args []value
	for _, a := range c.Args {
		args = append(args, m.evaluate(a.Value, s))
	}
	switch {
	case function == "Trunc":
		return entier(math.Trunc(toReal(args[0], c)), c)
	case function == "Chr" && typeOfValue(args[0]) == ast.Integer && args[0].(int64) > 0 && args[0].(int64) < 128:
		return string(rune(args[0].(int64)))
	case function == "Ord" && args[0] != "":
		return int64([]rune(args[0].(string))[0])
	case function == "Write" && len(args) == 2 && args[1] == " " && typeOfValue(args[0]) == ast.Integer:
		fmt.Fprint(&m.output, args[0], " ")
	case function == "Printf" && len(args) == 2 && args[0] == "%d " && typeOfValue(args[1]) == ast.Integer:
		fmt.Fprint(&m.output, args[1], " ")
	default:
		panic(noVerdict("the procedure " + function))
	}
	return nil
}
