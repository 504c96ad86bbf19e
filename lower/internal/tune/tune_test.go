package tune_test

import (
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/difftest"
	"github.com/alg2go/alg2go/internal/testkit/golden"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// An example is a program in testdata, which the passes must leave its meaning. A last line of four dashes
// names the passes that it is meant for. Its input is 3, 10 and 2^62.
type example struct {
	name, source string
	passes       []string
}

const input = "3 10 4611686018427387904"

func examples(t *testing.T) (list []example) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			source, passes, _ := strings.Cut(string(file.Data), "---- ")
			name := strings.TrimSuffix(filepath.Base(path), ".txtar") + "/" + file.Name
			list = append(list, example{name, source, strings.Fields(passes)})
		}
	}
	if list == nil {
		t.Fatal("testdata has no examples")
	}
	return append(list, largeFunction(), largeLoop("b[i, i - 1]"), largeLoop("s * big"))
}

func largeFunction() example {
	loop := "for i := 1 step 1 until n do begin a[i] := a[i] + s; s := s + i; if s > 500 then goto out end;\n"
	source := "begin integer i, n, s; integer array a[1:3]; ininteger(0, n);\n" + strings.Repeat(loop, 100) +
		"out: outinteger(1, s); outinteger(1, i); outinteger(1, a[2]) end"
	return example{"outline/large function", source, []string{"outline"}}
}

// largeLoop ends each round with an operation that may fault in the second or third.
func largeLoop(last string) example {
	step := "a[i] := a[i] + s - b[i, 1] % i; s := -s % 2 + i * n; b[i, 1] := s;\n"
	source := "begin integer i, n, s, big; ininteger(0, n); ininteger(0, s); ininteger(0, big);\n" +
		"begin integer array a[1:n], b[1:n, n - 3:1]; for i := 1 step 1 until n do begin\n" + strings.Repeat(step, 56) +
		"outinteger(1, a[i]); outinteger(1, " + last + ") end end end"
	return example{"spell/" + last, source, []string{"spell"}}
}

func TestExamplesReachTheirPasses(t *testing.T) {
	for _, e := range examples(t) {
		for _, pass := range e.passes {
			if golden.Change(t, []byte(e.source), compile.Options{Tune: true, Until: pass}) == nil {
				t.Errorf("%s: %s changes nothing", e.name, pass)
			}
		}
	}
}

func TestPassesKeepTheMeaning(t *testing.T) {
	list := examples(t)
	var programs []randprog.Program
	for _, e := range list {
		programs = append(programs, randprog.Program{Source: e.source, Input: input})
	}
	outcomes, err := difftest.RunOnce(programs, difftest.PlainInterpreted, difftest.Tuned, difftest.TunedInterpreted)
	if err != nil {
		t.Fatal(err)
	}
	for i, got := range outcomes {
		if d := difftest.Compare(programs[i], got); d.Kind != "" {
			t.Errorf("%s: %s\n%s", list[i].name, d.Kind, d.Detail)
		}
	}
}
