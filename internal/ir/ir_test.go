package ir

import (
	"math"
	"testing"
)

func TestFoldWorksAsTheMachineDoes(t *testing.T) {
	tenth, fifth := 0.1, 0.2
	for _, c := range []struct {
		op         Op
		x, y, want any
	}{
		{OpAdd, tenth, fifth, tenth + fifth},
		{OpQuo, int64(-7), int64(2), int64(-3)},
		{OpRem, int64(-7), int64(2), int64(-1)},
		{OpLess, "a", "b", true},
		{OpAdd, int64(math.MaxInt64), int64(1), nil},
		{OpQuo, int64(math.MinInt64), int64(-1), nil},
		{OpQuo, int64(1), int64(0), nil},
	} {
		got := Fold(Expr(c.op, Const(c.x).Type, Const(c.x), Const(c.y)))
		if got.Value != c.want || got.Checked != (c.want == nil) {
			t.Errorf("operation %v on %v and %v gives %v, checked: %v; want %v", c.op, c.x, c.y, got.Value, got.Checked, c.want)
		}
	}
}

func TestCloneRenamesOnlyWhatIsDeclaredInside(t *testing.T) {
	inner, outer, label := Temp("inner", Int), Temp("outer", Int), &Label{Name: "L"}
	copied := new(Cloner).Clone(List(Decl(inner), Mark(label), Do(Lambda(Expr(OpAdd, Int, Load(inner), Load(outer)))), Goto(label)))
	sum := copied[2].Args[0].Func.Body[0].Args[0]
	if fresh := copied[0].Var; fresh == inner || !sum.Args[0].Loads(fresh) || !sum.Args[1].Loads(outer) {
		t.Error("the copy does not have its own inner and the same outer")
	}
	if fresh := copied[1].Label; fresh == label || copied[3].Label != fresh {
		t.Error("the copy does not go to its own label")
	}
}

func TestWithinAddsTheOutermostCall(t *testing.T) {
	got := (&Site{Line: 1}).Within(&Site{Line: 2}).Within(nil).Within(&Site{Line: 3})
	if !got.Equal(&Site{Line: 1, Caller: &Site{Line: 2, Caller: &Site{Line: 3}}}) || got.Equal(&Site{Line: 1}) {
		t.Errorf("got %+v", got)
	}
}
