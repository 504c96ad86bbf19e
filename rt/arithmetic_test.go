package rt_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

// edges are the integers around which a check can go wrong.
func edges() []int64 {
	list := []int64{math.MinInt64, math.MinInt64 + 1}
	for _, n := range []int64{1, 7, 1 << 30, 1 << 31, 3037000500, 1 << 32, 1 << 62, math.MaxInt64 - 1} {
		list = append(list, n-1, n, n+1, 1-n, -n, -n-1)
	}
	return list
}

// exactly wants the exact result if it fits in 64 bits, and otherwise a fault. A nil one is undefined.
func exactly(t *testing.T, name string, a, b int64, want *big.Int, operation func(a, b int64) int64) {
	t.Helper()
	var got int64
	_, fault := rttest.Run("", func(*rt.Env) { got = operation(a, b) })
	if fits := want != nil && want.IsInt64(); fits != (fault == "") || fits && got != want.Int64() {
		t.Errorf("%s(%d, %d) is %d with the fault %q, want %v", name, a, b, got, fault, want)
	}
}

func TestIntegersAreExactOrFault(t *testing.T) {
	for _, a := range edges() {
		x := big.NewInt(a)
		for _, b := range edges() {
			y := big.NewInt(b)
			exactly(t, "Add", a, b, new(big.Int).Add(x, y), rt.Add)
			exactly(t, "Sub", a, b, new(big.Int).Sub(x, y), rt.Sub)
			exactly(t, "Mul", a, b, new(big.Int).Mul(x, y), rt.Mul)
			var quotient, remainder *big.Int
			if b != 0 {
				quotient, remainder = new(big.Int).QuoRem(x, y, new(big.Int))
			}
			exactly(t, "Div", a, b, quotient, rt.Div)
			exactly(t, "Mod", a, b, remainder, rt.Mod)
		}
		exactly(t, "Neg", a, 0, new(big.Int).Neg(x), func(a, _ int64) int64 { return rt.Neg(a) })
		exactly(t, "IAbs", a, 0, new(big.Int).Abs(x), func(a, _ int64) int64 { return rt.IAbs(a) })
		exactly(t, "Square", a, 0, new(big.Int).Mul(x, x), func(a, _ int64) int64 { return rt.Square(a) })
		for _, n := range []int64{-1, 0, 1, 2, 3, 22, 62, 63, 64} {
			var power *big.Int
			if n > 0 || n == 0 && a != 0 {
				power = new(big.Int).Exp(x, big.NewInt(n), nil)
			}
			exactly(t, "Power", a, n, power, rt.Power)
		}
	}
	for base, power := range map[int64]func(int64) int64{2: rt.PowerOfTwo, 10: rt.PowerOfTen, -1: rt.Alternating} {
		for n := int64(-1); n < 66; n++ {
			var want *big.Int
			if n >= 0 {
				want = new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil)
			}
			exactly(t, "Power", base, n, want, rt.Power)
			exactly(t, "the power of a known base", base, n, want, func(_, n int64) int64 { return power(n) })
		}
	}
	exactly(t, "Power", -1, math.MaxInt64, big.NewInt(-1), rt.Power)
}

func TestRoundIsEntierOfAHalfMore(t *testing.T) {
	for x, want := range map[float64]int64{0.5: 1, -0.5: 0, -0.51: -1, 2.5: 3, -2.5: -2, -0x1p63: math.MinInt64} {
		if got := rt.Round(x); got != want {
			t.Errorf("Round(%g) is %d, want %d", x, got, want)
		}
	}
}

func TestRootIsSqrtAndThenEntier(t *testing.T) {
	for _, x := range []float64{0, rt.NegativeZero, 2.25, 6.2, math.Nextafter(0x1p126, 0), 0x1p126, -1, rt.Infinity, -rt.Infinity, math.NaN()} {
		for _, rounding := range []float64{0, 0.5} {
			want, wantedFault := rttest.Run("", func(env *rt.Env) { env.OutInteger(1, rt.Entier(rt.Sqrt(x)+rounding)) })
			if got, fault := rttest.Run("", func(env *rt.Env) { env.OutInteger(1, rt.Root(x, rounding)) }); got != want || fault != wantedFault {
				t.Errorf("Root(%g, %g) is %q with the fault %q, want %q and %q", x, rounding, got, fault, want, wantedFault)
			}
		}
	}
}

func TestReals(t *testing.T) {
	shows := func(name string, f func() float64, output, fault string) rttest.Case {
		return rttest.Case{Name: name, Body: func(env *rt.Env) { env.OutReal(1, f()) }, Output: output, Fault: fault}
	}
	rttest.Check(t, []rttest.Case{
		shows("largest exp", func() float64 { return rt.Exp(709.7) }, "1.65498402768e+308 ", ""),
		shows("exp too large", func() float64 { return rt.Exp(710) }, "", "real overflow in exp(710)"),
		shows("ln of the least real", func() float64 { return rt.Ln(0x1p-1074) }, "-744.440071921 ", ""),
		shows("ln of zero", func() float64 { return rt.Ln(0) }, "", "ln of 0 is undefined"),
		shows("sqrt", func() float64 { return rt.Sqrt(-1) }, "", "sqrt of -1 is undefined"),
		shows("overflow printed", func() float64 { return rt.Infinity }, "", "real overflow"),
		shows("overflow given to a function", func() float64 { return rt.Arctan(rt.Infinity) }, "", "real overflow"),
		shows("overflow converted", func() float64 { return float64(rt.Round(math.NaN())) }, "", "real overflow"),
		shows("too large for an integer", func() float64 { return float64(rt.Entier(0x1p63)) }, "", "too large for an integer"),
		shows("division by minus zero", func() float64 { return 1 / rt.NonZero(rt.NegativeZero) }, "", "division by zero"),
		shows("negative base", func() float64 { return rt.PowerInt(-2, -3) }, "-0.125 ", ""),
		shows("negative base, real exponent", func() float64 { return rt.PowerReal(-2, 3) }, "", "undefined for a real exponent"),
		shows("zero to zero", func() float64 { return rt.PowerInt(0, 0) }, "", "0 ^ 0 is undefined"),
	})
}
