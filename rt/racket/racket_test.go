package racket

import (
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestPrinting(t *testing.T) {
	rttest.Check(t, []rttest.Case{{Name: "values", Output: "a\n3\n3.0\n0.1\n1e+21\n1e-07\n#t\n", Body: func(env *rt.Env) {
		PrintLine(env, "a")
		for _, item := range []any{3, 3.0, rt.RealValue(0.1), 1e21, 1e-7, true} {
			PrintNumberLine(env, item)
		}
	}}})
}
