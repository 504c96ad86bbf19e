package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
)

// In a package the procedures are methods of an unexported state, which holds the own variables and
// the channels. An exported method of Instance wraps each, and an exported function wraps that.

const packageGuide = `//
// Each function returns a fault of the Algol as an error of type [*rt.Fault], with its file and line.
// Label and switch formals have no parameter: a jump to one is such an error too.
// [rt.Vector], [rt.Matrix] and [rt.Wrap] make an array of a slice, without copying.
// [rt.Var], [rt.Const] and [rt.Func] make the actual for a formal that is called by name.
// The functions share own variables, the standard input and the standard output; see [Instance].`

func (g *generator) library(f *jen.File) {
	f.PackageComment(packageGuide)
	g.instanceType(f)
	for _, fn := range g.program.Funcs {
		if fn.Export != nil {
			g.entry(f, fn)
		}
	}
	for _, fn := range g.program.Funcs {
		if fn.Export == nil {
			g.function(f, fn)
		}
	}
}

func (g *generator) instanceType(f *jen.File) {
	self := func() *jen.Statement { return jen.Id(instanceName).Dot(stateName) }
	reader, writer := jen.Id("r").Qual("io", "Reader"), jen.Id("w").Qual("io", "Writer")
	fields := []jen.Code{jen.Id(envName).Op("*").Add(g.runtime("", "Env"))}
	setUp := []jen.Code{
		jen.Id(instanceName).Op(":=").Op("&").Id("Instance").Values(),
		self().Dot(envName).Op("=").Add(g.runtime("", "NewEnv")).Call(jen.Id(sourceName)),
		jen.Id(instanceName).Dot("SetChannel").Call(jen.Lit(0), jen.Id("r"), jen.Nil()),
		jen.Id(instanceName).Dot("SetChannel").Call(jen.Lit(1), jen.Nil(), jen.Id("w")),
	}
	for _, v := range g.statics {
		fields = append(fields, jen.Id(g.names.of[v]).Add(g.typ(v.Type)))
		if v.Own && v.Type.Kind == ir.KindArray {
			setUp = append(setUp, self().Dot(g.names.of[v]).Op("=").Add(g.emptyArray(v)))
		}
	}
	f.Comment("// An Instance has its own channels and its own copy of the own variables.")
	f.Comment("// Several goroutines may call it: the procedures that use either take turns.")
	f.Type().Id("Instance").Struct(jen.Id(stateName).Id(stateName)).Line()
	f.Type().Id(stateName).Struct(fields...).Line()
	f.Comment("// NewInstance makes an instance that reads channel 0 from r and writes channel 1 to w. Either may be nil.")
	f.Func().Id("NewInstance").Params(reader, writer).Op("*").Id("Instance").
		Block(append(append(setUp, g.connections(self().Dot(envName))...), jen.Return(jen.Id(instanceName)))...).Line()
	f.Comment("// SetChannel connects a channel to a reader, a writer or both. Call it before any procedure.")
	f.Func().Params(jen.Id(instanceName).Op("*").Id("Instance")).Id("SetChannel").Params(jen.Id("number").Int64(), reader, writer).
		Block(self().Dot(envName).Dot("SetChannel").Call(jen.Id("number"), jen.Id("r"), jen.Id("w"))).Line()
	f.Comment("// " + standardName + " is the instance of the package's functions.")
	f.Var().Id(standardName).Op("=").Id("NewInstance").Call(jen.Qual("os", "Stdin"), jen.Qual("os", "Stdout")).Line()
}

func (g *generator) entry(f *jen.File, fn *ir.Func) {
	name := g.names.of[fn]
	results, named := jen.Error(), jen.Params(jen.Id(errName).Error())
	if fn.Result != ir.Void {
		results, named = jen.Params(g.typ(fn.Result), jen.Error()), jen.Params(jen.Id(valueName).Add(g.typ(fn.Result)), jen.Id(errName).Error())
	}
	for _, line := range g.docLines(name, fn) {
		f.Comment(line)
	}
	if assigned := fn.Export.Assigned; assigned != nil {
		f.Comment("//")
		f.Comment("// It assigns to " + g.enumerate(assigned) + ", for which only a variable will do.")
	}
	args := mapped(fn.Params, func(v *ir.Var) jen.Code { return jen.Id(g.names.of[v]) })
	f.Func().Id(name).Add(g.params(fn)).Add(results).Block(jen.Return(jen.Id(standardName).Dot(name).Call(args...))).Line()
	f.Comment("// " + name + " is the function [" + name + "] with the channels and own variables of this instance.")
	f.Func().Params(jen.Id(instanceName).Op("*").Id("Instance")).Id(name).Add(g.params(fn)).Add(named).Block(g.entryBody(fn)...).Line()
}

// entryBody runs a procedure in the cheapest way that what it reaches allows.
func (g *generator) entryBody(fn *ir.Func) []jen.Code {
	env, reach := func() *jen.Statement { return jen.Id(receiverName).Dot(envName) }, fn.Export.Reach
	lib, work, results := jen.Op("&").Id(instanceName).Dot(stateName), g.keepingValue(fn), []jen.Code{jen.Id(errName)}
	if fn.Result != ir.Void {
		results = []jen.Code{jen.Id(valueName), jen.Id(errName)}
	}
	switch {
	case fn.Export.Stateful():
		call := "CallAlone"
		if reach&(ir.ReachesChannels|ir.ReachesGo) != 0 {
			call = "CallInTurn"
		}
		work = []jen.Code{jen.Id(errName).Op("=").Add(env()).Dot(call).Call(jen.Func().Params().Block(work...))}
	case reach&ir.ReachesScratch == 0 && g.program.Tuned:
		caught := jen.Id(errName).Op("=").Add(env()).Dot("Caught").Call(jen.Recover())
		unlessReturned := jen.Defer().Func().Params().Block(jen.If(jen.Op("!").Id(returnedName)).Block(caught)).Call()
		work = slices.Concat([]jen.Code{jen.Id(returnedName).Op(":=").False(), unlessReturned}, work, []jen.Code{jen.Id(returnedName).Op("=").True()})
	case reach&ir.ReachesScratch != 0:
		wrap := jen.Func().Params(jen.Id(envName).Op("*").Add(g.runtime("", "Env"))).Op("*").Id(stateName).
			Values(jen.Return(jen.Op("&").Id(stateName).Values(jen.Id(envName).Op(":").Id(envName))))
		lib = g.runtime("", "Borrow").Call(jen.Id(instanceName).Dot(stateName).Dot(envName), wrap)
		fallthrough
	default:
		work = append([]jen.Code{jen.Defer().Add(env()).Dot("Recover").Call(jen.Op("&").Id(errName))}, work...)
	}
	return append(append([]jen.Code{jen.Id(receiverName).Op(":=").Add(lib)}, work...), jen.Return(results...))
}

// keepingValue writes the body of an entry so that its value goes into the named result.
func (g *generator) keepingValue(fn *ir.Func) []jen.Code {
	body, keep := fn.Body, jen.Null()
	if fn.Result != ir.Void {
		keep = jen.Id(valueName).Op("=")
	}
	var value *ir.Node
	if last := len(body) - 1; last >= 0 && body[last].Op == ir.OpReturn && fn.Result != ir.Void {
		body, value = body[:last], body[last].Args[0]
	}
	leavesEarly := false
	ir.WalkList(body, func(n *ir.Node) bool {
		leavesEarly = leavesEarly || n.Op == ir.OpReturn || n.Op == ir.OpGoto || n.Op == ir.OpLoop && n.Args[0].Value == true
		return true
	})
	switch {
	case leavesEarly:
		return []jen.Code{keep.Func().Params().Add(g.typ(fn.Result)).Block(g.statements(fn.Body)...).Call()}
	case value != nil:
		return append(g.statements(body), keep.Add(g.expr(value)))
	}
	return g.statements(body)
}

func (g *generator) enumerate(vars []*ir.Var) string {
	text := g.names.of[vars[0]]
	for i, v := range vars[1:] {
		if i == len(vars)-2 {
			return text + " and " + g.names.of[v]
		}
		text += ", " + g.names.of[v]
	}
	return text
}
