// Package passes holds the one table of the passes over the IR, and runs them.
package passes

import (
	"fmt"
	"slices"
	"testing"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/lower/internal/flat"
	"github.com/alg2go/alg2go/lower/internal/goform"
	"github.com/alg2go/alg2go/lower/internal/idiom"
	"github.com/alg2go/alg2go/lower/internal/tune"
)

// A Form is what the passes lead to, a kind of Go or of IR for the interpreter, or a set of them.
type Form uint8

// The forms. Of the sets, every has each kind of Go that keeps the checks.
const (
	Plain Form = 1 << iota
	Tuned
	PlainInterpreted
	TunedInterpreted
	Ported
	all = 1<<iota - 1

	every       = Plain | Tuned
	interpreted = PlainInterpreted | TunedInterpreted
)

// First names the IR as lower makes it, before any pass has changed it.
const First = "lower"

type pass struct {
	name  string
	forms Form
	run   func(*ir.Program)
	// needs names the passes that must have run before, in each form that has them.
	needs []string
	// removes lists the ops that no later pass sees.
	removes []ir.Op
}

func after(names ...string) []string { return names }

var farJumps = []ir.Op{ir.OpScope, ir.OpJump, ir.OpLabelRef}

// table has the passes in the order in which they run. The file of each opens with an example.
var table = []pass{
	{name: First, forms: all, run: func(*ir.Program) {}},
	{name: "switches", forms: Plain | PlainInterpreted | Ported, run: goform.DropUnusedSwitches},
	{name: "prune", forms: Tuned | TunedInterpreted, run: tune.Prune},
	{name: "reuse", forms: Tuned | TunedInterpreted, run: tune.ReuseArrays},
	{name: "need", forms: Tuned | TunedInterpreted | Ported, run: tune.ExpandNeed},
	{name: "untag", forms: Tuned | TunedInterpreted, run: tune.Untag, needs: after("prune")},
	{name: "overload", forms: Ported, run: tune.Overload},
	// A call in a procedure that nothing names must not keep a formal from being weakened.
	{name: "weaken", forms: Tuned | TunedInterpreted, run: tune.Weaken, needs: after("prune", "untag")},
	// weaken looks for literals among the actuals, which this pass replaces by variables.
	{name: "float", forms: every, run: goform.FloatLiterals, needs: after("weaken")},
	// Inlining dissolves the blocks that reuse looks for, and makes the actuals of need formals known.
	{name: "inline", forms: Tuned | TunedInterpreted, run: tune.Inline, needs: after("reuse", "need", "weaken")},
	{name: "simplify", forms: Tuned | TunedInterpreted, run: tune.Simplify, needs: after("inline")},
	{name: "again", forms: Tuned | TunedInterpreted, run: tune.Again, needs: after("simplify")},
	{name: "tail", forms: Tuned, run: tune.LoopTailCalls, needs: after("again")},
	{name: "sink", forms: Tuned, run: tune.SinkLiterals, needs: after("float", "inline")},
	// Inlining changes which cycles of calls there are.
	{name: "recursion", forms: every, run: goform.GuardRecursion, needs: after("inline", "tail")},
	{name: "stay", forms: Plain, run: tune.KeepInPlace},
	{name: "locate", forms: Plain, run: tune.LocateCounters, needs: after("stay")},
	// A switch that is left over would make its labels far ones.
	{name: "catch", forms: Plain, run: tune.CatchRareJumps, needs: after("switches"), removes: farJumps},
	{name: "catch", forms: PlainInterpreted, run: goform.CatchJumps, needs: after("switches"), removes: farJumps},
	{name: "jumps", forms: Tuned | TunedInterpreted, run: tune.ResolveJumps, needs: after("simplify"), removes: farJumps},
	{name: "release", forms: Tuned | TunedInterpreted, run: tune.ReleaseOnExits, needs: after("reuse", "jumps")},
	// Only once a far label has a variable does it show that a procedure needs the activation around it.
	{name: "lift", forms: Plain, run: goform.Lift, needs: after("recursion", "catch", "stay")},
	{name: "lift", forms: Tuned, run: tune.Lift, needs: after("recursion", "jumps")},
	{name: "machine", forms: Tuned, run: tune.MergeStates, needs: after("jumps")},
	{name: "unroll", forms: Tuned, run: tune.UnrollLoops, needs: after("jumps")},
	{name: "regions", forms: Tuned, run: tune.FindRegions, needs: after("jumps", "machine")},
	{name: "outline", forms: Tuned, run: tune.Outline, needs: after("regions", "lift")},
	// Lifting and outlining are what make most variables shared.
	{name: "promote", forms: Tuned, run: tune.Promote, needs: after("lift", "outline")},
	// A loop needs no second form for the checks that can go anyway.
	{name: "ranges", forms: Tuned, run: tune.DropChecks, needs: after("promote")},
	{name: "pin", forms: Tuned, run: tune.PinElements, needs: after("promote")},
	{name: "hoist", forms: Tuned, run: tune.HoistChecks, needs: after("ranges", "pin")},
	{name: "checks", forms: Tuned, run: tune.CheapenChecks, needs: after("hoist")},
	{name: "spell", forms: Tuned, run: tune.SpellChecks, needs: after("checks")},
	// These two turn elements into calls of the runtime, which tell the other passes less.
	{name: "unpack", forms: Tuned, run: tune.UnpackVectors, needs: after("checks")},
	{name: "bounds", forms: Tuned, run: tune.UseBounds, needs: after("unpack")},
	{name: "stateful", forms: every, run: goform.MarkStateful, needs: after("lift")},
	{name: "deep", forms: every, run: goform.MarkDeep, needs: after("lift")},
	{name: "cells", forms: every | interpreted, run: goform.PlaceCells, needs: after("simplify", "lift"), removes: []ir.Op{ir.OpCell}},
	{name: "sequence", forms: every, run: goform.Sequence, needs: after("cells", "bounds"), removes: []ir.Op{ir.OpSeq, ir.OpCond}},

	{name: "standard", forms: Ported, run: idiom.UseStandard},
	{name: "errors", forms: Ported, run: idiom.ReturnErrors, needs: after("switches")},
	{name: "catch", forms: Ported, run: goform.CatchJumps, needs: after("errors"), removes: farJumps},
	{name: "chains", forms: Ported, run: idiom.StoreInTurn, needs: after("catch")},
	// With their checks, few actuals could be evaluated early.
	{name: "names", forms: Ported, run: idiom.WeakenNames, needs: after("standard", "chains")},
	{name: "bound", forms: Ported, run: idiom.BindVariables, needs: after("names")},
	{name: "slices", forms: Ported, run: idiom.MakeSlices, needs: after("names")},
	{name: "logic", forms: Ported, run: idiom.SimplifyExpressions, needs: after("names")},
	{name: "cells", forms: Ported, run: goform.PlaceCells, needs: after("names"), removes: []ir.Op{ir.OpCell}},
	{name: "sequence", forms: Ported, run: goform.Sequence, needs: after("cells", "logic"), removes: []ir.Op{ir.OpSeq, ir.OpCond}},
	{name: "temporaries", forms: Ported, run: idiom.DropTemporaries, needs: after("sequence")},
	{name: "bodies", forms: Ported, run: idiom.PassCounters, needs: after("sequence")},
	// The branches of a conditional expression are now statements, each with its own reads.
	{name: "private", forms: Ported, run: idiom.Privatize, needs: after("bound", "sequence", "bodies")},
	{name: "lift", forms: Ported, run: goform.Lift, needs: after("catch", "private")},
	{name: "deep", forms: Ported, run: goform.MarkDeep, needs: after("lift")},
	{name: "flatten", forms: Ported, run: idiom.Flatten, needs: after("sequence", "lift")},
	{name: "structure", forms: Ported, run: idiom.Structure, needs: after("flatten")},
	{name: "tidy", forms: Ported, run: idiom.Tidy, needs: after("structure")},
	{name: "webs", forms: Ported, run: idiom.SplitVariables, needs: after("tidy")},
	// A step is known to be positive only once the zero that it starts with has gone.
	{name: "polish", forms: Ported, run: idiom.Polish, needs: after("webs")},
	{name: "declare", forms: Ported, run: idiom.Declare, needs: after("webs")},
	{name: "breaks", forms: Ported, run: idiom.MakeBreaks, needs: after("declare")},

	{name: "closures", forms: every | Ported, run: goform.DeclareClosures, needs: after("lift", "sequence"), removes: []ir.Op{ir.OpDeclFunc}},
	{name: "returns", forms: every, run: goform.ReturnEarly, needs: after("sequence")},
	{name: "neaten", forms: Plain, run: goform.Neaten, needs: after("returns")},
	// Go's rules for goto concern declarations, so every temporary must be there.
	{name: "gotos", forms: every | Ported, run: goform.FitGotos, needs: after("sequence", "closures", "returns", "neaten")},
	{name: "unused", forms: every | Ported, run: goform.SatisfyUnused, needs: after("gotos")},
	// cells looks for a thunk's returns.
	{name: "exits", forms: interpreted, run: flat.UnifyExits, needs: after("catch", "jumps", "cells"), removes: []ir.Op{ir.OpBreak, ir.OpEach}},
	{name: "boxes", forms: PlainInterpreted, run: flat.BoxVariables, needs: after("exits")},
	{name: "stores", forms: TunedInterpreted, run: flat.DropStores, needs: after("exits")},
	{name: "frames", forms: interpreted, run: flat.ChooseFrames, needs: after("exits")},
}

func of(form Form) []pass {
	return slices.DeleteFunc(slices.Clone(table), func(p pass) bool { return p.forms&form == 0 })
}

// Names lists the passes of a form, in order.
func Names(form Form) (names []string) {
	for _, p := range of(form) {
		names = append(names, p.name)
	}
	return names
}

// Run takes a program through the passes of a form, and stops after the one named last, if there is one.
// In a test it verifies the program after each.
func Run(program *ir.Program, form Form, last string) {
	var gone []ir.Op
	for _, p := range of(form) {
		p.run(program)
		gone = append(gone, p.removes...)
		if testing.Testing() {
			if err := ir.Verify(program, gone...); err != nil {
				panic(fmt.Errorf("the IR is not valid after the pass %s: %w", p.name, err))
			}
		}
		if p.name == last {
			return
		}
	}
}
