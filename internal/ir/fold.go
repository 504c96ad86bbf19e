package ir

import (
	"cmp"
	"math"
	"math/big"
)

// Fold works out an operation on constants as the machine would, and returns any other node as it is.
// Go would fold them exactly, and refuse to compile an overflow. One that faults is left to run time.
func Fold(n *Node) *Node {
	if n.Op < OpNeg || n.Op > OpOrElse {
		return n
	}
	for _, a := range n.Args {
		if a.Op != OpConst {
			return n
		}
	}
	var result any
	y := n.Args[len(n.Args)-1].Value
	switch x := n.Args[0].Value.(type) {
	case int64:
		result = foldInt(n.Op, x, y.(int64))
	case float64:
		result = foldReal(n.Op, x, y.(float64))
	case bool:
		result = foldBool(n.Op, x, y.(bool))
	case string:
		result = compare(n.Op, x, y.(string))
	}
	if result == nil {
		// Only a call keeps Go from folding it.
		n.Checked = n.Type == Int
		return n
	}
	return Const(result)
}

func compare[T cmp.Ordered](op Op, x, y T) any {
	if !op.IsComparison() {
		return nil
	}
	return [...]bool{x < y, x <= y, x == y, x >= y, x > y, x != y}[op-OpLess]
}

func foldInt(op Op, x, y int64) any {
	a, b := big.NewInt(x), big.NewInt(y)
	switch {
	case op == OpToReal:
		return float64(x)
	case op == OpNeg:
		a.Neg(a)
	case op == OpAdd:
		a.Add(a, b)
	case op == OpSub:
		a.Sub(a, b)
	case op == OpMul:
		a.Mul(a, b)
	case op == OpQuo && y != 0:
		a.Quo(a, b)
	case op == OpRem && y != 0:
		a.Rem(a, b)
	default:
		return compare(op, x, y)
	}
	if !a.IsInt64() {
		return nil
	}
	return a.Int64()
}

func foldReal(op Op, x, y float64) any {
	switch op {
	case OpNeg:
		return math.Copysign(x, -math.Copysign(1, x))
	case OpAdd:
		return x + y
	case OpSub:
		return x - y
	case OpMul:
		return x * y
	case OpQuo:
		return x / y
	}
	return compare(op, x, y)
}

func foldBool(op Op, x, y bool) any {
	switch op {
	case OpNot:
		return !x
	case OpAnd, OpAndThen:
		return x && y
	case OpOr, OpOrElse:
		return x || y
	}
	return (x == y) == (op == OpEqual)
}

// QuotientIn finds the factor q(a, b) in a product of integers q(a, b) * b or b * q(a, b). It may return nil.
// If q is a division, that is how Algol spells a less its remainder.
func QuotientIn(product, a *Node, isDivision func(*Node) bool) *Node {
	if product.Op != OpMul || product.Type != Int {
		return nil
	}
	for i, q := range product.Args {
		if isDivision(q) && Same(q.Args[0], a) && Same(q.Args[1], product.Args[1-i]) {
			return q
		}
	}
	return nil
}

// IsQuo reports whether n is Go's division.
func IsQuo(n *Node) bool { return n.Op == OpQuo }
