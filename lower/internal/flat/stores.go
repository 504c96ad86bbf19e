package flat

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// Go's compiler drops the stores that nothing reads, but for the interpreter each is a call. Two kinds are common:
//
//	var result int64; if b { result = 1 } else { result = 2 }; return result        return b ? 1 : 2
//	var i int64; i = 1; ...                                                         uncleared var i int64; i = 1; ...

// DropStores gives a result without its variable, and marks the declarations that need not clear theirs.
func DropStores(p *ir.Program) {
	reads := countReads(p)
	p.EachFunc(func(f *ir.Func) {
		open := ir.Open(f.Body)
		direct := func(body []*ir.Node, value *ir.Node) ([]*ir.Node, *ir.Node) {
			declares := func(n *ir.Node) bool { return n.Op == ir.OpDecl && n.Var == value.Var }
			if value.Op != ir.OpLoad || reads[value.Var] != 1 || !slices.ContainsFunc(body, declares) {
				return body, value
			}
			return lastAssigned(body, value.Var, open)
		}
		ir.Rewrite(f.Body, func(n *ir.Node) *ir.Node {
			if n.Op == ir.OpSeq {
				return ir.Seq(direct(n.Body, n.Args[0]))
			}
			return n
		})
		if last := len(f.Body) - 1; f.Result != ir.Void && last >= 0 && f.Body[last].Op == ir.OpReturn {
			body, value := direct(f.Body[:last], f.Body[last].Args[0])
			f.Body = append(body, ir.Stmt(ir.OpReturn, value))
		}
		(&clearer{reads: reads, unread: map[*ir.Var]bool{}, assigned: map[*ir.Var]bool{}}).function(f)
	})
}

// many is the count of a variable that may be read at any time: through a pointer, or by another function.
const many = 1 << 30

func countReads(p *ir.Program) map[*ir.Var]int {
	reads := map[*ir.Var]int{}
	p.EachFunc(func(f *ir.Func) {
		own, targets := map[*ir.Var]bool{}, map[*ir.Node]bool{}
		f.EachVar(func(v *ir.Var) { own[v] = true })
		ir.WalkList(f.Body, func(n *ir.Node) bool {
			switch {
			case n.Op == ir.OpAssign:
				targets[n.Args[0]] = true
			case n.Op == ir.OpAddr || n.Op == ir.OpLoad && !own[n.Var]:
				reads[n.Var] = many
			case n.Op == ir.OpLoad && !targets[n]:
				reads[n.Var] = min(many, reads[n.Var]+1)
			}
			return true
		})
	})
	return reads
}

// lastAssigned splits statements into the value that they end by giving v, and what comes before.
func lastAssigned(list []*ir.Node, v *ir.Var, open map[*ir.Node]bool) ([]*ir.Node, *ir.Node) {
	if len(list) == 0 || open[list[len(list)-1]] {
		return list, ir.Load(v)
	}
	before, last := slices.Clip(list[:len(list)-1]), list[len(list)-1]
	switch {
	case last.Assigned() == v || last.Op == ir.OpDecl && last.Var == v && len(last.Args) == 1:
		return before, last.Args[len(last.Args)-1]
	case last.Op == ir.OpBlock && !slices.ContainsFunc(last.Body, declaresArray):
		return lastAssigned(append(before, last.Body...), v, open)
	case last.Op == ir.OpIf && !slices.ContainsFunc(last.Else, func(n *ir.Node) bool { return open[n] }):
		return before, ir.Cond(last.Args[0], ir.Seq(lastAssigned(last.Body, v, open)), ir.Seq(lastAssigned(last.Else, v, open)))
	}
	return list, ir.Load(v)
}

func declaresArray(n *ir.Node) bool { return n.Op == ir.OpDecl && n.Var.Type.Kind == ir.KindArray }

// A clearer follows a function in the order of its evaluation.
type clearer struct {
	reads map[*ir.Var]int
	// unread has the variables whose zero has not been found to be read.
	unread map[*ir.Var]bool
	// assigned has the variables that are assigned on every way to here, and log has them in order.
	assigned map[*ir.Var]bool
	log      []*ir.Var
}

func (c *clearer) function(f *ir.Func) {
	c.list(f.Body)
	for v := range c.unread {
		v.Uncleared = true
	}
}

func (c *clearer) list(list []*ir.Node) {
	for _, n := range list {
		c.node(n)
	}
}

// perhaps follows nodes that need not run, and returns what they assign.
func (c *clearer) perhaps(list ...*ir.Node) (assigned []*ir.Var) {
	start := len(c.log)
	c.list(list)
	for _, v := range c.log[start:] {
		if c.assigned[v] {
			assigned = append(assigned, v)
		}
		delete(c.assigned, v)
	}
	c.log = c.log[:start]
	return assigned
}

func (c *clearer) assign(v *ir.Var) {
	if c.unread[v] && !c.assigned[v] {
		c.assigned[v], c.log = true, append(c.log, v)
	}
}

func (c *clearer) either(then, otherwise []*ir.Node) {
	first := c.perhaps(then...)
	for _, v := range c.perhaps(otherwise...) {
		if slices.Contains(first, v) {
			c.assign(v)
		}
	}
}

func (c *clearer) node(n *ir.Node) {
	switch {
	case n.Op == ir.OpDecl && len(n.Args) == 0 && c.reads[n.Var] < many:
		c.unread[n.Var] = true
	case n.Op == ir.OpLoad && !c.assigned[n.Var]:
		delete(c.unread, n.Var)
	case n.Assigned() != nil:
		c.node(n.Args[1])
		c.assign(n.Assigned())
	case n.Op == ir.OpMark:
		clear(c.assigned)
	case n.Op == ir.OpIf:
		c.node(n.Args[0])
		c.either(n.Body, n.Else)
	case n.Op == ir.OpSeq || n.Op == ir.OpBlock:
		c.list(n.Body)
		c.list(n.Args)
	case n.Op == ir.OpLoop:
		round := slices.Concat(n.Body, n.Post)
		if ir.Any(round, func(n *ir.Node) bool { return n.Op == ir.OpMark }) {
			clear(c.assigned)
		}
		c.perhaps(n.Args...)
		c.perhaps(round...)
	default:
		for _, part := range slices.Concat(n.Args, n.Body) {
			c.perhaps(part)
		}
		c.perhaps(n.Else...)
	}
}
