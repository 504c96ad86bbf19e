// Package interp runs the IR in this process. It turns each node into a Go closure of the node's type, which calls
// the closures of its operands and, for all that has a meaning in Algol, the same functions of rt as generated Go.
// It knows nothing of passing modes or dialects.
//
// It takes a program that has been lowered with the option Interpret. That has no far jumps, a goto as its only
// exit, and says of each function where its variables live.
package interp

import (
	"context"
	"errors"
	"fmt"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

//go:generate go run ./generate

// ErrCodeBody refuses a program with a procedure that is written in Go.
var ErrCodeBody = errors.New("the interpreter cannot run a code body")

// A Run is a program that is ready to be run once. Runs share nothing, also those of one program.
type Run struct {
	// Env has the program's channels.
	Env  *rt.Env
	main func()
}

// Load turns a program into closures. If the program states a limit on its stack, that overrides the host's.
func Load(p *ir.Program, host rt.Host) (_ *Run, err error) {
	if HasCodeBody(p) {
		return nil, ErrCodeBody
	}
	defer func() {
		if problem := recover(); problem != nil {
			err = fmt.Errorf("internal error: the interpreter cannot take %s: %v", p.File, problem)
		}
	}()
	if p.Stack != 0 {
		host.Stack = p.Stack
	}
	m := newMachine(host.Stack)
	m.env = rt.NewHostedEnv(rt.SourceOf(p.File, m.activeCalls), host)
	for number, path := range p.Channels {
		m.env.SetFile(int64(number), path)
	}
	return &Run{Env: m.env, main: newCompiler(p, m).program()}, nil
}

// HasCodeBody reports whether a program needs the go command to be run.
func HasCodeBody(p *ir.Program) (found bool) {
	p.EachFunc(func(f *ir.Func) { found = found || f.External })
	return found
}

// Execute runs the program until it or ctx ends. The error is a *rt.Fault.
func (r *Run) Execute(ctx context.Context) error { return r.Env.Execute(ctx, r.main) }

// Main runs the program as its executable would run: it handles signals, and exits after a fault.
func (r *Run) Main() { r.Env.Run(r.main) }
