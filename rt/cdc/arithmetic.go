package cdc

import (
	"math"

	"github.com/alg2go/alg2go/rt"
)

// Base is MBASE, the base of the arithmetic.
func Base() int64 { return 2 }

// IntegerCapacity is INTCAP: up to it, a real holds every integer.
func IntegerCapacity() int64 { return 1<<53 - 1 }

// Underflowed is UNDERFLOW.
func Underflowed(x float64) bool { return x != 0 && math.Abs(x) < rt.MinReal() }

// A double-length number is a head, and a tail that is too small to change it.

// exactSum returns a rounded sum and its error.
func exactSum(a, b float64) (head, tail float64) {
	head = a + b
	part := head - a
	return head, (a - (head - part)) + (b - part)
}

// LongAdd is LNG ADD.
func LongAdd(a, aa, b, bb float64, c, cc *float64) {
	head, tail := exactSum(a, b)
	low, lower := exactSum(aa, bb)
	head, tail = exactSum(head, tail+low)
	*c, *cc = exactSum(head, tail+lower)
}

// LongMul is LNG MUL. The conversions keep every CPU from fusing a product with a sum.
func LongMul(a, aa, b, bb float64, c, cc *float64) {
	head := float64(a * b)
	*c, *cc = exactSum(head, math.FMA(a, b, -head)+(float64(a*bb)+float64(aa*b)))
}

// LongDiv is LNG DIV.
func LongDiv(a, aa, b, bb float64, c, cc *float64) {
	quotient := a / rt.NonZero(b)
	var head, tail float64
	LongMul(quotient, 0, b, bb, &head, &tail)
	LongAdd(a, aa, -head, -tail, &head, &tail)
	*c, *cc = exactSum(quotient, head/b)
}
