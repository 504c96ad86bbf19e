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
	})
}

func TestOnlyWritingShortensAFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log.txt")
	use := func(mode int64) func(*rt.Env) {
		return func(env *rt.Env) {
			file := OpenFile(env, path, mode)
			env.OutInteger(file, mode)
			CloseOpened(env, file)
		}
	}
	show := func(env *rt.Env) {
		file := OpenFile(env, path, 0)
		for c := RawIn(env, file); c >= 0; c = RawIn(env, file) {
			RawOut(env, 1, c)
		}
		CloseOpened(env, file)
	}
	rttest.Check(t, []rttest.Case{
		{Name: "missing", Output: "-1 ", Body: func(env *rt.Env) { env.WriteInteger(OpenFile(env, path, 0)) }},
		{Name: "append to none", Body: use(2)},
		{Name: "write", Body: use(1)},
		{Name: "append", Body: use(2)},
		{Name: "write what is open to be read", Fault: "was opened to be read", Body: use(0)},
		{Name: "read", Output: "1 2 ", Body: show},
	})
}
