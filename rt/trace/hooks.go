// Package trace records what a program does with its parameters. Only a program that is translated
// for tracing calls it, and it is never bundled into a single file.
//
// The hooks get real addresses and thunks, and find names for them from the declarations seen so
// far. So a trace shows what the translation does, not what a model of it would do.
package trace

import "github.com/alg2go/alg2go/rt"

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

// Within follows Call, and names the activation that declares the procedure.
func Within(env *rt.Env, frame int64) {
	t := tracerOf(env)
	t.top().within = t.frames[frame]
}

// Return leaves an activation by a normal exit.
func Return(env *rt.Env, frame int64) { tracerOf(env).unwind(int(frame)-1, KindReturn) }

// Resume says that a label of an activation has been reached, so that later ones are gone.
func Resume(env *rt.Env, frame int64) { tracerOf(env).unwind(int(frame), KindJump) }

// At starts the statement at an offset in the source.
func At(env *rt.Env, line, offset int64) {
	t := tracerOf(env)
	t.announceCall()
	a := t.top()
	a.line, a.next, a.suspended = line, announcement{}, a.suspended[:0]
	t.leaveBlocks(offset)
}

// Block enters a block that has declarations, and reaches from one offset to another.
func Block(env *rt.Env, line, start, end int64) {
	At(env, line, start)
	a := tracerOf(env).top()
	a.blocks = append(a.blocks, block{line, start, end, len(a.members)})
}

// Outside says that the program has come to an offset, so that the blocks which are not around it have ended.
func Outside(env *rt.Env, offset int64) {
	t := tracerOf(env)
	t.announceCall()
	t.leaveBlocks(offset)
}

// Declare adds a variable (*T) or an array (*rt.Array[T]) to the current activation.
func Declare(env *rt.Env, name string, location any) {
	if t := tracerOf(env); t.tracking() {
		t.add(&member{name: name, storage: storageOf(location)})
	}
}

// Prepare announces a call. A Pass for each actual follows, before any of them is evaluated.
func Prepare(env *rt.Env, line int64) {
	t := tracerOf(env)
	t.refuseWhilePeeking()
	t.top().next = announcement{line: line}
}

// Pass announces an actual. The formal's name is empty in a call through a procedure formal.
func Pass(env *rt.Env, formal, text string, line, column int64) {
	t := tracerOf(env)
	actual, next := t.actual(line, column), &t.top().next
	actual.Text, next.actuals = text, append(next.actuals, passedActual{formal: formal, Actual: actual})
	actual.Calls++
}

// Origin follows Pass, and names the activation that the actual belongs to. If the actual is just a formal
// of that activation, it gives the name.
func Origin(env *rt.Env, frame int64, formal string) {
	t := tracerOf(env)
	actuals := t.top().next.actuals
	actual := &actuals[len(actuals)-1]
	actual.origin = origin{actual.Text, t.frames[frame]}
	if m := t.frames[frame].named(formal); m != nil && m.origin.home != nil && m.mode != "need" {
		actual.origin = m.origin
	}
}

// Untraced enters a procedure from a library, so that no Call takes its actuals.
func Untraced(env *rt.Env) {
	t := tracerOf(env)
	t.refuseWhilePeeking()
	t.top().take()
}

// Bind adds a formal to the activation that Call has just made.
func Bind(env *rt.Env, name, mode string, formal any) {
	t := tracerOf(env)
	m := &member{name: name, mode: mode}
	actual := t.top().claim(name)
	if actual.Actual != nil {
		actual.boundTo(t.top().procedure, name, mode)
		m.actual = actual.Text
	}
	if !t.tracking() {
		return
	}
	if t.connect(m, formal); m.isClosure() {
		m.origin = actual.origin
	}
	t.add(m)
	if t.call != nil {
		t.call.Parameters = append(t.call.Parameters, t.parameter(m))
	}
}

// CopiesTo follows the Bind of a result or value result formal, with its actual: a pointer, an array or a thunk.
func CopiesTo(env *rt.Env, name string, actual any) {
	if m := tracerOf(env).top().named(name); m != nil {
		m.back = locator(actual)
	}
}

// Evaluate counts an evaluation of the actual at a place in the source.
func Evaluate(env *rt.Env, line, column int64) {
	t := tracerOf(env)
	if t.peeking {
		t.spendPeek()
		return
	}
	t.top().suspend()
	t.actual(line, column).Evaluations++
}

// Evaluated ends what Evaluate began.
func Evaluated(env *rt.Env) {
	if t := tracerOf(env); !t.peeking {
		t.top().resume()
	}
}

// Use reports the location or value that the thunk of an activation's formal gave.
func Use(env *rt.Env, frame int64, name string, line int64, location any) {
	if t := tracerOf(env); t.counts() {
		t.access(KindUse, t.frames[frame].named(name), line, location)
	}
}

// Store reports an assignment that has been made. The line 0 is that of the current statement.
func Store(env *rt.Env, line int64, location any) {
	if t := tracerOf(env); t.counts() {
		t.access(KindStore, nil, line, location)
	}
}

// CopyBack reports that a result formal has been assigned to its actual.
func CopyBack(env *rt.Env, name string, line int64, location any) {
	if t := tracerOf(env); t.counts() {
		t.access(KindCopyBack, t.top().named(name), line, location)
	}
}

// Effect comes before anything with a side effect that is not a call of a traced procedure.
func Effect(env *rt.Env) { tracerOf(env).refuseWhilePeeking() }
