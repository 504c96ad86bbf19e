// Package ir is the intermediate form: a tree with Go's types, in which every passing mode,
// conversion, jump and check is explicit.
//
// Unlike Go, it evaluates operands strictly from left to right, has conditional expressions and
// statements inside expressions, and lets a goto go anywhere. The passes of package goform remove these freedoms.
package ir

import (
	"cmp"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Program is a lowered program or package.
type Program struct {
	File string
	// Notation names the language of the source, if that is no Algol.
	Notation string
	// Main is the program. In a package it only declares the procedures and the exports.
	Main *Func
	// Funcs are the functions that have been lifted to the top level.
	Funcs []*Func
	// Package is set if the program is a library for Go to call.
	Package bool
	// Tuned is set if speed counts for more than how the Go reads.
	Tuned bool
	// HasExternal is set if the user writes some procedure in Go.
	HasExternal bool
	// Indirect is set if assignment makes two arrays share their elements.
	Indirect bool
	// Stack is the limit on recursion in bytes, and 0 for the default.
	Stack    int64
	Channels map[int]string
	// Comments open the file.
	Comments []string
	// StoppedAfter names the last pass that has run, if others have not.
	StoppedAfter string
	// Port is nil in the other forms.
	Port *Port
}

// Roots lists the functions that no other function encloses.
func (p *Program) Roots() []*Func { return append([]*Func{p.Main}, p.Funcs...) }

// EachFunc calls visit on every function, outer ones first.
func (p *Program) EachFunc(visit func(*Func)) {
	for _, f := range p.Roots() {
		f.EachFunc(visit)
	}
}

// A Func is a procedure, a switch, a thunk or another function literal.
type Func struct {
	// Name is empty for a literal.
	Name   string
	Doc    []string
	Pos    source.Pos
	Params []*Var
	Result *Type
	// Variadic is set if the last parameter is a slice of the remaining arguments.
	Variadic bool
	Body     []*Node
	// External marks a procedure that the user writes in Go.
	External bool
	// Export marks the entry through which Go calls a procedure.
	Export *Export
	// Invented marks a function that is no procedure of the source, and Local one that belongs where it stands.
	Invented, Local bool
	// Stays marks a procedure that is not lifted, so that Go inlines it into its only call.
	Stays bool
	// Recursive marks one function on each cycle of calls, which is therefore not inlined.
	Recursive bool
	Frames    Frames
	// Deep marks a function that Go must not inline, because of the levels of literals in it.
	Deep bool
	// These are for a port. Fails is set if it also returns an error, and Interface if its callers are unknown.
	// Within names the procedure that the source declares it in.
	Fails     bool
	Interface *Interface
	Within    string
}

// Frames says where the interpreter keeps the variables of a function.
type Frames uint8

// The choices.
const (
	// Single is one frame for all calls.
	Single Frames = iota
	// Stacked is a frame for each active call, which a later call uses again.
	Stacked
	// Kept is a new frame for each call.
	Kept
)

// EachVar calls visit on the parameters of f and on the variables that it declares itself.
func (f *Func) EachVar(visit func(*Var)) {
	for _, v := range f.Params {
		visit(v)
	}
	WalkList(f.Body, func(n *Node) bool {
		if n.Op == OpDecl || n.Op == OpEach {
			visit(n.Var)
		}
		return true
	})
}

// An Export describes an entry of a package.
type Export struct {
	Reach Reach
	// Assigned lists the parameters, other than arrays, through which it may assign.
	Assigned []*Var
}

// A Reach is a set of what a procedure can get at.
type Reach uint8

// ReachesScratch is for what need not outlast a call, such as the guard of the stack, and ReachesGo for the user's functions.
const (
	ReachesOwn Reach = 1 << iota
	ReachesChannels
	ReachesScratch
	ReachesGo
)

// Stateful reports whether the procedure uses own variables or channels.
func (e *Export) Stateful() bool { return e.Reach&(ReachesOwn|ReachesChannels) != 0 }

// Type gives the type of f as a value.
func (f *Func) Type() *Type {
	t := &Type{Kind: KindFunc, Elem: f.Result, Variadic: f.Variadic, Fails: f.Fails}
	for _, p := range f.Params {
		t.Params = append(t.Params, p.Type)
	}
	return t
}

// EachFunc calls visit on f, and then on the functions that are inside it after that.
func (f *Func) EachFunc(visit func(*Func)) {
	visit(f)
	WalkList(f.Body, func(n *Node) bool {
		if n.Defines() {
			n.Func.EachFunc(visit)
		}
		return true
	})
}

// A Var is a variable or a parameter.
type Var struct {
	Name string
	Type *Type
	// Pos is where the source declares it, and Doc holds the comments there.
	Pos source.Pos
	Doc []string
	// Invented marks a name that is not the author's.
	Invented bool
	// Static marks a variable that lives outside any function, and Own one that the source declares so.
	Static, Own bool
	// Result marks the variable that holds a function's value.
	Result bool
	// Slot marks the cell in which a thunk keeps the value of its expression.
	Slot bool
	// Reassigned marks a variable that is assigned to although it is no scalar.
	Reassigned bool
	// Uncleared marks a variable that is assigned before it is read, so that the interpreter need not clear it.
	Uncleared bool
	// Unsure marks a parameter that is nil unless an actual may fault.
	Unsure bool
	// Returned marks the variable that each return of an inlined function assigns to, just before it goes to the end.
	Returned bool
	// Remembers marks the flag that says whether an actual has given the value that it will always give.
	Remembers bool
	// Small marks an integer that rt.Small would accept at any time.
	Small bool
	Ported
}

// Temp makes a variable that the source does not have.
func Temp(name string, t *Type) *Var { return &Var{Name: name, Type: t, Invented: true} }

// A Label is a place that OpGoto goes to.
type Label struct {
	Name     string
	Invented bool
	// Token holds the label as a value. It is nil if no jump can come from another function.
	Token *Var
}

// A Site is a place in the source. Code without one is not shown in a fault's chain of calls.
type Site struct {
	File string
	Line int
	// Proc is the procedure around the place, and empty in the main program.
	Proc string
	// Caller is the call into which this place has been inlined.
	Caller *Site
}

// Within gives the site that s has when its function is inlined at call.
func (s *Site) Within(call *Site) *Site {
	if s == nil || call == nil {
		return cmp.Or(s, call)
	}
	inlined := *s
	inlined.Caller = s.Caller.Within(call)
	return &inlined
}

// Equal reports whether a fault would show two sites alike.
func (s *Site) Equal(t *Site) bool {
	return s == t || s != nil && t != nil && s.File == t.File && s.Line == t.Line && s.Proc == t.Proc && s.Caller.Equal(t.Caller)
}
