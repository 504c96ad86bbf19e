package gen

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// portedExpr writes the expressions that a port spells in its own way, and returns nil for the others.
func (g *generator) portedExpr(x *ir.Node) *jen.Statement {
	switch {
	case g.port == nil:
	case x.Checked:
		// Go would refuse the constant, even in code that never runs.
		plain := *x
		plain.Checked, plain.Args = false, append(slices.Clone(x.Args[:len(x.Args)-1]), ir.Apply(prim.GoOpaque, x.Args[len(x.Args)-1]))
		return jen.Parens(g.bare(&plain))
	case x.Op == ir.OpLen:
		return jen.Len(g.expr(x.Args[0]))
	case x.Op == ir.OpElem && x.Args[0].Type.Kind == ir.KindSlice:
		return jen.Op("&").Add(g.expr(x.Args[0])).Index(g.expr(x.Args[1]))
	case x.Op == ir.OpConst && x.Type == ir.Real:
		return portedReal(x)
	case x.Op == ir.OpPrim && x.Prim.Native:
		return g.native(x)
	case x.Op.IsComparison() && x.Args[0].Op.IsComparison():
		return jen.Parens(g.bare(x.Args[0])).Op(binaryOperators[x.Op].text).Add(g.operand(x.Args[1], sumLevel, false))
	case x.Op == ir.OpOrElse && slices.ContainsFunc(x.Args, func(y *ir.Node) bool { return y.Op == ir.OpAndThen }):
		side := func(y *ir.Node) *jen.Statement {
			if y.Op == ir.OpAndThen {
				return jen.Parens(g.bare(y))
			}
			return g.bare(y)
		}
		return side(x.Args[0]).Op("||").Add(side(x.Args[1]))
	}
	return nil
}

func portedReal(x *ir.Node) *jen.Statement {
	switch value := x.Value.(float64); {
	case math.IsNaN(value):
		return jen.Qual("math", "NaN").Call()
	case math.IsInf(value, 0):
		return jen.Qual("math", "Inf").Call(jen.Lit(int(math.Copysign(1, value))))
	case value == 0 && math.Signbit(value):
		return jen.Qual("math", "Copysign").Call(jen.Lit(0), jen.Lit(-1))
	case fraction(x) != "":
		return jen.Id(fraction(x))
	}
	return nil
}

// fraction spells a constant such as 0.3333333333333333 as the quotient that it was folded from, or returns "".
func fraction(x *ir.Node) string {
	const longLiteral, largestPart = 15, 1e5
	value, _ := x.Value.(float64)
	if x.Op != ir.OpConst || len(realLiteral(value)) < longLiteral {
		return ""
	}
	// The convergents of its continued fraction.
	p, q, lastP, lastQ := 1.0, 0.0, 0.0, 1.0
	for rest := math.Abs(value); p < largestPart && q < largestPart; rest = 1 / (rest - math.Floor(rest)) {
		if q > 1 && p/q == math.Abs(value) {
			return fmt.Sprintf("%.1f/%.0f", math.Copysign(p, value), q)
		}
		p, q, lastP, lastQ = math.Floor(rest)*p+lastP, math.Floor(rest)*q+lastQ, p, q
	}
	return ""
}

// importPaths has those of the standard library that are not the package's name.
var importPaths = map[string]string{"utf8": "unicode/utf8"}

func nativeName(p *ir.Prim) *jen.Statement {
	if p.Package == "" {
		return jen.Id(p.Name)
	}
	return jen.Qual(cmp.Or(importPaths[p.Package], p.Package), p.Name)
}

func (g *generator) native(x *ir.Node) *jen.Statement {
	p, args := x.Prim, g.exprs(x.Args)
	switch p {
	case prim.GoPrintf:
		return g.print(x.Args[0].Value.(string), x.Args[1:])
	case prim.GoMake[0]:
		return jen.Make(g.typ(x.Type), args[0])
	case prim.GoFrom:
		return jen.Add(args[0]).Index(args[1], jen.Empty())
	case prim.GoIs:
		return jen.Qual("errors", "Is").Call(jen.Id(errName), jen.Id(g.names.of[x.Args[0].Failure()]))
	}
	name := nativeName(p)
	switch {
	case p.Constant:
		return name
	case p.NeedsTypeArgument():
		name.Types(g.typ(x.TypeArgument()))
	case x.TypeArgument() == ir.Real && !slices.ContainsFunc(x.Args, func(y *ir.Node) bool { return y.Op != ir.OpConst }):
		args[0] = g.realTyped(x.Args[0])
	}
	return name.Call(args...)
}

// realTyped writes x so that Go takes it for a real, if it is one.
func (g *generator) realTyped(x *ir.Node) *jen.Statement {
	value, isReal := x.Value.(float64)
	if text := realLiteral(value); isReal && x.Op == ir.OpConst && strings.Trim(text, "-0123456789") == "" && text != "-0" {
		return jen.Id(text + ".0")
	}
	return g.expr(x)
}

func (g *generator) print(format string, values []*ir.Node) *jen.Statement {
	name, args := "printf", append([]jen.Code{jen.Lit(format)}, mapped(values, func(x *ir.Node) jen.Code { return g.realTyped(x) })...)
	switch line, ends := strings.CutSuffix(format, "\n"); {
	case format == "%s" && !strings.Contains(fmt.Sprint(values[0].Value), "%"):
		name, args = "print", args[1:]
	case strings.Contains(format, "%"):
	case format == "\n":
		name, args = "println", nil
	case ends && !strings.HasSuffix(line, "\n"):
		name, args = "println", []jen.Code{jen.Lit(line)}
	default:
		name = "print"
	}
	if g.program.Port.Buffered {
		return jen.Qual("fmt", "F"+name).Call(append([]jen.Code{jen.Id(outName)}, args...)...)
	}
	return jen.Qual("fmt", exportedName(name)).Call(args...)
}

// oneLine is the most nodes of a literal that stays on a line.
const oneLine = 16

func (g *generator) portedLiteral(heading *jen.Statement, fn *ir.Func, short bool) *jen.Statement {
	outer := g.port.current
	g.port.current = fn
	defer func() { g.port.current = outer }()
	if short && len(fn.Body) <= 1 && ir.Size(fn.Body) <= oneLine {
		heading.Custom(jen.Options{Open: "{", Close: "}"}, g.statements(fn.Body)...)
	} else {
		heading.Block(g.paragraphs(fn.Body)...)
	}
	if fn.Deep {
		return jen.Id(prim.GoDeep.Name).Call(heading)
	}
	return heading
}

// dependentType writes the type of a function of bound variables, with their names.
func (g *generator) dependentType(v *ir.Var) *jen.Statement {
	params := v.Type.Params
	if len(params) != len(v.Arguments) {
		return g.typ(v.Type)
	}
	var list []jen.Code
	for i, name := range v.Arguments {
		name = mixedCaps(name)
		if g.names.isTaken(name) {
			name = g.names.avoid(name)
		}
		param := jen.Id(name)
		if i == len(params)-1 || params[i] != params[i+1] {
			param.Add(g.typ(params[i]))
		}
		list = append(list, param)
	}
	return jen.Func().Params(list...).Add(g.results(v.Type))
}
