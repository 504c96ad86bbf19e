package exercise

import (
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestOutput(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "numbers do not touch", Output: "1 -2,3 4.5 6 a\n", Body: func(env *rt.Env) {
			Write(env, 1, -2, ",", 3)
			Write(env, 4.5)
			Print(env, 6, "a")
		}},
		{Name: "other output parts them", Output: "1\n2;3", Body: func(env *rt.Env) {
			WriteLine(env, 1)
			Write(env, 2)
			env.WriteText(";")
			Write(env, 3)
		}},
		{Name: "fields are kept as they are", Output: "12  -0.13 TRUE", Body: func(env *rt.Env) {
			Write(env, Field(1, 1, -1), Field(2, -3, -1), Field(-0.125, 7, 2), Field(true, 5, -1))
		}},
		{Name: "printf", Output: "   7|ab|1|2.5|97|ffffffffffffffff", Body: func(env *rt.Env) {
			Printf(env, "%*ld|%.2s|%d|%d|%d|%x", 4, 7, "abc", true, 2.5, "a", -1)
		}},
		{Name: "too few values", Fault: "too few values", Body: func(env *rt.Env) { Printf(env, "%d %d", 1) }},
		{Name: "an unknown conversion", Fault: "no conversion %p", Body: func(env *rt.Env) { Printf(env, "%p", 1) }},
		{Name: "an unfinished conversion", Fault: "ends within", Body: func(env *rt.Env) { Printf(env, "100%") }},
		{Name: "a huge width", Fault: "beyond 1000", Body: func(env *rt.Env) { Printf(env, "%99999999999999999999d", 1) }},
		{Name: "a shift too far", Fault: "64 places", Body: func(*rt.Env) { ShiftLeft(1, 64) }},
	})
}
