package grammar

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// What pseudo-code borrows from Java, Python, Ada and ML.

// classFrame skips the first line or the last brace of a class that is only a frame for static members.
func (p *parser) classFrame() bool {
	if p.inClass && p.accept("}") {
		p.inClass = false
		return true
	}
	n, _ := p.refusedAhead()
	if p.inClass || !p.Marks.Has(draft.Hypothetical) || !p.sees(n, "class") || !p.sees(n+2, "{") || !p.procedures["main"] {
		return false
	}
	p.at, p.inClass = p.at+n+3, true
	return true
}

// member reads the ".length" of an array, and gives nil for any other member.
func (p *parser) member(start *lex.Token, x ast.Expr) ast.Expr {
	if !isName(x) || !p.sees(1, "length", "size") {
		return nil
	}
	p.next()
	word := p.next()
	if p.is("(") && p.sees(1, ")") {
		p.at += 2
	}
	call := draft.Apply(p.since(start), "length", x)
	call.Name.At = p.place(word)
	return call
}

// interpolated reads the rest of a string that has values in braces.
func (p *parser) interpolated() ast.Expr {
	start := p.next()
	var e ast.Expr = &ast.StringLit{At: p.place(start), Value: start.Text}
	for p.peek(-1).Open {
		symbol, value := p.tok(), p.expression()
		if p.tok().Kind != lex.String {
			p.expected("'}'")
		}
		rest := p.next()
		e = p.apply(operators["+"], symbol, p.since(start), e, value)
		e = p.apply(operators["+"], symbol, p.since(start), e, &ast.StringLit{At: p.place(rest), Value: rest.Text})
	}
	return e
}

var printSetting = regexp.MustCompile(`^(?i:end|sep) *=[^=]`)

// isPrintSetting reports whether an actual is one such as Python's end="", which only changes the layout.
func isPrintSetting(e ast.Expr) bool { return printSetting.MatchString(e.Span().Text()) }

// pythonRange reads "range(first, limit, step)", which stops before its limit.
func (p *parser) pythonRange() *ast.ForElement {
	start := p.next()
	args := p.bracketed(")", p.expression)
	at := p.since(start)
	if len(args) == 1 {
		args = slices.Insert(args, 0, ast.Expr(&ast.IntLit{At: at}))
	}
	if len(args) == 2 {
		args = append(args, &ast.IntLit{At: at, Value: 1})
	}
	if len(args) != 3 || draft.Contains(args[2], isName) {
		p.refuse(start, "ranges without a limit or a constant step")
	}
	back := token.Minus
	if _, negative := args[2].(*ast.Unary); negative {
		back = token.Plus
	}
	last := &ast.Binary{At: ast.AtNode(args[1]), Op: back, OpPos: at.Pos, X: args[1], Y: &ast.IntLit{At: at, Value: 1}}
	return &ast.ForElement{Value: args[0], Step: args[2], Until: last, Once: true}
}

// declareLocals follows Python, where a def's assignment makes a local. A name that is read first can only be global.
func (p *parser) declareLocals(proc *ast.Proc, body *ast.Block) {
	known := map[string]bool{proc.Object.Name: true}
	for _, f := range proc.Formals {
		known[f.Name] = true
	}
	var locals []ast.Stmt
	ast.Walk(body, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			known[o.Name] = true
		}
		if id, ok := n.(*ast.Ident); ok {
			known[id.Name] = true
		}
		u, updates := n.(*ast.Update)
		if id := assignedName(n); id != nil && !known[id.Name] && !slices.Contains(p.outerNames, id.Name) &&
			(!updates || isName(u.Target) && u.Op == token.Assign && !mentions(u.Value, id.Name)) {
			o := &ast.Object{Name: id.Name, Pos: id.Pos, Shape: untyped.Shape}
			locals = append(locals, &ast.VarDecl{Remarks: ast.Remarks{At: id.At}, Objects: []*ast.Object{o}})
			if p.assignedAtMargin[id.Name] {
				p.Diagnostics.Add(code.Assumed, id, "this %s is taken for a local of %s, as in Python", id.Name, proc.Object.Name).
					Suggest("if it is the global one, add the line: global %s", id.Name)
			}
		}
		_, nested := n.(*ast.Proc)
		return !nested
	})
	body.Stmts = append(locals, body.Stmts...)
}

// parallelAhead reports whether several variables and the symbol of assignment stand here.
func (p *parser) parallelAhead() bool {
	for n := 0; p.peek(n).Kind == lex.Word; n++ {
		several := n > 0
		for n++; p.sees(n, "[") && p.afterBrackets(n) > 0; {
			n = p.afterBrackets(n)
		}
		if !p.sees(n, ",") {
			return several && p.sees(n, "=", ":=")
		}
	}
	return false
}

// parallelAssignment reads "a, b := b, a". The values are found first.
func (p *parser) parallelAssignment() ast.Stmt {
	start := p.tok()
	var targets, values []ast.Expr
	for more := true; more; more = p.accept(",") {
		targets = append(targets, p.assignable(p.postfix()))
	}
	symbol := p.next()
	for more := true; more; more = p.accept(",") {
		values = append(values, p.expression())
	}
	if len(values) != len(targets) {
		p.fail(code.ArgumentCount, p.place(symbol), "one value is needed for each of these %d variables", len(targets))
	}
	remarks := ast.Remarks{At: p.since(start)}
	var stores []ast.Stmt
	b := &ast.Block{Close: p.File.At(p.peek(-1).Start)}
	for i, value := range values {
		held := &ast.Object{Name: p.unusedName("value", i+1), Pos: value.Position(), Shape: untyped.Shape}
		b.Stmts = append(b.Stmts, &ast.VarDecl{Remarks: remarks, Objects: []*ast.Object{held}},
			&ast.Update{Remarks: remarks, Target: ast.NewIdent(ast.At{Pos: held.Pos}, held), Op: token.Assign, Value: value})
		stores = append(stores, &ast.Update{Remarks: remarks, Target: targets[i], Op: token.Assign, Value: ast.NewIdent(ast.At{Pos: held.Pos}, held)})
	}
	b.Stmts = append(b.Stmts, stores...)
	return b
}

func (p *parser) unusedName(stem string, number int) string {
	name := stem + strconv.Itoa(number)
	for p.words[name] {
		name += "x"
	}
	return name
}

// letBody reads what follows the in of "let x = 1 in …", and gives the block that holds it with the declarations.
func (p *parser) letBody(start *lex.Token, declarations []ast.Stmt) []ast.Stmt {
	defer p.nest()()
	p.next()
	list := append(declarations, p.itemsUntil(func() bool { return p.tok().First && (p.tok().Indent < start.Indent || p.isProse()) })...)
	if p.is("end") && p.spareEnds > 0 {
		p.spareEnds--
		p.end(nil)
	}
	return []ast.Stmt{&ast.Block{Remarks: ast.Remarks{At: p.since(start)}, Stmts: list, Close: p.File.At(p.peek(-1).Start)}}
}
