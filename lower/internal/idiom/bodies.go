package idiom

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// The body that the elements of a for list share is given the counters that it reads, so that each loop can declare its own:
//
//	body := func() { ... a[i] ... }                   body := func(i int) { ... a[i] ... }
//	for i = 1; i < k; i++ { body() }                  for i := 1; i < k; i++ { body(i) }

// PassCounters does that.
func PassCounters(p *ir.Program) {
	s, named, pinned := newSurvey(p), calledByName(p), findPinned(p)
	type counter struct {
		body *ir.Func
		v    *ir.Var
	}
	var passed []counter
	p.EachFunc(func(f *ir.Func) {
		if !f.Invented || !f.Local || !named[f] {
			return
		}
		during := s.all(ir.Call(ir.FuncRef(f)))
		shallow(s.owner[f].Body, func(n *ir.Node) {
			if len(n.Post) != 1 {
				return
			}
			v := n.Post[0].Assigned()
			around := ir.Any(n.Body, func(m *ir.Node) bool { return m.Func == f })
			if v != nil && around && v.Type.IsScalar() && !pinned[v] && !during.anything && !during.has(writes, v) &&
				mentions(v, f.Body...) && !slices.Contains(passed, counter{f, v}) {
				passed = append(passed, counter{f, v})
			}
		})
	})
	for _, c := range passed {
		param := &ir.Var{Name: c.v.Name, Type: c.v.Type, Pos: c.v.Pos}
		ir.Each(c.body.Body, func(n *ir.Node) {
			if n.Var == c.v {
				n.Var = param
			}
		})
		c.body.Params = append(c.body.Params, param)
		ir.Each(s.owner[c.body].Body, func(n *ir.Node) {
			if n.Callee() == c.body {
				n.Args = append(n.Args, ir.Load(c.v))
				retyped(n.Args[0])
			}
		})
	}
}
