package grammar

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Short ways to write several elements, which are spelt out as lists.

// sliceAssignment reads "a[1..3] := [4, 5, 6]", and gives nil if there is none.
func (p *parser) sliceAssignment() ast.Stmt {
	if !p.sees(1, "[") || !p.sees(3, "..", "...", ":") || !p.sees(5, "]") || !p.sees(6, "=", ":=") {
		return nil
	}
	name := p.tok()
	elements, _ := draft.Operands(p.postfix(), draft.List)
	p.next()
	list := p.initialValue(typeSpec{Shape: ast.Shape{Kind: ast.Array}})
	values, _ := draft.Operands(list, draft.List)
	if len(values) == 0 || len(values) != len(elements) || mentions(list, name.Text) {
		p.fail(code.WrongRank, list, "one new value is needed for each of these elements of %s", name.Text)
	}
	b := &ast.Block{}
	for i, value := range values {
		b.Stmts = append(b.Stmts, &ast.Update{Remarks: ast.Remarks{At: p.since(name)}, Target: elements[i], Op: token.Assign, Value: value})
	}
	return b
}

// maxSlice bounds the elements that one slice is written out to.
const maxSlice = 100

// slice reads the brackets of "a[1..3]" as the list of those elements, and gives nil if they hold something else.
func (p *parser) slice(start *lex.Token, name *ast.Ident) ast.Expr {
	if p.peek(1).Kind != lex.Integer || !p.sees(2, "..", "...") && (!p.sees(2, ":") || p.words["def"]) || p.peek(3).Kind != lex.Integer || !p.sees(4, "]") {
		return nil
	}
	p.next()
	first := p.number().(*ast.IntLit)
	p.next()
	last := p.number().(*ast.IntLit)
	p.next()
	var elements []ast.Expr
	for n := first.Value; n <= last.Value; n++ {
		p.limit(len(elements)+1, maxSlice, "elements in this slice")
		subscript := &ast.IntLit{At: first.At, Value: n}
		elements = append(elements, &ast.Index{At: p.since(start), Name: &ast.Ident{At: name.At, Name: name.Name}, Subscripts: []ast.Expr{subscript}})
	}
	return draft.Apply(p.since(start), draft.List, elements...)
}

// spreadSlices puts the members of each list in its place.
func spreadSlices(values []ast.Expr) (all []ast.Expr) {
	for _, value := range values {
		if members, listed := draft.Operands(value, draft.List); listed {
			all = append(all, members...)
		} else {
			all = append(all, value)
		}
	}
	return all
}

// repeatedList spells out Python's "[0] * 3", and gives nil for any other product.
func repeatedList(at ast.At, x, y ast.Expr) ast.Expr {
	values, _ := draft.Operands(x, draft.List)
	count, constant := y.(*ast.IntLit)
	if len(values) != 1 || !constant || count.Value > maxSlice || draft.HasEffect(values[0]) {
		return nil
	}
	for int64(len(values)) < count.Value {
		values = append(values, draft.Clone(values[0]))
	}
	return draft.Apply(at, draft.List, values...)
}

// withListsDeclared makes an array of each list that a statement gives to a procedure of the text: "p([1, 2])".
func (p *parser) withListsDeclared(s ast.Stmt) ast.Stmt {
	b := &ast.Block{Remarks: ast.Remarks{At: ast.AtNode(s)}, Close: p.File.At(p.peek(-1).Start)}
	ast.Walk(s, func(n ast.Node) bool {
		call, ok := n.(*ast.Call)
		for i := 0; ok && p.procedures[strings.ToLower(call.Name.Name)] && i < len(call.Args); i++ {
			list := call.Args[i].Value
			if values, _ := draft.Operands(list, draft.List); len(values) > 0 && !slices.ContainsFunc(values, draft.HasEffect) {
				p.madeUp++
				o := &ast.Object{Name: p.unusedName("list", p.madeUp), Pos: list.Position(), Shape: ast.Shape{Kind: ast.Array, Type: ast.Any}}
				at := ast.AtNode(list)
				call.Args[i].Value, p.Traits[o] = ast.NewIdent(at, o), draft.Open
				b.Stmts = append(b.Stmts, &ast.ArrayDecl{Remarks: b.Remarks, Segments: []*ast.Segment{{Objects: []*ast.Object{o}}}},
					&ast.Update{Remarks: b.Remarks, Target: ast.NewIdent(at, o), Op: token.Assign, Value: list})
			}
		}
		return true
	})
	if b.Stmts == nil {
		return s
	}
	b.Stmts = append(b.Stmts, s)
	return b
}
