package rt

import (
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
)

// An entry of a package takes the cheapest of these that serves its procedure:
//
//	Recover              it needs nothing of the instance
//	Borrow, Recover      it needs a stack guard or spare arrays, which each call has for itself
//	CallAlone            it uses own variables
//	CallInTurn           it uses channels, or own variables and a function of the caller's

// Recover, when it is deferred, makes a fault the error of a call. A panic of the user's own Go goes on.
func (env *Env) Recover(err *error) {
	if problem := recover(); problem != nil {
		*err = env.Caught(problem)
	} else if env.loan.pool != nil {
		env.loan.pool.Put(env)
	}
}

// Caught is Recover for a tuned entry, which calls recover itself, and only if its procedure has not returned.
func (env *Env) Caught(problem any) error {
	if problem == nil {
		return nil
	}
	if !isFault(problem) {
		panic(problem)
	}
	return env.source.fault(problem)
}

// A loan says where a private Env goes after a call, and holds the state that was made around it.
type loan struct {
	pool  *sync.Pool
	state any
}

// Borrow gives one call a state with a private Env, whose Recover hands it back. Around a new Env, wrap makes the state.
func Borrow[S any](env *Env, wrap func(*Env) *S) *S {
	private, found := env.idle.Get().(*Env)
	if !found {
		private = env.Private()
		private.loan = loan{&env.idle, wrap(private)}
	}
	if private.stack.depth != 0 {
		private.stack = stackGuard{}
	}
	return private.loan.state.(*S)
}

// Private makes the Env of one call from Go that uses no channel and no own variable.
func (env *Env) Private() *Env { return &Env{source: env.source, host: env.host} }

// Call runs an Algol procedure for Go, and returns its fault as a *Fault.
func (env *Env) Call(procedure func()) error { return env.protect(procedure, false) }

// A turn lets one goroutine at a time use an Env. The one that has it may come again, from a callback.
type turn struct {
	lock   sync.Mutex
	holder atomic.Pointer[string]
}

// CallAlone is CallInTurn for a procedure that uses no channel and calls no Go, so that nothing can come again.
func (env *Env) CallAlone(procedure func()) (err error) {
	if !env.turn.lock.TryLock() {
		return env.CallInTurn(procedure)
	}
	defer env.turn.lock.Unlock()
	defer env.Recover(&err)
	env.stack = stackGuard{limit: env.stack.limit}
	procedure()
	return nil
}

// CallInTurn is Call for a procedure that uses own variables or channels: it waits for other goroutines.
func (env *Env) CallInTurn(procedure func()) error {
	var header [32]byte
	goroutine, _, _ := strings.Cut(string(header[:runtime.Stack(header[:], false)]), "[")
	if holder := env.turn.holder.Load(); holder != nil && *holder == goroutine {
		return env.Call(procedure)
	}
	env.turn.lock.Lock()
	defer env.turn.lock.Unlock()
	env.turn.holder.Store(&goroutine)
	defer env.turn.holder.Store(nil)
	env.stack = stackGuard{limit: env.stack.limit}
	return env.Call(procedure)
}
