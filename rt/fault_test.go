package rt_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/rt"
)

// faultAtDepth plays a generated file, in which line 9 of main.alg calls down, which calls itself on
// line 3 of lib.alg, and at last faults on its line 2.
func faultAtDepth(t *testing.T, depth int) *rt.Fault {
	t.Helper()
	_, _, here, _ := runtime.Caller(0)
	var down func(n int)
	down = func(n int) {
		if n == 0 {
			rt.Div(1, 0)
		}
		down(n - 1)
	}
	program := func() { down(depth) }
	lines := fmt.Sprintf("%d:2,1,1 %d:3,1,1 %d:9", here+4, here+6, here+8)
	source := rt.NewSource([]string{"main.alg", "lib.alg"}, []string{"the main program", "down"}, lines)
	var fault *rt.Fault
	if err := rt.NewEnv(source).Call(program); !errors.As(err, &fault) {
		t.Fatalf("got %v, want a fault", err)
	}
	return fault
}

func TestAFaultNamesItsLineAndItsCalls(t *testing.T) {
	const (
		recursive = "\tcalled from lib.alg:3, in down\n"
		outermost = "\tcalled from main.alg:9, in the main program\n"
	)
	for depth, calls := range map[int]string{
		0:      outermost,
		12:     strings.Repeat(recursive, 12) + outermost,
		50:     strings.Repeat(recursive, 8) + "\t... 39 more calls\n" + strings.Repeat(recursive, 3) + outermost,
		100000: strings.Repeat(recursive, 8) + "\t... thousands more calls\n",
	} {
		fault := faultAtDepth(t, depth)
		if got, want := fault.Error()+"\n"+fault.Calls, "lib.alg:2: division by zero in 1 % 0\n\tin down\n"+calls; got != want {
			t.Errorf("at the depth %d: got\n%swant\n%s", depth, got, want)
		}
	}
}
