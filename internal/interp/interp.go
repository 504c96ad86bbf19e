// Package interp runs the IR in this process. It turns each node into a Go closure of the node's type, which calls
// the closures of its operands and, for all that has a meaning in Algol, the same functions of rt as generated Go.
// It knows nothing of passing modes or dialects.
//
// It takes a program that has been lowered with the option Interpret. That has no far jumps, a goto as its only
// exit, and says of each function where its variables live.
package interp

import (
	"context"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

//go:generate go run ./generate

// A Run is a program that is ready to be run once. Runs share nothing, also those of one program.
type Run struct {
	// Env has the program's channels.
	Env  *rt.Env
	file string
	m    *machine
	main func()
}

// Load turns a program without code bodies into closures. If the program states a limit on its stack, that overrides the host's.
func Load(p *ir.Program, host rt.Host) *Run {
	if p.Stack != 0 {
		host.Stack = p.Stack
	}
	m := newMachine(host.Stack)
	m.env = rt.NewHostedEnv(rt.SourceOf(p.File, m.activeCalls), host)
	for number, path := range p.Channels {
		m.env.SetFile(int64(number), path)
	}
	return &Run{Env: m.env, file: p.File, m: m, main: newCompiler(p, m).program()}
}

// Execute runs the program until it or ctx ends. The error is a *rt.Fault.
func (r *Run) Execute(ctx context.Context) error {
	defer context.AfterFunc(ctx, func() { r.m.cancelled.Store(true) })()
	return r.Env.Execute(ctx, r.main)
}

// Main runs the program as its executable would run: it handles signals, and exits after a fault.
func (r *Run) Main() { r.Env.Run(r.main) }

// Line gives the innermost line of the program's own file that was active at a fault, or 0.
func (r *Run) Line() int {
	for _, call := range r.m.activeCalls() {
		if call.File == r.file {
			return call.Line
		}
	}
	return 0
}
