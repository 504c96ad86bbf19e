package frontend_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
)

func TestNodesHaveAStartAndAnEnd(t *testing.T) {
	var got []string
	mustCheck(t, `begin array a[1:2]; real procedure f(x y); return  x y;
		l: if !true then a[1] := -f((2)) + (if true then 3 else 4) else goto l end of it`, frontend.Options{}).Walk(func(n ast.Node) bool {
		got = append(got, n.Span().Text())
		return true
	})
	const value = "-f((2)) + (if true then 3 else 4)"
	const statement = "if !true then a[1] := " + value + " else goto l"
	want := []string{
		"array a[1:2]", "1", "2", "real procedure f(x y); return  x y", "return  x y", "x y",
		"l: " + statement, statement, "!true", "true", "a[1] := " + value, "a[1]", "a", "1", value, "-f((2))", "f((2))", "f", "(2)", "2",
		"(if true then 3 else 4)", "if true then 3 else 4", "true", "3", "4", "goto l", "l",
	}
	if !slices.Equal(got[1:], want) || !strings.HasSuffix(got[0], "goto l end") {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestMessagesHaveRangesAndFixes(t *testing.T) {
	for _, c := range []struct {
		text         string
		code         code.Code
		marks, fixed string
	}{
		{"begin integer total; tot l := 1 end", code.Undeclared, "tot l", ""},
		{"begin integer total; totl := 1 end", code.Undeclared, "totl", "begin integer total; total := 1 end"},
		{"begin integer i; i := 1 < 2 end", code.WrongType, "1 < 2", ""},
		{"begin integer i; i := 1 <= true end", code.WrongType, "<=", ""},
		{"begin integer i; i = 1 end", code.UnexpectedSymbol, "=", "begin integer i; i := 1 end"},
		{"begin print(1)\nif true then end", code.MissingSemicolon, "", "begin print(1);\nif true then end"},
		{"begin if true then stop; else stop end", code.MisplacedElse, "else", "begin if true then stop  else stop end"},
		{"begin procedure p(long); ; p(lonk := 1) end", code.NotAFormal, "lonk", "begin procedure p(long); ; p(long := 1) end"},
		{"begin real a b, ab; end", code.Redeclared, "ab", ""},
	} {
		_, diags := frontend.Check(input(c.text), frontend.Options{})
		if len(diags) != 1 {
			t.Errorf("%s: got\n%s", c.text, diags)
			continue
		}
		d, fixed := diags[0], ""
		if d.Fix != nil {
			fixed = c.text[:d.Fix.Start.Offset] + d.Fix.NewText + c.text[d.Fix.End.Offset:]
			mustCheck(t, fixed, frontend.Options{})
		}
		if marks := c.text[d.Pos.Offset:d.End.Offset]; d.Code != c.code || marks != c.marks || fixed != c.fixed {
			t.Errorf("%s: got %s at %q, fixed as %q", c.text, d.Code, marks, fixed)
		}
	}
}
