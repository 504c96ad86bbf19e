// Package draft is what package grammar hands to package settle: a syntax tree that says no more than the text did.
//
//   - No name is bound, and what has no stated type has the type Any.
//   - A block holds its declarations among its statements, where they were written.
//   - Every assignment is an Update.
//   - A bound pair without a Lower gives the number of elements, and one without either leaves that open too.
//   - What Algol has no node for is a Call of one of the operators below.
package draft

import (
	"reflect"
	"slices"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Notation is a way to write an exercise.
type Notation string

// The notations, as --dialect names them.
const (
	Pascal Notation = "pascal"
	C      Notation = "c"
	Pseudo Notation = "pseudo"
)

// The operators, whose names no text can declare.
const (
	List        = "[]"
	Field       = ":"
	AndThen     = "&&"
	OrElse      = "||"
	Comma       = ","
	BitAnd      = "&"
	BitOr       = "|"
	BitXor      = "^"
	BitNot      = "~"
	ShiftLeft   = "<<"
	ShiftRight  = ">>"
	ToInteger   = "(int)"
	ToReal      = "(double)"
	ToFloat     = "(float)"
	ToBoolean   = "(bool)"
	ToCharacter = "(char)"
	Write       = "cout <<"
	Read        = "cin >>"
)

// A Mark is something seen in the text that tells of its notation. Marks form a set.
type Mark uint32

// The marks.
const (
	Braces       Mark = 1 << iota // a block in braces
	Begin                         // a block in begin and end
	Layout                        // a body that has neither
	CHeading                      // void p(), or int f()
	OtherHeading                  // function f(x), or another word that Algol lacks
	TypedHeading                  // a type or a mode among the formals
	TypeFirst                     // integer n, or int n
	TypeLast                      // n: integer
	AlgolTypes                    // integer n, with Algol's word
	CharType                      // the type char
	Initialised                   // a declaration with a value
	BarePrint                     // print n
	Frame                         // program p, a var section, or the full stop after end
	Becomes                       // the symbol :=
	RealC                         // what only a program for a C compiler has
	OneBlock                      // the code starts with begin
	Parameters                    // a procedure that has some
	Question                      // prose that asks about the code
	Hypothetical                  // the name of a passing mode, or a notation that the user has named
)

// Has reports whether m holds any of the marks.
func (m Mark) Has(marks Mark) bool { return m&marks != 0 }

// A Trait is something that a declaration says and a shape cannot hold. Traits form a set.
type Trait uint8

// The traits.
const (
	Character Trait = 1 << iota // its strings are single characters
	Lettered                    // an array whose subscripts are characters
	Open                        // Pascal's "array of T"
	Reference                   // the pointer that stands for C++'s int &r = x
	Extern                      // C's mention of a variable that is declared elsewhere
	Float                       // its reals have the 24 bits of C's float
	Announced                   // a procedure whose heading has come earlier
)

// Is reports whether an object has a trait.
func (d *Draft) Is(o *ast.Object, t Trait) bool { return d.Traits[o]&t != 0 }

// A Draft is a parsed exercise.
type Draft struct {
	File *source.File
	// Top holds what stands at the top level.
	Top *ast.Block
	// Main is the procedure that the text calls its main program, if there is one.
	Main *ast.Proc
	// MainOptional is set if the procedures need no main program.
	MainOptional bool
	Marks        Mark
	// Initialisers are the assignments that are part of a declaration, and Constants the names declared const.
	Initialisers map[*ast.Update]bool
	Constants    map[*ast.Object]bool
	Traits       map[*ast.Object]Trait
	// Prose covers the lines that were taken for no code.
	Prose       []source.Span
	Diagnostics source.Diagnostics
}

// Apply makes the call of an operator or a library procedure.
func Apply(at ast.At, name string, args ...ast.Expr) *ast.Call {
	call := &ast.Call{At: at, Name: &ast.Ident{At: ast.At{Pos: at.Pos}, Name: name}}
	for _, arg := range args {
		call.Args = append(call.Args, &ast.Actual{Value: arg, Index: len(call.Args)})
	}
	return call
}

// Operands gives the actuals of a call of the operator, and reports whether e is one.
func Operands(e ast.Expr, operator string) (operands []ast.Expr, ok bool) {
	call, ok := e.(*ast.Call)
	if !ok || call.Name.Name != operator {
		return nil, false
	}
	for _, a := range call.Args {
		operands = append(operands, a.Value)
	}
	return operands, true
}

// Contains reports whether a node, or any part of it, passes a test.
func Contains(root ast.Node, test func(ast.Node) bool) (found bool) {
	ast.Walk(root, func(n ast.Node) bool {
		found = found || test(n)
		return !found
	})
	return found
}

// HasEffect reports whether an expression is seen to call or to assign.
func HasEffect(e ast.Expr) bool {
	return Contains(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Call, *ast.Update:
			return true
		case *ast.Ident:
			return n.Object != nil && n.Object.Kind == ast.Procedure
		}
		return false
	})
}

// Clone copies an expression, so that it can stand in a second place.
func Clone(e ast.Expr) ast.Expr {
	switch x := e.(type) {
	case nil:
		return nil
	case *ast.Index:
		e = &ast.Index{At: x.At, Name: copyOf(x.Name), Subscripts: slices.Clone(x.Subscripts)}
	case *ast.Call:
		call := &ast.Call{At: x.At, Name: copyOf(x.Name)}
		for _, a := range x.Args {
			call.Args = append(call.Args, copyOf(a))
		}
		e = call
	default:
		shallow := reflect.New(reflect.TypeOf(e).Elem())
		shallow.Elem().Set(reflect.ValueOf(e).Elem())
		e = shallow.Interface().(ast.Expr)
	}
	for _, slot := range ast.InnerExpressions(e) {
		*slot = Clone(*slot)
	}
	return e
}

func copyOf[T any](p *T) *T {
	value := *p
	return &value
}

// Refuse reports a feature that the notations leave out.
func Refuse(diags *source.Diagnostics, at source.Place, feature string) {
	suggestion := "exercises may use simple variables, arrays, pointers to them, and procedures; see docs/exercises.md"
	if feature == "classes" {
		suggestion = "if it has only static members, --dialect c reads it; see docs/exercises.md"
	}
	diags.Add(code.Unsupported, at, "alg2go does not read %s", feature).Suggest("%s", suggestion)
}
