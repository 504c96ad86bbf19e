package rt_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestOutput(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "reals as C's %.12g", Output: "0.1 100000000000 1e+12 0.0001 1e-05 0.666666666667 -1.5e+100 ", Body: func(env *rt.Env) {
			for _, x := range []float64{0.1, 1e11, 1e12, 1e-4, 1e-5, 2.0 / 3, -1.5e100} {
				env.OutReal(1, x)
			}
		}},
		{Name: "characters", Output: "é\xff", Fault: "character 4 of the string is outside 1:3", Body: func(env *rt.Env) {
			for position := int64(2); ; position++ {
				env.OutChar(1, "aé\xff", position)
			}
		}},
		{Name: "column", Output: "a\nbé2 ", Body: func(env *rt.Env) { env.OutString(1, "a\nbé"); env.OutInteger(1, env.Column(1)) }},
		{Name: "print", Output: "n = 1\n\"a\\x0A\"\nm[0,1] = 1\nm[0,2] = 2\n", Body: func(env *rt.Env) {
			env.Print("n", int64(1), "", "a\n", "m", numbered("m", 0, 0, 1, 2))
		}},
		{Name: "writing the input", Fault: "channel 0 cannot be written", Body: func(env *rt.Env) { env.OutInteger(0, 1) }},
		{Name: "no such channel", Fault: "there is no channel 16", Body: func(env *rt.Env) { env.OutInteger(16, 1) }},
	})
}

func TestAFileIsReopenedForEachDirection(t *testing.T) {
	path := filepath.Join(t.TempDir(), "data")
	t.Setenv("FILE_2", path)
	output, fault := rttest.Run("", func(env *rt.Env) {
		env.OutInteger(2, 41)
		env.OutInteger(1, env.InInteger(2))
		env.OutInteger(2, 5)
	})
	if data, err := os.ReadFile(path); output != "41 " || fault != "" || string(data) != "5 " {
		t.Errorf("the output is %q with the fault %q, and the file has %q (%v)", output, fault, data, err)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAFailedWriteIsAFault(t *testing.T) {
	rttest.Check(t, []rttest.Case{{Name: "at the end", Fault: "cannot write channel 2: no space left", Body: func(env *rt.Env) {
		env.SetChannel(2, nil, fullDisk{})
		env.OutInteger(2, 1)
	}}})
}
