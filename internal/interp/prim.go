package interp

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/rt"
)

// A primCall is a call of rt that is being compiled. bind, which is generated from the table of
// package prim, hands it to the adapter for its number of parameters, with the Go function.
type primCall struct {
	*compiler
	*ir.Node
	at site
}

func (c *compiler) prim(n *ir.Node) code {
	call := primCall{compiler: c, Node: n}
	if n.Does(ir.Faults | ir.RunsFirst) {
		call.at = c.site(n.Site)
	}
	if n.Prim == prim.Catch {
		return call.catch()
	}
	name := prim.FullName(n.Prim)
	if argument := n.TypeArgument(); argument != nil {
		name += "[" + classOf(argument).goType().Name() + "]"
	}
	if bound := bind(call, name); bound != nil {
		return bound
	}
	panic(fmt.Sprintf("%s is not bound: run go generate ./internal/interp", name))
}

// argument compiles the argument for the Go parameter with an index.
func argument[T any](call primCall, index int) func() T {
	if call.Prim.Env {
		if index--; index < 0 {
			env := call.m.env
			return typed[T](func() *rt.Env { return env })
		}
	}
	return converted[T](call.compiler, call.Args[index])
}

// remaining compiles the arguments for a variadic parameter.
func remaining[T any](call primCall, index int) func() []T {
	if call.Prim.Env {
		index--
	}
	var items []func() T
	for _, x := range call.Args[index:] {
		items = append(items, converted[T](call.compiler, x))
	}
	// Bounds and subscripts need no new list at each call, unless the call can keep it or come here again.
	if kind := call.Type.Kind; kind == ir.KindFunc || kind == ir.KindValue || call.Does(ir.CallsBack|ir.RunsFirst|ir.UsesIO) ||
		slices.ContainsFunc(call.Args, mayCall) {
		return gather(items)
	}
	list := make([]T, len(items))
	return func() []T {
		for i, item := range items {
			list[i] = item()
		}
		return list
	}
}

// converted is compiled, also for the types that the IR does not have.
func converted[T any](c *compiler, x *ir.Node) func() T {
	switch any((*T)(nil)).(type) {
	case *any:
		return typed[T](c.boxed(x))
	case *byte:
		return typed[T](narrowed[byte](compiled[int64](c, x)))
	case *rt.Type:
		return typed[T](narrowed[rt.Type](compiled[int64](c, x)))
	}
	return compiled[T](c, x)
}

func narrowed[T ~byte](x func() int64) func() T { return func() T { return T(x()) } }

func fixedValue[T any](value T) code { return func() T { return value } }

// catch forgets the calls that a jump has left, each time that it starts the block again.
func (call primCall) catch() code {
	m, at, block, labels := call.m, call.at, argument[func(*rt.Label)](call, 0), remaining[*rt.Label](call, 1)
	return func() void {
		run, depth := block(), m.enter(at)
		rt.Catch(func(label *rt.Label) { m.leave(depth + 1); run(label) }, labels()...)
		m.leave(depth)
		return void{}
	}
}
