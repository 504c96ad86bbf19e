// Package trace records what a program does with its parameters. Only a program that is translated
// for tracing calls it, and it is never bundled into a single file.
//
// The hooks get real addresses and thunks, and find names for them from the declarations seen so
// far. So a trace shows what the translation does, not what a model of it would do.
package trace

import (
	"runtime"

	"github.com/alg2go/alg2go/rt"
)

// Call enters a procedure, and returns the number of its activation. The main program's is 0.
func Call(env *rt.Env, procedure string) int64 {
	t := tracerOf(env)
	t.refuseWhilePeeking()
	t.announceCall()
	t.push(procedure)
	if t.counts() {
		t.call = &Event{Kind: KindCall, Line: t.top().calledAt, Depth: t.depth() - 1, Procedure: t.top().title()}
	}
	return int64(t.depth())
}

// Return leaves an activation by a normal exit.
func Return(env *rt.Env, frame int64) { tracerOf(env).unwind(int(frame)-1, KindReturn) }

// Resume says that a label of an activation has been reached, so that later ones are gone.
func Resume(env *rt.Env, frame int64) { tracerOf(env).unwind(int(frame), KindJump) }

// At starts a statement.
func At(env *rt.Env, line int64) {
	t := tracerOf(env)
	t.announceCall()
	a := t.top()
	a.line, a.site, a.waiting, a.listing = line, line, a.waiting[:0], false
}

// Declare adds a variable (*T) or an array (*rt.Array[T]) to the current activation.
func Declare(env *rt.Env, name string, location any) {
	if t := tracerOf(env); t.recording() {
		// The caller tells a block that is entered again from an inner block with the same name.
		var declaration [1]uintptr
		runtime.Callers(2, declaration[:])
		t.add(&member{name: name, declaration: declaration[0], storage: storageOf(location)})
	}
}

// Pass announces an actual. Those of one call come together, before any of them is evaluated.
// The formal's name is empty in a call through a procedure formal.
func Pass(env *rt.Env, formal, text string, line, column int64) {
	t := tracerOf(env)
	t.refuseWhilePeeking()
	actual, a := t.actual(line, column), t.top()
	actual.Text, a.site = text, line
	a.pass(passedActual{formal, actual})
}

// Untraced says that a call through a procedure formal has reached a procedure that has formals
// but no hooks, so that no Call will follow its actuals.
func Untraced(env *rt.Env) {
	if t := tracerOf(env); !t.peeking {
		t.top().takeCall()
	}
}

// Bind adds a formal to the activation that Call has just made.
func Bind(env *rt.Env, name, mode string, formal any) {
	t := tracerOf(env)
	m := &member{name: name, mode: mode}
	if actual := t.top().claim(&t.frames[t.depth()-1].passing, name); actual != nil {
		actual.countCall(t.top().procedure, name, mode)
		m.actual = actual.Text
	}
	if !t.recording() {
		return
	}
	t.connect(m, formal)
	t.add(m)
	if t.call != nil {
		t.call.Parameters = append(t.call.Parameters, t.parameter(m))
	}
}

// Evaluate counts an evaluation of the actual at a place in the source.
func Evaluate(env *rt.Env, line, column int64) {
	t := tracerOf(env)
	if t.peeking {
		t.spendPeek()
		return
	}
	t.top().site, t.top().listing = line, false
	t.actual(line, column).Evaluations++
}

// Use reports the location or value that the thunk of a formal gave.
func Use(env *rt.Env, name string, line int64, location any) {
	if t := tracerOf(env); !t.peeking {
		t.top().site = line
		t.access(KindUse, name, line, location)
	}
}

// Store reports an assignment that has been made.
func Store(env *rt.Env, line int64, location any) {
	tracerOf(env).access(KindStore, "", line, location)
}

// CopyBack reports that a result formal has been assigned to its actual.
func CopyBack(env *rt.Env, name string, line int64, location any) {
	tracerOf(env).access(KindCopyBack, name, line, location)
}

// Effect comes before anything with a side effect that is not a call of a traced procedure.
func Effect(env *rt.Env) { tracerOf(env).refuseWhilePeeking() }
