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

// QuotientIn finds the quotient of a and b in a product of integers (a / b) * b or b * (a / b), or gives nil.
// That is how Algol spells a less its remainder. operands gives those of a quotient, and nil for another node.
func QuotientIn(product, a *Node, operands func(*Node) []*Node) (quotient, b *Node) {
	if product.Op != OpMul || product.Type != Int {
		return nil, nil
	}
	for i, q := range product.Args {
		if pair := operands(q); pair != nil && Same(pair[0], a) && Same(pair[1], product.Args[1-i]) {
			return q, pair[1]
		}
	}
	return nil, nil
}

// Divided gives the operands of Go's division, and nil for another node.
func Divided(n *Node) []*Node {
	if n.Op != OpQuo {
		return nil
	}
	return n.Args
}
