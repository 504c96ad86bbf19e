package grammar

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A question may give a part of its program in words: "Suppose i = 1 and a = [3, 2, 1]. What does swap(i, a[i]) do?"
// Such a call is taken if the code makes none, and such a value if the code's own statements give the variable none.

// supposes matches a line that states what is given, rather than an answer.
var supposes = regexp.MustCompile(`(?i)\b(assum\w+|suppos\w+|initial\w*|given|let|where|with|if|when|before|start\w*)\b`)

// takeGivens adds to the program what its wording gives, and notes the tokens that it has used.
func (p *parser) takeGivens(skipped []prose) {
	if len(p.defined) == 0 {
		return
	}
	p.body, p.given = bodyStyle{indent: -1}, map[int]bool{}
	var values, calls []ast.Stmt
	for _, line := range skipped {
		text := p.File.Text[p.tokens[line.from].Start:p.tokens[line.to-1].End]
		states := line.leading && !p.complete || supposes.MatchString(text) && (line.leading || !p.complete || strings.Contains(strings.ToLower(text), "initial"))
		for at := line.from; at < line.to; at++ {
			switch p.at = at; {
			case p.tok().Kind != lex.Word || p.given[at]:
			case p.defined[p.tok().Key] && p.sees(1, "(") && !p.complete && calls == nil:
				calls = p.takeGiven(calls, p.givenCall)
			case states:
				values = p.takeGiven(values, p.givenValue)
			}
		}
	}
	// The values come before the first statement, so that the code's own assignments count for more.
	first := slices.IndexFunc(p.Top.Stmts, func(s ast.Stmt) bool {
		u, assigns := s.(*ast.Update)
		return ast.Declared(s) == nil && (!assigns || !p.Initialisers[u])
	})
	if first < 0 {
		first = len(p.Top.Stmts)
	}
	p.Top.Stmts = append(slices.Insert(p.Top.Stmts, first, values...), calls...)
}

// takeGiven adds to a list the statement that read finds, if it finds one.
func (p *parser) takeGiven(list []ast.Stmt, read func() ast.Stmt) []ast.Stmt {
	from, said := p.at, len(p.Diagnostics)
	var s ast.Stmt
	p.operators, p.brackets = 0, 0
	if !p.attempt(func() { s = read() }) || s == nil {
		p.Diagnostics = p.Diagnostics[:said]
		return list
	}
	for at := from; at < p.at; at++ {
		p.given[at] = true
	}
	p.Diagnostics.Add(code.Assumed, s, "%s is taken from the question's wording", s.Span().Text()).Suggest("to choose otherwise, write the values and the call as code")
	return append(list, s)
}

// givenCall passes over a mention of the heading, such as "swap(x, y)".
func (p *parser) givenCall() ast.Stmt {
	call := p.nameOrCall().(*ast.Call)
	isHeading := draft.Contains(p.Top, func(n ast.Node) bool {
		proc, ok := n.(*ast.Proc)
		return ok && strings.EqualFold(proc.Object.Name, call.Name.Name) &&
			(len(proc.Formals) != len(call.Args) || len(call.Args) > 0 && slices.EqualFunc(proc.Formals, call.Args, func(f *ast.Object, a *ast.Actual) bool {
				return f.Name == a.Value.Span().Text()
			}))
	})
	if isHeading {
		return nil
	}
	if slices.ContainsFunc(p.Top.Stmts, func(s ast.Stmt) bool { return givesValue(s, call.Name.Name) }) {
		return &ast.CallStmt{Remarks: ast.Remarks{At: call.At}, Call: draft.Apply(call.At, draft.Write, call, &ast.StringLit{At: call.At, Value: "\n"})}
	}
	return &ast.CallStmt{Remarks: ast.Remarks{At: call.At}, Call: call}
}

// givesValue reports whether s declares a function of some name.
func givesValue(s ast.Stmt, name string) bool {
	proc, ok := s.(*ast.Proc)
	return ok && strings.EqualFold(proc.Object.Name, name) && (assigns(proc, name) || draft.Contains(proc, func(n ast.Node) bool {
		r, ok := n.(*ast.Return)
		return ok && r.Value != nil
	}))
}

func (p *parser) givenValue() ast.Stmt {
	start, length := p.tok(), 1
	if p.sees(1, "[") {
		length = max(1, p.afterBrackets(1))
	}
	if !p.sees(length, "=", ":=", "==", "is") || p.complete && (!mentions(p.Top, start.Text) || p.mainAssigns(start.Text)) {
		return nil
	}
	target := p.assignable(p.postfix())
	var value ast.Expr
	switch word := p.next(); {
	case p.is("[", "{", "("):
		value = p.list()
	case p.is("-") || p.tok().Kind == lex.Integer || p.tok().Kind == lex.Real:
		from, negative := p.tok(), p.accept("-")
		value = p.number()
		if negative {
			value = &ast.Unary{At: p.since(from), Op: token.Minus, X: value}
		}
		if word.Key == "is" && len(start.Text) > 1 && !mentions(p.Top, start.Text) {
			return nil
		}
	}
	if value == nil || p.is("+", "-", "*", "/", "..") || draft.Contains(value, isName) {
		return nil
	}
	return &ast.Update{Remarks: ast.Remarks{At: p.since(start)}, Target: target, Op: token.Assign, Value: value}
}

// mainAssigns reports whether the main program gives a variable, or any element of it, a value.
func (p *parser) mainAssigns(name string) bool {
	return slices.ContainsFunc(p.Top.Stmts, func(s ast.Stmt) bool {
		proc, isProc := s.(*ast.Proc)
		return (!isProc || proc == p.Main) && assigns(s, name)
	})
}

// isName reports whether n is one that the text has, and not that of an operator.
func isName(n ast.Node) bool {
	id, ok := n.(*ast.Ident)
	return ok && id.End != 0
}

func mentions(root ast.Node, name string) bool {
	return draft.Contains(root, func(n ast.Node) bool {
		id, ok := n.(*ast.Ident)
		return ok && strings.EqualFold(id.Name, name)
	})
}

func assigns(root ast.Node, name string) bool {
	return draft.Contains(root, func(n ast.Node) bool {
		id := assignedName(n)
		return id != nil && strings.EqualFold(id.Name, name)
	})
}

// assignedName gives the variable or the array to which a statement assigns, or nil.
func assignedName(n ast.Node) *ast.Ident {
	var target ast.Expr
	switch n := n.(type) {
	case *ast.Update:
		target = n.Target
	case *ast.For:
		target = n.Var
	}
	if element, ok := target.(*ast.Index); ok {
		return element.Name
	}
	id, _ := target.(*ast.Ident)
	return id
}

var valueInComment = regexp.MustCompile(`(\pL\w*)(?:\[[^\]]*\])? *(?::?=|is|holds|contains) *[-\d\[({]`)

// warnOfValuesInComments finds a comment beside a declaration that is all that gives the variable a value.
func (p *parser) warnOfValuesInComments() {
	declared := map[int][]string{}
	ast.Walk(p.Top, func(n ast.Node) bool {
		for _, o := range ast.Declared(n) {
			if line := o.Pos.Line(); o.Kind != ast.Procedure && !o.IsFormal() {
				declared[line] = append(declared[line], o.Name)
			}
		}
		return true
	})
	for i := range p.tokens {
		t := &p.tokens[i]
		for _, comment := range t.Comments {
			line := p.place(t).Pos.Line()
			near := slices.Concat(declared[line], declared[line-1], declared[line-2])
			if m := valueInComment.FindStringSubmatch(comment); m != nil && slices.Contains(near, m[1]) && !assigns(p.Top, m[1]) {
				p.Diagnostics.Add(code.Assumed, p.place(t), "only a comment gives %s a value, so it starts at zero", m[1]).Suggest("write the value as code")
			}
		}
	}
}
