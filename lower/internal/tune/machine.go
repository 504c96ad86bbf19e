package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/ir/prim"
)

// Labels that are followed by the same statements and then a goto through a switch are the states of
// a machine. The CPU cannot foresee such jumps, so the states share one copy, and a table picks the next:
//
//	A: S; goto first[c];          A: state = 0; goto machine
//	B: S; goto second[c];         B: state = 1
//	                              machine: S; state = table[state, c]; if state < 2 { goto machine }; switch state { ... }
//
// Before anything in the shared copy can fault, the current state's own check runs and names its line.

// mostTargets is what a byte of the table can tell apart.
const mostTargets = 127

// A state is a label, the statements after it, and the switch that ends them.
type state struct {
	mark, exit *ir.Node
	steps      []*ir.Node
}

// MergeStates gives the like states of a machine one copy.
func MergeStates(p *ir.Program) {
	p.EachFunc(func(f *ir.Func) {
		var declarations []*ir.Node
		body := ir.EditLists(f.Body, func(list []*ir.Node) []*ir.Node {
			m := findMachine(list)
			if m == nil {
				return list
			}
			declarations = append(declarations, ir.Decl(m.current))
			return m.replaceIn(list)
		})
		f.Body = append(declarations, body...)
	})
}

type machine struct {
	states  []state
	current *ir.Var
	// twins gives, for each node of the first state, the nodes in its place in all states.
	twins map[*ir.Node][]*ir.Node
	// targets starts with the labels of the states.
	targets []*ir.Label
	table   []byte
}

// findMachine gathers the states of a list that are like its first, if they lead to each other.
func findMachine(list []*ir.Node) *machine {
	m := &machine{current: ir.Temp("state", ir.Int), twins: map[*ir.Node][]*ir.Node{}}
	for _, s := range findStates(list) {
		if m.admit(s) {
			m.states, m.targets = append(m.states, s), append(m.targets, s.mark.Label)
		}
	}
	inside := 0
	for _, s := range m.states {
		for _, c := range s.exit.Body {
			if !slices.Contains(m.targets, c.Body[0].Label) {
				m.targets = append(m.targets, c.Body[0].Label)
			}
			target := slices.Index(m.targets, c.Body[0].Label)
			m.table = append(m.table, byte(target))
			if target < len(m.states) {
				inside++
			}
		}
	}
	if len(m.states) < 2 || 2*inside < len(m.table) || len(m.targets) > mostTargets {
		return nil
	}
	return m
}

func findStates(list []*ir.Node) (states []state) {
	start := -1
	for i, n := range list {
		switch {
		case n.Op == ir.OpMark:
			start = i
		case start >= 0 && isDispatch(n):
			states, start = append(states, state{list[start], n, list[start+1 : i]}), -1
		case start >= 0 && anyShallow(ir.List(n), cannotBeShared):
			start = -1
		}
	}
	return states
}

// isDispatch reports whether n is a goto through a switch of plain labels, which faults outside them.
func isDispatch(n *ir.Node) bool {
	return n.Op == ir.OpSwitch && n.Args[0].Op == ir.OpLoad && len(n.Else) == 1 && n.Else[0].Op == ir.OpDo && n.Else[0].Args[0].Prim == prim.NoElement &&
		!slices.ContainsFunc(n.Body, func(c *ir.Node) bool { return len(c.Body) != 1 || c.Body[0].Op != ir.OpGoto })
}

func cannotBeShared(n *ir.Node) bool {
	return isLoop(n) || n.Defines() || n.Op == ir.OpMark || n.Op == ir.OpCall || n.Op == ir.OpPrim && n.Prim.Does != 0 ||
		(n.Checked || n.Op == ir.OpElem) && !canBeDoubted(n)
}

// admit reports whether a state does what the first does, and if so notes its nodes.
func (m *machine) admit(s state) bool {
	first := s
	if len(m.states) > 0 {
		first = m.states[0]
	}
	var pairs [][2]*ir.Node
	renamed := map[*ir.Var]*ir.Var{}
	var alike func(a, b *ir.Node) bool
	alike = func(a, b *ir.Node) bool {
		pairs = append(pairs, [2]*ir.Node{a, b})
		if a.Op == ir.OpDecl && b.Op == ir.OpDecl && a.Var.Type.Equal(b.Var.Type) {
			renamed[a.Var] = b.Var
		}
		return a.Op == b.Op && a.Checked == b.Checked && a.Value == b.Value && a.Label == b.Label && a.Func == b.Func &&
			(a.Var == b.Var || renamed[a.Var] == b.Var) && a.Prim == b.Prim &&
			slices.EqualFunc(a.Args, b.Args, alike) && slices.EqualFunc(a.Body, b.Body, alike) && slices.EqualFunc(a.Else, b.Else, alike)
	}
	if !slices.EqualFunc(first.steps, s.steps, alike) || !alike(first.exit.Args[0], s.exit.Args[0]) || len(first.exit.Body) != len(s.exit.Body) {
		return false
	}
	for _, pair := range pairs {
		m.twins[pair[0]] = append(m.twins[pair[0]], pair[1])
	}
	return true
}

func (m *machine) replaceIn(list []*ir.Node) []*ir.Node {
	shared := &ir.Label{Name: "machine", Invented: true}
	var out []*ir.Node
	for i, number := 0, 0; i < len(list); i++ {
		out = append(out, list[i])
		if number < len(m.states) && list[i] == m.states[number].mark {
			out = append(out, ir.Assign(ir.Load(m.current), ir.IntConst(number)), ir.Goto(shared))
			i += len(m.states[number].steps) + 1
			number++
			if number == len(m.states) {
				out = append(out, ir.Mark(shared), ir.Block(m.sharedCopy(shared)...))
			}
		}
	}
	return out
}

func (m *machine) sharedCopy(again *ir.Label) []*ir.Node {
	first := m.states[0]
	steps := slices.Clone(first.steps)
	ir.Rewrite(steps, m.checkPerState)
	tag, width := func() *ir.Node { return ir.Copy(first.exit.Args[0]) }, len(first.exit.Body)
	outside := ir.Expr(ir.OpOrElse, ir.Bool, compare(ir.OpLess, tag(), ir.IntConst(1)), compare(ir.OpGreater, tag(), ir.IntConst(width)))
	fault := m.perState(func(number int) *ir.Node {
		noElement := m.states[number].exit.Else[0]
		noElement.Args[0].Args[1] = tag()
		return noElement
	})
	next := ir.Apply(prim.NextState, ir.Const(string(m.table)), ir.IntConst(width), ir.Load(m.current), tag())
	var leave []*ir.Node
	for number := len(m.states); number < len(m.targets); number++ {
		leave = append(leave, ir.If(compare(ir.OpEqual, ir.Load(m.current), ir.IntConst(number)), ir.List(ir.Goto(m.targets[number])), nil))
	}
	return append(steps,
		ir.If(outside, ir.List(fault), nil), ir.Assign(ir.Load(m.current), next),
		ir.If(compare(ir.OpAtLeast, ir.Load(m.current), ir.IntConst(len(m.states))), leave, nil), ir.Goto(again))
}

func (m *machine) perState(statement func(number int) *ir.Node) *ir.Node {
	var cases []*ir.Node
	for number := range m.states {
		cases = append(cases, ir.Case(ir.IntConst(number), statement(number)))
	}
	return ir.Switch(ir.Load(m.current), cases, nil)
}

// checkPerState makes an operation that is in doubt run first at the site that it has in the current state.
func (m *machine) checkPerState(n *ir.Node) *ir.Node {
	if !n.Checked && n.Op != ir.OpElem {
		return n
	}
	return unlessSure(n, func() *ir.Node {
		return m.perState(func(number int) *ir.Node { return ir.Do(ir.Copy(n).At(m.twins[n][number].Site)) })
	})
}
