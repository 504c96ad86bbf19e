package notation_test

import (
	"errors"
	"flag"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/frontend/internal/notation"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/tools/explain"
	"github.com/alg2go/alg2go/internal/tools/format"
)

var (
	mutants   = flag.Int("mutants", 500, "how many damaged questions to try")
	firstSeed = flag.Int("seed", 0, "the seed of the first")
)

// survives wants errors that can be shown, or else a program that every command takes. The choice picks the flags.
func survives(t *testing.T, text string, choice int) {
	t.Helper()
	defer func() {
		if problem := recover(); problem != nil {
			t.Fatalf("%v\n%s\nin\n%s", problem, debug.Stack(), text)
		}
	}()
	pick := func(values ...string) (value string) {
		value, choice = values[choice%len(values)], choice/len(values)
		return value
	}
	opts := frontend.Options{
		Dialect: pick(ast.NotationNames...), Pass: pick(append([]string{"", "algol"}, ast.PassNames...)...),
		Scope: pick("", "dynamic"), Locate: pick(ast.LocateNames...),
	}
	program, diags := frontend.Check(input(text), opts)
	if shown := diags.Render(false); (program == nil) != (diags.Errors() > 0) {
		t.Fatalf("the program is %v, but the diagnostics are:\n%s", program, shown)
	}
	if program == nil {
		return
	}
	_, err := compile.Program(input(text), compile.Options{Options: opts, Trace: pick("", "trace") != ""})
	if _, wrong := errors.AsType[*compile.Rejection](err); err != nil && !wrong {
		t.Fatalf("%+v with %+v in\n%s", err, opts, text)
	}
	format.File(input(text), opts)
	program.Walk(func(n ast.Node) bool {
		if call, ok := n.(*ast.Call); ok && call.Args != nil && call.Name.Object.Pos.IsValid() && pick("", "explain") != "" {
			explain.Expand(input(text), opts, call.Pos.Line(), 0)
		}
		return true
	})
}

func FuzzExercise(f *testing.F) {
	for i, q := range questions(f, archives...) {
		f.Add(q.text, uint16(i*7919))
	}
	f.Fuzz(func(t *testing.T, text string, choice uint16) { survives(t, text, int(choice)) })
}

var piece = regexp.MustCompile(`\s*(\w+|:=|\S)`)

// Whole symbols that change places get much further than random bytes do.
func TestDamagedQuestionsDoNoHarm(t *testing.T) {
	all := questions(t, archives...)
	for seed := *firstSeed; seed < *firstSeed+*mutants; seed++ {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		pieces := piece.FindAllString(all[random.IntN(len(all))].text, -1)
		for range 1 + random.IntN(2) {
			donor := pieces
			if random.IntN(3) == 0 {
				donor = piece.FindAllString(all[random.IntN(len(all))].text, -1)
			}
			at, from := random.IntN(len(pieces)), random.IntN(len(donor))
			gift := slices.Clone(donor[from:min(len(donor), from+[]int{0, 1, 1, 1, 2, 5}[random.IntN(6)])])
			pieces = slices.Replace(pieces, at, min(len(pieces), at+random.IntN(2)), gift...)
		}
		survives(t, strings.Join(pieces, ""), random.IntN(1<<20))
	}
}

func TestLimitsAreKept(t *testing.T) {
	many := func(text string) string { return strings.Repeat(text, 3000) }
	for name, text := range map[string]string{
		"blocks": "main() " + many("{"), "brackets": "x = " + many("("), "signs": "x = " + many("- ") + "1", "lists": "x = " + many("["),
		"nots": "x = " + many("not ") + "y", "operators": "x = 1" + many("+1"), "assignments": many("x = ") + "1", "powers": "x = 2" + many(" ** 2"),
		"choices": "x = " + many("x ? 1 : ") + "1", "steps": "x" + many("[1]") + " = 1", "labels": "main() { " + many("a: ") + "}",
		"else ifs": "if (x) x = 1;" + many(" else if (x) x = 1;"), "procedures": many("procedure p;"), "formals": "void p(" + many("a, ") + "b) {}",
		"actuals": "print(" + many("1, ") + "1)", "types": "var a: " + many("array [1] of ") + "integer", "arms": "case x of " + many("1: ; ") + "end",
		"lets": many("let x = 1 in "), "templates": `print(f"` + many("{x}") + `")`, "slices": "print a[1..3000]",
		"declarations": "int n; main() {" + many("n = 1; int a[n];") + "}", "size": strings.Repeat("x = 1;\n", notation.MaxBytes/7+1),
	} {
		if _, diags := frontend.Check(input(text), frontend.Options{Dialect: "pseudo"}); !diags.Has(code.OverLimit) {
			t.Errorf("%s: %.300s", name, diags.Render(false))
		}
	}
}
