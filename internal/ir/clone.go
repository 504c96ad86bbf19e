package ir

// A Cloner copies code. What the code declares gets a fresh identity in the copy, and the rest is shared.
type Cloner struct {
	// Replace maps variables to the expressions that are copied in place of each load.
	Replace map[*Var]*Node
	// Instead maps nodes to the expressions that are copied in their place.
	Instead map[*Node]*Node
	// Site, if set, gives the copies their sites, outside any nested function.
	Site   func(*Site) *Site
	vars   map[*Var]*Var
	labels map[*Label]*Label
	funcs  map[*Func]*Func
}

// Copy copies one node.
func Copy(n *Node) *Node {
	if len(n.Args) == 0 && len(n.Body) == 0 && !n.IsStatement() && n.Op != OpClosure {
		leaf := *n
		return &leaf
	}
	return new(Cloner).Clone(List(n))[0]
}

// Fresh gives the variable that stands for v in the copy.
func (c *Cloner) Fresh(v *Var) *Var {
	if c.vars == nil {
		c.vars = map[*Var]*Var{}
	}
	if c.vars[v] == nil {
		fresh := *v
		c.vars[v] = &fresh
	}
	return c.vars[v]
}

// Clone copies a list.
func (c *Cloner) Clone(list []*Node) []*Node {
	c.labels, c.funcs = map[*Label]*Label{}, map[*Func]*Func{}
	Each(list, func(n *Node) {
		switch n.Op {
		case OpDecl, OpEach:
			c.Fresh(n.Var)
		case OpMark:
			fresh := *n.Label
			c.labels[n.Label] = &fresh
		case OpClosure, OpDeclFunc:
			fresh := *n.Func
			c.funcs[n.Func], fresh.Params = &fresh, nil
			for _, p := range n.Func.Params {
				fresh.Params = append(fresh.Params, c.Fresh(p))
			}
		}
	})
	for _, l := range c.labels {
		l.Token = renamed(c.vars, l.Token)
	}
	return c.list(list, c.Site)
}

func renamed[T comparable](fresh map[T]T, old T) T {
	if replacement, ok := fresh[old]; ok {
		return replacement
	}
	return old
}

func (c *Cloner) list(list []*Node, site func(*Site) *Site) []*Node {
	if len(list) == 0 {
		return nil
	}
	out := make([]*Node, len(list))
	for i, n := range list {
		out[i] = c.node(n, site)
	}
	return out
}

func (c *Cloner) node(n *Node, site func(*Site) *Site) *Node {
	if n.Op == OpLoad && c.Replace[n.Var] != nil {
		return Copy(c.Replace[n.Var])
	}
	if c.Instead[n] != nil {
		return Copy(c.Instead[n])
	}
	m := *n
	m.Args, m.Body, m.Else, m.Post = c.list(n.Args, site), c.list(n.Body, site), c.list(n.Else, site), c.list(n.Post, site)
	m.Var, m.Func, m.Label, m.Labels = renamed(c.vars, n.Var), renamed(c.funcs, n.Func), renamed(c.labels, n.Label), nil
	for _, l := range n.Labels {
		m.Labels = append(m.Labels, renamed(c.labels, l))
	}
	if site != nil {
		m.Site = site(n.Site)
	}
	if n.Defines() {
		m.Func.Body = c.list(n.Func.Body, nil)
	}
	return &m
}
