// Package prim is the table of rt's functions: all that the IR can call, with their types and effects.
// A test holds each row to rt's own declaration.
//
// A row gives the name, the signature as Go spells it, and what the function may do:
//
//	Sqrt             a function of rt
//	x1.Fixt          one of a subpackage, whose signature may start with *Env
//	Env.OutReal      a method, also of Array, Lazy and Value
//
// T is the type parameter of a generic function or receiver. A signature without parentheses is a constant's.
package prim

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/ir"
)

// A row is a function with the text that declares it.
type row struct {
	*ir.Prim
	name, signature string
}

var table []row

// All lists every function.
func All() []*ir.Prim {
	all := make([]*ir.Prim, len(table))
	for i, r := range table {
		all[i] = r.Prim
	}
	return all
}

// FullName spells a function as its row does.
func FullName(p *ir.Prim) string {
	return table[slices.IndexFunc(table, func(r row) bool { return r.Prim == p })].name
}

var receivers = map[string]*ir.Type{
	"Array": ir.Of(ir.KindArray, ir.TypeParam), "Lazy": ir.Of(ir.KindLazy, ir.TypeParam), "Value": ir.Value,
}

func declare(name, signature string, does ir.Behaviour) *ir.Prim {
	p := &ir.Prim{Name: name, Does: does, Constant: !strings.HasPrefix(signature, "(")}
	text := signature
	if p.Constant {
		text = "() " + text
	}
	text, p.Env = strings.CutPrefix(text[1:], "*Env")
	p.Type = (&typeReader{strings.TrimPrefix(text, ", ")}).signature()
	if qualifier, rest, qualified := strings.Cut(name, "."); qualified {
		p.Name = rest
		switch receiver := receivers[qualifier]; {
		case receiver != nil:
			p.Method, p.Type.Params = true, slices.Insert(p.Type.Params, 0, receiver)
		case qualifier == "Env":
			p.Env = true
		default:
			p.Package = qualifier
		}
	}
	table = append(table, row{p, name, signature})
	return p
}

// A typeReader reads the types of a signature.
type typeReader struct{ rest string }

// The IR has no type for rt.Type or for an operator's byte: it takes them for integers.
var namedTypes = []struct {
	name string
	typ  *ir.Type
}{
	{"int64", ir.Int}, {"float64", ir.Real}, {"bool", ir.Bool}, {"string", ir.String}, {"any", ir.Anything},
	{"Value", ir.Value}, {"*Label", ir.LabelType}, {"Thunk", ir.Thunk}, {"Proc", ir.Proc}, {"Type", ir.Int}, {"byte", ir.Int},
	{"T", ir.TypeParam},
}

func (r *typeReader) skip(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

// signature reads what follows the opening parenthesis.
func (r *typeReader) signature() *ir.Type {
	t := ir.FuncOf(ir.Void)
	for !r.skip(")") {
		r.skip(", ")
		t.Variadic = r.skip("...")
		param := r.typ()
		if t.Variadic {
			param = ir.Of(ir.KindSlice, param)
		}
		t.Params = append(t.Params, param)
	}
	if r.skip(" ") {
		t.Elem = r.typ()
	}
	return t
}

func (r *typeReader) typ() *ir.Type {
	for _, named := range namedTypes {
		if r.skip(named.name) {
			return named.typ
		}
	}
	switch {
	case r.skip("*Array[T]"):
		return receivers["Array"]
	case r.skip("*Lazy[T]"):
		return receivers["Lazy"]
	case r.skip("*"):
		return ir.Of(ir.KindPtr, r.typ())
	case r.skip("[]"):
		return ir.Of(ir.KindSlice, r.typ())
	case r.skip("func("):
		return r.signature()
	}
	panic(fmt.Sprintf("prim: no type starts %q", r.rest))
}
