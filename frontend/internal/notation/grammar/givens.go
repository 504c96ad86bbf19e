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

// maxGivens bounds the values that are taken.
const maxGivens = 50

// takeGivens adds to the program what its wording gives, and notes the tokens that it has used.
func (p *parser) takeGivens(skipped []prose) {
	if len(p.defined) == 0 {
		return
	}
	p.body, p.given = bodyStyle{indent: -1}, map[int]bool{}
	runs := p.complete || slices.ContainsFunc(p.Top.Stmts, func(s ast.Stmt) bool {
		proc, ok := s.(*ast.Proc)
		return ok && proc.Formals == nil && p.runsSomething(proc.Body)
	})
	var values, calls []ast.Stmt
	for _, line := range skipped {
		text := strings.ToLower(p.File.Text[p.tokens[line.from].Start:p.tokens[line.to-1].End])
		states := line.leading && !runs || supposes.MatchString(text) && (line.leading || !runs || strings.Contains(text, "initial"))
		for at := line.from; at < line.to && len(values) < maxGivens; at++ {
			switch p.at = at; {
			case p.tok().Kind != lex.Word || p.given[at]:
			case p.defined[p.tok().Key] && p.sees(1, "(") && !runs && calls == nil:
				calls = p.takeGiven(calls, p.givenCall)
			case states:
				values = p.takeGiven(values, p.givenValue)
			}
		}
	}
	// The values come before the first statement, so that the code's own assignments count for more.
	p.Top.Stmts = append(slices.Insert(p.Top.Stmts, p.firstStatement(p.Top), values...), calls...)
}

// firstStatement gives the index of the first item of a block that is no part of a declaration.
func (p *parser) firstStatement(b *ast.Block) int {
	for i, s := range b.Stmts {
		if u, assigns := s.(*ast.Update); ast.Declared(s) == nil && (!assigns || !p.Initialisers[u]) {
			return i
		}
	}
	return len(b.Stmts)
}

// takeGiven adds to a list the statement that read finds, if it finds one.
func (p *parser) takeGiven(list []ast.Stmt, read func() ast.Stmt) []ast.Stmt {
	from, said := p.at, len(p.Diagnostics)
	var s ast.Stmt
	p.operators, p.brackets = 0, 0
	if !p.attempt(func() { s = read() }) || s == nil || slices.ContainsFunc(list, func(earlier ast.Stmt) bool { return sameTarget(earlier, s) }) {
		p.Diagnostics = p.Diagnostics[:said]
		return list
	}
	for at := from; at < p.at; at++ {
		p.given[at] = true
	}
	p.Diagnostics.Add(code.Assumed, s, "%s is taken from the question's wording", s.Span().Text()).Suggest("to choose otherwise, write the values and the call as code")
	return append(list, s)
}

// sameTarget reports whether two values are for one variable. The second is then an answer.
func sameTarget(a, b ast.Stmt) bool {
	return a.(*ast.Update).Target.Span().Text() == b.(*ast.Update).Target.Span().Text()
}

// givenCall passes over a mention of the heading, such as "swap(x, y)". A function's value is printed.
func (p *parser) givenCall() ast.Stmt {
	call := p.nameOrCall().(*ast.Call)
	o := declaredIn(p.Top, call.Name.Name)
	if o == nil || o.Proc == nil || len(o.Proc.Formals) != len(call.Args) ||
		len(call.Args) > 0 && slices.EqualFunc(o.Proc.Formals, call.Args, func(f *ast.Object, a *ast.Actual) bool { return f.Name == a.Value.Span().Text() }) {
		return nil
	}
	if assigns(o.Proc, o.Name) || draft.Contains(o.Proc, returnsValue) {
		call = draft.Apply(call.At, draft.Write, call, &ast.StringLit{At: call.At, Value: "\n"})
	}
	return &ast.CallStmt{Remarks: ast.Remarks{At: call.At}, Call: call}
}

func returnsValue(n ast.Node) bool {
	r, ok := n.(*ast.Return)
	return ok && r.Value != nil
}

func declaredIn(b *ast.Block, name string) *ast.Object {
	for _, s := range b.Stmts {
		for _, o := range ast.Declared(s) {
			if strings.EqualFold(o.Name, name) {
				return o
			}
		}
	}
	return nil
}

// givenValue reads "i = 1", "a[2] is -3" or "a = [1, 2]".
func (p *parser) givenValue() ast.Stmt {
	start, length := p.tok(), 1
	if p.sees(1, "[") {
		length = max(1, p.afterBrackets(1))
	}
	if !p.sees(length, "=", ":=", "==", "is") || !p.awaitsValue(start.Text) || p.sees(length, "is") && len(start.Text) > 1 && !mentions(p.Top, start.Text) {
		return nil
	}
	target := p.assignable(p.postfix())
	p.next()
	return p.givenTo(start, target)
}

// givenTo reads a number or a list of them, and gives nil if there is more to the value.
func (p *parser) givenTo(start *lex.Token, target ast.Expr) ast.Stmt {
	var value ast.Expr
	if from := p.tok(); p.is("[", "{", "(") {
		value = p.list()
	} else if p.accept("-") {
		value = &ast.Unary{X: p.number(), Op: token.Minus, At: p.since(from)}
	} else {
		value = p.number()
	}
	if p.is("+", "-", "*", "/", "..") || draft.Contains(value, isName) {
		return nil
	}
	return &ast.Update{Remarks: ast.Remarks{At: p.since(start)}, Target: target, Op: token.Assign, Value: value}
}

// awaitsValue reports whether a name can be that of a global variable to which the main program assigns nothing.
func (p *parser) awaitsValue(name string) bool {
	if o := declaredIn(p.Top, name); o != nil {
		return o.Proc == nil && !p.mainAssigns(name)
	}
	return (!p.complete || p.isUndeclared(name)) && !p.mainAssigns(name)
}

// isUndeclared reports whether the code uses a name that it declares nowhere.
func (p *parser) isUndeclared(name string) bool {
	return mentions(p.Top, name) && !draft.Contains(p.Top, func(n ast.Node) bool {
		return slices.ContainsFunc(ast.Declared(n), func(o *ast.Object) bool { return o.Name == name })
	})
}

// mainAssigns reports whether the main program gives a variable, or any element of it, a value.
func (p *parser) mainAssigns(name string) bool {
	return slices.ContainsFunc(p.Top.Stmts, func(s ast.Stmt) bool {
		proc, isProc := s.(*ast.Proc)
		return (!isProc || proc == p.Main) && assigns(s, name)
	})
}
