package rt

import (
	"errors"
	"math"
	"testing"
	"testing/fstest"
)

func TestEveryControlGroupAboveTheProcessCounts(t *testing.T) {
	for want, files := range map[float64]map[string]string{
		100: {"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "max\n", "sys/fs/cgroup/a/memory.max": "100\n", "sys/fs/cgroup/memory.max": "900\n"},
		200: {"proc/self/cgroup": "3:cpu:/x\n2:memory:/a\n", "sys/fs/cgroup/memory/a/memory.limit_in_bytes": "200\n"},
		300: {"proc/self/cgroup": "2:memory:/docker/absent\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "300\n"},

		math.Inf(1): {"proc/self/cgroup": "0::/a\n", "sys/fs/cgroup/b/memory.max": "1\n"},
	} {
		root := fstest.MapFS{}
		for name, text := range files {
			root[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := controlGroupMemory(root); got != want {
			t.Errorf("%v gives %v, want %v", files, got, want)
		}
	}
}

func TestSparesAreBounded(t *testing.T) {
	var spares *Array[int64]
	for i := 0; i < 1000; i++ {
		Release(&spares, NewArray[int64]("a", 1, 1000))
	}
	kept := 0
	for ; spares != nil; kept++ {
		Reuse(&spares, "a", 1, 1000)
	}
	if kept == 0 || kept*1000 > spareWords {
		t.Errorf("%d arrays were kept", kept)
	}
}

func recurse(env *Env, depth int) int {
	env.CheckStack()
	var frame [100]int
	frame[depth&63] = depth
	if depth < 0 {
		return 0
	}
	return recurse(env, depth+1) + frame[depth&31]
}

func TestEachGoroutineMeetsItsOwnLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("takes more than a gigabyte")
	}
	shared, results := NewHostedEnv(SourceOf("a.alg", nil), Host{}), make(chan error)
	for i := 0; i < 3; i++ {
		go func(env *Env) { results <- env.Call(func() { recurse(env, 0) }) }(shared.Private())
	}
	for i := 0; i < 3; i++ {
		var fault *Fault
		if err := <-results; !errors.As(err, &fault) || fault.Code != CodeTooDeep {
			t.Errorf("got %v", err)
		}
	}
}
