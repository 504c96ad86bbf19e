// Package capture runs a program once, under limits and without touching the user's files, and says what it did.
// It is what compare, trace and serve have in common.
package capture

import (
	"cmp"
	"sync"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/ir"
)

const (
	// defaultStack lets an endless recursion, which a wrong mode often causes, end well within the time limit.
	defaultStack = 256 << 20
	// leastMemory keeps the arrays of such a recursion from filling the machine.
	leastMemory = 2 << 30
)

// A Job is a program with all that a run of it needs.
type Job struct {
	Source  frontend.Input
	Options compile.Options
	User    []emit.UserFile
	Input   *Replay
	Limits
}

// Limits bound one run.
type Limits struct {
	Time time.Duration
	// Output is the bytes that the standard output, or any one file, may take.
	Output int
	// Memory is in bytes, and 0 means 2 GB, or twice the stack if that is more.
	Memory int64
	// Sealed refuses files and code bodies, and hides the environment.
	Sealed bool
}

// A Program is a job that has been translated.
type Program struct {
	Unit *compile.Unit

	job  Job
	dump func() string
	// built is set if the program has code bodies, which the interpreter cannot run.
	built *executable
}

// Translate makes a job ready to run. A wrong program gives a *compile.Rejection.
func Translate(job Job) (*Program, error) {
	opts := job.Options
	opts.Interpret, opts.Stack = true, cmp.Or(opts.Stack, defaultStack)
	job.Memory = cmp.Or(job.Memory, max(leastMemory, 2*opts.Stack))
	unit, err := compile.Program(job.Source, opts)
	if err != nil {
		return nil, err
	}
	p := &Program{Unit: unit, job: job, dump: sync.OnceValue(func() string { return ir.Dump(unit.IR()) })}
	switch refusal := unit.RefuseCode("here"); {
	case refusal == nil:
	case job.Sealed:
		return nil, refusal
	default:
		p.built, err = layOut(job)
	}
	return p, err
}

// SameAs reports whether two translations of one job are the same, so that one run does for both.
func (p *Program) SameAs(other *Program) bool { return p.dump() == other.dump() }
