package oracle

import (
	"cmp"
	"math"
	"math/big"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func unary(e *ast.Unary, x value) value {
	if e.Op == token.Not {
		return !as[bool](x, e)
	}
	if e.Op == token.Minus {
		return arithmetic(token.Times, int64(-1), x, e)
	}
	return arithmetic(token.Times, int64(1), x, e)
}

func operate(e *ast.Binary, x, y value) value {
	switch {
	case e.Op.IsLogical():
		p, q := as[bool](x, e), as[bool](y, e)
		return map[token.Kind]bool{token.And: p && q, token.Or: p || q, token.Implies: !p || q, token.Equiv: p == q}[e.Op]
	case e.Op.IsRelation():
		return relation(e.Op, x, y, e)
	case e.Op == token.Power:
		return power(x, y, e)
	case e.Op == token.Slash:
		if finite(toReal(y, e), e.Y) == 0 {
			panic(failure(e.Y, "division by zero"))
		}
		return toReal(x, e) / toReal(y, e)
	case e.Op == token.Div || e.Op == token.Mod:
		i, j := big.NewInt(as[int64](x, e)), big.NewInt(as[int64](y, e))
		if j.Sign() == 0 {
			panic(failure(e, "division by zero"))
		}
		if e.Op == token.Mod {
			return narrow(i.Rem(i, j), e)
		}
		return narrow(i.Quo(i, j), e)
	}
	return arithmetic(e.Op, x, y, e)
}

func integers(x, y value) (i, j int64, both bool) {
	i, first := x.(int64)
	j, second := y.(int64)
	return i, j, first && second
}

// arithmetic adds, subtracts or multiplies. Integers are worked out exactly, and must then fit.
func arithmetic(op token.Kind, x, y value, at ast.Node) value {
	if i, j, both := integers(x, y); both {
		exact := (*big.Int).Mul
		switch op {
		case token.Plus:
			exact = (*big.Int).Add
		case token.Minus:
			exact = (*big.Int).Sub
		}
		return narrow(exact(new(big.Int), big.NewInt(i), big.NewInt(j)), at)
	}
	switch a, b := toReal(x, at), toReal(y, at); op {
	case token.Plus:
		return a + b
	case token.Minus:
		return a - b
	default:
		return a * b
	}
}

func narrow(n *big.Int, at ast.Node) int64 {
	if !n.IsInt64() {
		panic(failure(at, "integer overflow"))
	}
	return n.Int64()
}

// finite is where a real overflow is noticed. Arithmetic itself carries an infinity along.
func finite(x float64, at ast.Node) float64 {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		panic(failure(at, "real overflow"))
	}
	return x
}

func relation(op token.Kind, x, y value, at ast.Node) bool {
	if i, j, both := integers(x, y); both {
		return compare(op, i, j)
	}
	if p, ok := x.(pointer); ok {
		return (p == y) == (op == token.Equal)
	}
	if text, ok := x.(string); ok && (op == token.Equal || op == token.NotEqual) {
		return compare(op, text, as[string](y, at))
	}
	return compare(op, toReal(x, at), toReal(y, at))
}

func compare[T cmp.Ordered](op token.Kind, x, y T) bool {
	switch op {
	case token.Less:
		return x < y
	case token.NotGreater:
		return x <= y
	case token.Equal:
		return x == y
	case token.NotLess:
		return x >= y
	case token.Greater:
		return x > y
	}
	return x != y
}

// power follows Report 3.3.4.3.
func power(x, y value, e *ast.Binary) value {
	base, exponent := toReal(x, e), toReal(y, e)
	if base == 0 && exponent <= 0 {
		panic(failure(e, "undefined power of zero"))
	}
	if i, n, both := integers(x, y); both && (n >= 0 || !e.Revised) {
		if e.ResultType(ast.Integer, ast.Integer) == ast.Any && math.Abs(math.Pow(base, exponent)) >= 0x1p63 {
			panic(noVerdict("a large power that may be worked out as a real"))
		}
		return integerPower(i, n, e)
	}
	n, whole := y.(int64)
	if !whole {
		if base < 0 {
			panic(failure(e, "real power of a negative number"))
		}
		return math.Pow(finite(base, e), finite(exponent, e))
	}
	if n <= 0 {
		finite(base, e)
	}
	product := 1.0
	for rest := n; rest != 0; rest, base = rest/2, base*base {
		if rest%2 != 0 {
			product *= base
		}
	}
	if n < 0 {
		return 1 / product
	}
	return product
}

func integerPower(i, n int64, at ast.Node) int64 {
	if n < 0 {
		panic(failure(at, "negative power of an integer"))
	}
	// Beyond 64 only the exponent's parity matters: every base but 0, 1 and -1 overflows.
	n = min(n, 64+n%2)
	return narrow(new(big.Int).Exp(big.NewInt(i), big.NewInt(n), nil), at)
}
