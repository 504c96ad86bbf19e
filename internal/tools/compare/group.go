package compare

import (
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
)

// The values of the dimension scope, after static.
const shallow, deep = 1, 2

// group lists each trial under its result, but for those that a reader can tell from one with fewer variants.
func (c *Comparison) group(trials []*trial, given frontend.Options) {
	for _, t := range trials {
		// The chain of calls tells thunks from copies, which is no difference in the result.
		t.outcome.Message, _, _ = strings.Cut(t.outcome.Message, "\n")
	}
	var listed []*trial
	for _, t := range trials {
		matters := func(d int) bool { return differ(trials, t.pass, d, 0, 1) || differ(trials, t.pass, d, 0, deep) }
		bindingMatters := differ(trials, t.pass, scope, shallow, deep)
		switch {
		case t.choice[arrays] != 0 && !matters(arrays), t.choice[scope] == deep && !bindingMatters:
		case t.isPlain(), bindingMatters && t.choice.with(arrays, 0).with(scope, 0) == choice{}, !implied(t, listed):
			listed = append(listed, t)
			named := func(d int) bool { return t.choice[d] != 0 || (d == arrays || d == scope) && matters(d) }
			c.add(t.choice.mode(t.pass, named).labelled(bindingMatters, given), t.outcome)
		}
	}
	for i := 1; i < len(c.Groups); i++ {
		g := &c.Groups[i]
		if g.PartsAt = parting(c.Groups[0].Outcome, g.Outcome); c.FirstDifference == nil || g.PartsAt.before(c.FirstDifference) {
			c.FirstDifference = g.PartsAt
		}
	}
}

// implied reports whether the listed trials that come nearest to t, with some of its variants, all have its result.
func implied(t *trial, listed []*trial) bool {
	return !slices.ContainsFunc(listed, func(u *trial) bool {
		nearer := func(v *trial) bool { return v != u && u.within(v) && v.within(t) }
		return u.within(t) && !slices.ContainsFunc(listed, nearer) && !agree(u.outcome, t.outcome)
	})
}

// within reports whether t has the mode of u and no variant that u lacks.
func (t *trial) within(u *trial) bool {
	for d, value := range t.choice {
		if value != u.choice[d] && (value != 0 || d == arrays) {
			return false
		}
	}
	return u.pass == t.pass
}

// differ reports whether two values of a dimension give a mode different results, with all else alike.
func differ(trials []*trial, pass string, dimension, one, other int) bool {
	for _, t := range trials {
		for _, u := range trials {
			if t.pass == pass && u.pass == pass && t.choice[dimension] == one && u.choice == t.choice.with(dimension, other) && !agree(t.outcome, u.outcome) {
				return true
			}
		}
	}
	return false
}

func (c *Comparison) add(m Mode, outcome capture.Outcome) {
	i := slices.IndexFunc(c.Groups, func(g Group) bool { return agree(g.Outcome, outcome) })
	if i < 0 {
		i, c.Groups = len(c.Groups), append(c.Groups, Group{Outcome: outcome})
	}
	c.Groups[i].Modes = append(c.Groups[i].Modes, m)
}

func agree(a, b capture.Outcome) bool {
	same := func(x, y string) bool {
		// How far a run got before it was stopped is chance.
		return x == y || a.Status == capture.TimeLimit && (strings.HasPrefix(x, y) || strings.HasPrefix(y, x))
	}
	return a.Status == b.Status && a.Message == b.Message && same(a.Output, b.Output) && maps.EqualFunc(a.Files, b.Files, same) &&
		slices.Equal(a.Values, b.Values)
}
