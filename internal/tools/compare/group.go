package compare

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/driver/capture"
)

// A Comparison has a group for each different result, in the order of the modes.
type Comparison struct {
	Groups []Group `json:"groups"`
	// FirstDifference is the earliest of the groups' PartsAt.
	FirstDifference *Place `json:"first_difference,omitempty"`
	Summary         string `json:"summary"`
}

// A Group is the modes that agree.
type Group struct {
	Modes []Mode `json:"modes"`
	capture.Outcome
	// PartsAt is where the group first differs from the first group.
	// If only their endings differ, that is the end of the output.
	PartsAt *Place `json:"parts_at,omitempty"`
}

// A Place is the start of a word in the standard output or, if File is set, in a channel's file.
type Place struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

func (p *Place) before(q *Place) bool {
	if p.File != q.File {
		return p.File < q.File
	}
	return p.Line < q.Line || p.Line == q.Line && p.Column < q.Column
}

func summarise(trials []trial) *Comparison {
	c := &Comparison{}
	for _, t := range trials {
		outcome := *t.outcome
		// The chain of calls tells thunks from copies, which is no difference in the result.
		outcome.Message, _, _ = strings.Cut(outcome.Message, "\n")
		i := slices.IndexFunc(c.Groups, func(g Group) bool { return agree(g.Outcome, outcome) })
		if i < 0 {
			i, c.Groups = len(c.Groups), append(c.Groups, Group{Outcome: outcome})
		}
		c.Groups[i].Modes = append(c.Groups[i].Modes, t.mode)
	}
	for i := range c.Groups {
		g := &c.Groups[i]
		g.Modes = dropNeedlessModels(g.Modes, trials)
		if i == 0 {
			continue
		}
		if g.PartsAt = parting(c.Groups[0].Outcome, g.Outcome); c.FirstDifference == nil || g.PartsAt.before(c.FirstDifference) {
			c.FirstDifference = g.PartsAt
		}
	}
	c.Summary = c.summary()
	return c
}

func agree(a, b capture.Outcome) bool {
	same := func(x, y string) bool {
		// How far a run got before it was stopped is chance.
		return x == y || a.Status == capture.TimeLimit && (strings.HasPrefix(x, y) || strings.HasPrefix(y, x))
	}
	return a.Status == b.Status && a.Message == b.Message && same(a.Output, b.Output) && maps.EqualFunc(a.Files, b.Files, same)
}

// dropNeedlessModels names a passing mode alone if all its trials are in the group.
func dropNeedlessModels(modes []Mode, trials []trial) []Mode {
	var short []Mode
	for _, m := range modes {
		if !slices.ContainsFunc(trials, func(t trial) bool { return t.mode.Pass == m.Pass && !slices.Contains(modes, t.mode) }) {
			m.Arrays = ""
		}
		short = append(short, m)
	}
	return slices.Compact(short)
}

func parting(a, b capture.Outcome) *Place {
	if a.Output == b.Output {
		for _, file := range slices.Sorted(slices.Values(slices.AppendSeq(slices.Collect(maps.Keys(a.Files)), maps.Keys(b.Files)))) {
			x, inA := a.Files[file]
			if y, inB := b.Files[file]; x != y || inA != inB {
				return partingIn(file, x, y)
			}
		}
	}
	return partingIn("", a.Output, b.Output)
}

func partingIn(file, a, b string) *Place {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	common := a[:n]
	if a != b {
		common = strings.TrimRightFunc(common, func(r rune) bool { return !unicode.IsSpace(r) })
	}
	lastLine := common[strings.LastIndexByte(common, '\n')+1:]
	return &Place{File: file, Line: strings.Count(common, "\n") + 1, Column: utf8.RuneCountInString(lastLine) + 1}
}

func (c *Comparison) summary() string {
	p := c.FirstDifference
	switch {
	case p == nil && c.Groups[0].Status == capture.TimeLimit:
		return "No mode finished in time."
	case p == nil:
		return "All modes agree."
	}
	where := "the output"
	if p.File != "" {
		where = p.File
	}
	return fmt.Sprintf("%d different results. They first part at line %d, column %d of %s.", len(c.Groups), p.Line, p.Column, where)
}
