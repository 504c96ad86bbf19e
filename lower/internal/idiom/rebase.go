package idiom

import (
	"fmt"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// One array with negative subscripts must not give an offset to every array of a library.
// An exported procedure that is given one gets a copy for that call:
//
//	array save[-38:n]; dupvec(l, u, save, y)        dupvecShifted(l, u, save, y)

// apart stands round an actual while the offsets are tried, and keeps its class from the formal's.
var apart = &ir.Prim{Name: "apart", Native: true, Type: ir.FuncOf(ir.Of(ir.KindArray, ir.TypeParam), ir.Of(ir.KindArray, ir.TypeParam))}

// mostCopyRounds bounds the depth of calls that is followed.
const mostCopyRounds = 4

func copyForOffsets(p *ir.Program) {
	type variant struct {
		f       *ir.Func
		shifted string
	}
	copies := map[variant]*ir.Func{}
	for round, changed := 0, p.Package; changed && round < mostCopyRounds; round++ {
		calls, shifted := findShifted(p)
		changed = len(calls) > 0
		for _, call := range calls {
			key := variant{call.Callee(), shifted[call]}
			if copies[key] == nil {
				declaration := ir.Copy(ir.DeclFunc(key.f))
				f := declaration.Func
				f.Name, f.Interface, f.Doc = f.Name+" shifted", nil, []string{f.Doc[0], "the same, for an array whose subscripts have an offset"}
				copies[key], p.Main.Body = f, append(p.Main.Body, declaration)
			}
			call.Args[0].Func = copies[key]
		}
	}
}

// findShifted lists the calls that would give an exported procedure an offset, and says in which positions.
func findShifted(p *ir.Program) (calls []*ir.Node, shifted map[*ir.Node]string) {
	eachNode(p, func(n *ir.Node) {
		if n.Callee() == nil || n.Callee().Interface == nil {
			return
		}
		calls = append(calls, n)
		for i, x := range n.Args {
			if x.Type.Kind == ir.KindArray {
				n.Args[i] = ir.Apply(apart, x)
			}
		}
	})
	s, shifted := newSlicer(p), map[*ir.Node]string{}
	for _, call := range calls {
		for i, x := range call.Args {
			if x.Prim != apart {
				continue
			}
			if s.isNegative(x.Args[0]) && !s.isNegative(x) {
				shifted[call] += fmt.Sprint(i, " ")
			}
			call.Args[i] = x.Args[0]
		}
	}
	return slices.DeleteFunc(calls, func(call *ir.Node) bool { return shifted[call] == "" }), shifted
}

// isNegative reports whether the text shows that an array reaches below zero.
func (s *slicer) isNegative(x *ir.Node) bool {
	f := s.family(s.ofNode(x))
	return slices.ContainsFunc(f.offsets, func(offset int64) bool { return offset > 0 }) ||
		slices.ContainsFunc(f.lows, func(low *ir.Node) bool { return low != nil && low.Op == ir.OpNeg })
}
