package compare

import (
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/alg2go/alg2go/internal/driver/capture"
)

// A trial is one mode with one choice of variants.
type trial struct {
	pass   string
	choice choice
	*run
}

// A run is shared by the trials whose translations are the same. It has no program if that is rejected.
type run struct {
	program *capture.Program
	outcome capture.Outcome
	started bool
}

func (t *trial) prints() bool { return t.outcome.Output != "" || len(t.outcome.Files) > 0 }

// isPlain reports whether the trial has no variant. The array model is none, since neither is the usual one.
func (t *trial) isPlain() bool { return t.choice.with(arrays, 0) == choice{} }

type planner struct {
	job  capture.Job
	runs []*run
	// sameScope is set once dynamic scope is known to leave every variable as it is.
	sameScope bool
	// noScope says why dynamic scope is refused, if it is.
	noScope string
}

// try runs each mode without variants, and then with them. A mode that does not finish gets none, to bound the wait.
func (p *planner) try(ctx context.Context, atOnce int, passes []string) (trials []*trial, err error) {
	for _, pass := range passes {
		more, err := p.plan(pass)
		if err != nil {
			return nil, err
		}
		trials = append(trials, more...)
	}
	plain := slices.DeleteFunc(slices.Clone(trials), func(t *trial) bool { return !t.isPlain() })
	if err := runAll(ctx, plain, atOnce); err != nil {
		return nil, err
	}
	varied := slices.DeleteFunc(trials, func(t *trial) bool {
		return t.isPlain() || slices.ContainsFunc(plain, func(u *trial) bool { return u.pass == t.pass && u.outcome.Status == capture.TimeLimit })
	})
	return append(plain, varied...), runAll(ctx, varied, atOnce)
}

func runAll(ctx context.Context, trials []*trial, atOnce int) error {
	runs, ctx := errgroup.WithContext(ctx)
	runs.SetLimit(atOnce)
	for _, t := range trials {
		if t.program != nil && !t.started {
			t.started = true
			runs.Go(func() (err error) {
				t.outcome, err = t.program.Run(ctx)
				return err
			})
		}
	}
	return runs.Wait()
}

// plan crosses the dimensions that change the translation of a mode.
func (p *planner) plan(pass string) ([]*trial, error) {
	base, err := p.translate(pass, choice{})
	if err != nil {
		return nil, err
	}
	trials := []*trial{base}
	for d := range dimensions {
		if !p.mayMatter(d, base) {
			continue
		}
		var more []*trial
		for value := 1; value < len(dimensions[d].values); value++ {
			for _, t := range trials {
				varied, err := p.translate(pass, t.choice.with(d, value))
				if err != nil {
					return nil, err
				}
				if d == scope && t.program != nil && varied.program == nil {
					p.noScope = varied.outcome.Message
				}
				if t == base && !changes(base, varied) {
					break
				}
				more = append(more, varied)
			}
		}
		trials = append(trials, more...)
	}
	return trials, nil
}

// changes reports whether a variant is worth a run. One that is refused, where the mode itself is not, answers no question.
func changes(base, varied *trial) bool { return varied.program != nil && varied.run != base.run }

// mayMatter spares the translations that cannot differ.
func (p *planner) mayMatter(d int, base *trial) bool {
	switch {
	case !dimensions[d].isOpen(p.job.Options.Options, Mode{Pass: base.pass}):
		return false
	case d == scope:
		return !p.sameScope
	case d == copyBack || d == locate:
		return base.program == nil || copiesBack(base.program.Unit.Tree)
	}
	return true
}

func (p *planner) translate(pass string, c choice) (*trial, error) {
	job := p.job
	job.Options.Options = c.mode(pass, func(d int) bool { return c[d] != 0 }).apply(job.Options.Options)
	// The optimiser may leave a final value in a register.
	job.Options.Tune = job.Options.Tune && job.Options.Watch.IsZero()
	program, err := capture.Translate(job)
	if refusal, ok := capture.Refusal(err); ok {
		return &trial{pass, c, &run{outcome: refusal}}, nil
	} else if err != nil {
		return nil, err
	}
	if dynamic := program.Unit.Tree.Dynamic; dynamic != nil {
		p.sameScope = dynamic.Inherited == nil
	}
	twin := slices.IndexFunc(p.runs, func(r *run) bool { return r.program.SameAs(program) })
	if twin < 0 {
		twin, p.runs = len(p.runs), append(p.runs, &run{program: program})
	}
	return &trial{pass, c, p.runs[twin]}, nil
}
