package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/docker/go-units"
)

// collectLazily saves a fifth of the time on a large program. Most of what translation allocates stays
// alive to the end, so a collection frees little.
func collectLazily() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
}

// interpreting is set once the memory is a running program's. rt then keeps the limits, and has better messages.
var interpreting atomic.Bool

func leaveMemoryToRuntime() {
	interpreting.Store(true)
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(100)
	}
}

// watchMemory keeps alg2go within a cap on its memory, and ends it with a message just before it
// would run out. Go cannot recover from that, and would print its stacks.
func watchMemory() {
	room, capped := memoryCap()
	if !capped {
		return
	}
	// The rest is for threads, for gaps in the heap, and for what is allocated between two looks.
	collectAt, giveUpAt := room/8*5, room/2
	debug.SetMemoryLimit(int64(collectAt))
	go func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		for range time.Tick(10 * time.Millisecond) {
			if metrics.Read(live); live[0].Value.Uint64() > giveUpAt && !interpreting.Load() {
				fmt.Fprintf(os.Stderr, "alg2go: the program is too large to translate in the %s of memory that ulimit leaves\n", units.BytesSize(float64(room)))
				os.Exit(int(exitEnvironment))
			}
		}
	}()
}
