package trace

import (
	"slices"
	"strings"
)

type passedActual struct {
	formal string
	origin origin
	*Actual
}

// An announcement is a call that has not been entered yet.
type announcement struct {
	line    int64
	actuals []passedActual
}

// passing matches the actuals that an activation announces with the formals that its callees bind.
type passing struct {
	next announcement
	// suspended holds the calls whose actuals are being evaluated, since those may make calls of their own.
	suspended []announcement
	// received holds the actuals of the activation's own call, and bound counts its formals so far.
	received []passedActual
	bound    int
}

func (p *passing) take() (next announcement) {
	next, p.next = p.next, announcement{}
	return next
}

func (p *passing) suspend() { p.suspended = append(p.suspended, p.take()) }

func (p *passing) resume() {
	if last := len(p.suspended) - 1; last >= 0 {
		p.next, p.suspended = p.suspended[last], p.suspended[:last]
	}
}

// claim finds the actual for the next formal. A formal that takes its default has none.
func (p *passing) claim(formal string) passedActual {
	p.bound++
	for i, actual := range p.received {
		if actual.formal == formal || actual.formal == "" && i == p.bound-1 {
			return actual
		}
	}
	return passedActual{}
}

const choiceSeparator = " or "

func (a *Actual) boundTo(procedure, formal, mode string) {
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
