package idiom

import "github.com/alg2go/alg2go/internal/ir"

// A class is a set of places that hold the same functions or arrays, and so must have one Go type.
type class struct {
	merged *class
	// typ is the type but for its parts, which have classes of their own.
	typ    *ir.Type
	elem   *class
	params []*class
	// funcs are the functions of the class, and calls the calls of any of them.
	funcs []*ir.Func
	calls []*ir.Node
	// An open class meets the user's Go. A foreign one meets the runtime, and must keep its type.
	open, foreign bool
}

// links holds the classes of a program.
type links struct {
	of map[any]*class
	// bindings lists the expressions that a variable which is no scalar may stand for.
	bindings map[*ir.Var][]*ir.Node
}

// link follows values through a program. If it is not nil, meet is asked first about each call of the runtime,
// and reports whether it has dealt with the classes of the arguments and the result.
func link(p *ir.Program, meet func(*links, *ir.Node) bool) *links {
	l := &links{of: map[any]*class{}, bindings: map[*ir.Var][]*ir.Node{}}
	funcs := allFuncs(p)
	for _, f := range funcs {
		shallow(f.Body, func(n *ir.Node) {
			if n.Op != ir.OpPrim || meet == nil || !meet(l, n) {
				l.join(n, f)
			}
		})
	}
	for _, f := range funcs {
		c := l.ofFunc(f)
		if f.Interface != nil || f.External {
			c.spread(func(c *class) *bool { return &c.open })
		}
		for _, call := range c.calls {
			for i, v := range f.Params {
				if !v.Type.IsScalar() && !f.Variadic {
					l.bindings[v] = append(l.bindings[v], call.Args[i+1])
				}
			}
		}
	}
	for _, c := range l.of {
		if c = c.root(); c.foreign {
			c.foreign = false
			c.spread(isForeign)
		}
	}
	return l
}

func isForeign(c *class) *bool { return &c.foreign }

func newClass(t *ir.Type) *class {
	c := &class{typ: t}
	if t.Elem != nil {
		c.elem = newClass(t.Elem)
	}
	for _, param := range t.Params {
		c.params = append(c.params, newClass(param))
	}
	return c
}

func (c *class) root() *class {
	for c.merged != nil {
		if c.merged.merged != nil {
			c.merged = c.merged.merged
		}
		c = c.merged
	}
	return c
}

// spread sets a flag in a class and its parts.
func (c *class) spread(flag func(*class) *bool) {
	c = c.root()
	*flag(c) = true
	if c.elem != nil {
		c.elem.spread(flag)
	}
	for _, param := range c.params {
		param.spread(flag)
	}
}

func unify(a, b *class) {
	a, b = a.root(), b.root()
	if a == b || a.elem == nil {
		return
	}
	if len(a.funcs)+len(a.calls) < len(b.funcs)+len(b.calls) {
		a, b = b, a
	}
	b.merged, a.foreign = a, a.foreign || b.foreign
	a.funcs, a.calls = append(a.funcs, b.funcs...), append(a.calls, b.calls...)
	unify(a.elem, b.elem)
	for i, param := range a.params {
		unify(param, b.params[i])
	}
}

func (l *links) lookUp(thing any, t *ir.Type) *class {
	if t.Elem == nil {
		return &class{typ: t}
	}
	if l.of[thing] == nil {
		l.of[thing] = newClass(t)
	}
	return l.of[thing].root()
}

func (l *links) ofVar(v *ir.Var) *class { return l.lookUp(v, v.Type) }

func (l *links) ofFunc(f *ir.Func) *class {
	if l.of[f] == nil {
		c := &class{typ: f.Type(), elem: newClass(f.Result), funcs: []*ir.Func{f}, foreign: f.Variadic}
		for _, v := range f.Params {
			c.params = append(c.params, l.ofVar(v))
		}
		l.of[f] = c
	}
	return l.of[f].root()
}

func (l *links) ofNode(x *ir.Node) *class {
	switch {
	case x.Type.Elem == nil:
	case x.Op == ir.OpLoad:
		return l.ofVar(x.Var)
	case x.Op == ir.OpClosure || x.Op == ir.OpFuncRef:
		return l.ofFunc(x.Func)
	case x.Op == ir.OpCall || x.Op == ir.OpDeref || x.Op == ir.OpItem:
		return l.ofNode(x.Args[0]).elem.root()
	case x.Op == ir.OpSeq:
		return l.ofNode(x.Args[0])
	case x.Op == ir.OpCond:
		return l.ofNode(x.Args[1])
	}
	return l.lookUp(x, x.Type)
}

// join notes what one node of f makes alike.
func (l *links) join(n *ir.Node, f *ir.Func) {
	switch n.Op {
	case ir.OpDecl, ir.OpAssign:
		if len(n.Args) == 0 || n.Args[0].Type.IsScalar() {
			return
		}
		target, value := n.Args[0], n.Args[len(n.Args)-1]
		if n.Op == ir.OpDecl {
			target = ir.Load(n.Var)
		}
		unify(l.ofNode(target), l.ofNode(value))
		if target.Op == ir.OpLoad {
			l.bindings[target.Var] = append(l.bindings[target.Var], value)
		}
	case ir.OpCond:
		unify(l.ofNode(n.Args[1]), l.ofNode(n.Args[2]))
	case ir.OpReturn:
		for _, x := range n.Args {
			unify(l.ofFunc(f).elem, l.ofNode(x))
		}
	case ir.OpCall:
		callee := l.ofNode(n.Args[0])
		callee.calls = append(callee.calls, n)
		for i, x := range n.Args[1:] {
			if callee.typ.Variadic {
				l.ofNode(x).foreign = true
			} else {
				unify(callee.root().params[i], l.ofNode(x))
			}
		}
	case ir.OpPrim:
		for _, x := range append(ir.List(n), n.Args...) {
			if !n.Prim.Native {
				l.ofNode(x).foreign = true
			}
		}
	}
}

// build gives the type of a class, after a pass has changed those of some classes.
func (c *class) build() *ir.Type {
	c = c.root()
	if c.elem == nil {
		return c.typ
	}
	t := *c.typ
	t.Elem, t.Params = c.elem.build(), nil
	for _, param := range c.params {
		t.Params = append(t.Params, param.build())
	}
	return &t
}

// retype gives every variable, function and node the type that its class now has.
func (l *links) retype(p *ir.Program) {
	for thing, c := range l.of {
		if v, ok := thing.(*ir.Var); ok {
			v.Type = c.build()
		}
	}
	for thing, c := range l.of {
		if f, ok := thing.(*ir.Func); ok {
			f.Result = c.root().elem.build()
		}
	}
	rewriteAll(p, func(n *ir.Node) *ir.Node {
		if n.Op == ir.OpConst && l.of[n] != nil {
			n.Type = l.of[n].build()
		}
		return retyped(n)
	})
}

// retyped gives a node the type that follows from its parts.
func retyped(n *ir.Node) *ir.Node {
	switch n.Op {
	case ir.OpLoad:
		n.Type = n.Var.Type
	case ir.OpClosure, ir.OpFuncRef:
		n.Type = n.Func.Type()
	case ir.OpCall:
		n.Type = n.Args[0].Type.Elem
	case ir.OpSeq:
		n.Type = n.Args[0].Type
	case ir.OpCond:
		n.Type = n.Args[1].Type
	}
	return n
}
