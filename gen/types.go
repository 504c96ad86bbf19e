package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
)

// runtime names something of rt, or of one of its subpackages.
func (g *generator) runtime(subpackage, name string) *jen.Statement {
	switch {
	case g.port != nil:
		g.port.Carried[subpackage] = true
		return jen.Qual(g.Runtime, name)
	case g.Runtime == "":
		return jen.Id(name)
	case subpackage != "":
		return jen.Qual(g.Runtime+"/"+subpackage, name)
	}
	return jen.Qual(g.Runtime, name)
}

func (g *generator) named(p *ir.Prim) *jen.Statement { return g.runtime(p.Package, p.Name) }

func (g *generator) typ(t *ir.Type) *jen.Statement {
	switch t.Kind {
	case ir.KindInt:
		return jen.Id(g.intName())
	case ir.KindVoid:
		return jen.Null()
	case ir.KindValue:
		return g.runtime("", "Value")
	case ir.KindLabel:
		return jen.Op("*").Add(g.runtime("", "Label"))
	case ir.KindArray:
		return jen.Op("*").Add(g.runtime("", "Array")).Types(g.typ(t.Elem))
	case ir.KindLazy:
		return jen.Op("*").Add(g.runtime("", "Lazy")).Types(g.typ(t.Elem))
	case ir.KindPtr:
		return jen.Op("*").Add(g.typ(t.Elem))
	case ir.KindSlice:
		return jen.Index().Add(g.typ(t.Elem))
	case ir.KindFunc:
		return g.funcType(t)
	}
	return jen.Id([]string{"int64", "float64", "bool", "string"}[t.Kind])
}

func (g *generator) intName() string {
	if g.port != nil {
		return "int"
	}
	return "int64"
}

// results writes those of a function type.
func (g *generator) results(t *ir.Type) *jen.Statement {
	switch {
	case !t.Fails:
		return g.typ(t.Elem)
	case t.Elem == ir.Void:
		return jen.Error()
	}
	return jen.Params(g.typ(t.Elem), jen.Error())
}

func (g *generator) funcType(t *ir.Type) *jen.Statement {
	switch {
	case t.Equal(ir.Thunk):
		return g.runtime("", "Thunk")
	case t.Equal(ir.Proc):
		return g.runtime("", "Proc")
	}
	return jen.Func().Params(mapped(t.Params, func(p *ir.Type) jen.Code { return g.typ(p) })...).Add(g.results(t))
}

// params writes a type once for the neighbours that share it.
func (g *generator) params(fn *ir.Func) *jen.Statement {
	var list []jen.Code
	for i, v := range fn.Params {
		param := jen.Id(g.names.of[v])
		if last := i == len(fn.Params)-1; last && fn.Variadic {
			param.Op("...").Add(g.typ(v.Type.Elem))
		} else if v.Arguments != nil {
			param.Add(g.dependentType(v))
		} else if last || fn.Params[i+1].Arguments != nil || !v.Type.Equal(fn.Params[i+1].Type) {
			param.Add(g.typ(v.Type))
		}
		list = append(list, param)
	}
	return jen.Params(list...)
}

func (g *generator) signature(fn *ir.Func) *jen.Statement {
	return g.params(fn).Add(g.results(fn.Type()))
}
