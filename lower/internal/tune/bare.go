package tune

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
	"github.com/alg2go/alg2go/lower/internal/effects"
)

// An array has a header for its bounds. If those are the same for all the arrays that can meet, and the arrays
// are tiny and only subscripted, passed and copied, they need none, and can stay on the stack:
//
//	m := rt.NewArray[float64]("m", 1, 3)      m := rt.FreshBare(make([]float64, 4), 0)
//	*m.At(i)                                  *rt.Bare(m, "m", 1, 3, i)
//	p(rt.ReuseCopy(&spares, m))               p(rt.Filled(make([]float64, 4), m))

// mostNames bounds the text that each subscript carries.
const mostNames = 32

// A bareClass is a class of arrays that may do without headers.
type bareClass struct {
	names []string
	size  int
	vars  []*ir.Var
	// whole is set once something needs a header, or would make Go allocate the elements.
	whole bool
}

type stripper struct {
	*shapes
	found map[*classes.Class]*bareClass
}

// strip takes the headers away.
func strip(p *ir.Program, shapes *shapes) {
	if p.Indirect {
		return
	}
	s := &stripper{shapes, map[*classes.Class]*bareClass{}}
	s.noteFormals(p)
	p.EachFunc(func(f *ir.Func) { eachShallow(f.Body, s.note) })
	if !s.choose(p) {
		return
	}
	p.EachFunc(s.stripIn)
	for _, b := range s.found {
		for _, v := range b.vars {
			v.Type = ir.Of(ir.KindPtr, v.Type.Elem)
		}
	}
	p.EachFunc(func(f *ir.Func) { ir.Rewrite(f.Body, withPresentType) })
}

func withPresentType(n *ir.Node) *ir.Node {
	switch n.Op {
	case ir.OpLoad:
		n.Type = n.Var.Type
	case ir.OpSeq, ir.OpCond:
		n.Type = n.Args[len(n.Args)-1].Type
	case ir.OpFuncRef:
		n.Type = n.Func.Type()
	}
	return n
}

// of gives what is known of the class of an array. One that is not tiny is whole from the start.
func (s *stripper) of(array *ir.Node) *bareClass {
	c := s.classes.Of(array)
	if s.found[c] == nil {
		size := s.countIfTiny(c)
		s.found[c] = &bareClass{size: size, whole: size == 0}
	}
	return s.found[c]
}

// noteFormals leaves whole what is passed to any function but one at the top level that is only called by name.
// Go cannot see that another keeps no array.
func (s *stripper) noteFormals(p *ir.Program) {
	direct, callees := map[*ir.Func]bool{}, map[*ir.Node]bool{}
	for _, f := range p.Funcs {
		direct[f] = true
	}
	for _, root := range p.Roots() {
		ir.Each(root.Body, func(n *ir.Node) {
			if n.Op == ir.OpCall {
				callees[n.Args[0]] = true
			} else if n.Op == ir.OpFuncRef && !callees[n] {
				direct[n.Func] = false
			}
		})
	}
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			if v.Type.Kind == ir.KindArray {
				b := s.of(ir.Load(v))
				b.vars, b.whole = append(b.vars, v), b.whole || !direct[f]
			}
		}
	})
}

// note looks at what n does with the arrays that it is given, makes or declares.
func (s *stripper) note(n *ir.Node) {
	for _, x := range n.Args {
		if x.Type.Kind == ir.KindArray && !s.needsNoHeader(n) {
			s.of(x).whole = true
		}
	}
	if v := n.Var; v != nil && v.Type.Kind == ir.KindArray {
		b := s.of(ir.Load(v))
		if b.whole = b.whole || n.Op == ir.OpAddr; !b.whole && !slices.Contains(b.vars, v) {
			b.vars = append(b.vars, v)
		}
	} else if n.Type.Kind == ir.KindArray && n.Op != ir.OpSeq && n.Op != ir.OpCond && n.Prim != prim.ReuseCopy {
		b, name := s.of(n), declaredName(n)
		if !b.whole && !slices.Contains(b.names, name) {
			b.names = append(b.names, name)
		}
		// Only a number tells several names apart.
		b.whole = b.whole || name == "" || len(b.names) > 1 && !isNumeric(n.Type.Elem) || len(b.names) > mostNames
	}
}

func (s *stripper) needsNoHeader(user *ir.Node) bool {
	switch user.Op {
	case ir.OpAssign:
		return user.Assigned() != nil && (!user.Assigned().Static || user.Args[1].Prim == prim.NewArray)
	case ir.OpElem:
		return user.Args[0].Op == ir.OpLoad && s.isTiny(user)
	case ir.OpDecl, ir.OpCall, ir.OpSeq, ir.OpCond:
		return true
	}
	return user.Prim == prim.ReuseCopy || user.Prim == prim.Release
}

// declaredName gives the name of the array that x makes, or "".
func declaredName(x *ir.Node) string {
	switch x.Prim {
	case prim.NewArray:
		return x.Args[0].Value.(string)
	case prim.Reuse:
		return x.Args[1].Value.(string)
	}
	return ""
}

// choose keeps the classes that become bare, and reports whether there is one. A literal that names
// one of several variables might take the array along to the heap.
func (s *stripper) choose(p *ir.Program) bool {
	analysis := sync.OnceValue(func() *effects.Analysis { return effects.Analyze(p) })
	maps.DeleteFunc(s.found, func(_ *classes.Class, b *bareClass) bool {
		return b.whole || len(b.vars) > 1 && slices.ContainsFunc(b.vars, func(v *ir.Var) bool { return !v.Static && analysis().Var(v).Captured })
	})
	return len(s.found) > 0
}

// stripIn makes the room for an array in a loop at the start of the function.
// Go would put it on the heap if it were made in the loop and given to a recursion.
func (s *stripper) stripIn(f *ir.Func) {
	var rooms []*ir.Node
	repeated := map[*ir.Node]bool{}
	eachWithHeat(f.Body, 1, func(n *ir.Node, heat float64) {
		if heat > 1 && (n.Prim == prim.Reuse || n.Prim == prim.ReuseCopy) {
			repeated[n] = true
		}
	})
	ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
		if n.Op != ir.OpPrim || n.Type.Kind != ir.KindArray || s.bare(n) == nil {
			return s.strippedUse(n)
		}
		room := ir.Expr(ir.OpList, ir.Of(ir.KindSlice, n.Type.Elem))
		room.Value = s.bare(n).size + 1
		if repeated[n] && len(s.bare(n).vars) > 1 {
			rooms = append(rooms, ir.Decl(ir.Temp("room", room.Type), room))
			room = ir.Load(rooms[len(rooms)-1].Var)
		}
		if n.Prim == prim.ReuseCopy {
			return ir.Apply(prim.Filled, room, n.Args[1])
		}
		number := ir.Zero(n.Type.Elem)
		if i := slices.Index(s.bare(n).names, declaredName(n)); i > 0 {
			number = converted(ir.IntConst(i), n.Type.Elem, nil)
		}
		if room.Op == ir.OpLoad {
			return ir.Apply(prim.Cleared, room, number)
		}
		return ir.Apply(prim.FreshBare, room, number)
	})
	f.Body = append(rooms, f.Body...)
}

func (s *stripper) bare(array *ir.Node) *bareClass { return s.found[s.classes.Of(array)] }

// strippedUse is given a node whose variables are still arrays.
func (s *stripper) strippedUse(n *ir.Node) *ir.Node {
	switch {
	case n.Op == ir.OpElem && s.bare(n.Args[0]) != nil:
		extents, _ := s.extents(n)
		args := slices.Concat(ir.List(n.Args[0], ir.Const(strings.Join(s.bare(n.Args[0]).names, ","))), extents, n.Args[1:])
		return ir.ApplyAt(prim.Bare[len(n.Args)-2], n.Type.Elem, args...).At(n.Site)
	case n.Op == ir.OpDo && n.Args[0].Prim == prim.Release && s.bare(n.Args[0].Args[1]) != nil:
		return ir.Block()
	}
	return n
}
