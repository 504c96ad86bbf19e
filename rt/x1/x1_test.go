package x1

import (
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestNumbers(t *testing.T) {
	for _, c := range []struct {
		print func(env *rt.Env, n, m int64, x float64)
		n, m  int64
		x     float64
		want  string
	}{
		{Fixt, 3, 0, 10, " +10 "},
		{Fixt, 3, 0, 0, "  +0 "},
		{Fixt, 2, 2, -0.125, "  -.13 "},
		{Fixt, 0, 3, 0.5, "+.500 "},
		{AbsFixt, 2, 1, -9.96, " 10.0 "},
		{Fixt, 1, 1, 9.96, "+.9960000000000⏨+  1 "},
		{AbsFixt, -1, 1, 1, "+.1000000000000⏨+  1 "},
		{Fixt, 1 << 62, 1 << 62, 1, "+.1000000000000⏨+  1 "},
		{Flot, 3, 2, -0.0099996, "-.100⏨- 1 "},
		{Flot, 2, 1, 0, "+.00⏨+0 "},
		{Flot, 2, 1, 1e10, "+.1000000000000⏨+ 11 "},
		{Flot, 14, 1, 2, "+.2000000000000⏨+  1 "},
	} {
		if got, fault := rttest.Run("", func(env *rt.Env) { c.print(env, c.n, c.m, c.x) }); got != c.want || fault != "" {
			t.Errorf("(%d, %d, %v) gives %q %s, want %q", c.n, c.m, c.x, got, fault, c.want)
		}
	}
}

func TestLibrary(t *testing.T) {
	blanks := func(n int) string { return strings.Repeat(" ", n) }
	rttest.Check(t, []rttest.Case{
		{Name: "PRINT", Output: blanks(11) + "-12" + blanks(7) + "+.5000000000000⏨+  0 ",
			Body: func(env *rt.Env) { PrintColumn(env, -12); PrintColumn(env, 0.5) }},
		{Name: "print", Output: "1 0.3333333333333 2", Body: func(env *rt.Env) { PrintItems(env, 1, 1.0/3, 2.0) }},
		{Name: "FLOT with two actuals", Output: "+.25⏨+ 1 ", Body: func(env *rt.Env) { ShortFlot(env, 2, 2.5) }},
		{Name: "TAB", Output: blanks(8) + "1234567" + blanks(9),
			Body: func(env *rt.Env) { Tab(env); PrintText(env, "1234567"); Tab(env) }},
		{Name: "a full line", Output: blanks(142) + "ab\nc" + blanks(141) + "\n+1 ",
			Body: func(env *rt.Env) { Space(env, 142); PrintText(env, "abc"); Space(env, 141); Fixt(env, 1, 0, 1) }},
		{Name: "CARRIAGE", Output: "\n\n\f\n", Body: func(env *rt.Env) { Carriage(env, 2); Carriage(env, 0); Carriage(env, -1) }},
		{Name: "PRSYM", Output: "9aZ×:= \n?", Body: func(env *rt.Env) {
			for _, code := range []int64{9, 10, 62, 66, 92, 93, 119, 122} {
				PrintSymbol(env, code)
			}
		}},
		{Name: "no such symbol", Fault: "no symbol with the code 36", Body: func(env *rt.Env) { PrintSymbol(env, 36) }},
		{Name: "RESYM", Input: "A*\r\n$", Output: "37 66 119 ", Fault: "no code for the character '$'", Body: func(env *rt.Env) {
			for {
				env.WriteInteger(ReadSymbol(env))
			}
		}},
		{Name: "RESYM at the end", Input: "|_", Output: "162 163 255 ", Fault: "reading past the end", Body: func(env *rt.Env) {
			for {
				env.WriteInteger(ReadSymbol(env))
			}
		}},
		{Name: "READ and HAND", Input: "+.25⏨+ 1 - 3", Output: "2.5 -3", Body: func(env *rt.Env) { PrintItems(env, Read(env), Hand(env, 0)) }},
		{Name: "EVEN", Output: "1 -1 -1", Body: func(env *rt.Env) { PrintItems(env, Even(0), Even(7), Even(-3)) }},
		{Name: "overflow", Fault: "real overflow", Body: func(env *rt.Env) { Fixt(env, 1, 1, rt.Infinity) }},
	})
	if seconds := TimeOfDay(nil); seconds < 0 || seconds >= 24*60*60 {
		t.Errorf("TIMEOFDAY is %v", seconds)
	}
}
