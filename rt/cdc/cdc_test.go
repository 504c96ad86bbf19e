package cdc

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestChannels(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "the reader and the printer", Input: "+ 4 2\"1 b", Output: `+4.0000000000000"+000                +20  y`, Body: func(env *rt.Env) {
			OutStandard(env, 61, InReal(env, 70))
			OutWhole(env, 71, InInteger(env, 60))
			OutCharacter(env, 61, "xy", InCharacter(env, 60, "ab"))
		}},
		{Name: "a channel that is given a stream", Output: "b", Body: func(env *rt.Env) {
			env.SetChannel(71, nil, &strings.Builder{})
			OutText(env, 71, "a")
			OutText(env, 61, "b")
		}},
		{Name: "nested lists", Output: "1 [2]3 \n", Body: func(env *rt.Env) {
			BeginList(env, 61)
			SetFormat(env, "2(DB),/")
			ListItem(env, 1)
			BeginList(env, 61)
			SetFormat(env, "'['D']'")
			ListItem(env, 2)
			EndList(env)
			ListItem(env, 3)
			EndList(env)
		}},
		{Name: "FORMAT alone", Fault: "only from the layout procedure", Body: func(env *rt.Env) { SetFormat(env, "D") }},
	})
}

func TestDoubleLength(t *testing.T) {
	exact := func(head, tail float64) *big.Float {
		return new(big.Float).SetPrec(400).Add(big.NewFloat(head), big.NewFloat(tail))
	}
	const a, aa, b, bb = math.Pi, 1.2246467991473532e-16, -math.E, -1.4456468917292502e-16
	for name, c := range map[string]struct {
		long  func(a, aa, b, bb float64, c, cc *float64)
		exact func(z, x, y *big.Float) *big.Float
	}{"add": {LongAdd, (*big.Float).Add}, "mul": {LongMul, (*big.Float).Mul}, "div": {LongDiv, (*big.Float).Quo}} {
		var head, tail float64
		c.long(a, aa, b, bb, &head, &tail)
		want := c.exact(new(big.Float), exact(a, aa), exact(b, bb))
		if off, _ := want.Sub(want, exact(head, tail)).Float64(); math.Abs(off) > 1e-30 || head+tail != head {
			t.Errorf("%s gives %v and %v, which is %v off", name, head, tail, off)
		}
	}
	if Underflowed(0) || Underflowed(rt.MinReal()) || !Underflowed(-rt.MinReal()/2) {
		t.Error("UNDERFLOW is true of subnormal numbers only")
	}
}
