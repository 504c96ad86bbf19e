package rt

import (
	"math"
	"unsafe"
)

// Tuned code calls these where it knows bounds, signs or divisors. Each has the value and the faults of what it replaces.

// Unchecked locates an element whose index has been checked, as Go cannot tell.
func Unchecked[T Scalar](elements []T, k int64) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(elements)), uintptr(k)*unsafe.Sizeof(elements[0])))
}

// item is Unchecked, at less of a cost to Go's inliner.
func (a *Array[T]) item(k uint64) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(a.elements)), uintptr(k)*unsafe.Sizeof(a.elements[0])))
}

// From is At for a vector whose lower bound is low.
func (a *Array[T]) From(low, i int64) *T {
	if k := uint64(i - low); k < uint64(len(a.vector)) {
		return &a.vector[k]
	}
	panic(badIndex{&a.layout, 1, i, 0, 0})
}

// From2 is At2 for a matrix whose lower bounds are top and left.
func (a *Array[T]) From2(top, left, i, j int64) *T {
	if r, c := uint64(i-top), uint64(j-left); r < a.rows && c < a.columns {
		return a.item(r*a.columns + c)
	}
	panic(badIndex{&a.layout, 2, i, j, 0})
}

// Of is At for a vector that has n elements from low on.
func (a *Array[T]) Of(low, n, i int64) *T {
	if k := uint64(i - low); k < uint64(n) {
		return a.item(k)
	}
	panic(badIndex{&a.layout, 1, i, 0, 0})
}

// Of2 is At2 for a matrix that has so many rows from top on, and columns from left on.
func (a *Array[T]) Of2(top, rows, left, columns, i, j int64) *T {
	if uint64(i-top) < uint64(rows) && uint64(j-left) < uint64(columns) {
		return a.item(uint64((i-top)*columns + j - left))
	}
	panic(badIndex{&a.layout, 2, i, j, 0})
}

// Sum is Add for operands that are no constants, with which Go could decide half of that check.
func Sum(a, b int64) int64 {
	if sum := a + b; (sum^a)&(sum^b) < 0 {
		panic(overflow{'+', a, b})
	}
	return a + b
}

// Difference is Sub for operands that are no constants.
func Difference(a, b int64) int64 {
	if (a^b)&(a^(a-b)) < 0 {
		panic(overflow{'-', a, b})
	}
	return a - b
}

// Increased is Add for a b that is not negative.
func Increased(a, b int64) int64 {
	if a+b < a {
		panic(overflow{'+', a, b})
	}
	return a + b
}

// Decreased is Sub for a b that is not negative.
func Decreased(a, b int64) int64 {
	if a-b > a {
		panic(overflow{'-', a, b})
	}
	return a - b
}

// Exact reports whether x lies within ±2^48, where a sum of a few such reals is not rounded.
func Exact(x int64) bool { return uint64(x+1<<48) < 1<<49 }

// Magnitude is abs(x) for an x that is Exact, or a sum of such.
func Magnitude(x int64) int64 { return max(x, -x) }

// PowerOfTwo is 2 ^ exponent.
func PowerOfTwo(exponent int64) int64 {
	if uint64(exponent) >= 63 {
		panic(badExponent{2, exponent})
	}
	return 1 << exponent
}

var powersOfTen = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18}

// PowerOfTen is 10 ^ exponent.
func PowerOfTen(exponent int64) int64 {
	if uint64(exponent) >= uint64(len(powersOfTen)) {
		panic(badExponent{10, exponent})
	}
	return powersOfTen[exponent]
}

// Alternating is (-1) ^ exponent.
func Alternating(exponent int64) int64 {
	if exponent < 0 {
		panic(badExponent{-1, exponent})
	}
	return 1 - exponent&1*2
}

type badExponent struct{ base, exponent int64 }

func (b badExponent) explain() plainFault {
	if b.exponent < 0 {
		return undefinedPower(b).explain()
	}
	return overflow{'^', b.base, b.exponent}.explain()
}

// Root is entier(sqrt(x) + rounding), for a rounding of 0 or 0.5.
func Root(x, rounding float64) int64 {
	if !(x >= 0 && x < 0x1p126) {
		panic(badRoot(x))
	}
	return int64(math.Sqrt(x) + rounding)
}

type badRoot float64

func (x badRoot) explain() plainFault {
	if x < 0 {
		return badArgument{"sqrt", float64(x)}.explain()
	}
	return badArgument{x: math.Sqrt(float64(x))}.explain()
}

// Divisor is NonZero of an integer.
func Divisor(i int64) float64 {
	if i == 0 {
		panic(badDivisor(0))
	}
	return float64(i)
}

// Floored is entier(i / divisor), for a divisor from 2 to 2^40.
func Floored(i, divisor int64) int64 {
	if uint64(i) < 1<<48 {
		return int64(uint64(i) / uint64(divisor))
	}
	return floor(float64(i) / float64(divisor))
}

// Rounded is i / divisor as an assignment rounds it, for a divisor from 2 to 2^40.
func Rounded(i, divisor int64) int64 {
	if uint64(i) < 1<<48 {
		return int64(uint64(2*i+divisor) / uint64(2*divisor))
	}
	return floor(float64(i)/float64(divisor) + 0.5)
}

// floor does without math.Floor, which on amd64 may be a call, around which Go moves a loop's variables to memory.
func floor(x float64) int64 {
	i := int64(x)
	if float64(i) > x {
		i--
	}
	return i
}
