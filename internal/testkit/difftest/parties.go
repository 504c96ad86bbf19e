package difftest

import (
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// Parties are the ways to run a program that must agree with the oracle. A new form, engine or notation is a new row.
var Parties = []*Party{Plain, Tuned, PlainInterpreted, TunedInterpreted, Ported}

// The three forms.
var (
	Plain  = &Party{Name: "plain"}
	Tuned  = &Party{Name: "tuned", Form: compile.Options{Tune: true}}
	Ported = &Party{Name: "port", Form: compile.Options{Port: true}, Faults: Unchecked}
)

// A Party is one way to run a program.
type Party struct {
	Name string
	// Form says what Go to build. A library becomes a package of that form, with a caller in Go.
	Form compile.Options
	// Run, if it is set, runs the program in this process instead. It takes a library as the program that it also is.
	Run func(randprog.Program) Outcome
	// Takes, if it is set, picks the programs that the party can run.
	Takes func(randprog.Program) bool
	// Faults says how closely the party must follow a program that faults.
	Faults Closeness
}

// A Closeness is what must be the same of a fault.
type Closeness int

// Each asks less than the one before.
const (
	// SameCalls wants the message and the chain of calls of the first party.
	SameCalls Closeness = iota
	// SameMessage wants the first party's message.
	SameMessage
	// SameLine wants the oracle's line.
	SameLine
	// AnyFault wants a fault after the same output.
	AnyFault
	// Unchecked is for a party that does not check what Algol does. Its Go is vetted, but not run if the program faults.
	Unchecked
)

// closeness allows for a library whose caller is Algol too: its arrays have other names, and its chain of calls is longer.
func (party *Party) closeness(p randprog.Program) Closeness {
	if p.Library && party.Run != nil {
		return max(party.Faults, SameLine)
	}
	return party.Faults
}
