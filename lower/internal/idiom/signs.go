package idiom

import (
	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// A sign is what is known of a number wherever it stands. The least knowledge comes first.
type sign uint8

const (
	anySign sign = iota
	notNegative
	positive
)

// signs holds that for the variables.
type signs struct {
	of map[*ir.Var]sign
	// sources lists the values that each variable is given.
	sources map[*ir.Var][]*ir.Node
}

// findSigns starts from the most, and backs off until every assignment agrees. Go's own actuals have the sign given.
// A declaration without a value gives the sign declared: positive says nothing, for when the zero is assigned.
func findSigns(p *ir.Program, l *links, given, declared sign) *signs {
	s := &signs{map[*ir.Var]sign{}, map[*ir.Var][]*ir.Node{}}
	most := map[*ir.Var]sign{}
	limit := func(v *ir.Var, to sign) {
		if old, limited := most[v]; !limited || to < old {
			most[v] = to
		}
	}
	p.EachFunc(func(f *ir.Func) {
		c := l.ofFunc(f)
		for i, v := range f.Params {
			switch {
			case c.foreign:
				limit(v, anySign)
				continue
			case c.open:
				limit(v, given)
			}
			for _, call := range c.calls {
				s.sources[v] = append(s.sources[v], call.Args[i+1])
			}
			limit(v, positive)
		}
	})
	eachNode(p, func(n *ir.Node) {
		if n.Var != nil && n.Var.Static {
			limit(n.Var, notNegative)
		}
		switch {
		case n.Op == ir.OpAddr:
			limit(n.Var, anySign)
		case n.Op == ir.OpEach:
			limit(n.Var, positive)
			s.sources[n.Var] = n.Args[0].Args
		case n.Op == ir.OpDecl && len(n.Args) == 0:
			limit(n.Var, declared)
		case n.Op == ir.OpDecl:
			limit(n.Var, positive)
			s.sources[n.Var] = append(s.sources[n.Var], n.Args[0])
		case n.Assigned() != nil:
			limit(n.Assigned(), positive)
			s.sources[n.Assigned()] = append(s.sources[n.Assigned()], n.Args[1])
		}
	})
	s.of = most
	for changed := true; changed; {
		changed = false
		for v, values := range s.sources {
			for _, x := range values {
				if found := s.sign(x); found < s.of[v] {
					s.of[v], changed = found, true
				}
			}
		}
	}
	return s
}

func (s *signs) sign(x *ir.Node) sign {
	switch x.Op {
	case ir.OpConst:
		i, _ := x.Value.(int64)
		f, _ := x.Value.(float64)
		if i > 0 || f > 0 {
			return positive
		} else if i == 0 && f == 0 {
			return notNegative
		}
	case ir.OpLoad:
		return s.of[x.Var]
	case ir.OpToReal:
		return s.sign(x.Args[0])
	case ir.OpAdd:
		if a, b := s.sign(x.Args[0]), s.sign(x.Args[1]); min(a, b) != anySign {
			return max(a, b)
		}
	case ir.OpMul, ir.OpCond:
		return min(s.sign(x.Args[len(x.Args)-2]), s.sign(x.Args[len(x.Args)-1]))
	case ir.OpQuo, ir.OpRem:
		if x.Type == ir.Real {
			return min(s.sign(x.Args[0]), s.sign(x.Args[1]))
		}
		return min(s.sign(x.Args[0]), s.sign(x.Args[1]), notNegative)
	case ir.OpPrim:
		if x.Prim == prim.GoIAbs || x.Prim == prim.GoAbs {
			return notNegative
		}
	}
	return anySign
}

// suspect reports whether the text gives reason to think that a size may be negative.
// One that comes from the input or from Go, as it is, is taken not to be.
func (s *signs) suspect(size *ir.Node, seen map[*ir.Var]bool) bool {
	return s.sign(size) == anySign && ir.Any(ir.List(size), func(n *ir.Node) bool {
		if i, _ := n.IntValue(); i < 0 || n.Op == ir.OpNeg || n.Op == ir.OpSub && len(seen) == 0 {
			return true
		}
		if n.Op != ir.OpLoad || seen[n.Var] {
			return false
		}
		seen[n.Var] = true
		for _, x := range s.sources[n.Var] {
			if s.suspect(x, seen) {
				return true
			}
		}
		return false
	})
}
