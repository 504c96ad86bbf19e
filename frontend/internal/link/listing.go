package link

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

var unitStart = regexp.MustCompile(`"CODE"\s*\d+\s*;\s*"`)

// AddListing finds the units between "CODE" n; and "EOP" in a listing that also holds prose, and reports
// whether there are any. A unit's errors show only if it is linked.
func (l *Libraries) AddListing(t *decode.Text) (found bool) {
	const unitEnd = `"EOP"`
	for from := 0; ; {
		length := strings.Index(t.Stripped[from:], unitEnd)
		if length < 0 {
			return found
		}
		if u := listedUnit(t, from, from+length); u != nil {
			l.add(u.heading(), u, false)
			found = true
		}
		from += length + len(unitEnd)
	}
}

// listedUnit finds the unit that ends at an offset. The prose quotes code numbers too, and a unit may
// declare other routines by number, so it starts at the last one after which the blocks balance.
func listedUnit(t *decode.Text, from, to int) *unit {
	n := scan.Representation{Dialect: dialect.Named("cdc"), Stropping: dialect.Quotes, FoldsCase: true}
	var last *unit
	starts := unitStart.FindAllStringIndex(t.Stripped[from:to], -1)
	for _, start := range slices.Backward(starts[max(0, len(starts)-maxCodeBodies):]) {
		u := &unit{Representation: n, file: t.File}
		u.symbols, _ = scan.Part(t, n, from+start[1]-1, to)
		if u.heading() == "" {
			continue
		}
		depth := 0
		for _, s := range u.symbols {
			switch s.Kind {
			case token.Begin:
				depth++
			case token.End:
				depth--
			}
		}
		if depth == 0 {
			return u
		}
		last = cmp.Or(last, u)
	}
	return last
}

// heading names the procedure that the unit starts with, or is empty.
func (u *unit) heading() string {
	symbols := u.symbols
	if ast.TypeNamed(symbols[0].Kind) != ast.Void {
		symbols = symbols[1:]
	}
	if symbols[0].Kind != token.Procedure || symbols[1].Kind != token.Name {
		return ""
	}
	return symbols[1].Text
}

// maxCodeBodies bounds the search for the start of a unit that declares other routines by number.
const maxCodeBodies = 40
