package rt

import (
	"math"
	"strconv"
)

// Infinity and NegativeZero are the values of constant expressions that Go cannot write as constants.
var (
	Infinity     = math.Inf(1)
	NegativeZero = math.Copysign(0, -1)
)

// A badArgument is a real that a function is not defined for, or one that has overflowed.
type badArgument struct {
	function string
	x        float64
}

func (b badArgument) explain() plainFault {
	switch {
	case Overflowed(b.x):
		return explained(CodeRealOverflow, "real overflow: a value has grown beyond maxreal")
	case b.function == "":
		return explained(CodeIntegerOverflow, "%s is too large for an integer", realText(b.x))
	}
	return explained(CodeDomain, "%s of %s is undefined", b.function, realText(b.x))
}

func realText(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

func realBits(x float64) uint64 { return math.Float64bits(x) }

// Overflowed reports whether x is the result of a real overflow.
func Overflowed(x float64) bool { return !(math.Abs(x) <= math.MaxFloat64) }

// Finite returns x, and is a fault if x has overflowed.
func Finite(x float64) float64 {
	if x-x != 0 {
		panic(badArgument{x: x})
	}
	return x
}

type badDivisor float64

func (x badDivisor) explain() plainFault {
	if x == 0 {
		return explained(CodeDivisionByZero, "division by zero")
	}
	return badArgument{x: float64(x)}.explain()
}

// NonZero returns a divisor, and is a fault if it is zero, or has overflowed: the quotient would hide that.
func NonZero(x float64) float64 {
	// Without its sign, and less one, zero wraps round to above the infinities.
	if math.Float64bits(x)<<1-1 >= 0x7ff<<53-1 {
		panic(badDivisor(x))
	}
	return x
}

// Round converts a real to an integer as an assignment does.
func Round(x float64) int64 { return Entier(x + 0.5) }

// Entier is the largest integer that is not greater than x.
func Entier(x float64) int64 {
	i := int64(x)
	// One test of its bits passes an x from 0 up to 2^63, which the conversion has rounded down.
	if math.Float64bits(x) >= 0x43e<<52 {
		if !(x >= math.MinInt64 && x <= 0) {
			panic(badArgument{x: x})
		}
		if float64(i) > x {
			i--
		}
	}
	return i
}

// Abs is the standard function abs.
func Abs(x float64) float64 { return math.Abs(Finite(x)) }

// Sign is the standard function sign.
func Sign(x float64) int64 {
	switch {
	case Finite(x) > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}

// Sqrt is the standard function sqrt.
func Sqrt(x float64) float64 {
	if !(x >= 0 && x <= math.MaxFloat64) {
		panic(badArgument{"sqrt", x})
	}
	return math.Sqrt(x)
}

// Ln is the standard function ln.
func Ln(x float64) float64 {
	if !(x > 0 && x <= math.MaxFloat64) {
		panic(badArgument{"ln", x})
	}
	if x < MinReal() {
		// math.Log is wrong for subnormal numbers on some CPUs.
		return math.Log(x*(1<<54)) - 54*math.Ln2
	}
	return math.Log(x)
}

// Exp is the standard function exp.
func Exp(x float64) float64 {
	const largestSafe = 709
	if Finite(x) <= largestSafe {
		return math.Exp(x)
	}
	// math.Exp overflows too early on some CPUs.
	y := math.Exp(x-1) * math.E
	if Overflowed(y) {
		Raise(CodeRealOverflow, "real overflow in exp(%s)", realText(x))
	}
	return y
}

// Sin is the standard function sin.
func Sin(x float64) float64 { return math.Sin(Finite(x)) }

// Cos is the standard function cos.
func Cos(x float64) float64 { return math.Cos(Finite(x)) }

// Arctan is the standard function arctan.
func Arctan(x float64) float64 { return math.Atan(Finite(x)) }

// PowerInt is real ^ integer.
func PowerInt(base float64, exponent int64) float64 {
	if exponent <= 0 && Finite(base) == 0 {
		Raise(CodeDomain, "0 ^ %d is undefined", exponent)
	}
	result := 1.0
	for n := exponent; n != 0; n /= 2 {
		if n%2 != 0 {
			result *= base
		}
		base *= base
	}
	if exponent < 0 {
		return 1 / result
	}
	return result
}

// PowerReal is a number to a real power.
func PowerReal(base, exponent float64) float64 {
	if Finite(base) < 0 || base == 0 && exponent <= 0 {
		Raise(CodeDomain, "%s ^ %s is undefined for a real exponent", realText(base), realText(exponent))
	}
	return math.Pow(base, Finite(exponent))
}

// PowerRevised is integer ^ integer under the Revised Report, where a real is wanted.
// It is exact while the power is an integer that a real can hold.
func PowerRevised(base, exponent int64) float64 { return PowerInt(float64(base), exponent) }

// MaxReal is the standard function maxreal.
func MaxReal() float64 { return math.MaxFloat64 }

// MinReal is the standard function minreal.
func MinReal() float64 { return 0x1p-1022 }

// Epsilon is the standard function epsilon.
func Epsilon() float64 { return 0x1p-52 }

// Pi is the constant of that name in NASE's library.
func Pi() float64 { return math.Pi }
