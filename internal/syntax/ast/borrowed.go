package ast

import "github.com/alg2go/alg2go/internal/syntax/token"

// The nodes that Algol 60 lacks. The notations of exercises make them, and so do some dialects.
type (
	// A Loop runs Body and then Post, which may be nil, for as long as Cond holds. With TestLast the
	// first round is not tested. Its body is the scope of Labels.
	Loop struct {
		Remarks
		Cond       Expr
		Body, Post Stmt
		TestLast   bool
		Labels     []*Object
	}
	// A Case runs the first arm that lists Value, or else Else, which may be nil.
	Case struct {
		Remarks
		Value Expr
		Arms  []*Arm
		Else  Stmt
	}
	// A Break leaves the innermost Loop or For, or with Continue only its round.
	Break struct {
		Remarks
		Continue bool
	}
	// An Update is C's x = e, x += e or x++, as a statement or an expression. It locates Target once.
	// Op is Assign, Plus, Minus or Times. Its value is the new one, or with Postfix the old.
	Update struct {
		Remarks
		Target  Expr
		Op      token.Kind
		Value   Expr
		Postfix bool
	}
	// An Address points at the variable X. Without an X it is the null pointer to a Null.
	Address struct {
		At
		X    Expr
		Null Type
	}
	// A Deref is the variable at which X points.
	Deref struct {
		At
		X Expr
	}
)

// An Arm is one choice of a Case.
type Arm struct {
	// Values are ranges. One without an Upper is a single value.
	Values []Bound
	Body   Stmt
}

// IsPointer reports whether t is the type of a pointer.
func (t Type) IsPointer() bool { return t >= IntegerPointer }

// Pointer gives the type of a pointer to t, which is Invalid unless t is that of a variable.
func (t Type) Pointer() Type {
	if t < Integer || t > String {
		return Invalid
	}
	return t - Integer + IntegerPointer
}

// Target gives the type at which t points, and Invalid if t is no pointer.
func (t Type) Target() Type {
	if !t.IsPointer() {
		return Invalid
	}
	return t - IntegerPointer + Integer
}

// IsVariable reports whether a checked expression can have a location.
func IsVariable(e Expr) bool {
	if o := Named(e); o != nil {
		return o.Kind <= Array || o.Kind == Unspecified
	}
	_, follows := e.(*Deref)
	return follows
}

// Breaks reports whether the body of a loop holds a break of that loop, and whether a continue.
func Breaks(body Stmt) (breaks, continues bool) {
	Walk(body, func(n Node) bool {
		switch n := n.(type) {
		case *Break:
			breaks, continues = breaks || !n.Continue, continues || n.Continue
		case *Loop, *For, *Proc:
			return false
		}
		_, isStatement := n.(Stmt)
		return isStatement
	})
	return breaks, continues
}

// NotationNames are the values of --dialect that name a notation of exercises.
var NotationNames = []string{"pascal", "c", "pseudo"}

// NotationTitle names the notation of an exercise in a sentence, and is empty for Algol.
func (p *Program) NotationTitle() string {
	return map[string]string{"pascal": "Pascal", "c": "C", "pseudo": "pseudo-code"}[p.Notation]
}
