// Package rttest runs the procedures of an I/O library on given input, for tests.
package rttest

import (
	"errors"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/rt"
)

// Run calls body with input on channel 0. It returns what went to channel 1, and the message of a fault.
func Run(input string, body func(env *rt.Env)) (output, fault string) {
	var out strings.Builder
	env := rt.NewEnv(rt.NewSource([]string{"test.alg"}, []string{""}, ""))
	env.SetChannel(0, strings.NewReader(input), nil)
	env.SetChannel(1, nil, &out)
	var problem *rt.Fault
	if errors.As(env.Call(func() { body(env) }), &problem) {
		fault = problem.Message
	}
	return out.String(), fault
}

// A Case is a use of a library, with its output and a part of its fault's message if it has one.
type Case struct {
	Name, Input   string
	Body          func(env *rt.Env)
	Output, Fault string
}

// Check runs each case as a subtest.
func Check(t *testing.T, cases []Case) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			output, fault := Run(c.Input, c.Body)
			if output != c.Output || !strings.Contains(fault, c.Fault) || c.Fault == "" && fault != "" {
				t.Errorf("got %q with the fault %q, want %q with %q", output, fault, c.Output, c.Fault)
			}
		})
	}
}
