package printer

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// Pragma is the comment that tells the front end which library and Report a plain text uses.
func Pragma(program *ast.Program) string {
	report := "modified"
	if program.Revised {
		report = "revised"
	}
	return fmt.Sprintf("alg2go: library %s, %s report", program.Dialect, report)
}

// NeedsPragma reports whether a plain text would mean something else without its Pragma.
func NeedsPragma(program *ast.Program) bool {
	needed := program.Dialect != dialect.Plain.Name || program.Revised
	for _, item := range OwnItems(program) {
		ast.Walk(item, func(n ast.Node) bool {
			if id, ok := n.(*ast.Ident); ok && builtin(id) != nil && id.Name != id.Object.Name {
				needed = true
			}
			return !needed
		})
	}
	return needed
}

func builtin(id *ast.Ident) *ast.Builtin {
	if id.Object == nil || id.Object.Proc == nil {
		return nil
	}
	return id.Object.Proc.Builtin
}

// Outline writes down what a program means, apart from its spelling: each node with its operator or
// its value, each name as the number of its declaration.
func Outline(program *ast.Program) string {
	var b strings.Builder
	b.WriteString(Pragma(program) + program.Data)
	numbers := map[*ast.Object]int{}
	number := func(o *ast.Object) int {
		if numbers[o] == 0 {
			numbers[o] = len(numbers) + 1
		}
		return numbers[o]
	}
	for _, item := range OwnItems(program) {
		ast.Walk(item, func(n ast.Node) bool {
			fmt.Fprintf(&b, "\n%T %v", n, detail(n))
			for _, o := range ast.Declared(n) {
				fmt.Fprintf(&b, " %d %v %v %d", number(o), o.Shape, o.Own, o.Rank)
				if o.IsFormal() {
					fmt.Fprint(&b, o.Mode, o.Cheat, o.Register)
				}
			}
			if id, ok := n.(*ast.Ident); ok && id.Object != nil {
				fmt.Fprint(&b, number(id.Object), builtin(id))
			}
			return true
		})
	}
	return b.String()
}

func detail(n ast.Node) any {
	switch n := n.(type) {
	case *ast.IntLit:
		return n.Value
	case *ast.RealLit:
		return n.Value
	case *ast.BoolLit:
		return n.Value
	case *ast.StringLit:
		return n.Value
	case *ast.Unary:
		return n.Op
	case *ast.Binary:
		return n.Op
	case *ast.Call:
		return len(n.Args)
	case *ast.Index:
		return len(n.Subscripts)
	case *ast.Block:
		return len(n.Stmts)
	case *ast.If:
		return n.Else != nil
	case *ast.Loop:
		return fmt.Sprint(n.TestLast, n.Post != nil)
	case *ast.Case:
		return fmt.Sprint(len(n.Arms), n.Else != nil)
	case *ast.Break:
		return n.Continue
	case *ast.Update:
		return fmt.Sprint(n.Op, n.Postfix)
	case *ast.Proc:
		return n.CodeNumber
	case *ast.Ident, *ast.Paren, *ast.Cond, *ast.Assign, *ast.Goto, *ast.CallStmt, *ast.For, *ast.Labeled, *ast.Return, *ast.Dummy,
		*ast.VarDecl, *ast.ArrayDecl, *ast.SwitchDecl, *ast.Address, *ast.Deref:
		return ""
	}
	panic(ast.Unknown(n))
}
