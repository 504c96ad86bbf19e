package explain

import (
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A site is a call with the nodes around it, the outermost first.
type site struct {
	call *ast.Call
	path []ast.Node
}

// findSite passes over the standard procedures, so that outreal(1, f(x)) explains f.
func findSite(program *ast.Program, line, column int, diags *source.Diagnostics) *site {
	var best *site
	var lines []int
	eachCall(program, func(call *ast.Call, path []ast.Node) {
		if proc := call.Name.Object.Proc; proc != nil && (proc.Builtin != nil || proc.Prelude) {
			return
		}
		if call.Pos.Line() != line {
			if hasBody(call) {
				lines = append(lines, call.Pos.Line())
			}
			return
		}
		if column == 0 && (best == nil || hasBody(call) && !hasBody(best.call)) || column > 0 && call.Pos.Column() <= column {
			best = &site{call, slices.Clone(path)}
		}
	})
	if best == nil {
		place := strconv.Itoa(line)
		if column > 0 {
			place += ", up to column " + strconv.Itoa(column)
		}
		diags.AddForFile(code.CannotExplain, program.File.Name, "there is no call to expand on line %s%s", place, nearby(lines, line))
	}
	return best
}

func hasBody(call *ast.Call) bool {
	proc := call.Name.Object.Proc
	return proc != nil && proc.Body != nil && !proc.Linked
}

// nearby names the nearest lines that have a call.
func nearby(lines []int, line int) string {
	slices.Sort(lines)
	lines = slices.Compact(lines)
	i, _ := slices.BinarySearch(lines, line)
	var list []string
	for _, n := range lines[max(0, i-2):min(len(lines), i+2)] {
		list = append(list, strconv.Itoa(n))
	}
	if list == nil {
		return ""
	}
	return "; try line " + strings.Join(list, " or ")
}

// eachCall visits the calls in the program's own file.
func eachCall(program *ast.Program, visit func(*ast.Call, []ast.Node)) {
	var path []ast.Node
	var descend func(n ast.Node) bool
	descend = func(n ast.Node) bool {
		if len(path) > 0 && path[len(path)-1] == n {
			return true
		}
		if proc, ok := n.(*ast.Proc); ok && (proc.Linked || proc.Supplied) {
			return false
		}
		if call, ok := n.(*ast.Call); ok {
			visit(call, path)
		}
		path = append(path, n)
		ast.Walk(n, descend)
		path = path[:len(path)-1]
		return false
	}
	program.Walk(descend)
}

func (s *site) parent() ast.Node { return s.path[len(s.path)-1] }

func (s *site) isStatement() bool {
	_, ok := s.parent().(*ast.CallStmt)
	return ok
}

// below gives the node under path[i] on the way to the call.
func (s *site) below(i int) ast.Node {
	if i+1 == len(s.path) {
		return s.call
	}
	return s.path[i+1]
}

// lines spans the innermost statement or declaration, without any statements inside it.
func (s *site) lines() lineRange {
	var holder ast.Node
	for _, n := range s.path {
		if _, ok := n.(ast.Stmt); ok {
			holder = n
		}
	}
	return linesOf(holder, false)
}

func linesOf(whole ast.Node, withInnerStatements bool) lineRange {
	lines := lineRange{first: whole.Position().Line()}
	ast.Walk(whole, func(n ast.Node) bool {
		if _, inner := n.(ast.Stmt); inner && n != whole && !withInnerStatements {
			return false
		}
		if b, ok := n.(*ast.Block); ok && withInnerStatements {
			lines.last = max(lines.last, b.Close.Line())
		}
		lines.last = max(lines.last, n.Position().Line())
		return true
	})
	return lines
}

// visible lists what the program declares around the call, the innermost first.
func (s *site) visible(program *ast.Program) (objects []*ast.Object) {
	for scope := program.Info.ScopeAt(s.call.Pos); scope != nil; scope = scope.Outer {
		for _, o := range scope.Names {
			if o.Pos.File == program.File {
				objects = append(objects, o)
			}
		}
	}
	return objects
}

// slot finds where the statement path[i] is kept.
func (x *expander) slot(i int) *ast.Stmt {
	if i == 0 {
		return &x.program.Main
	}
	slots := ast.InnerStatements(x.path[i-1])
	return slots[slices.IndexFunc(slots, func(slot *ast.Stmt) bool { return *slot == x.path[i] })]
}

func (x *expander) replaceStatement(body ast.Stmt) {
	last := len(x.path) - 1
	slot := x.slot(last)
	remarks := *(*slot).Leading()
	if _, inBlock := x.path[last-1].(*ast.Block); !inBlock {
		body = closed(body)
	}
	*body.Leading(), *slot = remarks, body
}

// replaceExpression declares the function in the innermost scope, where the actuals mean what they did.
func (x *expander) replaceExpression(function *ast.Proc) {
	var use ast.Expr = ident(function.Object)
	if outer, ok := x.parent().(*ast.Call); ok && !takesValue(outer, x.call) {
		use = &ast.Paren{X: use}
	}
	for _, slot := range ast.InnerExpressions(x.parent()) {
		if *slot == x.call {
			*slot = use
		}
	}
	wrap := func(slot *ast.Stmt) {
		block := &ast.Block{Remarks: *(*slot).Leading(), Decls: []ast.Decl{function}, Stmts: []ast.Stmt{*slot}}
		(*slot).Leading().Comments, *slot = nil, block
	}
	for i, n := range slices.Backward(x.path) {
		_, inStatement := x.below(i).(ast.Stmt)
		switch n := n.(type) {
		case *ast.Block:
			if _, inBounds := x.below(i).(*ast.ArrayDecl); inBounds {
				wrap(x.slot(i))
				return
			}
			if n.Decls != nil || !slices.ContainsFunc(x.path[:i], isNoLabel) {
				n.Decls = append(n.Decls, function)
				return
			}
		case *ast.Loop:
			if x.below(i) == n.Body {
				wrap(&n.Body)
				return
			}
		case *ast.For:
			if inStatement {
				wrap(&n.Body)
				return
			}
		case *ast.Proc:
			if !inStatement {
				refuse(n.Pos, "it stands in a heading, where nothing can be declared")
			}
			wrap(&n.Body)
			return
		}
	}
}

func isNoLabel(n ast.Node) bool {
	_, labeled := n.(*ast.Labeled)
	return !labeled
}

// takesValue reports whether a function's bare name, in place of an actual, would surely be a call.
func takesValue(call *ast.Call, actual ast.Expr) bool {
	proc := call.Name.Object.Proc
	a := call.Args[slices.IndexFunc(call.Args, func(a *ast.Actual) bool { return a.Value == actual })]
	return proc != nil && a.Index < len(proc.Formals) && proc.Formals[a.Index].Kind == ast.Simple
}
