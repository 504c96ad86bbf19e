package ast

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Type is the type of a value, of an array's elements or of a function's result.
type Type uint8

// The types.
const (
	Void Type = iota
	Integer
	Real
	Boolean
	String
	Byte    // an element of a cheat formal
	Any     // known only at run time
	Invalid // after an error
	IntegerPointer
	RealPointer
	BooleanPointer
	StringPointer
)

func (t Type) String() string {
	if t.IsPointer() {
		return t.Target().String() + " pointer"
	}
	return [...]string{"", "integer", "real", "Boolean", "string", "byte", "untyped", "invalid"}[t]
}

// IsNumeric reports whether t is integer or real.
func (t Type) IsNumeric() bool { return t == Integer || t == Real || t == Byte }

// A Kind says what sort of quantity a name stands for.
type Kind uint8

// The kinds. Simple covers simple variables and expressions with a value.
const (
	Simple Kind = iota
	Array
	Procedure
	Switch
	Label
	Unspecified
)

// A Shape is a kind and a type.
type Shape struct {
	Kind Kind
	Type Type
}

// String spells a shape as a specifier does.
func (s Shape) String() string {
	kind := [...]string{"", "array", "procedure", "switch", "label", "unspecified"}[s.Kind]
	switch {
	case s.Kind == Simple:
		return s.Type.String()
	case s.Type == Void || s.Type == Any:
		return kind
	}
	return s.Type.String() + " " + kind
}

// Article describes a shape in a message: "an integer array".
func (s Shape) Article() string {
	text := s.String()
	if s.Kind == Simple {
		text += " value"
	}
	if slices.Contains([]byte("aiu"), text[0]) {
		return "an " + text
	}
	return "a " + text
}

// A Mode is a way to pass a parameter.
type Mode uint8

// The modes.
const (
	ByName Mode = iota
	ByValue
	ByRef
	ByVar
	ByConst
	ByNeed
	ByResult
	ByValueResult
)

// String spells a mode as a heading does.
func (m Mode) String() string {
	return [...]string{"name", "value", "ref", "var", "const", "need", "result", "value result"}[m]
}

// CopiesBack reports whether the actual is assigned on a normal exit.
func (m Mode) CopiesBack() bool { return m == ByResult || m == ByValueResult }

// Locates reports whether the actual is located once, at the call.
func (m Mode) Locates() bool { return m == ByRef || m == ByVar || m.CopiesBack() }

// An Object is a declared quantity or a formal parameter.
type Object struct {
	Name string
	Pos  source.Pos
	Shape
	Own bool
	// Rank is the number of an array's subscripts, and 0 where the declaration does not tell.
	Rank int
	// Proc is the declaration of a procedure, or the signature of a procedure formal, if it has one.
	Proc   *Proc
	Switch *SwitchDecl
	// Owner is the innermost procedure around the declaration, and nil in the main program.
	Owner *Proc
	// Param is nil unless the object is a formal.
	*Param
}

// Undeclared is what a name is bound to after an error. It passes every check.
var Undeclared = &Object{Shape: Shape{Type: Invalid}}

// A Param holds what a heading says about a formal.
type Param struct {
	Mode Mode
	// ModePos is valid if a mode part lists the formal, and SpecPos if a specification does.
	ModePos, SpecPos source.Pos
	// FreshCell is set under --pass: an actual that is no variable may be assigned to.
	FreshCell       bool
	Cheat, Register bool
	// Shared marks an array of C, which is not copied when it is passed by value or need.
	Shared    bool
	Bounds    []Bound
	Default   Expr
	Delimiter string
	// Inherited marks a formal that stands for a caller's variable under dynamic scope.
	Inherited bool
}

// Span gives the name in the declaration.
func (o *Object) Span() source.Span { return o.Pos.Through(o.Name) }

// IsFormal reports whether o is a formal parameter.
func (o *Object) IsFormal() bool { return o.Param != nil }

// A Builtin is a standard procedure that the runtime implements.
type Builtin struct {
	// Package is the subpackage of rt that holds the function Go, and empty for rt itself.
	Package, Go string
	// Env is set if the function takes the channels or other state; in rt itself it is then a method.
	Env bool
	// Channel is set if the first actual is a channel.
	Channel bool
	// Reads is set if the last actual is assigned the function's result.
	Reads bool
	// Items is set if any number of values and arrays may follow the formals.
	// With Named, each is passed after its name.
	Items, Named bool
	// Method is set if the function is a method of its first actual, an array.
	Method bool
	// Extension is set if --strict refuses the procedure.
	Extension bool
	// Overrides is set if it replaces a library's procedure of that name.
	Overrides bool
	// Meaning tells apart procedures that two dialects give one name.
	Meaning string
}

// PassAlgol is the value of --pass for Algol's own call by name, under which an expression gets no fresh cell.
const PassAlgol = "algol"

// TakesPass reports whether --pass sets the mode of the formal o: if it states none, or with --override.
func (o *Object) TakesPass(override bool) bool {
	return (override || !o.ModePos.IsValid()) && !o.Cheat && o.MayBeVariable()
}

// PassNames are the other values of --pass.
var PassNames = []string{"name", "value", "ref", "need", "result", "value-result"}

// ModeNamed finds a mode by its spelling in a heading or after --pass.
func ModeNamed(name string) (Mode, bool) {
	for m := ByName; m <= ByValueResult; m++ {
		if m.String() == strings.ReplaceAll(name, "-", " ") {
			return m, true
		}
	}
	return ByName, false
}

// ReadOnly says why a formal cannot be assigned to, and is empty if it can.
func (p *Param) ReadOnly() string {
	switch {
	case p.Mode == ByConst:
		return "a const formal"
	case p.Cheat && p.Mode != ByRef && p.Mode != ByVar:
		return "a cheat formal that is not ref or var"
	}
	return ""
}
