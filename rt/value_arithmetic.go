package rt

// Arithmetic applies one of + - * ^ to loaded values. The result is an integer if both are.
// The operator 'r' is ^ under the Revised Report.
func Arithmetic(op byte, a, b Value) Value {
	if a.typ == Integer && b.typ == Integer {
		i, j := IntegerOf(a), IntegerOf(b)
		switch {
		case op == '+':
			return IntegerValue(Add(i, j))
		case op == '-':
			return IntegerValue(Sub(i, j))
		case op == '*':
			return IntegerValue(Mul(i, j))
		case op == '^' || j >= 0:
			return IntegerValue(Power(i, j))
		}
	}
	x, y := RealOf(a), RealOf(b)
	switch {
	case op == '+':
		return RealValue(x + y)
	case op == '-':
		return RealValue(x - y)
	case op == '*':
		return RealValue(x * y)
	case b.typ == Integer:
		return RealValue(PowerInt(x, IntegerOf(b)))
	}
	return RealValue(PowerReal(x, y))
}

// Negative is -a for a loaded value.
func Negative(a Value) Value {
	if a.typ == Integer {
		return IntegerValue(Neg(IntegerOf(a)))
	}
	return RealValue(-RealOf(a))
}

// Number returns a loaded value, and is a fault if it is no number.
func Number(a Value) Value {
	RealOf(a)
	return a
}

// Compare gives a real with the sign of a - b, for loaded numbers.
func Compare(a, b Value) float64 {
	if a.typ == Integer && b.typ == Integer {
		return order(IntegerOf(a), IntegerOf(b))
	}
	return order(RealOf(a), RealOf(b))
}

func order[T int64 | float64](a, b T) float64 {
	switch {
	case a < b:
		return -1
	case a > b:
		return 1
	case a == b:
		return 0
	}
	return float64(a - b)
}

// Equal compares two loaded numbers or strings.
func Equal(a, b Value) bool {
	if a.typ == String {
		return StringOf(a) == StringOf(b)
	}
	return Compare(a, b) == 0
}
