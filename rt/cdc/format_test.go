package cdc

import (
	"math"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

var formatCases = []struct {
	format string
	items  []any
	want   string
}{
	{"3D", []any{7}, "007"},
	{"3ZD", []any{0}, "   0"},
	{"+3ZD.2D", []any{125.0}, " +125.00"},
	{"-3ZD,-3ZD", []any{-12, 12}, "  -12   12"},
	{"Z.DD", []any{0.75}, " .75"},
	{"+Z.DD", []any{-0.125}, " -.13"},
	{"D", []any{2.5}, "3"},
	{"D.DD", []any{2.675}, "2.67"},
	{"ZD.D", []any{9.96}, "10.0"},
	{`+.4D"+2D`, []any{125.0}, `+.1250"+03`},
	{`+.4D"+2D`, []any{0.0}, `+.0000"+00`},
	{`-D.2D"-ZD`, []any{-0.09996}, `-1.00" -1`},
	{`2D.D"+D`, []any{12345}, `12.3"+3`},
	{`.2D"+D`, []any{1e100}, `.10"+101`},
	{"d.dde+dd", []any{1250}, "1.25e+03"},
	{"+.5DB5D", []any{math.Pi / 10}, "+.31415 92654"},
	{"ZC3ZC2ZD", []any{12345}, "   12,345"},
	{"2ZD-", []any{-5}, "  5-"},
	{"DVDD", []any{1.25}, "125"},
	{"ZD", []any{12345}, "12345"},
	{"ZD", []any{-5}, " -5"},
	{"+.DD", []any{12.5}, "+12.50"},
	{"18ZD", []any{int64(math.MaxInt64)}, "9223372036854775807"},
	{"2(N)", []any{-0.5, 0.0}, `-5.0000000000000"-001  +0.0000000000000"+000  `},
	{" ", []any{1.0, "a", true}, `+1.0000000000000"+000  aTRUE   `},
	{"5S,2S,/", []any{"é", "long"}, "é    lo\n"},
	{"F,B,P", []any{false, true}, "FALSE 1"},
	{`"("N =")"2ZD,2/,*`, []any{9}, "N =  9\n\n\f"},
	{`"("a "("b")", c")"`, nil, `a "("b")", c`},
	{"'it''s 'D'('", []any{1}, "it's 1("},
	{"2(2(D B)/)", []any{1, 2, 3, 4}, "1 2 \n3 4 \n"},
	{"3(BD),/", []any{1, 2}, " 1 2"},
	{"D,'!',/,D", []any{1}, "1!\n"},
	{"'x',(/,D),'never'", []any{1, 2, 3}, "x\n1\n2\n3"},
	{"0(D),1 2B", nil, "            "},
	{"4(DB)", []any{rt.Matrix([]float64{1, 2, 3, 4}, 2, 2, 1)}, "1 2 3 4 "},
	{"D,D", []any{rt.IntegerValue(1), rt.RealValue(2)}, "12"},
}

func TestFormats(t *testing.T) {
	for _, c := range formatCases {
		got, fault := rttest.Run("", func(env *rt.Env) { Output(env, 61, c.format, c.items...) })
		if got != c.want || fault != "" {
			t.Errorf("%s of %v gives %q %s, want %q", c.format, c.items, got, fault, c.want)
		}
	}
}

func TestBadFormats(t *testing.T) {
	for format, want := range map[string]string{
		"2D,Q":                   "has the unknown code Q, at character 4",
		"2(D":                    "unmatched parenthesis",
		"D)":                     "unmatched parenthesis",
		"D,3":                    "a count with nothing to repeat",
		"'open":                  "not closed, at character 1",
		"+.":                     "without digits",
		"D.D.D":                  "out of place",
		`D"`:                     "out of place",
		"DS":                     "lacks a comma",
		"2N":                     "repeats N",
		"999(999(999(B)))":       "too long",
		"999(999(999()))":        "too long",
		"99999999999999999999D":  "too long",
		strings.Repeat("(", 200): "nested too deeply",
		"S":                      "a field for a string where the item is 1",
	} {
		if _, fault := rttest.Run("", func(env *rt.Env) { Output(env, 1, format, 1) }); !strings.Contains(fault, want) {
			t.Errorf("%s gives the fault %q, want %q", format, fault, want)
		}
	}
}

// FuzzFormat wants a fault or an output, never a Go panic, and the same from OUTPUT and OUTLIST.
func FuzzFormat(f *testing.F) {
	for _, c := range formatCases {
		f.Add(c.format, -12.5, int64(7))
	}
	f.Fuzz(func(t *testing.T, format string, x float64, i int64) {
		items := []any{x, i, x, "text", true}
		direct, fault := rttest.Run("", func(env *rt.Env) { Output(env, 1, format, items...) })
		listed, listFault := rttest.Run("", func(env *rt.Env) {
			BeginList(env, 1)
			SetFormat(env, format)
			for _, item := range items {
				ListItem(env, item)
			}
			EndList(env)
		})
		if direct != listed || fault != listFault {
			t.Errorf("OUTPUT gives %q %s, but OUTLIST %q %s", direct, fault, listed, listFault)
		}
	})
}
