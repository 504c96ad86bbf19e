package nase

import (
	"math"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestLibrary(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "numbers", Output: "n 42  0.5 ", Body: func(env *rt.Env) { ShowString(env, 1, "n"); ShowInteger(env, 1, 42); ShowReal(env, 1, 0.5) }},
		{Name: "print", Output: "   3.14  1e+05  ", Body: func(env *rt.Env) { PrintGeneral(env, 3.14159, 7, 3); PrintGeneral(env, 1e5, 0, 2) }},
		{Name: "no format", Output: "3.14159 0 ", Body: func(env *rt.Env) { PrintGeneral(env, 3.14159, 0, 0); ShowReal(env, 1, math.Copysign(0, -1)) }},
		{Name: "vprint", Output: "a                7     2.5000000e+00  T \n", Body: func(env *rt.Env) { VPrint(env, "a", 7, 2.5, true) }},
		{Name: "symbols", Input: "bz", Output: " 1 b -122 z 0 a", Body: func(env *rt.Env) {
			for range 3 {
				position := InSymbol(env, 0, "ab")
				ShowInteger(env, 1, position)
				ShowSymbol(env, 1, "ab", position)
			}
		}},
		{Name: "no such symbol", Fault: "outside 0:1", Body: func(env *rt.Env) { ShowSymbol(env, 1, "ab", 2) }},
	})
}
