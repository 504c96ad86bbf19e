// Package capture runs a program once, under limits and in a scratch folder, and says what it did.
// It is what compare, trace and serve have in common.
package capture

import (
	"bytes"
	"errors"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Job is a program with all that a run of it needs.
type Job struct {
	Source  frontend.Input
	Options compile.Options
	User    []emit.UserFile
	Input   *Replay
	Limits
}

// Limits bound one run, not its build.
type Limits struct {
	Time time.Duration
	// Output is the bytes that the standard output, or any one file, may take.
	Output int
	// Memory is in bytes, and 0 leaves it to the machine.
	Memory int64
	// Sealed refuses files and code bodies, and hides the environment.
	Sealed bool
}

// A Program is a job that has been translated.
type Program struct {
	Unit *compile.Unit

	job      Job
	module   emit.Files
	channels channelFiles
}

// Translate turns a job into Go. A wrong program gives a *compile.Rejection.
func Translate(job Job) (*Program, error) {
	p := &Program{job: job}
	if !job.Sealed {
		p.channels = findChannelFiles(job.Options.Channels)
		job.Options.Channels = p.channels.flags
	}
	var err error
	if p.Unit, err = compile.Program(job.Source, job.Options); err != nil {
		return nil, err
	}
	p.module, err = emit.Module(p.Unit, job.User...)
	if _, lacksCode := errors.AsType[*compile.Rejection](err); lacksCode && job.Sealed {
		return nil, refuseCode(p.Unit.Tree, err)
	}
	return p, err
}

// refuseCode replaces the advice to supply Go functions, which a sealed job cannot follow.
func refuseCode(tree *ast.Program, lacking error) error {
	var diags source.Diagnostics
	tree.Walk(func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok && proc.Code && !proc.Supplied {
			diags.Add(code.CodeBody, proc.Object, "%s has a code body, which cannot be run here", proc.Object.Name)
		}
		return true
	})
	if diags == nil {
		return lacking
	}
	return &compile.Rejection{Diagnostics: diags}
}

// SameGo reports whether two translations of one job are the same, so that one run does for both.
func (p *Program) SameGo(other *Program) bool {
	return bytes.Equal(p.module[emit.MainFile], other.module[emit.MainFile])
}
