package idiom

import (
	"math"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Go's compiler works out constant expressions, and refuses one that would fault even in code that never runs:
//
//	-maxInt - 5        -maxInt - atRunTime(5)

// namedConstants has the values of the helpers that are constants in Go.
var namedConstants = map[*ir.Prim]any{
	prim.Natives[prim.MaxInt]: int64(math.MaxInt64), prim.Natives[prim.MaxReal]: math.MaxFloat64, prim.Natives[prim.MinReal]: 0x1p-1022,
	prim.Natives[prim.Epsilon]: 0x1p-52, prim.Natives[prim.Pi]: math.Pi,
}

// folded gives x as far as Go's compiler would work it out.
func folded(x *ir.Node) *ir.Node {
	if value, named := namedConstants[x.Prim]; named {
		return ir.Const(value)
	}
	if x.Op != ir.OpNeg && x.Op != ir.OpToReal && !x.Op.IsBinary() {
		return x
	}
	// The last operand comes first, since a long expression leans to the left.
	args := slices.Clone(x.Args)
	for i, operand := range slices.Backward(args) {
		if args[i] = folded(operand); args[i].Op != ir.OpConst {
			return x
		}
	}
	return ir.Fold(ir.Expr(x.Op, x.Type, args...))
}

// goRefuses reports whether an operation divides by a constant zero, or overflows on constants.
func goRefuses(n *ir.Node) bool {
	if divisor := folded(n.Args[len(n.Args)-1]).Value; (n.Op == ir.OpQuo || n.Op == ir.OpRem) && (divisor == int64(0) || divisor == 0.0) {
		return true
	}
	result := folded(n)
	value, _ := result.Value.(float64)
	return result.Checked || math.IsInf(value, 0)
}
