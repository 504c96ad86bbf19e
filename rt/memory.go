package rt

import (
	"math"
	"runtime"
	"runtime/metrics"
	"slices"
	"sync"
	"sync/atomic"
)

// Go cannot recover from running out of memory, so large claims are checked before they are made.

// uncheckedBytes may be claimed between two looks at the memory in use.
const uncheckedBytes = 16 << 20

var claimedBytes atomic.Int64

func hasRoom(bytes float64) bool {
	if bytes < uncheckedBytes && claimedBytes.Add(int64(bytes)) < uncheckedBytes {
		return true
	}
	claimedBytes.Store(0)
	localArrays.check(bytes)
	budget, largest := memoryPool.limits()
	if bytes > min(memoryBudget(), largest) {
		return false
	}
	fits := func() bool {
		heap := heapBytes() + bytes
		return heap <= budget && heap+2*stackBytes() <= memoryBudget()
	}
	if !fits() {
		runtime.GC()
	}
	return fits() && hasAddresses(bytes)
}

// hasAddresses reports whether ulimit leaves room for a claim. Go never gives addresses back, and a large
// array seldom fits where smaller ones were, so what is free in the heap counts only if it is ample.
func hasAddresses(bytes float64) bool {
	// Go takes addresses in arenas, and needs a little more to describe them.
	const arena, overhead = 64 << 20, 1.02
	if bytes*overhead+2*arena <= addressesLeft() {
		return true
	}
	// Freeing the dead arrays now also keeps Go from taking more addresses before its next collection.
	runtime.GC()
	free := readMetric("/memory/classes/heap/free:bytes") + readMetric("/memory/classes/heap/released:bytes")
	return addressesLeft() >= bytes*overhead+arena+uncheckedBytes || 4*bytes+2*uncheckedBytes <= free
}

// A runPool holds the limits on memory of the runs that Execute has under way.
type runPool struct {
	sync.Mutex
	runs []float64
	// before is the heap that the process had when the first of them began.
	before float64
}

var memoryPool runPool

// join adds a run, and returns the function that takes it out.
func (p *runPool) join(limit float64) (leave func()) {
	if limit == 0 {
		limit = math.Inf(1)
	}
	p.Lock()
	defer p.Unlock()
	if p.runs = append(p.runs, limit); len(p.runs) == 1 {
		p.before = heapBytes()
	}
	return func() {
		p.Lock()
		defer p.Unlock()
		i := slices.Index(p.runs, limit)
		p.runs = slices.Delete(p.runs, i, i+1)
	}
}

// limits gives the most that the heap may hold, and the most that one array may take.
func (p *runPool) limits() (heap, array float64) {
	p.Lock()
	defer p.Unlock()
	if len(p.runs) == 0 {
		return math.Inf(1), math.Inf(1)
	}
	// What was garbage at the start must not become an allowance.
	p.before = min(p.before, heapBytes())
	heap = p.before
	for _, limit := range p.runs {
		heap += limit
	}
	return heap, slices.Max(p.runs)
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
