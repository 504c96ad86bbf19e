package tune

import (
	"slices"

	"github.com/alg2go/alg2go/internal/ir"
)

// mostFacts bounds what is known at one point, so that the analysis stays linear. The oldest fact goes first.
const mostFacts = 24

type fact struct {
	v *ir.Var
	interval
}

// knowledge holds the intervals of some variables at one point. Its methods leave it as it is.
type knowledge struct {
	facts       []fact
	unreachable bool
}

func (k knowledge) of(v *ir.Var) interval {
	if i := slices.IndexFunc(k.facts, func(f fact) bool { return f.v == v }); i >= 0 {
		return k.facts[i].interval
	}
	return anyInteger
}

func (k knowledge) with(v *ir.Var, x interval) knowledge {
	if k.of(v) == x {
		return k
	}
	k.facts = slices.DeleteFunc(slices.Clone(k.facts), func(f fact) bool { return f.v == v })
	if x != anyInteger {
		k.facts = append(k.facts[max(0, len(k.facts)+1-mostFacts):], fact{v, x})
	}
	return k
}

// join gives what holds where two paths meet.
func (k knowledge) join(other knowledge) knowledge {
	if k.unreachable {
		return other
	}
	if !other.unreachable {
		for _, f := range k.facts {
			k = k.with(f.v, f.hull(other.of(f.v)))
		}
	}
	return k
}
