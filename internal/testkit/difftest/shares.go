package difftest

import (
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// shares are the percentages of random programs that some parties get. To build a program takes
// some ten times as long as to interpret it, and the interpreter has the same IR as far as it goes.
var shares = map[string]int{"plain": 40, "tuned": 70, "port": 20}

// takes reports whether the party gets a program. Under -short no Go is built.
func (party *Party) takes(p randprog.Program) bool {
	// Only Go can show the faults of a package, so a library has twice the chance.
	if p.Library {
		p.Lot /= 2
	}
	share, limited := shares[party.Name]
	if party.Run == nil && testing.Short() || limited && p.Lot >= share {
		return false
	}
	return party.Takes == nil || party.Takes(p)
}
