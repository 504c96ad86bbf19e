package trace

import (
	"slices"
	"strings"
)

type passedActual struct {
	formal string
	*Actual
}

// passing matches the actuals that an activation announces with the formals that its callees bind.
type passing struct {
	// waiting holds the actuals of the calls that have not been entered. In f(g(x)) they nest.
	waiting [][]passedActual
	// listing is set while the actuals of the last of those are being announced.
	listing bool
	// received holds the actuals of the activation's own call, and bound counts its formals so far.
	received []passedActual
	bound    int
}

func (p *passing) pass(actual passedActual) {
	if !p.listing {
		p.waiting, p.listing = append(p.waiting, nil), true
	}
	last := &p.waiting[len(p.waiting)-1]
	*last = append(*last, actual)
}

func (p *passing) takeCall() (actuals []passedActual) {
	if n := len(p.waiting); n > 0 {
		actuals, p.waiting = p.waiting[n-1], p.waiting[:n-1]
	}
	p.listing = false
	return actuals
}

// claim finds the actual for the next formal. A formal that takes its default has none.
func (p *passing) claim(caller *passing, formal string) *Actual {
	if p.bound == 0 {
		p.received = caller.takeCall()
	}
	p.bound++
	for i, actual := range p.received {
		if actual.formal == formal || actual.formal == "" && i == p.bound-1 {
			return actual.Actual
		}
	}
	return nil
}

const choiceSeparator = " or "

func (a *Actual) countCall(procedure, formal, mode string) {
	a.Calls++
	a.Procedure, a.Formal, a.Mode = withChoice(a.Procedure, procedure), withChoice(a.Formal, formal), withChoice(a.Mode, mode)
}

func withChoice(list, choice string) string {
	if list == choice || hasChoice(list, choice) {
		return list
	}
	return strings.TrimPrefix(list+choiceSeparator+choice, choiceSeparator)
}

func hasChoice(list, choice string) bool {
	return slices.Contains(strings.Split(list, choiceSeparator), choice)
}
