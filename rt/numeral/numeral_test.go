package numeral

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

// big.Rat rounds a half away from zero, exactly.
func TestPlacesAgreesWithExactArithmetic(t *testing.T) {
	for i := 0; i < 4000; i++ {
		x := math.Ldexp(float64(i), i%61-40)
		if i%2 == 0 {
			x = float64(i) / 2000
		}
		for places := 1; places < 20; places += 2 {
			whole, fraction := RealDigits(x).Places(places)
			if want := strings.TrimLeft(new(big.Rat).SetFloat64(x).FloatString(places), "0"); whole+"."+fraction != want {
				t.Fatalf("%v to %d places is %s.%s, want %s", x, places, whole, fraction, want)
			}
		}
	}
}

func TestExtremes(t *testing.T) {
	if whole, _ := IntegerDigits(math.MinInt64).Places(0); whole != "9223372036854775808" {
		t.Errorf("the least integer has the digits %s", whole)
	}
	if whole, fraction, exponent := RealDigits(math.MaxFloat64).Scaled(1, 2); whole != "1" || fraction != "80" || exponent != 308 {
		t.Errorf("maxreal is %s.%se%d", whole, fraction, exponent)
	}
}

func TestScanning(t *testing.T) {
	reals := func(env *rt.Env) {
		for {
			env.WriteReal(ScanReal(env, 0))
		}
	}
	integers := func(env *rt.Env) {
		for {
			env.WriteInteger(ScanInteger(env, 0))
		}
	}
	rttest.Check(t, []rttest.Case{
		{Name: "reals", Input: "+ 4, 1.5\"+2;\n@-1 2'10'3 -1' 2 1₁₀1", Body: reals, Output: "4 150 0.1 2000 -100 10 ", Fault: "past the end"},
		{Name: "a decimal comma", Input: "1,5", Body: reals, Fault: "ambiguous 1,5"},
		{Name: "a word", Input: "1\nnan", Body: reals, Output: "1 ", Fault: `line 2 of the input has "nan", which is not a real number`},
		{Name: "integers", Input: "- 7 9007199254740993 1\"2 2.5", Body: integers, Output: "-7 9007199254740993 100 ", Fault: "not an integer"},
	})
}

// FuzzScanReal wants a fault or a finite number, which reads the same when it is written with another mark.
func FuzzScanReal(f *testing.F) {
	for _, input := range []string{"+ 4,", "1.5\"+2", "2'10'3", "-1₁₀ 1", "\xff\xfe1\x00", "1e999"} {
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input string) {
		var x, again float64
		if _, fault := rttest.Run(input, func(env *rt.Env) { x = ScanReal(env, 0) }); fault != "" {
			return
		}
		written := strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e", "@ ", 1)
		if _, fault := rttest.Run(written, func(env *rt.Env) { again = ScanReal(env, 0) }); fault != "" || again != x {
			t.Errorf("%q is read as %v, but %q as %v %s", input, x, written, again, fault)
		}
	})
}
