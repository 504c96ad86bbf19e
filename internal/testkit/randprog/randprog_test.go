package randprog

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// TestMain makes every run draw the same programs, unless -rapid.seed asks for others.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}

func TestNumberedNamesAreNotAwkwardOnes(t *testing.T) {
	g := &generator{}
	for range 5 {
		if name := g.fresh("t"); slices.Contains(awkwardNames, name) {
			t.Errorf("%s could be declared twice", name)
		}
	}
}

func TestProgramsAreValidAndEnd(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := Programs().Draw(t, "program")
		if _, err := p.Interpret(); err != nil {
			t.Fatal(err)
		}
	})
}

func TestSeedFixesTheProgram(t *testing.T) {
	if a, b, c := Seeded(7), Seeded(7), Seeded(8); a.Source != b.Source || a.Source == c.Source {
		t.Errorf("seeds 7, 7 and 8 give\n%s\n%s\n%s", a, b, c)
	}
}

// A generator whose programs all fault at once, or never, would test little.
func TestProgramsRunAGoodWay(t *testing.T) {
	const count = 300
	faults, steps, lines := 0, 0, 0
	for seed := range count {
		p := Seeded(seed)
		result, err := p.Interpret()
		if err != nil {
			t.Fatal(err)
		}
		if steps, lines = steps+result.Steps, lines+len(p.lines()); result.FaultLine != 0 {
			faults++
		}
	}
	t.Logf("%d of %d fault; on average %d lines and %d steps", faults, count, lines/count, steps/count)
	if faults < count/10 || faults > count/2 || steps/count < 500 {
		t.Error("the mix is off")
	}
}

func TestShrinkKeepsOnlyWhatFails(t *testing.T) {
	p := Program{Source: "begin\n integer i;\n i := 3;\n if i > 0 then begin\n  outinteger(1, 6 * 7 * sign(i + 2));\n  i := 0;\n end;\nend\n"}
	got := Shrink(p, func(candidates []Program) (failing []Program) {
		for _, c := range candidates {
			if result, _ := c.Interpret(); strings.Contains(result.Output, "42") {
				failing = append(failing, c)
			}
		}
		return failing
	})
	if want := "begin\n outinteger(1, 6 * 7 * 1);\nend\n"; got.Source != want {
		t.Errorf("got %q, want %q", got.Source, want)
	}
}
