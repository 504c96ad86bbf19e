package rt_test

import (
	"slices"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestThunksDoNotAllocate(t *testing.T) {
	n := int64(0)
	for name, thunk := range map[string]func() *int64{"Var": rt.Var(&n), "Const": rt.Const[int64](1), "Func": rt.Func(func() int64 { return n })} {
		if count := testing.AllocsPerRun(10, func() { n = *thunk() }); count != 0 {
			t.Errorf("%s allocates %g times", name, count)
		}
	}
}

func TestNeedEvaluatesAtMostOnce(t *testing.T) {
	calls := int64(0)
	actual := func() int64 { calls++; return 10 * calls }
	read, written := rt.Need(actual), rt.Need(actual)
	written.Set(5)
	if got, want := []int64{written.Get(), read.Get(), read.Get(), *read.Cell()}, []int64{5, 10, 10, 10}; !slices.Equal(got, want) || calls != 1 {
		t.Errorf("got %d after %d calls, want %d after 1", got, calls, want)
	}
}

func TestAViewConvertsBothWays(t *testing.T) {
	i, x := int64(0), 0.0
	rt.Store(rt.View(rt.Variable(&i), rt.Real), rt.RealValue(2.6))
	throughInteger := rt.View(rt.View(rt.Variable(&x), rt.Integer), rt.Real)
	if rt.Store(throughInteger, rt.RealValue(2.6)); i != 3 || x != 3 {
		t.Errorf("the variables hold %d and %g, want 3 and 3", i, x)
	}
	if x = 0.4; rt.RealOf(throughInteger) != 0 {
		t.Errorf("0.4 reads as %g through an integer formal", rt.RealOf(throughInteger))
	}
}

func TestMisuseOfTaggedValues(t *testing.T) {
	var x float64
	rttest.Check(t, []rttest.Case{
		faults("assigned", "whose actual is an integer value, not a variable", func() { rt.Store(rt.IntegerValue(1), rt.IntegerValue(2)) }),
		faults("type", "a Boolean value, but a real value is needed", func() { rt.RealOf(rt.BooleanValue(true)) }),
		faults("subscripted", "a real variable, but an array is needed", func() { rt.Element(rt.Variable(&x), 1) }),
		faults("called", "a label, but a procedure is needed", func() { rt.ProcOf(rt.LabelValue(rt.NewLabel())) }),
		faults("divided", "a real value, but an integer value is needed", func() { rt.ExactInteger(rt.RealValue(4)) }),
		faults("ref of another type", "a variable of type integer", func() { rt.Cell[int64](rt.Variable(&x)) }),
	})
}

func TestCheatStaysWithinItsActual(t *testing.T) {
	n := int64(258)
	bytes := rt.CheatArray(rt.Fixed(rt.Variable(&n)), "b", rt.Byte, 1, 100)
	if rt.Store(rt.Element(bytes(), 3), rt.Load(rt.Element(bytes(), 1))); n != 2<<16+258 {
		t.Errorf("the integer is %#x after its first byte went to its third", n)
	}
	truth := true
	rttest.Check(t, []rttest.Case{
		faults("read", "reaches byte 9 of an actual that has 8", func() { rt.Load(rt.Element(bytes(), 9)) }),
		faults("no byte", "256 is not a byte", func() { rt.Store(rt.Element(bytes(), 1), rt.IntegerValue(256)) }),
		faults("wider", "reaches byte 8 of an actual that has 1", func() {
			rt.Store(rt.Cheat(rt.Fixed(rt.Variable(&truth)), rt.Integer)(), rt.IntegerValue(0))
		}),
	})
	if !truth {
		t.Error("a store that faulted has changed its actual")
	}
}

func TestGotoFindsTheActivationOfItsLabel(t *testing.T) {
	var arrived []int
	var descend func(depth int, target *rt.Label)
	descend = func(depth int, target *rt.Label) {
		here := rt.NewLabel()
		if depth == 1 {
			target = here
		}
		rt.Catch(func(at *rt.Label) {
			switch {
			case at == here:
				arrived = append(arrived, depth)
			case depth == 3:
				rt.Goto(target)
			default:
				descend(depth+1, target)
			}
		}, here)
	}
	if descend(0, nil); !slices.Equal(arrived, []int{1}) {
		t.Errorf("the jump arrived at the depths %d, want 1", arrived)
	}
	rttest.Check(t, []rttest.Case{
		faults("undefined", "", func() { rt.Goto(nil) }),
		faults("not active", "jump into a for statement", func() { rt.Goto(rt.NewLabel()) }),
		faults("a fault passes a Catch", "division by zero", func() { rt.Catch(func(*rt.Label) { rt.NonZero(0) }, rt.NewLabel()) }),
	})
}
