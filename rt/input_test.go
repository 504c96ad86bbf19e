package rt_test

import (
	"math"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

const pastTheEnd = "reading past the end of the input"

func echoReals(env *rt.Env) {
	for {
		env.OutReal(1, env.InReal(0))
	}
}

func echoIntegers(env *rt.Env) {
	for {
		env.OutInteger(1, env.InInteger(0))
	}
}

func TestNumberInput(t *testing.T) {
	rttest.Check(t, []rttest.Case{
		{Name: "separators", Input: " 1, 2;3\r\n\t-4,+5", Body: echoIntegers, Output: "1 2 3 -4 5 ", Fault: pastTheEnd},
		{Name: "exponents", Input: "1e2 1E2 1#2 1⏨2 #2 -#-1 .5", Body: echoReals, Output: "100 100 100 100 100 -0.1 0.5 ", Fault: pastTheEnd},
		{Name: "whole reals", Input: "3.0 1e3 2.5", Body: echoIntegers, Output: "3 1000 ", Fault: `"2.5", which is not an integer`},
		{Name: "almost whole", Input: "1.00000000000000000001", Body: echoIntegers, Fault: "not an integer"},
		{Name: "almost zero", Input: "0e5 1e-400", Body: echoIntegers, Output: "0 ", Fault: "not an integer"},
		{Name: "64 bits", Input: "-9223372036854775808 1e18 9223372036854775808", Body: echoIntegers, Output: "-9223372036854775808 1000000000000000000 ", Fault: "64 bits"},
		{Name: "decimal comma", Input: "7\n1,5", Body: echoReals, Output: "7 ", Fault: "line 2 of the input has the ambiguous 1,5"},
		{Name: "commas between decimals", Input: "1.5,2.5,3 4,0.5 1e1,2 1.125,2.250 3 ,4", Body: echoReals,
			Output: "1.5 2.5 3 4 0.5 10 2 1.125 2.25 3 4 ", Fault: pastTheEnd},
		{Name: "a comma of thousands", Input: "1,000.5", Body: echoReals, Fault: "ambiguous 1,000.5"},
		{Name: "a point of thousands", Input: "-1.000,5", Body: echoReals, Fault: "ambiguous -1.000,5"},
		{Name: "a leading comma", Input: "\n,5", Body: echoReals, Fault: "line 2 of the input has the ambiguous ,5"},
		{Name: "a leading comma in a list", Input: "1; ,5", Body: echoReals, Output: "1 ", Fault: "ambiguous ,5"},
		{Name: "grouped digits", Input: "1\u00a0 2\u202f000", Body: echoIntegers, Output: "1 ", Fault: "ambiguous 2\u202f000"},
		{Name: "a detached exponent", Input: "1.5  E-3\n", Body: echoReals, Fault: "ambiguous 1.5 E-3"},
		{Name: "an exponent on the next line", Input: "1\nE3", Body: echoIntegers, Output: "1 ", Fault: "ambiguous 1 E3"},
		{Name: "a word that is no exponent", Input: "2 days", Body: echoReals, Output: "2 ", Fault: `"days", which is not`},
		{Name: "Fortran and typography", Input: "1.0D+3 1d–1 –2 −3", Body: echoReals, Output: "1000 0.1 -2 -3 ", Fault: pastTheEnd},
		{Name: "too large", Input: "1e999", Body: echoReals, Fault: "not a real number"},
		{Name: "Go's infinity", Input: "inf", Body: echoReals, Fault: "not a real number"},
		{Name: "Go's hexadecimal", Input: "0x10", Body: echoIntegers, Fault: "not an integer"},
		{Name: "endless digits", Input: strings.Repeat("0", 5000), Body: echoIntegers, Fault: "not an integer"},
		{Name: "byte-order mark", Input: "\ufeff1", Body: echoIntegers, Output: "1 ", Fault: pastTheEnd},
		{Name: "UTF-16", Input: "\xff\xfe1\x00 \x002\x00", Body: echoIntegers, Output: "1 2 ", Fault: pastTheEnd},
	})
}

func TestCharacterInput(t *testing.T) {
	positions := func(env *rt.Env) {
		env.InInteger(0)
		for {
			env.OutInteger(1, env.InChar(0, "aé€\n"))
		}
	}
	rttest.Check(t, []rttest.Case{
		{Name: "UTF-8", Input: "1 é€z\x00", Body: positions, Output: "2 3 0 5 ", Fault: pastTheEnd},
		{Name: "Windows-1252", Input: "1 \xe9\x80", Body: positions, Output: "2 3 ", Fault: pastTheEnd},
		{Name: "line ends", Input: "1\r\na\r\n\ra\x1a", Body: positions, Output: "1 4 4 1 ", Fault: pastTheEnd},
	})
}

var algolNumber = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE#⏨][+-]?\d{1,3})?$`)

// FuzzNumberInput wants any input to end in a fault of the program's, and a plain number to be read exactly.
func FuzzNumberInput(f *testing.F) {
	for _, seed := range []string{"1", "-2.5#3", "1,5", ".5e-3 7;8", "9223372036854775807", "12e17", "\xff\xfe1\x00", "1⏨2\r\n\x1a", "1e-400"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		for _, echo := range []func(*rt.Env){echoReals, echoIntegers} {
			if _, fault := rttest.Run(input, echo); !strings.Contains(fault, "the input") {
				t.Fatalf("the fault is %q", fault)
			}
		}
		if len(input) > 100 || !algolNumber.MatchString(input) {
			return
		}
		exact, _ := new(big.Rat).SetString(strings.NewReplacer("#", "e", "⏨", "e").Replace(input))
		var x float64
		var i int64
		_, fault := rttest.Run(input, func(env *rt.Env) { x = env.InReal(0) })
		if want, _ := exact.Float64(); math.IsInf(want, 0) != (fault != "") || fault == "" && x != want {
			t.Errorf("inreal gives %g with the fault %q, want %g", x, fault, want)
		}
		_, fault = rttest.Run(input, func(env *rt.Env) { i = env.InInteger(0) })
		if fits := exact.IsInt() && exact.Num().IsInt64(); fits != (fault == "") || fits && i != exact.Num().Int64() {
			t.Errorf("ininteger gives %d with the fault %q, want %s", i, fault, exact)
		}
	})
}
