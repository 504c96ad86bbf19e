// Package oracle is a slow interpreter of the checked syntax tree, against which tests compare
// translated programs. It shares no code with lower, gen or rt, so that it does not share their mistakes.
package oracle

import (
	"errors"
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Result is what a program did.
type Result struct {
	// Output is what it wrote to channel 1.
	Output string
	// FaultLine is 0 if it ended without a fault. Fault gives the cause, in the oracle's own words.
	FaultLine int
	Fault     string
	// AnyLine is set if the fault lies between an actual and its formal, so that the rules name no one line.
	AnyLine bool
	// Steps counts the statements executed and the expressions evaluated.
	Steps int
}

// ErrNoVerdict is wrapped by every error of Run: the program runs too long, recurses too deeply,
// or does something that the oracle does not model, such as calling a dialect's library.
var ErrNoVerdict = errors.New("the oracle has no verdict")

const (
	maxDepth    = 20_000
	maxElements = 1 << 22
)

// Run interprets a program for at most maxSteps steps, with input as channel 0.
func Run(p *ast.Program, input string, maxSteps int) (result Result, err error) {
	m := &machine{variants: p.Variants, indirect: p.Indirect, revised: p.Revised, maxSteps: maxSteps, input: []rune(input), own: map[*ast.Object]*cell{}}
	defer func() {
		result.Output, result.Steps = m.output.String(), m.steps
		switch ending := recover().(type) {
		case nil, stop:
		case fault:
			result.FaultLine, result.Fault, result.AnyLine = ending.line, ending.cause, ending.anyLine
		case noVerdict:
			err = fmt.Errorf("%w: %s", ErrNoVerdict, ending)
		default:
			panic(ending)
		}
	}()
	outer := newScope(nil)
	for _, proc := range p.Procs {
		m.declare(proc, outer)
	}
	m.sequence([]ast.Stmt{p.Main}, p.Labels, outer)
	return result, nil
}

// A machine is the state of a run.
type machine struct {
	variants               ast.Variants
	indirect, revised      bool
	steps, maxSteps, depth int
	input                  []rune
	output                 strings.Builder
	own                    map[*ast.Object]*cell
}

// The ways to leave a statement early, all thrown with panic. A label is one too.
type (
	stop      struct{}
	leave     struct{}
	noVerdict string
	fault     struct {
		line    int
		cause   string
		anyLine bool
	}
)

// passing is the place of a conversion between an actual and its formal.
type passing struct{ ast.Node }

func failure(at ast.Node, format string, args ...any) fault {
	_, anyLine := at.(passing)
	return fault{at.Position().Line(), fmt.Sprintf(format, args...), anyLine}
}

func (m *machine) tick() {
	if m.steps++; m.steps > m.maxSteps {
		panic(noVerdict("too many steps"))
	}
}

// A scope is one activation of a block or a procedure.
type scope struct {
	outer *scope
	names map[*ast.Object]locator
	// proc and result are set in the scope of a procedure's formals.
	proc   *ast.Proc
	result *cell
	// caller is set there too under dynamic scope, and so it is in a scope that stands for the heading.
	caller *scope
	// isRound is set in the scope of one round of a loop. running lists the labels that a jump can now reach.
	isRound    bool
	statements []ast.Stmt
	running    []*ast.Object
}

// A locator finds the place that a name stands for, afresh at each use.
type locator func() place

func newScope(outer *scope) *scope { return &scope{outer: outer, names: map[*ast.Object]locator{}} }

func (s *scope) bind(o *ast.Object, p place) { s.names[o] = func() place { return p } }

func (s *scope) find(o *ast.Object) place {
	for in := s; in != nil; in = in.outer {
		if locate, ok := in.names[o]; ok {
			return locate()
		}
		if in.proc != nil && in.caller != nil && o.MayBeVariable() {
			return in.caller.latest(o)
		}
	}
	if o.Kind == ast.Label {
		// It is named outside its for statement.
		for !s.placesLabel(o) {
			s = s.outer
		}
		return constant{label{o, s}}
	}
	// Only standard procedures are declared nowhere.
	return constant{procedure{decl: o.Proc}}
}

// activation finds the innermost activation of proc, or of any procedure if proc is nil.
func (s *scope) activation(proc *ast.Proc) *scope {
	for s.proc == nil || proc != nil && s.proc != proc {
		s = s.outer
	}
	return s
}
