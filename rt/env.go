package rt

import (
	"context"
	"sync"
	"time"
)

// An Env holds the state of a running Algol program: its channels and its stack.
type Env struct {
	stack  stackGuard
	ticks  int
	source *Source
	host   *Host
	ctx    context.Context

	// writing keeps a signal from flushing a channel in the middle of a write.
	writing  sync.Mutex
	channels map[int64]*channel
	stdout   *channel
	tap      func(text string)

	// idle holds the private Envs that no call has borrowed.
	idle sync.Pool
	loan loan

	turn    turn
	states  map[any]any
	atExit  []func(error)
	started time.Time
	seed    uint64
}

// protect runs body and flushes the output. In a package, a panic of the user's own Go goes on, and files stay open.
func (env *Env) protect(body func(), program bool) (err error) {
	defer func() {
		problem := recover()
		unwritten := env.finish(program)
		switch {
		case problem == nil && unwritten != nil, problem == stopSignal{} && unwritten != nil:
			err = env.source.unplaced(writeFault(unwritten))
		case problem == nil, problem == stopSignal{} && program:
		case program || isFault(problem):
			err = env.source.fault(problem)
		default:
			panic(problem)
		}
		for _, f := range env.atExit {
			f(err)
		}
	}()
	body()
	return nil
}

func (env *Env) finish(closing bool) error {
	env.writing.Lock()
	defer env.writing.Unlock()
	if closing {
		return env.eachChannel((*channel).close)
	}
	return env.eachChannel((*channel).flush)
}

// AtExit has f called when the program ends, with its fault if there is one.
func (env *Env) AtExit(f func(error)) { env.atExit = append(env.atExit, f) }

// StateOf returns the one T that env keeps for an I/O library, zero at first.
func StateOf[T any](env *Env) *T {
	var key *T
	state, ok := env.states[key].(*T)
	if !ok {
		if env.states == nil {
			env.states = map[any]any{}
		}
		state = new(T)
		env.states[key] = state
	}
	return state
}

// Clock gives the seconds since the program started.
func (env *Env) Clock() float64 { return time.Since(env.started).Seconds() }

// Random gives the next of a fixed sequence of numbers between 0 and 1, both excluded.
func (env *Env) Random() float64 {
	env.seed = env.seed*6364136223846793005 + 1442695040888963407
	return (float64(env.seed>>12) + 0.5) / (1 << 52)
}

// SetRandom restarts Random's sequence at a place that x picks.
func (env *Env) SetRandom(x float64) { env.seed = realBits(x) }
