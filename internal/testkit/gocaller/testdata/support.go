package main

// This file is compiled beside the callers that package gocaller writes.

import (
	"errors"
	"fmt"
	"os"

	"algol/rt"
)

// A failure is the error of a call. As a panic of the caller's own, it must pass through the calls that are under way.
type failure struct{ *rt.Fault }

func check(err error) {
	var fault *rt.Fault
	if errors.As(err, &fault) {
		panic(failure{fault})
	} else if err != nil {
		panic(err)
	}
}

func checked[T any](value T, err error) T {
	check(err)
	return value
}

// attempt runs statements to their end, or to a jump out of the package. After a fault it ends as a program does.
func attempt(statements func()) {
	defer func() {
		problem := recover()
		if f, ok := problem.(failure); ok && f.Label == "" {
			fmt.Fprint(os.Stderr, f.Error(), "\n", f.Calls)
			os.Exit(3)
		} else if !ok && problem != nil {
			panic(problem)
		}
	}()
	statements()
}

// load is a call, since Go orders calls but not the reading of variables.
func load[T any](p *T) T { return *p }

func fresh[T any](value T) *T { return &value }

func signum(i int64) int64 { return max(-1, min(i, 1)) }

func tagged[T rt.Scalar](value T) rt.Value { return rt.Load(rt.Variable(&value)) }

func untagged[T rt.Scalar](actual rt.Thunk) T { return *rt.Cell[T](rt.Evaluated(actual())) }
