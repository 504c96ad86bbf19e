// Package randprog makes random Algol programs that are valid, end soon, and lean on what is hard
// to translate. Each is written with one statement a line, so that it can be shrunk line by line.
package randprog

import (
	"cmp"
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
)

// A Program is a source text with its standard input and its flags.
type Program struct {
	Source, Input string
	Options       frontend.Options
	// Spread breaks statements over lines, and Stack is the limit on recursion, or 0.
	Spread bool
	Stack  int64
	// Library is set if the procedures before the block are to be a package, and the block their caller in Go.
	Library bool
	// Optimise asks for Go's optimiser, which is slow, but whose inliner can move a fault's line or exhaust the memory.
	Optimise bool
	// Misassigns is set if the caller of a library gives an expression for a formal that may be assigned to.
	Misassigns bool
	// Lot is from 0 to 99. It decides which of the parties that take only a share get the program, also as it is shrunk.
	Lot int
}

// maxSteps bounds a program's run in the oracle.
const maxSteps = 20_000

// File gives the program as the front end takes it. Naming the dialect saves the time of detecting it.
func (p Program) File() (frontend.Input, frontend.Options) {
	p.Options.Dialect = cmp.Or(p.Options.Dialect, "marst")
	return frontend.Input{Name: "p.alg", Data: []byte(p.Text())}, p.Options
}

// Check runs the front end.
func (p Program) Check() (*ast.Program, error) {
	tree, diags := frontend.Check(p.File())
	for _, d := range diags {
		if d.Warning == "" {
			return nil, fmt.Errorf("%s: %s", d.Pos, d.Message)
		}
	}
	return tree, nil
}

// Interpret gives the oracle's verdict.
func (p Program) Interpret() (oracle.Result, error) {
	tree, err := p.Check()
	if err != nil {
		return oracle.Result{}, err
	}
	return p.interpret(tree)
}

func (p Program) interpret(tree *ast.Program) (oracle.Result, error) {
	result, err := oracle.Run(tree, p.Input, maxSteps)
	if p.Library && result.FaultLine >= callerStart(tree) {
		err = fmt.Errorf("%w: a fault in the caller, which Go would not have", oracle.ErrNoVerdict)
	}
	return result, err
}

// String gives the flags, the input and the numbered lines.
func (p Program) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "comment%s;\n", p.flags())
	for i, line := range strings.Split(strings.TrimSuffix(p.Text(), "\n"), "\n") {
		fmt.Fprintf(&b, "%3d %s\n", i+1, line)
	}
	return b.String()
}

// Seeded gives the same program for the same seed.
func Seeded(seed int) Program { return Programs().Example(seed) }

// Programs generates programs that the oracle runs to their end or to a fault.
func Programs() *rapid.Generator[Program] {
	return rapid.Custom(func(t *rapid.T) Program {
		for {
			g := newGenerator(t)
			if p, ok := g.prolong(g.program()); ok {
				if p.Spread = g.chance(25); g.chance(6) && !p.Library {
					p.Stack = 4 << 30
				}
				p.Optimise, p.Lot = p.Optimise || g.chance(5), g.below(100)
				return p
			}
		}
	})
}

// prolong takes out statements that fault, so that most of a program runs. This lets the generator
// go right up to bounds and overflow. Some late faults stay. It reports whether the program ends in time.
func (g *generator) prolong(p Program) (Program, bool) {
	tree, err := p.Check()
	if err != nil {
		panic(fmt.Sprintf("randprog made an invalid program: %v\n%s", err, p))
	}
	result, err := p.interpret(tree)
	for err == nil && result.FaultLine != 0 && (result.Steps < 250 || g.chance(70)) {
		shorter := p.without(result.FaultLine - 1)
		next, problem := shorter.Interpret()
		if problem != nil {
			break
		}
		p, result = shorter, next
	}
	return p, err == nil && result.Steps >= 150
}
