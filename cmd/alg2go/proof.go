package main

import (
	"bytes"
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
)

// addTest runs the Algol on each input, and adds to its port a test that wants the same output.
func (p *porting) addTest(files emit.Files, program frontend.Input, opts compile.Options) error {
	inputs, err := readInputs(p.inputs)
	if err != nil {
		return err
	}
	if p.test {
		inputs = append(inputs, frontend.Input{Name: "empty"})
	}
	opts.Port, opts.Formals, opts.Tune = false, nil, true
	for _, in := range inputs {
		output, err := p.record(program, opts, in)
		if err != nil {
			return err
		}
		base := "testdata/" + strings.TrimSuffix(defaultName(filepath.Base(in.Name)), "-go")
		name := base
		for i := 2; files[name+".out"] != nil; i++ {
			name = fmt.Sprintf("%s-%d", base, i)
		}
		files[name+".in"], files[name+".out"] = in.Data, append([]byte{}, output...)
	}
	files["main_test.go"] = emit.PortTest
	return nil
}

// longestProof is how long the Algol may run on one input.
const longestProof = 10 * time.Minute

func (p *porting) record(program frontend.Input, opts compile.Options, input frontend.Input) (output string, err error) {
	job := capture.Job{
		Source: program, Options: opts, Input: capture.NewReplay(bytes.NewReader(input.Data)),
		Limits: capture.Limits{Time: longestProof, Output: maxCapturedOutput},
	}
	if job.User, err = p.userFiles(); err != nil {
		return "", err
	}
	translated, err := capture.Translate(job)
	if err != nil {
		return "", err
	}
	var outcome capture.Outcome
	err = interruptible(func(ctx context.Context) error {
		outcome, err = translated.Run(ctx)
		return err
	})
	if err == nil && outcome.Status != capture.Finished {
		err = fmt.Errorf("the Algol does not run to its end on the input %s, so there is nothing to hold the port to: %s", input.Name, outcome.Message)
	}
	return outcome.Output, err
}
