package difftest

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
	"github.com/alg2go/alg2go/internal/testkit/randexercise"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// exercise gives the Algol, the Pascal and the C of a seed, with the same random flags.
func exercise(seed int) []randprog.Program {
	random := rand.New(rand.NewPCG(uint64(seed), 14))
	pick := func(values ...string) string { return values[random.IntN(len(values))] }
	opts := frontend.Options{Pass: pick(ast.PassNames...), Scope: pick("", "", "", "dynamic"), CopyBack: pick(ast.CopyBackNames...), Locate: pick(ast.LocateNames...)}
	// A portable program has updates, which agree with Algol's assignments unless a subscript has an effect.
	text := randexercise.Program(uint64(seed), seed%3 == 0)
	if opts.Pass == "result" && strings.Contains(text.Pascal, ": cell") {
		// By result a pointer starts as nil, unlike the ref formal that stands for it.
		opts.Pass = "value-result"
	}
	var programs []randprog.Program
	for i, source := range []string{text.Algol, text.Pascal, text.C} {
		opts.Dialect = []string{"exercise", "pascal", "c"}[i]
		programs = append(programs, randprog.Program{Source: source, Options: opts})
	}
	return programs
}

func TestPascalAndCGiveWhatTheirAlgolGives(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	t.Parallel()
	agreed := 0
	var sample []randprog.Program
	var names []string
	for seed := *first; seed < *first+*count/5; seed++ {
		programs := exercise(seed)
		if _, err := programs[0].Check(); err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, programs[0])
		}
		want, err := programs[0].Interpret()
		if err != nil {
			continue
		}
		for _, p := range programs[1:] {
			got, err := p.Interpret()
			// By name a var formal may be given an expression after all, which ref and & allow.
			if errors.Is(err, oracle.ErrNoVerdict) || got.Fault == "a var formal needs a variable" {
				continue
			}
			if err != nil || got.Output != want.Output || got.Fault != want.Fault {
				t.Fatalf("seed %d: %v\ngot  %s%s\nwant %s%s\n%s\n%s", seed, err, got.Output, got.Fault, want.Output, want.Fault, p, programs[0])
			}
			agreed++
			if seed%8 != 0 {
				continue
			}
			opts := p.Options
			opts.Dialect = ""
			if detected, _ := frontend.Check(frontend.Input{Name: "p", Data: []byte(p.Source)}, opts); detected == nil || detected.Notation != p.Options.Dialect {
				t.Fatalf("seed %d is not detected as %s:\n%s", seed, p.Options.Dialect, p)
			}
			sample, names = append(sample, p), append(names, fmt.Sprint("seed ", seed, " in ", p.Options.Dialect))
		}
	}
	t.Logf("%d texts agree with their Algol", agreed)
	if agreed < *count/5 {
		t.Errorf("the oracle has a verdict on only %d texts", agreed)
	}
	mustAgree(t, names, sample)
}
