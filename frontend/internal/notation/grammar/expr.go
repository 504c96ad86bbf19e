package grammar

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The levels are C's. Pascal's and, or and not bind more tightly, but careless text means these; package settle
// regroups what only makes sense the other way.
const (
	orLevel = iota + 1
	andLevel
	bitOrLevel
	bitXorLevel
	bitAndLevel
	equalityLevel
	relationLevel
	shiftLevel
	sumLevel
	productLevel
)

// An operator makes a Binary with the symbol op, or else a call of name.
type operator struct {
	level int
	op    token.Kind
	name  string
}

var operators = map[string]operator{
	"or": {level: orLevel, op: token.Or}, "||": {level: orLevel, name: draft.OrElse}, "xor": {level: orLevel, name: draft.BitXor},
	"and": {level: andLevel, op: token.And}, "&&": {level: andLevel, name: draft.AndThen},
	"|": {level: bitOrLevel, name: draft.BitOr}, "^": {level: bitXorLevel, name: draft.BitXor}, "&": {level: bitAndLevel, name: draft.BitAnd},
	"=": {level: equalityLevel, op: token.Equal}, "==": {level: equalityLevel, op: token.Equal}, "!=": {level: equalityLevel, op: token.NotEqual},
	"<": {level: relationLevel, op: token.Less}, "<=": {level: relationLevel, op: token.NotGreater},
	">": {level: relationLevel, op: token.Greater}, ">=": {level: relationLevel, op: token.NotLess},
	"<<": {level: shiftLevel, name: draft.ShiftLeft}, ">>": {level: shiftLevel, name: draft.ShiftRight},
	"+": {level: sumLevel, op: token.Plus}, "-": {level: sumLevel, op: token.Minus},
	"*": {level: productLevel, op: token.Times}, "/": {level: productLevel, op: token.Slash}, "div": {level: productLevel, op: token.Div},
	"%": {level: productLevel, op: token.Mod}, "mod": {level: productLevel, op: token.Mod},
	"shl": {level: productLevel, name: draft.ShiftLeft}, "shr": {level: productLevel, name: draft.ShiftRight},
}

func (p *parser) apply(o operator, symbol *lex.Token, at ast.At, x, y ast.Expr) ast.Expr {
	p.count()
	if o.name != "" {
		return draft.Apply(at, o.name, x, y)
	}
	if list := repeatedList(at, x, y); list != nil && o.op == token.Times {
		return list
	}
	return &ast.Binary{At: at, Op: o.op, OpPos: p.File.At(symbol.Start), X: x, Y: y}
}

func (p *parser) count() {
	p.operators++
	p.limit(p.operators, parse.MaxOperators, "operators in this statement")
}

func (p *parser) expression() ast.Expr {
	defer p.nest()()
	start := p.tok()
	if p.accept("if") {
		e := &ast.Cond{If: p.expression()}
		p.expect("then")
		e.Then = p.expression()
		p.expect("else")
		e.Else = p.expression()
		e.At = p.since(start)
		return e
	}
	e := p.binary(orLevel)
	if !p.is("?") || p.peek(1).First && !p.Marks.Has(draft.RealC) {
		return p.assignmentTo(start, e, p.equalsAssigns, false)
	}
	p.next()
	then := p.expression()
	p.expect(":")
	otherwise := p.expression()
	return &ast.Cond{At: p.since(start), If: e, Then: then, Else: otherwise}
}

// assignmentTo reads the rest of an assignment if one follows. With chained, the = of "a = b = 0" assigns too.
func (p *parser) assignmentTo(start *lex.Token, target ast.Expr, chained, isStatement bool) ast.Expr {
	symbol := p.tok()
	compound, isCompound := operators[strings.TrimSuffix(symbol.Key, "=")]
	isCompound = isCompound && symbol.Kind == lex.Symbol && len(symbol.Key) > 1 && strings.HasSuffix(symbol.Key, "=") && operators[symbol.Key].level == 0
	switch {
	case isStatement && p.tightArrow(0):
		p.next()
	case p.is(":="):
		p.Marks |= draft.Becomes
	case isCompound, p.is("=") && (isStatement || p.equalsAssigns):
	default:
		return target
	}
	defer p.nest()()
	p.next()
	u := &ast.Update{Target: p.assignable(target), Op: token.Assign}
	if after := max(1, p.afterBrackets(1)); chained && symbol.Key == "=" && p.tok().Kind == lex.Word && p.sees(after, "=") && !p.sees(1, "(") {
		u.Value = p.assignmentTo(p.tok(), p.unary(), true, true)
	} else {
		u.Value = p.expression()
	}
	u.At = p.since(start)
	switch {
	case !isCompound:
	case compound.op == token.Plus || compound.op == token.Minus || compound.op == token.Times:
		u.Op = compound.op
	case draft.HasEffect(target):
		p.refuse(symbol, "side effects on the left of "+symbol.Key)
	default:
		u.Value = p.apply(compound, symbol, u.At, draft.Clone(u.Target), u.Value)
	}
	return u
}

func (p *parser) assignable(e ast.Expr) ast.Expr {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident, *ast.Index, *ast.Deref:
		return e
	case *ast.Cond, *ast.Update:
		if p.Marks.Has(draft.RealC) {
			draft.Refuse(&p.Diagnostics, e, "assignments to the result of an operator")
			panic(failure{})
		}
	case *ast.Call:
		// Only an element is written like this.
		if subscripts, _ := draft.Operands(e, e.Name.Name); subscripts != nil && e.Name.End != 0 {
			return &ast.Index{At: e.At, Name: e.Name, Subscripts: subscripts}
		}
	}
	p.fail(code.NotAssignable, e, "cannot assign to %s, which is no variable", e.Span().Text())
	return nil
}

// continues reports whether the current token may go on with an expression, rather than start the next statement.
func (p *parser) continues() bool {
	starts := p.is("(", "[", "++", "--") || p.is("*") && !p.peek(1).Spaced
	return p.tok().Kind != lex.String && (!p.tok().First || p.brackets > 0 || !starts && !p.body.top || p.body.top && p.tok().Indent > p.peek(-1).Indent && !starts)
}

func (p *parser) binary(least int) ast.Expr {
	start := p.tok()
	var x ast.Expr
	if p.is("not") && least <= bitOrLevel {
		defer p.nest()()
		p.next()
		operand := p.binary(bitOrLevel)
		x = &ast.Unary{At: p.since(start), Op: token.Not, X: operand}
	} else {
		x = p.unary()
	}
	for {
		o := operators[p.tok().Key]
		if p.is("in") && p.sees(1, "[") && p.hasBegin && !p.sees(-2, "for") {
			p.refuse(p.tok(), "sets")
		}
		if p.likeAda && p.is("/=", "&") {
			o = operators[map[string]string{"/=": "!=", "&": "+"}[p.tok().Key]]
		}
		if o.level < least || !p.continues() || p.is("=") && p.equalsAssigns {
			return x
		}
		symbol := p.next()
		y := p.binary(o.level + 1)
		x = p.apply(o, symbol, p.since(start), x, y)
	}
}

func (p *parser) unary() ast.Expr {
	if e := p.cast(); e != nil {
		return e
	}
	start := p.tok()
	if !p.accept("-", "+", "!", "not", "~", "*", "&", "@", "++", "--") {
		return p.power()
	}
	defer p.nest()()
	x := p.unary()
	switch at := p.since(start); start.Key {
	case "*":
		return &ast.Deref{At: at, X: x}
	case "&", "@":
		return &ast.Address{At: at, X: ast.Unparen(x)}
	case "~":
		return draft.Apply(at, draft.BitNot, x)
	case "++", "--":
		return p.step(at, start, x, false)
	default:
		return &ast.Unary{At: at, Op: map[string]token.Kind{"-": token.Minus, "+": token.Plus, "!": token.Not, "not": token.Not}[start.Key], X: x}
	}
}

func (p *parser) step(at ast.At, symbol *lex.Token, target ast.Expr, postfix bool) ast.Expr {
	one := &ast.IntLit{At: p.place(symbol), Value: 1}
	return &ast.Update{Remarks: ast.Remarks{At: at}, Target: p.assignable(target), Op: operators[symbol.Key[:1]].op, Value: one, Postfix: postfix}
}

func (p *parser) power() ast.Expr {
	start, x := p.tok(), p.postfix()
	if !p.is("**", "^") || p.Marks.Has(draft.RealC) && p.is("^") || p.tok().First {
		return x
	}
	defer p.nest()()
	symbol := p.next()
	if p.Marks.Has(draft.RealC) {
		from := p.tok()
		pointer := p.unary()
		return p.apply(operators["*"], symbol, p.since(start), x, &ast.Deref{At: p.since(from), X: pointer})
	}
	y := p.unary()
	return p.apply(operator{op: token.Power}, symbol, p.since(start), x, y)
}
