package tune

import (
	"math"
	"math/big"
	"testing"

	"github.com/alg2go/alg2go/internal/ir"
)

var edges = []int64{math.MinInt64, math.MinInt64 + 1, -1 << 32, -7, -1, 0, 1, 2, 1 << 31, math.MaxInt64 - 1, math.MaxInt64}

// eachInterval visits the intervals between edges, with the edges that they hold.
func eachInterval(visit func(x interval, members []int64)) {
	for i := range edges {
		for j := i; j < len(edges); j++ {
			visit(interval{edges[i], edges[j]}, edges[i:j+1])
		}
	}
}

func TestApplyHoldsEveryResult(t *testing.T) {
	exact := map[ir.Op]func(z, a, b *big.Int) *big.Int{
		ir.OpAdd: (*big.Int).Add, ir.OpSub: (*big.Int).Sub, ir.OpMul: (*big.Int).Mul, ir.OpQuo: (*big.Int).Quo, ir.OpRem: (*big.Int).Rem,
	}
	for op, operate := range exact {
		check := func(x, y interval, a, b int64) {
			result, safe := apply(op, x, y)
			faults, want := b == 0 && op >= ir.OpQuo, new(big.Int)
			if !faults {
				faults = !operate(want, big.NewInt(a), big.NewInt(b)).IsInt64()
			}
			if faults && safe || !faults && !result.has(want.Int64()) {
				t.Fatalf("operation %d on %v and %v gives %v, safe: %v; but see %d and %d", op, x, y, result, safe, a, b)
			}
		}
		eachInterval(func(x interval, as []int64) {
			eachInterval(func(y interval, bs []int64) {
				for _, a := range as {
					for _, b := range bs {
						check(x, y, a, b)
					}
				}
			})
		})
	}
}
