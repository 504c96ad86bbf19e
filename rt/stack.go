package rt

import (
	"math"
	"runtime/debug"
	"unsafe"
)

// Go cannot recover from a stack overflow, so recursive procedures check first. The check only asks
// whether the address of a local is still near the last one seen. When it is not, the stack has
// grown, shrunk or moved, and the guard takes a closer look.

const (
	stackWindow = 1 << 18
	// largestStack is the most that Go gives one goroutine. Unless a program asks, it gives half of that.
	largestStack = 1 << 30
	// stackSegment is how far a recursion goes on one goroutine when the limit is above largestStack.
	stackSegment = 56 << 20
)

type stackGuard struct {
	// low is the low end of the window, and limit the bytes that the stack may take.
	low   uintptr
	limit float64
	looks float64
	// left counts down the room in the last stack, once Go has allocated that.
	left    float64
	counted bool
	// descent and segments measure a stack that spans goroutines.
	descent, segments float64
}

type tooDeep struct{}

func (tooDeep) describe() string {
	return "recursion too deep: the stack is full (--stack sets its size)"
}

// SetStack sets the bytes that recursion may take.
func (env *Env) SetStack(bytes int64) { env.stack.limit = float64(bytes) }

func (env *Env) allowDeepStack() {
	debug.SetMaxStack(math.MaxInt32)
	if env.stack.limit == 0 {
		env.stack.limit = largestStack
	}
	localArrays.limit = env.stack.limit
}

// CheckStack is a fault if the recursion has gone too deep.
func (env *Env) CheckStack() {
	var local byte
	if uintptr(unsafe.Pointer(&local))-env.stack.low > 2*stackWindow {
		env.checkStack()
	}
}

// moveWindow centres the window, and returns how far the stack has gone down since the last look.
//
//go:noinline
func (g *stackGuard) moveWindow() float64 {
	var local byte
	here := uintptr(unsafe.Pointer(&local))
	step := float64(g.low+stackWindow) - float64(here)
	g.low = here - stackWindow
	if step > 32*stackWindow {
		return stackWindow // It has moved.
	}
	return step
}

//go:noinline
func (env *Env) checkStack() {
	g := &env.stack
	step := g.moveWindow()
	if g.looks++; g.looks*stackWindow < min(g.limit/4, uncheckedBytes) {
		return
	}
	// Go doubles a stack when it is full. Once it has the last size it stays in place, half used.
	limit := g.limit
	if limit == 0 {
		limit = largestStack / 2
	}
	last := math.Exp2(math.Ceil(math.Log2(min(limit, largestStack))))
	for last*2 > memoryBudget() {
		last /= 2
	}
	room := min(limit, 0.9*last)
	switch {
	case g.looks*stackWindow < last/4:
	case stackBytes() < last:
		// The recursion is no deeper than its stack, so the next close look can wait.
		g.counted, g.looks = false, stackBytes()/stackWindow
	case !g.counted || -step >= last:
		g.counted, g.left = true, room-last/2
	default:
		if g.left = min(g.left-step, room); g.left < 0 {
			panic(tooDeep{})
		}
	}
}

// StackFull reports whether a recursion should go on with OnNewStack. It replaces CheckStack when
// the limit is more than one goroutine can have.
func (env *Env) StackFull() bool {
	var local byte
	return uintptr(unsafe.Pointer(&local))-env.stack.low > 2*stackWindow && env.segmentFull()
}

//go:noinline
func (env *Env) segmentFull() bool {
	g := &env.stack
	before := g.low
	step := g.moveWindow()
	if step < -stackSegment {
		step = 0 // It has moved.
	}
	if g.descent+step < stackSegment {
		g.descent = max(0, g.descent+step)
		return false
	}
	g.low = before
	return true
}

// A farPanic carries a panic, with the calls that led to it, from one goroutine to the one that waits for it.
type farPanic struct {
	problem any
	pcs     []uintptr
}

// OnNewStack runs body on a fresh goroutine and waits for it.
func (env *Env) OnNewStack(body func()) {
	outer := env.stack
	if (outer.segments+2)*stackSegment > min(outer.limit, memoryBudget()*0.7) ||
		readMetric("/memory/classes/total:bytes")+3*stackSegment > memoryBudget() {
		panic(tooDeep{})
	}
	done := make(chan any)
	go func() {
		defer func() {
			problem := recover()
			switch problem.(type) {
			case nil, farPanic, *Label, stopSignal:
			default:
				problem = farPanic{problem, callers()}
			}
			done <- problem
		}()
		env.stack = stackGuard{limit: outer.limit, segments: outer.segments + 1}
		env.stack.moveWindow()
		body()
	}()
	problem := <-done
	env.stack = outer
	if problem != nil {
		panic(problem)
	}
}
