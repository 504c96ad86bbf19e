package tune

import (
	"cmp"
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
	"github.com/alg2go/alg2go/lower/internal/classes"
)

// shapes holds the bounds that an array has wherever it is named: those that are the same constant
// in its own declaration or, for a formal, in those of all its class.
type shapes struct {
	classes  *classes.Analysis
	declared map[*ir.Var][]*ir.Node
	common   map[*classes.Class][]*ir.Node
	// reused holds the classes of the arrays that are made again and again.
	reused map[*classes.Class]bool
}

func findShapes(p *ir.Program, c *classes.Analysis) *shapes {
	s := &shapes{c, map[*ir.Var][]*ir.Node{}, map[*classes.Class][]*ir.Node{}, map[*classes.Class]bool{}}
	if p.Indirect {
		return s
	}
	p.EachFunc(func(f *ir.Func) {
		eachShallow(f.Body, func(n *ir.Node) {
			if n.Prim == prim.Reuse || n.Prim == prim.ReuseCopy {
				s.reused[c.Of(n)] = true
			} else if v, bounds := declaredArray(n); v != nil && !v.Reassigned {
				s.declared[v] = bounds
			} else if n.Op == ir.OpDecl && len(n.Args) == 1 && s.declared[n.Args[0].Var] != nil && n.Args[0].Op == ir.OpLoad && !n.Var.Reassigned {
				s.declared[n.Var] = s.declared[n.Args[0].Var]
			}
		})
	})
	return s
}

// declaredArray gives the variable and the bounds, if n makes an array.
func declaredArray(n *ir.Node) (*ir.Var, []*ir.Node) {
	if n.Op != ir.OpDecl && n.Assigned() == nil || len(n.Args) == 0 {
		return nil, nil
	}
	switch v, x := cmp.Or(n.Var, n.Assigned()), n.Args[len(n.Args)-1]; x.Prim {
	case prim.NewArray:
		return v, x.Args[1:]
	case prim.Reuse:
		return v, x.Args[2:]
	}
	return nil, nil
}

// bound gives a bound of the array of an element. They are numbered as in a declaration, from 0.
func (s *shapes) bound(element *ir.Node, i int) (value int64, known bool) {
	bounds, found := s.declared[element.Args[0].Var]
	if !found {
		bounds = s.commonBounds(s.classes.Of(element.Args[0]))
	}
	if len(bounds) != 2*len(element.Args[1:]) || bounds[i] == nil {
		return 0, false
	}
	value, known = bounds[i].IntValue()
	return value, known && small.has(value)
}

func (s *shapes) commonBounds(c *classes.Class) []*ir.Node {
	common, found := s.common[c]
	if found || c.Foreign || c.Bounds == nil {
		return common
	}
	common = slices.Clone(c.Bounds[0])
	for _, bounds := range c.Bounds {
		if len(bounds) != len(common) {
			common = nil
			break
		}
		for i, b := range bounds {
			if common[i] != nil && (b.Op != ir.OpConst || b.Value != common[i].Value) {
				common[i] = nil
			}
		}
	}
	s.common[c] = common
	return common
}

// lows gives the lower bounds of the array of an element, or nil unless all are known.
func (s *shapes) lows(element *ir.Node) (lows []*ir.Node) {
	for d := range element.Args[1:] {
		low, known := s.bound(element, 2*d)
		if !known {
			return nil
		}
		lows = append(lows, ir.IntConst(low))
	}
	return lows
}

// extents gives each lower bound and extent in turn, and their product, or nil unless all are known.
func (s *shapes) extents(element *ir.Node) (extents []*ir.Node, size float64) {
	size = 1
	for d, low := range s.lows(element) {
		high, known := s.bound(element, 2*d+1)
		extent := high - low.Value.(int64) + 1
		if !known || extent <= 0 {
			return nil, 0
		}
		extents, size = append(extents, low, ir.IntConst(extent)), size*float64(extent)
	}
	return extents, size
}

// largestBare is the most elements of an array that goes on the stack.
const largestBare = 64

// countIfTiny counts the elements of each array of a class, if all have the same bounds and could go on the stack. Otherwise it is 0.
func (s *shapes) countIfTiny(c *classes.Class) int {
	bounds := s.commonBounds(c)
	if len(bounds) == 0 || len(bounds) > 2*len(prim.Bare) || slices.Contains(bounds, nil) {
		return 0
	}
	size := int64(1)
	for pair := range slices.Chunk(bounds, 2) {
		low, high := pair[0].Value.(int64), pair[1].Value.(int64)
		if !small.has(low) || !small.has(high) || high < low {
			return 0
		}
		if size *= high - low + 1; size > largestBare {
			return 0
		}
	}
	return int(size)
}

// isTiny reports whether an element is of such a class, and has the right number of subscripts.
func (s *shapes) isTiny(element *ir.Node) bool {
	return s.countIfTiny(s.classes.Of(element.Args[0])) > 0 && s.lows(element) != nil
}
