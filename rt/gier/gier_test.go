package gier

import (
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestLibrary(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "lyn", Input: "aB:\n", Output: "49 60 50 59 64 11 ", Fault: "past the end", Body: func(env *rt.Env) {
			for {
				env.WriteInteger(ReadCode(env))
			}
		}},
		{Name: "inchar", Input: "aB ", Output: "49 178 0 ", Body: func(env *rt.Env) {
			for range 3 {
				env.WriteInteger(ReadCased(env))
			}
		}},
		{Name: "outcopy", Input: "a[b]c", Output: "b", Body: func(env *rt.Env) { CopyBetween(env, "[]") }},
		{Name: "no such case", Fault: "alternatives 1 to 2, but not 3", Body: func(env *rt.Env) { ChooseCase(env, 3, 2) }},
		{Name: "a bad layout", Fault: `the layout "dq" is not`, Body: func(env *rt.Env) { WriteLaidOut(env, "dq", 1) }},
	})
}

// FuzzLayout wants a fault or an output, never a Go panic, and no sign lost.
func FuzzLayout(f *testing.F) {
	for _, layout := range []string{"p", " -ndd ddd.dd00", "_+d.dd'-dd", ".d0"} {
		f.Add(layout, -12.5)
	}
	f.Fuzz(func(t *testing.T, layout string, x float64) {
		got, fault := rttest.Run("", func(env *rt.Env) { WriteLaidOut(env, layout, x); WriteWhole(env, layout, int64(len(layout))) })
		if fault == "" && x < 0 && !strings.Contains(got, "-") {
			t.Errorf("%s of %v gives %q", layout, x, got)
		}
	})
}
