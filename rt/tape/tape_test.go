package tape

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

var punching = Punching{Tens: "@₁", Letters: "e'", Remark: '\'', Escape: '#'}

func numbersIn(input string) (output, fault string) {
	return rttest.Run(input, func(env *rt.Env) {
		for {
			x, _ := punching.Number(env, 0)
			env.WriteText(fmt.Sprint(x, " "))
		}
	})
}

func TestNumbers(t *testing.T) {
	for input, want := range map[string]string{
		"1,2;3\n4": "1 2 3 4 ", "+5-6−7": "5 -6 -7 ", "a - b . c 8": "8 ", "- 1.5@ -1 @2 .5 5.": "-0.15 100 0.5 5 ",
		"1e2 3e x4 e5": "100 3 4 5 ", "'1967 data' 1'then 2'3": "1 3 ", "1'2 1'10'3 1₁₀2": "100 1000 100 ", "12#0113": "12 3 ",
	} {
		if got, fault := numbersIn(input); got != want || !strings.Contains(fault, "past the end") {
			t.Errorf("%q gives %q with %q, want %q", input, got, fault, want)
		}
	}
	if _, fault := numbersIn("1@999"); !strings.Contains(fault, "line 1 of the input has \"1e999\"") {
		t.Errorf("a number that is too large gives %q", fault)
	}
}

// FuzzNumber wants numbers or a fault from any text, and a number that is put after a closed remark to be the last.
func FuzzNumber(f *testing.F) {
	f.Add("x = -1.5@+3, '9' 1'10'2 #011", 0.25)
	f.Fuzz(func(t *testing.T, text string, x float64) {
		numbersIn(text)
		if rt.Overflowed(x) {
			return
		}
		input := "'" + strings.ReplaceAll(strings.ToValidUTF8(text, ""), "'", "") + "' " + strconv.FormatFloat(x, 'e', -1, 64)
		if got, _ := numbersIn(input); got != fmt.Sprint(x, " ") && !strings.Contains(text, "\x00") {
			t.Errorf("%q gives %q", input, got)
		}
	})
}
