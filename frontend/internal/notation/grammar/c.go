package grammar

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

// What C adds: its loops, typedef, references, constants by #define, and the streams of C++.

// preamble skips "using namespace std;" or Pascal's "uses crt;", and reports whether there is one.
func (p *parser) preamble() bool {
	if p.is("#") && !p.sees(1, "define") {
		p.refuse(p.tok(), "macros")
	}
	if !p.startsImport() {
		return false
	}
	for p.next(); !p.atStatementEnd(); {
		p.next()
	}
	return true
}

func (p *parser) startsImport() bool {
	return p.is("using", "uses") && p.wordOnLine(1) || p.is("import", "package", "use", "with") && p.wordOnLine(1) && p.sees(2, ".", ";") && !p.peek(3).Spaced
}

// define reads a macro that only names a number.
func (p *parser) define() []ast.Stmt {
	start := p.next()
	p.next()
	name, length := p.name(), 1
	if p.is("-") {
		length++
	}
	if kind := p.peek(length - 1).Kind; p.tok().First || kind != lex.Integer && kind != lex.Real || !p.peek(length).First {
		p.refuse(start, "macros")
	}
	return p.declared(start, []declarator{{name, untyped, p.unary()}}, false, true)
}

func (p *parser) typedef() {
	p.next()
	spec, found := p.leadingType()
	if !found && (!p.sees(1, "(") || !p.accept("void")) {
		p.expected("a type")
	}
	if p.is("(") && p.sees(1, "*") {
		name, function := p.formalName(&ast.Param{}, spec)
		p.declareType(name, function)
		p.endStatement()
		return
	}
	for _, d := range p.declarators(spec, true) {
		p.declareType(d.name, d.spec)
	}
}

// reference makes a pointer of "int &r = x", which package settle follows wherever r is used.
// A reference to a value, which C++ allows with const, is an ordinary variable.
func (p *parser) reference(d declarator) declarator {
	switch target := ast.Unparen(d.value).(type) {
	case nil:
		p.fail(code.UnexpectedSymbol, p.place(d.name), "the reference %s needs the variable that it stands for", d.name.Text)
	case *ast.Ident, *ast.Index, *ast.Deref:
		if d.spec.Shape != untyped.Shape {
			d.spec = p.pointerTo(d.name, d.spec)
		}
		d.value = &ast.Address{At: ast.AtNode(target), X: target}
	case *ast.Cond, *ast.Update:
		p.refuse(d.name, "references to the result of an operator")
	default:
		d.spec.traits &^= draft.Reference
	}
	return d
}

// cFor reads "(first; test; post) body". A block around the loop holds what first declares.
func (p *parser) cFor(head *lex.Token) ast.Stmt {
	outer := &ast.Block{Remarks: p.remarks(head)}
	p.next()
	p.brackets++
	if !p.accept(";") {
		outer.Stmts = p.item()
	}
	test := p.tok()
	loop := &ast.Loop{Cond: &ast.BoolLit{At: p.place(p.tok()), Value: true}}
	if !p.is(";") {
		loop.Cond = p.commaExpression()
	}
	p.expect(";")
	if !p.is(")") {
		loop.Post = p.effects()
	}
	p.brackets--
	p.expect(")")
	loop.Body = p.loopBody(head)
	loop.At, outer.Close = p.since(test), p.File.At(p.peek(-1).Start)
	outer.Stmts = append(outer.Stmts, loop)
	return outer
}

func (p *parser) doStatement() ast.Stmt {
	head := p.next()
	s := &ast.Loop{Remarks: p.remarks(head), TestLast: true}
	if p.is("{", "begin") || p.equalsAssigns {
		s.Body = p.statement()
	} else {
		s.Body = p.listBefore(head, func() bool { return p.is("while") && (!p.tok().First || p.tok().Indent <= head.Indent) })
	}
	if p.accept("until") {
		s.Cond = negated(p.condition())
		return s
	}
	p.expect("while")
	s.Cond = p.condition()
	return s
}

// streamStatement reads "cout << a << endl" or "cin >> a", and gives nil if there is none.
func (p *parser) streamStatement() ast.Stmt {
	start := p.tok()
	if p.is("std") && p.sees(1, "::") && p.sees(2, "cout", "cin") {
		p.at += 2
	}
	if !p.is("cout", "cin") || !p.sees(1, "<<", ">>") {
		return nil
	}
	operator := map[string]string{"cout": draft.Write, "cin": draft.Read}[p.next().Key]
	var values []ast.Expr
	for p.accept("<<", ">>") {
		value := p.binary(shiftLevel + 1)
		if id, ok := value.(*ast.Ident); ok && id.Name == "endl" {
			value = &ast.StringLit{At: id.At, Value: "\n"}
		}
		values = append(values, value)
	}
	return &ast.CallStmt{Call: draft.Apply(p.since(start), operator, values...)}
}

// cast reads "(int) x" or "static_cast<int>(x)", and gives nil if there is none.
func (p *parser) cast() ast.Expr {
	start, closer := p.tok(), ")"
	switch {
	case !p.equalsAssigns:
		return nil
	case p.is("static_cast") && p.sees(1, "<") && p.namesType(2):
		p.next()
		closer = ">"
	case !p.is("(") || typeWords[p.peek(1).Key] == 0 || p.peek(1).Kind != lex.Word || !p.sees(2, ")", "int", "long", "char", "double", "*"):
		return nil
	}
	p.next()
	to := p.typeName()
	if p.is("*") {
		p.refuse(start, "the heap and casts of pointers")
	}
	p.expect(closer)
	operand := p.unary()
	operator := map[ast.Type]string{ast.Integer: draft.ToInteger, ast.Real: draft.ToReal, ast.Boolean: draft.ToBoolean}[to.Type]
	if to.traits&draft.Character != 0 {
		operator = draft.ToCharacter
	}
	if to.traits&draft.Float != 0 {
		operator = draft.ToFloat
	}
	if operator == "" {
		return operand
	}
	return draft.Apply(p.since(start), operator, operand)
}

func isFloatCast(n ast.Node) bool {
	call, ok := n.(*ast.Call)
	return ok && call.Name.Name == draft.ToFloat
}
