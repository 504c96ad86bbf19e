package ir

// Mentions is the graph of which declared function names which. A literal counts as part of the
// declared function around it.
type Mentions struct {
	// Funcs lists the declared functions, outer ones first.
	Funcs []*Func
	edges map[*Func][]*Func
}

// FindMentions builds the graph of a program.
func FindMentions(p *Program) *Mentions {
	m := &Mentions{edges: map[*Func][]*Func{}}
	p.EachFunc(func(f *Func) {
		if f.Name == "" {
			return
		}
		m.Funcs = append(m.Funcs, f)
		f.EachOwn(func(n *Node) {
			if n.Op == OpFuncRef {
				m.edges[f] = append(m.edges[f], n.Func)
			}
		})
	})
	return m
}

// Of lists the functions that f names, once for each time.
func (m *Mentions) Of(f *Func) []*Func { return m.edges[f] }

// EachOwn calls visit on the nodes of f and of its literals, but not on those of the functions that it declares.
func (f *Func) EachOwn(visit func(*Node)) {
	WalkList(f.Body, func(n *Node) bool {
		visit(n)
		if n.Op == OpClosure {
			n.Func.EachOwn(visit)
		}
		return true
	})
}
