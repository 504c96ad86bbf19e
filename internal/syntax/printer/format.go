package printer

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// Format prints a file of any dialect as plain Algol. It reads its own output back, and gives an
// error sooner than a text that means something else.
func Format(in frontend.Input, opts frontend.Options) (string, source.Diagnostics) {
	// Of the options, only these say how to read the text.
	opts = frontend.Options{Dialect: opts.Dialect, Encoding: opts.Encoding, Report: opts.Report, Libraries: opts.Libraries}
	program, diags := frontend.Parse(in, opts)
	if program == nil {
		return "", diags
	}
	want := outline(program)
	// The words of a comment can suggest another dialect, which the pragma then overrules.
	for _, withPragma := range []bool{needsPragma(program), true} {
		text := printFile(program, withPragma)
		again, problems := frontend.Parse(frontend.Input{Name: in.Name, Data: []byte(text)}, frontend.Options{Libraries: opts.Libraries})
		if again != nil && !Loses(problems) && outline(again) == want {
			return printFile(again, false), diags
		}
	}
	diags.FileErrorf(in.Name, "the file cannot be written in plain Algol without a change of meaning")
	return "", diags
}

// Loses reports whether the diagnostics of Format tell of text that its result does not hold as it was.
func Loses(diags source.Diagnostics) bool {
	for _, d := range diags {
		if d.Warning == frontend.SkippedText || d.Warning == "text-after-program" {
			return true
		}
	}
	return false
}

// pragma is the comment that tells the front end which library and Report a plain text uses.
func pragma(program *ast.Program) string {
	report := "modified"
	if program.Revised {
		report = "revised"
	}
	return fmt.Sprintf("alg2go: library %s, %s report", program.Dialect, report)
}

func needsPragma(program *ast.Program) bool {
	needed := program.Dialect != dialect.Plain.Name || program.Revised
	for _, item := range ownItems(program) {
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

// outline writes down what a program means, apart from its spelling: each node with its operator or
// its value, each name as the number of its declaration.
func outline(program *ast.Program) string {
	var b strings.Builder
	b.WriteString(pragma(program))
	numbers := map[*ast.Object]int{}
	number := func(o *ast.Object) int {
		if numbers[o] == 0 {
			numbers[o] = len(numbers) + 1
		}
		return numbers[o]
	}
	for _, item := range ownItems(program) {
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
	case *ast.Proc:
		return n.CodeNumber
	}
	return ""
}
