package rt

import (
	"math"
	"math/bits"
)

type overflow struct {
	op   byte
	a, b int64
}

func (o overflow) explain() plainFault {
	switch {
	case o.op == '%' && o.b == 0:
		return explained(CodeDivisionByZero, "division by zero in %d %% 0", o.a)
	case o.op == 'n':
		return explained(CodeIntegerOverflow, "integer overflow in negating %d", o.a)
	}
	return explained(CodeIntegerOverflow, "integer overflow in %d %c %d", o.a, o.op, o.b)
}

// Add is a + b, and a fault if that overflows.
func Add(a, b int64) int64 {
	sum := a + b
	if (sum < a) != (b < 0) {
		panic(overflow{'+', a, b})
	}
	return sum
}

// Sub is a - b, and a fault if that overflows.
func Sub(a, b int64) int64 {
	difference := a - b
	if (difference > a) != (b < 0) {
		panic(overflow{'-', a, b})
	}
	return difference
}

// Mul is a * b, and a fault if that overflows.
func Mul(a, b int64) int64 {
	// The product of two numbers of 32 bits needs no check.
	if ((a+1<<31)|(b+1<<31))>>32 != 0 {
		if high, _ := bits.Mul64(uint64(a), uint64(b)); int64(high)-a>>63&b-b>>63&a != a*b>>63 {
			panic(overflow{'*', a, b})
		}
	}
	return a * b
}

// Div is integer division, which rounds towards zero.
func Div(a, b int64) int64 {
	if b == 0 || b == -1 && a == math.MinInt64 {
		panic(overflow{'%', a, b})
	}
	return a / b
}

// Mod is the remainder of Div.
func Mod(a, b int64) int64 {
	if b == 0 {
		panic(overflow{'%', a, b})
	}
	return a % b
}

// Remainder is a - a % b * b in tuned code, with the faults of that.
func Remainder(a, b int64) int64 {
	if b == 0 || b == -1 {
		Div(a, b)
	}
	return a % b
}

// Square is a ^ 2 in tuned code.
func Square(a int64) int64 {
	const largest = 3037000499
	if a < -largest || a > largest {
		panic(overflow{'^', a, 2})
	}
	return a * a
}

// Neg is -a, and a fault if that overflows.
func Neg(a int64) int64 {
	if a == math.MinInt64 {
		panic(overflow{op: 'n', a: a})
	}
	return -a
}

// IAbs is the standard function iabs.
func IAbs(a int64) int64 {
	if a >= 0 {
		return a
	}
	return Neg(a)
}

type undefinedPower struct{ base, exponent int64 }

func (u undefinedPower) explain() plainFault {
	return explained(CodeDomain, "%d ^ %d is undefined for integers", u.base, u.exponent)
}

// Power is integer ^ integer under the Modified Report, where the exponent cannot be negative.
func Power(base, exponent int64) int64 {
	if exponent < 0 || base == 0 && exponent == 0 {
		panic(undefinedPower{base, exponent})
	}
	if -1 <= base && base <= 1 && exponent > 2 {
		exponent = 2 - exponent%2
	}
	if base == 2 && exponent < 63 {
		return 1 << exponent
	}
	result := int64(1)
	if exponent < 64 && exponent*int64(bits.Len64(uint64(max(base, -base)))) < 64 {
		// The magnitude has fewer than 64 bits, so nothing needs a check.
		for ; exponent > 0; exponent, base = exponent>>1, base*base {
			if exponent&1 != 0 {
				result *= base
			}
		}
		return result
	}
	for n := exponent; n > 0; n-- {
		next := result * base
		if (!Small(base) || !Small(result)) && (next/base != result || (next < 0) != ((result < 0) != (base < 0))) {
			panic(overflow{'^', base, exponent})
		}
		result = next
	}
	return result
}

// MaxInt is the standard function maxint.
func MaxInt() int64 { return math.MaxInt64 }

// Within reports whether a for statement goes on: whether (v - limit) * sign(step) <= 0.
func Within[T int64 | float64](v, limit, step T) bool {
	return step > 0 && v <= limit || step < 0 && v >= limit || step == 0
}

// Trips counts the rounds of a loop from first to limit. Tuned code calls it with numbers that are Small.
func Trips(first, limit, step int64) int64 {
	if step > 0 && first <= limit || step < 0 && first >= limit {
		return (limit-first)/step + 1
	}
	return 0
}

// And is Algol's and, which evaluates both operands.
func And(a, b bool) bool { return a && b }

// Or is Algol's or, which evaluates both operands.
func Or(a, b bool) bool { return a || b }
