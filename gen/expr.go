package gen

import (
	"math"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Go's precedences, and those of unary and primary expressions above them.
const (
	orLevel = iota + 1
	andLevel
	compareLevel
	sumLevel
	productLevel
	unaryLevel
	primaryLevel
)

var binaryOperators = map[ir.Op]struct {
	text  string
	level int
}{
	ir.OpAdd: {"+", sumLevel}, ir.OpSub: {"-", sumLevel},
	ir.OpMul: {"*", productLevel}, ir.OpQuo: {"/", productLevel}, ir.OpRem: {"%", productLevel},
	ir.OpLess: {"<", compareLevel}, ir.OpAtMost: {"<=", compareLevel}, ir.OpEqual: {"==", compareLevel},
	ir.OpAtLeast: {">=", compareLevel}, ir.OpGreater: {">", compareLevel}, ir.OpNotEqual: {"!=", compareLevel},
	ir.OpAnd: {"&&", andLevel}, ir.OpAndThen: {"&&", andLevel}, ir.OpOr: {"||", orLevel}, ir.OpOrElse: {"||", orLevel},
}

func level(x *ir.Node) int {
	switch {
	case x.Checked:
	case x.Prim == prim.GoFailed:
		return compareLevel
	case x.Op == ir.OpAddr || x.Op == ir.OpDeref || x.Op == ir.OpNeg || x.Op == ir.OpNot || isNegative(x):
		return unaryLevel
	case binaryOperators[x.Op].level != 0:
		return binaryOperators[x.Op].level
	}
	return primaryLevel
}

func isNegative(x *ir.Node) bool {
	i, _ := x.Value.(int64)
	f, _ := x.Value.(float64)
	return i < 0 || f < 0
}

// expr writes an expression whose value may be stored or added.
func (g *generator) expr(x *ir.Node) *jen.Statement { return g.operand(x, 0, true) }

func (g *generator) exprs(list []*ir.Node) []jen.Code {
	return mapped(list, func(x *ir.Node) jen.Code { return g.expr(x) })
}

// operand writes x where it must bind at least as tightly as least. Go may fuse a product with a sum,
// even across statements, which changes the result on some CPUs; only a conversion stops that.
func (g *generator) operand(x *ir.Node, least int, mayFuse bool) *jen.Statement {
	switch {
	case g.port != nil && fraction(x) != "" && least > productLevel:
		return jen.Parens(g.bare(x))
	case mayFuse && g.rounds(x):
		return jen.Id("float64").Call(g.bare(x))
	case level(x) < least:
		return jen.Parens(g.bare(x))
	}
	return g.bare(x)
}

// rounds reports whether x needs that conversion. A port lets the CPU fuse.
func (g *generator) rounds(x *ir.Node) bool { return g.port == nil && roundsAProduct(x) }

// roundsAProduct reports whether x is a real product that fusing could change: one not by a power of two.
func roundsAProduct(x *ir.Node) bool {
	if x.Op == ir.OpNeg {
		return roundsAProduct(x.Args[0])
	}
	if x.Op == ir.OpQuo {
		// Go drops a division by what it finds to be one.
		divisor, known := x.Args[1].Value.(float64)
		return (!known || math.Abs(divisor) == 1) && roundsAProduct(x.Args[0])
	}
	if x.Op != ir.OpMul || x.Type != ir.Real {
		return false
	}
	for i, factor := range x.Args {
		if f, ok := factor.Value.(float64); ok {
			if fraction, _ := math.Frexp(f); math.Abs(fraction) == 0.5 {
				return roundsAProduct(x.Args[1-i])
			}
		}
	}
	return true
}

func (g *generator) bare(x *ir.Node) *jen.Statement {
	if own := g.portedExpr(x); own != nil {
		return own
	}
	if x.Checked {
		return g.mark(x.Site).Add(g.named(prim.Checked[x.Op])).Call(g.exprs(x.Args)...)
	}
	switch x.Op {
	case ir.OpConst:
		return g.constant(x)
	case ir.OpLoad:
		return g.variable(x.Var)
	case ir.OpAddr:
		return jen.Op("&").Add(g.variable(x.Var))
	case ir.OpDeref:
		return jen.Op("*").Add(g.operand(x.Args[0], unaryLevel, false))
	case ir.OpNeg:
		return jen.Op("-").Add(g.operand(x.Args[0], negatedLevel(x.Args[0]), false))
	case ir.OpNot:
		return jen.Op("!").Add(g.operand(x.Args[0], unaryLevel, false))
	case ir.OpToReal:
		return jen.Id("float64").Call(g.expr(x.Args[0]))
	case ir.OpElem:
		return g.mark(x.Site).Add(g.expr(x.Args[0])).Dot(prim.At(len(x.Args) - 1).Name).Call(g.exprs(x.Args[1:])...)
	case ir.OpItem:
		return g.expr(x.Args[0]).Index(g.expr(x.Args[1]))
	case ir.OpLen:
		return jen.Id("int64").Call(jen.Id("len").Call(g.expr(x.Args[0])))
	case ir.OpList:
		if zeros, counted := x.Value.(int); counted {
			return jen.Make(g.typ(x.Type), jen.Lit(zeros))
		}
		return g.typ(x.Type).Values(g.exprs(x.Args)...)
	case ir.OpCall:
		return g.mark(x.Site).Add(g.expr(x.Args[0])).Call(g.actuals(x.Args[1:])...)
	case ir.OpPrim:
		return g.prim(x)
	case ir.OpClosure:
		return g.closure(x.Func)
	case ir.OpFuncRef:
		return g.member(g.names.of[x.Func], !x.Func.External)
	}
	if !x.Op.IsBinary() {
		panic(ir.Unexpected(x))
	}
	op := binaryOperators[x.Op]
	adds, right := op.level == sumLevel, op.level+1
	if op.level <= andLevel {
		right = op.level
	} else if x.Op == ir.OpMul && x.Args[1].Op == ir.OpDeref {
		// Two stars would read as a power.
		right = primaryLevel
	}
	return g.operand(x.Args[0], op.level, adds).Op(op.text).Add(g.operand(x.Args[1], right, adds))
}

// negatedLevel keeps two minus signs apart.
func negatedLevel(x *ir.Node) int {
	if x.Op == ir.OpNeg || isNegative(x) {
		return primaryLevel
	}
	return unaryLevel
}

func (g *generator) variable(v *ir.Var) *jen.Statement { return g.member(g.names.of[v], v.Static) }

// member names something that in a package belongs to the instance.
func (g *generator) member(name string, ofInstance bool) *jen.Statement {
	if ofInstance && g.program.Package && g.port == nil {
		return jen.Id(receiverName).Dot(name)
	}
	return jen.Id(name)
}

func (g *generator) prim(x *ir.Node) *jen.Statement {
	p := x.Prim
	if p.Constant {
		return g.named(p)
	}
	call := jen.Null()
	if p.Does&(ir.Faults|ir.RunsFirst) != 0 {
		call = g.mark(x.Site)
	}
	args := make([]jen.Code, len(x.Args))
	for i, arg := range x.Args {
		if p.Type.Param(i) == ir.Anything || p == prim.Within {
			args[i] = g.typed(arg, arg.Type == ir.Real)
		} else {
			// A function that writes or only compares its argument cannot fuse it.
			args[i] = g.operand(arg, 0, !p.Env)
		}
	}
	switch {
	case p.Method:
		call.Add(args[0]).Dot(p.Name)
		args = args[1:]
	case p.Env && p.Package == "":
		call.Add(g.member(envName, true)).Dot(p.Name)
	case p.Env:
		call.Add(g.named(p))
		args = append([]jen.Code{g.member(envName, true)}, args...)
	default:
		call.Add(g.named(p))
	}
	if p.NeedsTypeArgument() || p == prim.Const {
		call.Types(g.typ(x.TypeArgument()))
	}
	return call.Call(args...)
}

// typed writes x so that, if wanted, Go infers its type even if it is a constant.
func (g *generator) typed(x *ir.Node, wanted bool) *jen.Statement {
	if !wanted || x.Op != ir.OpConst {
		return g.expr(x)
	}
	switch value := x.Value.(type) {
	case bool, string:
		return g.expr(x)
	case float64:
		if text := realLiteral(value); strings.Trim(text, "-0123456789") == "" && !math.Signbit(value) {
			return jen.Id(text + ".0")
		}
	}
	return g.typ(x.Type).Call(g.expr(x))
}

func realLiteral(x float64) string {
	if magnitude := math.Abs(x); magnitude >= 1e-4 && magnitude < 1e9 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(x, 'g', -1, 64))
}

func (g *generator) constant(x *ir.Node) *jen.Statement {
	switch value := x.Value.(type) {
	case nil:
		if x.Type == ir.Value {
			return g.typ(x.Type).Values()
		}
		return jen.Nil()
	case int64:
		return jen.Id(strconv.FormatInt(value, 10))
	case byte:
		return jen.LitRune(rune(value))
	case float64:
		return g.realConstant(value)
	}
	return jen.Lit(x.Value)
}

// realConstant writes what Go has no constant for with the variables of rt.
func (g *generator) realConstant(x float64) *jen.Statement {
	switch {
	case math.IsNaN(x):
		return jen.Parens(g.named(prim.Infinity).Op("*").Lit(0))
	case math.IsInf(x, 1):
		return g.named(prim.Infinity)
	case math.IsInf(x, -1):
		return jen.Op("-").Add(g.named(prim.Infinity))
	case x == 0 && math.Signbit(x):
		return g.named(prim.NegativeZero)
	}
	return jen.Id(realLiteral(x))
}
