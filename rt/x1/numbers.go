package x1

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
	"github.com/alg2go/alg2go/rt/tape"
)

const (
	mostFixedDigits    = 21
	mostFloatingDigits = 13
	mostExponentDigits = 3
)

// Fixt is FIXT: a sign, n places before the point and m after it, and a blank.
func Fixt(env *rt.Env, n, m int64, x float64) {
	printField(env, fixedField(n, m, x, numeral.RealDigits(x).SignOr("+")))
}

// AbsFixt is ABSFIXT: FIXT with a blank for the sign.
func AbsFixt(env *rt.Env, n, m int64, x float64) { printField(env, fixedField(n, m, x, " ")) }

func fixedField(n, m int64, x float64, sign string) string {
	if n < 0 || m < 0 || n > mostFixedDigits-m {
		return widestField(x)
	}
	whole, fraction := numeral.RealDigits(x).Places(int(m))
	if m > 0 {
		fraction = "." + fraction
	} else if whole == "" {
		whole = "0"
	}
	if len(whole) > int(n) {
		return widestField(x)
	}
	return numeral.AlignRight(sign+whole, int(n)+1) + fraction + " "
}

// Flot is FLOT: a sign, a point, n digits, an exponent of m digits, and a blank.
func Flot(env *rt.Env, n, m int64, x float64) { printField(env, floatingField(n, m, x)) }

// ShortFlot is the X1's FLOT(n, x).
func ShortFlot(env *rt.Env, n int64, x float64) { Flot(env, n, 2, x) }

func widestField(x float64) string { return floatingField(mostFloatingDigits, mostExponentDigits, x) }

func floatingField(n, m int64, x float64) string {
	if n < 1 || n > mostFloatingDigits || m < 1 || m > mostExponentDigits {
		return widestField(x)
	}
	d := numeral.RealDigits(x)
	_, mantissa, exponent := d.Scaled(0, int(n))
	power := fmt.Sprintf("%+d", exponent)
	if len(power)-1 > int(m) {
		return widestField(x)
	}
	return d.SignOr("+") + "." + mantissa + "⏨" + power[:1] + numeral.AlignRight(power[1:], int(m)) + " "
}

// PrintColumn is PRINT, which fills 21 columns.
func PrintColumn(env *rt.Env, x float64) {
	if x != math.Floor(x) || math.Abs(x) >= 1<<40 {
		printField(env, widestField(x))
		return
	}
	printField(env, fixedField(mostFloatingDigits, 0, x, numeral.RealDigits(x).SignOr("+"))+"      ")
}

// PrintItems is the print of the X1 simulator: its items with a blank between them.
func PrintItems(env *rt.Env, items ...any) {
	var texts []string
	for _, item := range items {
		for _, value := range rt.Items(item) {
			if x, isReal := value.(float64); isReal {
				value = strconv.FormatFloat(rt.Finite(x), 'g', mostFloatingDigits, 64)
			}
			texts = append(texts, fmt.Sprint(value))
		}
	}
	env.WriteText(strings.Join(texts, " "))
}

// Read is READ. A sign, text between apostrophes, or any other symbol parts numbers.
func Read(env *rt.Env) float64 {
	x, _ := tape.Punching{Tens: "⏨@₁", Letters: `eEdD#&~"'`, Remark: '\''}.Number(env, 0)
	return x
}

// RemainderOf is REMAINDER, which is a for the divisor 0.
func RemainderOf(a, b int64) int64 {
	if b == 0 {
		return a
	}
	return a % b
}

// Even is EVEN: 1 for an even number, and -1 for an odd one.
func Even(n int64) int64 { return 1 - 2*(n&1) }
