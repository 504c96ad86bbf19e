package rha

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestStreams(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.txt")
	rttest.Check(t, []rttest.Case{
		{Name: "a file", Input: path + "\n", Output: "INPUT=-1 97 13 10 26 -1 ", Body: func(env *rt.Env) {
			out := FindOutput(env, path)
			StreamText(env, out, "a\r\n")
			CloseStream(env, out)
			Control(env, 4)
			in := NextInput(env)
			env.WriteInteger(NextInput(env))
			for range 5 {
				env.WriteInteger(ByteIn(env, in))
			}
			CloseStream(env, in)
		}},
		{Name: "text before a number", Input: "x 1", Fault: "has 'x' where a number should start", Body: func(env *rt.Env) { StreamNumber(env, 1) }},
		{Name: "ioc(18)", Input: "x 1", Output: "1 ", Body: func(env *rt.Env) { Control(env, 18); env.WriteReal(StreamNumber(env, 1)) }},
		{Name: "the memory", Fault: "the machine's memory", Body: func(env *rt.Env) { StreamText(env, 10, "a") }},
	})
}

// FuzzField wants rwrite to fill just its field and a blank, or to fault.
func FuzzField(f *testing.F) {
	f.Add(-1234.5, int64(7), int64(3))
	f.Fuzz(func(t *testing.T, x float64, width, places int64) {
		got, fault := rttest.Run("", func(env *rt.Env) { WriteInField(env, 1, x, width, places) })
		if fault == "" && width > 0 && (len(got) != int(width)+1 || !strings.HasSuffix(got, " ")) {
			t.Errorf("%v in %d, %d gives %q", x, width, places, got)
		}
	})
}
