package kdf9

import (
	"math"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

var layoutCases = []struct {
	layout string
	x      float64
	want   string
}{
	{"ddd", 7, "007"},
	{"ndd", 0, "  0"},
	{"-ndd.dd", 3.125, "   3.13"},
	{"-ndd.dd", -3.125, "  -3.13"},
	{"+ndd", 42, " +42"},
	{"#ndd", -4, "-  4"},
	{"nd", -123, "-123"},
	{"2sndsddd;2c", 1234, "   1 234;\n\n"},
	{"ndsddd", 5, "     5"},
	{"d.ddsdd p", 1.23456, "1.23 46\f"},
	{"+d.dd@+nd", 1250, "+1.25@ +3"},
	{"-.3d~-dd", 0.00125, " .125~-02"},
}

func TestLayouts(t *testing.T) {
	for _, c := range layoutCases {
		got, fault := rttest.Run("", func(env *rt.Env) { WriteNumber(env, 30, NewLayout(env, c.layout), c.x) })
		if got != c.want || fault != "" {
			t.Errorf("%s of %v gives %q %s, want %q", c.layout, c.x, got, fault, c.want)
		}
	}
}

func TestDevices(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "text", Output: "a  \n\n", Body: func(env *rt.Env) { WriteString(env, 10, "a"); Spaces(env, 30, 2); NewLines(env, 30, 2) }},
		{Name: "read and output", Input: "1.5@2;", Output: "+1.5000000000@ +2;\n",
			Body: func(env *rt.Env) { WriteStandard(env, 30, ReadNumber(env, 20)) }},
		{Name: "a device with a stream", Output: "5 ", Body: func(env *rt.Env) {
			env.SetChannel(21, strings.NewReader("5"), nil)
			env.WriteReal(ReadNumber(env, 21))
		}},
		{Name: "a new line on a reader", Fault: "is a reader", Body: func(env *rt.Env) { NewLines(env, 20, 1) }},
		{Name: "a space on a reader", Fault: "is a reader", Body: func(env *rt.Env) { Spaces(env, 20, 1) }},
		{Name: "a bad layout", Fault: `the layout "dq" is not`, Body: func(env *rt.Env) { NewLayout(env, "dq") }},
		{Name: "no layout", Fault: "not a result of format", Body: func(env *rt.Env) { WriteNumber(env, 30, 0, 1) }},
	})
}

// FuzzLayout wants a fault or an output, never a Go panic, and no sign lost.
func FuzzLayout(f *testing.F) {
	for _, c := range layoutCases {
		f.Add(c.layout, c.x)
	}
	f.Fuzz(func(t *testing.T, layout string, x float64) {
		got, fault := rttest.Run("", func(env *rt.Env) { WriteNumber(env, 30, NewLayout(env, layout), x) })
		if fault == "" && (!strings.ContainsAny(got, "0123456789") || x < 0 && !strings.Contains(got, "-") || math.IsInf(x, 0)) {
			t.Errorf("%s of %v gives %q", layout, x, got)
		}
	})
}
