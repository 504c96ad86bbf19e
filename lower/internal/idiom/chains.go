package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Algol locates every left part before it evaluates the right side. Mostly nothing could tell if it did not:
//
//	target := &a[i]; value := f(x)           a[i] = f(x)
//	*target = value; *y() = value            *y() = a[i]

// StoreInTurn drops the pointers and values that such an assignment holds.
func StoreInTurn(p *ir.Program) {
	s := newSurvey(p)
	p.EachFunc(func(f *ir.Func) {
		for _, v := range f.Params {
			// What Go gives for a formal that is assigned is a variable.
			s.steady[v] = true
		}
	})
	for _, f := range allFuncs(p) {
		f.Body = ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			for i := 0; i < len(list); i++ {
				if n := list[i]; n.Op == ir.OpDecl && n.Var.Invented && len(n.Args) == 1 && (s.dropTarget(list[i:]) || s.dropValue(list[i:])) {
					list = slices.Delete(list, i, i+1)
					i--
				}
			}
			return list
		})
	}
}

// longestChain bounds the search for the store through a pointer.
const longestChain = 24

func (s *survey) dropTarget(list []*ir.Node) bool {
	v, x := list[0].Var, list[0].Args[0]
	if v.Type.Kind != ir.KindPtr || !v.Once {
		return false
	}
	list = list[:min(len(list), longestChain)]
	end := slices.IndexFunc(list, func(n *ir.Node) bool { return (&point{statement: n}).sets(v) && n.Op == ir.OpAssign })
	if end < 0 || countMentions(v, list[1:end+1]) != 1 {
		return false
	}
	locating := s.all(x)
	if !locating.harmless() || s.all(append(slices.Clone(list[1:end]), list[end].Args[1])...).changes(locating) {
		return false
	}
	list[end].Args[0] = ir.Follow(x)
	return true
}

// dropValue lets the first of the places that are given a held value hold it for the others.
func (s *survey) dropValue(list []*ir.Node) bool {
	v, end := list[0].Var, 1
	for end < len(list) && list[end].Op == ir.OpAssign && list[end].Args[1].Loads(v) {
		end++
	}
	if !v.Once || !v.Type.IsScalar() || end == 1 || mentions(v, list[end:min(len(list), end+longestChain)]...) {
		return false
	}
	first := list[1].Args[0]
	locating := s.all(first.Args...)
	if !locating.harmless() || s.all(list[:end]...).changes(locating) || ir.Size(first.Args) > shortTest {
		return false
	}
	list[1].Args[1] = list[0].Args[0]
	for _, n := range list[2:end] {
		n.Args[1] = ir.Copy(first)
	}
	return true
}
