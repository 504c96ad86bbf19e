package tune

import "github.com/alg2go/alg2go/internal/ir"

// The fast form of a loop has at most 2^31 rounds. A variable to which each round only adds something
// small moves by less than 2^62 in all, so one check before the loop does for all the additions:
//
//	if prime[i] { count = rt.Add(count, 1) }        if prime[i] { count++ }

// totals finds such additions, and adds the condition on which they cannot overflow.
func (f *fastLoop) totals() (additions []*ir.Node) {
	if len(f.labels) > 0 {
		return nil
	}
	var vars []*ir.Var
	assignments := map[*ir.Var][]*ir.Node{}
	eachShallow(f.loop.Body, func(n *ir.Node) {
		if v := n.Assigned(); v != nil && v.Type == ir.Int && !f.Var(v).Shared() && f.declared[v] == nil {
			assignments[v] = append(assignments[v], n.Args[1])
			if len(assignments[v]) == 1 {
				vars = append(vars, v)
			}
		}
	})
	for _, v := range vars {
		if f.addLittle(v, assignments[v]) {
			additions = append(additions, assignments[v]...)
			f.conditions = append(f.conditions, isSmall(ir.Expr(ir.OpQuo, ir.Int, ir.Load(v), ir.IntConst(int64(1)<<32))))
		}
	}
	return additions
}

func (f *fastLoop) addLittle(v *ir.Var, values []*ir.Node) bool {
	var vars []*ir.Var
	room := small.high
	for _, x := range values {
		if x.Op != ir.OpAdd && x.Op != ir.OpSub || !x.Args[0].Loads(v) {
			return false
		}
		term := f.formulaOf(x.Args[1])
		if term == nil || term.values.low < -room || term.values.high > room {
			return false
		}
		room, vars = room-max(-term.values.low, term.values.high), append(vars, term.vars...)
	}
	f.mustBeSmall = append(f.mustBeSmall, vars...)
	return true
}
