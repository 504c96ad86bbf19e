package jff

import (
	"path/filepath"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestOutReal(t *testing.T) {
	for x, want := range map[float64]string{
		0: "0.0 ", 2.0 / 3: "0.6666666666 ", -12.5: "-12.50000000 ", 0.0625: "0.06250000000 ", 1e9: "1000000000 ",
		2.5e10: "2.500000000e10 ", 1.0 / 512: "1.953125000e-3 ",
	} {
		if got, _ := rttest.Run("", func(env *rt.Env) { OutTenDigits(env, 1, x) }); got != want {
			t.Errorf("%v gives %q, want %q", x, got, want)
		}
	}
}

func TestLibrary(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "fixed", Output: "    0.50000000000 \n", Body: func(env *rt.Env) { OutFixed(env, 1, 0.5); OutLineEnd(env, 1) }},
		{Name: "raw", Input: "é", Output: "é", Fault: "the code -1", Body: func(env *rt.Env) {
			for {
				RawOut(env, 1, RawIn(env, 0))
			}
		}},
		{Name: "a file that is missing", Fault: "absent.txt on channel 101 cannot be read", Body: func(env *rt.Env) {
			CloseFile(OpenFile(env, "unused", 0))
			RawIn(env, OpenFile(env, filepath.Join(t.TempDir(), "absent.txt"), 0))
		}},
	})
}
