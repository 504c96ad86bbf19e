package frontend_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

func input(text string) frontend.Input { return frontend.Input{Name: "test.alg", Data: []byte(text)} }

// tree writes a node on one line, with braces around each operation.
func tree(n ast.Node) string {
	switch n := n.(type) {
	case *ast.Ident:
		return n.Name
	case *ast.IntLit:
		return fmt.Sprint(n.Value)
	case *ast.RealLit:
		return fmt.Sprintf("real:%g", n.Value)
	case *ast.Paren:
		return tree(n.X)
	case *ast.Unary:
		return fmt.Sprintf("{%s %s}", n.Op, tree(n.X))
	case *ast.Binary:
		return fmt.Sprintf("{%s %s %s}", tree(n.X), n.Op, tree(n.Y))
	case *ast.Cond:
		return fmt.Sprintf("{%s ? %s : %s}", tree(n.If), tree(n.Then), tree(n.Else))
	case *ast.Assign:
		return tree(n.Value)
	case *ast.CallStmt:
		return fmt.Sprintf("call:%s/%d", n.Call.Name.Name, len(n.Call.Args))
	case *ast.Return:
		return fmt.Sprintf("{return %s}", tree(n.Value))
	case *ast.If:
		return fmt.Sprintf("{if %s %s %s}", tree(n.Cond), tree(n.Then), tree(n.Else))
	case *ast.For:
		return fmt.Sprintf("{for %s}", tree(n.Body))
	case *ast.Labeled:
		return fmt.Sprintf("{%s: %s}", n.Label.Name, tree(n.Stmt))
	}
	return "-"
}

func TestGrouping(t *testing.T) {
	for _, test := range [][2]string{
		{"x := a + b * c", "{a + {b * c}}"},
		{"x := a - b - c", "{{a - b} - c}"},
		{"x := a / b * c % d", "{{{a / b} * c} % d}"},
		{"x := a * b ^ c", "{a * {b ^ c}}"},
		{"x := a ^ b ** c", "{{a ^ b} ^ c}"},
		{"x := -a ^ b", "{- {a ^ b}}"},
		{"x := -a * b + c", "{{- {a * b}} + c}"},
		{"x := (a + b) * c", "{{a + b} * c}"},
		{"x := a + b < -c", "{{a + b} < {- c}}"},
		{"x := !a = b", "{! {a = b}}"},
		{"x := !a & !b", "{{! a} & {! b}}"},
		{"x := a | b & c", "{a | {b & c}}"},
		{"x := a -> b | c", "{a -> {b | c}}"},
		{"x := a -> b -> c", "{{a -> b} -> c}"},
		{"x := a == b -> c", "{a == {b -> c}}"},
		{"x := not a or b and c div d <> 1", "{{! a} | {b & {{c % d} != 1}}}"},
		{"x := if a then b else c + d", "{a ? b : {c + d}}"},
		{"x := if a then b else if c then d else 1", "{a ? b : {c ? d : 1}}"},
		{"x := if if a then b else c then d else 1", "{{a ? b : c} ? d : 1}"},
		{"x := 1 000 + #2 + .5 + 1e-1", "{{{1000 + real:100} + real:0.5} + real:0.1}"},
		{"x := two words", "twowords"},
		{"if a then p else if b then q(1) else r", "{if a call:p/0 {if b call:q/1 call:r/0}}"},
		{"if a then for i := 1 do if b then p else q", "{if a {for {if b call:p/0 call:q/0}} -}"},
		{"L: 007: p(1) and then: (2, 3)", "{L: {7: call:p/3}}"},
		{"return(a)", "{return a}"},
		{"return(a) * b", "{return {a * b}}"},
		{"return a", "{return a}"},
		{"return", "{return -}"},
	} {
		// The later block shows that a name out of scope changes nothing.
		p, diags := frontend.Parse(input("begin "+test[0]+"; begin procedure return; ; integer returna; end end"), frontend.Options{})
		if p == nil {
			t.Errorf("%s:\n%s", test[0], diags.Render(false))
		} else if got := tree(p.Main.(*ast.Block).Stmts[0]); got != test[1] {
			t.Errorf("%s is read as %s, want %s", test[0], got, test[1])
		}
	}
}

func TestLimits(t *testing.T) {
	repeat := strings.Repeat
	formals := func(n int) string {
		var b strings.Builder
		for i := range n - 1 {
			fmt.Fprintf(&b, "f%d, ", i)
		}
		return "procedure p(" + b.String() + "last); ;"
	}
	for _, test := range []struct {
		name           string
		within, beyond int
		text           func(n int) string
		want           string
	}{
		{"parentheses", 490, 501, func(n int) string { return "x := " + repeat("(", n) + "1" + repeat(")", n) }, "nested more than 500"},
		{"blocks", 490, 100_000, func(n int) string { return repeat("begin ", n) + repeat("end ", n) }, "nested more than 500"},
		{"conditions", 490, 501, func(n int) string { return repeat("if x = 0 then x := 1 else ", n) }, "nested more than 500"},
		{"procedures", 240, 501, func(n int) string { return repeat("procedure p; begin ", n) + repeat("end; ", n) }, "nested more than 500"},
		{"operators", 2000, 2001, func(n int) string { return "x := 1" + repeat(" + x", n) }, "more than 2000 operators"},
		{"dimensions", 32, 33, func(n int) string { return "array a[1:1" + repeat(", 1:1", n-1) + "];" }, "more than 32 dimensions"},
		{"formals", 500, 501, formals, "more than 500 parameters"},
		{"left parts", 500, 501, func(n int) string { return repeat("x := ", n) + "1" }, "more than 500 left parts"},
		{"size", 1 << 16, frontend.MaxSourceBytes, func(n int) string { return repeat("\n", n) }, "larger than 8 MB"},
	} {
		t.Run(test.name, func(t *testing.T) {
			if _, diags := frontend.Check(input("begin real x; "+test.text(test.within)+" end"), frontend.Options{}); len(diags) > 0 {
				t.Errorf("within the limit:\n%s", diags.Render(false))
			}
			_, diags := frontend.Check(input("begin real x; "+test.text(test.beyond)+" end"), frontend.Options{})
			if len(diags) != 1 || !strings.Contains(diags[0].Message, test.want) {
				t.Errorf("beyond the limit, want one error that says %q:\n%s", test.want, diags.Render(false))
			}
		})
	}
}

func TestSyntaxErrorsAreCapped(t *testing.T) {
	_, diags := frontend.Check(input("begin real x;\n"+strings.Repeat("x := ;\n", 1000)+"end"), frontend.Options{})
	if len(diags) != 100 {
		t.Errorf("got %d errors, want 100", len(diags))
	}
}
