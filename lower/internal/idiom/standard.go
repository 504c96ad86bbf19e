package idiom

import (
	"fmt"
	"math"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Go's own operators and library take the place of the runtime's checked ones:
//
//	rt.Add(i, 1)        i + 1           rt.Sqrt(x)                            math.Sqrt(x)
//	rt.PowerInt(x, 2)   x * x           rt.Round(rt.Abs(float64(i)))          abs(i)
//	a - a/b*b           a % b           env.OutInteger(1, n)                  fmt.Printf("%d ", n)

// UseStandard drops the checks, and with them the sites.
func UseStandard(p *ir.Program) {
	plain := hasPlainIO(p)
	rewriteAll(p, func(n *ir.Node) *ir.Node {
		n.Site, n.Checked = nil, false
		switch {
		case n.Op != ir.OpPrim:
			return arithmetic(n)
		case plain && (n.Prim.Env || n.Prim == prim.Stop):
			return inputOutput(n)
		}
		return native(n)
	})
	p.Port.Buffered = plain && !p.Package && printsOften(p)
	p.EachFunc(func(f *ir.Func) {
		f.Body = ir.Expand(f.Body, func(n *ir.Node) []*ir.Node {
			// What Algol writes after an end only says which it is. The pass switches leaves declarations that no longer matter.
			if text, _ := n.Value.(string); isComment(n) && (strings.HasPrefix(text, "end ") || strings.HasPrefix(text, "switch ") && strings.HasSuffix(text, ";")) {
				return nil
			}
			return ir.List(n)
		})
	})
}

func native(n *ir.Node) *ir.Node {
	args := n.Args
	switch n.Prim {
	case prim.NonZero, prim.Finite:
		return args[0]
	case prim.Mod:
		return arithmetic(ir.Expr(ir.OpRem, ir.Int, args...))
	case prim.PowerRevised:
		return power(ir.Fold(ir.Expr(ir.OpToReal, ir.Real, args[0])), args[1])
	case prim.PowerInt:
		return power(args[0], args[1])
	case prim.Power:
		if args[1].Value == int64(2) {
			return square(args[0])
		}
	case prim.Round, prim.Entier, prim.Sign:
		if whole := asInteger(args[0]); whole != nil && n.Prim == prim.Sign {
			return ir.Apply(prim.GoSign, whole)
		} else if whole != nil {
			return whole
		}
	case prim.NoElement:
		return ir.Apply(prim.GoPanic, ir.Const(fmt.Sprintf("switch %s has no such element", args[0].Value)))
	}
	if replacement := prim.Natives[n.Prim]; replacement != nil {
		return ir.Apply(replacement, args...)
	}
	return n
}

func power(base, exponent *ir.Node) *ir.Node {
	if exponent.Value == int64(2) {
		return square(base)
	}
	if exponent.Value == int64(3) {
		return ir.Apply(prim.GoCube, base)
	}
	return ir.Apply(prim.GoPow, base, ir.Fold(ir.Expr(ir.OpToReal, ir.Real, exponent)))
}

func square(x *ir.Node) *ir.Node {
	if isAtom(x) {
		return arithmetic(ir.Expr(ir.OpMul, x.Type, x, ir.Copy(x)))
	}
	return ir.Apply(prim.GoSquare, x)
}

// exactLimit bounds the integers that every real operation on them keeps exact.
const exactLimit = 1 << 31

// asInteger gives the integer that a real is made from, or nil. Algol's abs is real even for an integer.
func asInteger(x *ir.Node) *ir.Node {
	value, _ := x.Value.(float64)
	switch {
	case x.Op == ir.OpToReal:
		return x.Args[0]
	case x.Op == ir.OpConst && value == math.Trunc(value) && math.Abs(value) < exactLimit:
		return ir.IntConst(int64(value))
	case x.Prim == prim.GoAbs && x.Args[0].Op == ir.OpToReal:
		return ir.Apply(prim.GoIAbs, x.Args[0].Args[0])
	case x.Op == ir.OpCond:
		if then, otherwise := asInteger(x.Args[1]), asInteger(x.Args[2]); then != nil && otherwise != nil {
			return ir.Cond(x.Args[0], then, otherwise)
		}
	}
	return nil
}

func arithmetic(n *ir.Node) *ir.Node {
	if n.Op != ir.OpNeg && !n.Op.IsBinary() {
		return n
	}
	n = ir.Fold(n)
	if n.Op == ir.OpConst {
		return n
	}
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	step, _ := y.IntValue()
	switch {
	case n.Checked || goRefuses(n):
		n.Checked, n.Args[len(n.Args)-1] = false, ir.Apply(prim.GoOpaque, y)
	case n.Op == ir.OpAdd && step < 0 && step != math.MinInt64:
		return ir.Expr(ir.OpSub, ir.Int, x, ir.IntConst(-step))
	case n.Op.IsComparison() && (x.Prim == prim.GoAbs || y.Prim == prim.GoAbs) && asInteger(x) != nil && asInteger(y) != nil:
		return ir.Expr(n.Op, ir.Bool, asInteger(x), asInteger(y))
	}
	return remainder(n)
}

// remainder gives % for the ways in which Algol has to spell it, and otherwise n.
func remainder(n *ir.Node) *ir.Node {
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	switch {
	case n.Op == ir.OpSub && divisorOf(y, x) != nil:
		return ir.Expr(ir.OpRem, ir.Int, x, divisorOf(y, x))
	case n.Op == ir.OpEqual || n.Op == ir.OpNotEqual:
		if divisorOf(y, x) != nil {
			x, y = y, x
		}
		if divisor := divisorOf(x, y); divisor != nil {
			return ir.Expr(n.Op, ir.Bool, ir.Expr(ir.OpRem, ir.Int, y, divisor), ir.IntConst(0))
		}
	}
	return n
}

// divisorOf gives b if the product is a / b * b or b * (a / b) of integers.
func divisorOf(product, a *ir.Node) *ir.Node {
	if _, b := ir.QuotientIn(product, a, ir.Divided); b != nil && !calls(product) {
		return b
	}
	return nil
}
