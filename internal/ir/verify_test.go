package ir

import (
	"strings"
	"testing"
)

func TestVerifyNamesTheBrokenRule(t *testing.T) {
	x, label, one := Temp("x", Int), &Label{Name: "L"}, IntConst(1)
	farGoto := func() []*Node { return List(Mark(label), Do(Closure(&Func{Result: Void, Body: List(Goto(label))}))) }
	for _, c := range []struct {
		want string
		body []*Node
		gone []Op
	}{
		{"", List(Decl(x, IntConst(1)), Assign(Load(x), IntConst(2))), nil},
		{"", farGoto(), nil},
		{"L is in another function", farGoto(), []Op{OpScope}},
		{"shared", List(Do(one), Do(one)), nil},
		{"x is not declared", List(Do(Lambda(Seq(List(Decl(x)), Load(x)))), Do(Load(x))), nil},
		{"a second time", List(Decl(x), Decl(x)), nil},
		{"L is not placed", List(Goto(label)), nil},
		{"types do not fit", List(Decl(x, Const(1.0))), nil},
		{"types do not fit", List(Stmt(OpReturn, IntConst(1))), nil},
		{"number of operands", List(Do(Expr(OpAdd, Int, IntConst(1)))), nil},
		{"each other's place", List(IntConst(1)), nil},
		{"no such op", List(Stmt(OpComment + 1)), nil},
		{"removed this op", List(Do(Cond(Const(true), IntConst(1), IntConst(2)))), []Op{OpCond}},
	} {
		err := Verify(&Program{Main: &Func{Name: "main", Result: Void, Body: c.body}}, c.gone...)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
