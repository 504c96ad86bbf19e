// Package tracing runs a program with the hooks of rt/trace, and reads and prints what they record.
package tracing

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/rt/trace"
)

// A Trace is what a program did, and how it ended.
type Trace struct {
	Steps []Step `json:"steps"`
	// Omitted counts the events after the limit. It and Actuals are known only if the program
	// ended by itself.
	Omitted int64          `json:"omitted"`
	Actuals []trace.Actual `json:"actuals"`
	// Final is the scene that the program left, if there are scenes.
	Final *trace.Scene `json:"final,omitempty"`
	capture.Outcome
	Warnings []source.Report `json:"warnings,omitempty"`
	// Diagnostics are the Warnings, to be rendered.
	Diagnostics source.Diagnostics `json:"-"`

	file *source.File
}

// A Step is an event with its description.
type Step struct {
	trace.Event
	Text string `json:"text"`
}

// Run traces the plain form of a program.
func Run(ctx context.Context, job capture.Job, settings trace.Settings) (*Trace, error) {
	job.Options.Trace, job.Options.Tune = true, false
	program, err := capture.Translate(job)
	if err != nil {
		return nil, err
	}
	if settings.Procedure, err = findProcedure(program.Unit.Tree, settings.Procedure); err != nil {
		return nil, err
	}
	var records bytes.Buffer
	t := &Trace{Steps: []Step{}, Actuals: []trace.Actual{}, file: program.Unit.Tree.File}
	t.Diagnostics, t.Warnings = program.Unit.Warnings, program.Unit.Warnings.Reports()
	if t.Outcome, err = program.Trace(ctx, settings, &records); err != nil {
		return nil, err
	}
	if err := t.read(&records); err != nil {
		return nil, fmt.Errorf("cannot read the trace: %w", err)
	}
	return t, nil
}

// findProcedure returns a name as the program has it. Blanks in a name do not count.
func findProcedure(tree *ast.Program, name string) (string, error) {
	var names []string
	tree.Walk(func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok && proc.Body != nil && !proc.Linked && !proc.Prelude {
			names = append(names, proc.Object.Name)
		}
		return true
	})
	if name = strings.ReplaceAll(name, " ", ""); name == "" || slices.Contains(names, name) {
		return name, nil
	}
	if names == nil {
		return "", fmt.Errorf("--procedure names %q, but %s declares no procedure", name, tree.File.Name)
	}
	slices.Sort(names)
	return "", fmt.Errorf("%s declares no procedure %q: choose from %s", tree.File.Name, name, strings.Join(slices.Compact(names), ", "))
}

func (t *Trace) read(records io.Reader) error {
	for decoder := json.NewDecoder(records); ; {
		var r trace.Record
		switch err := decoder.Decode(&r); {
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF) && t.Status != capture.Finished:
			return nil
		case err != nil:
			return err
		case r.Event != nil:
			t.Steps = append(t.Steps, Step{*r.Event, describe(r.Event)})
		case r.Summary != nil && (t.Status == capture.Finished || t.Status == capture.Fault):
			t.Omitted, t.Actuals = r.Summary.Omitted, append(t.Actuals, r.Summary.Actuals...)
		}
		if r.Summary != nil {
			t.Final = r.Summary.Scene
		}
	}
}
