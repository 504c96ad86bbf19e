package rt

import (
	"math"
	"os"
	"runtime"
	"runtime/metrics"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
)

// Go cannot recover from running out of memory, so large claims are checked before they are made.

const (
	// uncheckedBytes may be claimed between two looks at the memory in use.
	uncheckedBytes = 16 << 20
	// defaultMemory holds where the system does not say how much there is.
	defaultMemory = 16 << 30
)

var claimedBytes atomic.Int64

func hasRoom(bytes float64) bool {
	if bytes < uncheckedBytes && claimedBytes.Add(int64(bytes)) < uncheckedBytes {
		return true
	}
	claimedBytes.Store(0)
	localArrays.check(bytes)
	fits := func() bool { return heapBytes()+2*stackBytes()+bytes <= memoryBudget() }
	if !fits() && bytes <= memoryBudget() {
		runtime.GC()
	}
	return fits()
}

// The arrays of a deep recursion are on Go's heap, but belong to Algol's stack, and have its limit.
type arrayStack struct {
	// limit is 0 in a package, where the heap is also the caller's. outside is the heap that is not the recursion's.
	limit, outside float64
}

var localArrays arrayStack

func (s *arrayStack) check(claim float64) {
	const deepStack, leastLimit = 1 << 20, 256 << 20
	tooMany := func() bool { return heapBytes()-s.outside > max(s.limit, leastLimit) }
	switch {
	case s.limit == 0:
	case claim >= uncheckedBytes || stackBytes() < deepStack:
		s.outside = heapBytes() + claim
	case tooMany():
		if runtime.GC(); tooMany() {
			panic(tooDeep{})
		}
	}
}

func heapBytes() float64 { return readMetric("/memory/classes/heap/objects:bytes") }

func stackBytes() float64 { return readMetric("/memory/classes/heap/stacks:bytes") }

func readMetric(name string) float64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return float64(sample[0].Value.Uint64())
}

// memoryBudget is four fifths of the least of: the machine's memory, the control group's, what is
// left of the address space, and ALG2GO_MEMORY.
var memoryBudget = sync.OnceValue(func() float64 {
	const kilobyte = 1024
	limit := numberIn("/proc/meminfo", "MemTotal:") * kilobyte
	if math.IsInf(limit, 1) {
		limit = defaultMemory
	}
	limit = min(limit, math.MaxInt, numberIn("/sys/fs/cgroup/memory.max", ""), numberIn("/proc/self/limits", "Max data size"))
	if space := numberIn("/proc/self/limits", "Max address space"); !math.IsInf(space, 1) {
		limit = min(limit, space-numberIn("/proc/self/status", "VmSize:")*kilobyte)
	}
	if given, err := strconv.ParseFloat(os.Getenv("ALG2GO_MEMORY"), 64); err == nil {
		limit = min(limit, given)
	}
	return max(limit*0.8, 2*uncheckedBytes)
})

// numberIn reads the figure after a label in a file of the system, and gives infinity if there is none.
func numberIn(file, label string) float64 {
	text, _ := os.ReadFile(file)
	_, rest, _ := strings.Cut(string(text), label)
	if fields := strings.Fields(rest); len(fields) > 0 {
		if n, err := strconv.ParseFloat(fields[0], 64); err == nil {
			return n
		}
	}
	return math.Inf(1)
}
