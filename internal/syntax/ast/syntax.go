// Package ast is the syntax tree. The parser builds it, and the checker binds its names to objects.
package ast

import (
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A Program is a checked source text with the library procedures that it uses.
type Program struct {
	File *source.File
	// Procs are declared outside any block: before the program, in a library, or in a package's files.
	Procs []*Proc
	// Main is nil for a file of procedure declarations.
	Main Stmt
	// Labels are those of Main that are in no block.
	Labels []*Object
	// Trailing holds the comments after the last symbol.
	Trailing []string
	// Data is the input that follows the program in its file.
	Data string
	// Dialect names the I/O library, and Detection says how the file was read and why.
	Dialect   string
	Detection []string
	Revised   bool
	// Indirect selects the model in which an array variable refers to its elements.
	Indirect bool
	Variants
	// Watched names the variables whose final values a tool wants.
	Watched map[*Object]string
	Info    Info
	// Notation is pascal, c or pseudo, and empty for Algol. Entry is then the body of its main, if that is not Main.
	Notation string
	Entry    *Block
	// Prose covers the lines of an exercise that are no code.
	Prose []source.Span
	// Pointers is set if the program makes or follows one.
	Pointers bool
}

// A Node is any part of the tree.
type Node interface {
	Position() source.Pos
	Span() source.Span
}

// At gives a node its place: Pos is that of its first symbol, and End the offset after its last.
type At struct {
	Pos source.Pos
	End int
}

// AtNode gives the place of a node to one that is made in its stead.
func AtNode(n Node) At { return At{n.Position(), n.Span().End.Offset} }

// Span implements Node. A node that was given no end covers the word at its start.
func (a At) Span() source.Span {
	if a.End == 0 {
		return a.Pos.Span()
	}
	return a.Pos.To(a.End)
}

// Position implements Node.
func (a At) Position() source.Pos { return a.Pos }

// An Expr is an arithmetic, Boolean, string or designational expression.
type Expr interface{ Node }

// Expressions.
type (
	// An Ident is a name. Where it names a function and a value is wanted, it is a call.
	Ident struct {
		At
		Name   string
		Object *Object
	}
	// An IntLit is an unsigned integer. Label is the integer label that it names, or as an
	// actual for a formal of unknown kind may name.
	IntLit struct {
		At
		Value int64
		Label *Object
	}
	// A RealLit keeps its digits in Text, with e for the exponent.
	RealLit struct {
		At
		Value float64
		Text  string
	}
	// A BoolLit is true or false.
	BoolLit struct {
		At
		Value bool
	}
	// A StringLit holds the characters between the outermost quotes.
	StringLit struct {
		At
		Value string
	}
	// A Paren is an expression in parentheses, which is no variable.
	Paren struct {
		At
		X Expr
	}
	// A Unary is +X, -X or not X.
	Unary struct {
		At
		Op token.Kind
		X  Expr
	}
	// A Binary is X Op Y. Revised is set on a power that follows the Revised Report.
	Binary struct {
		At
		Op      token.Kind
		OpPos   source.Pos
		X, Y    Expr
		Revised bool
	}
	// A Cond is a conditional expression.
	Cond struct {
		At
		If, Then, Else Expr
	}
	// An Index is a subscripted variable or a switch designator.
	Index struct {
		At
		Name       *Ident
		Subscripts []Expr
	}
	// A Call is a function designator with actuals, or the call in a procedure statement.
	Call struct {
		At
		Name *Ident
		Args []*Actual
	}
)

// An Actual is an actual parameter.
type Actual struct {
	Value   Expr
	Keyword *Ident
	// Delimiter is the letter string in ") letters: (" before this actual.
	Delimiter string
	// Index is the position of the formal that the actual is for.
	Index int
}

// Remarks are the comments before a statement or declaration.
type Remarks struct {
	At
	Comments []string
}

// Leading implements Stmt.
func (r *Remarks) Leading() *Remarks { return r }

// A Stmt is a statement.
type Stmt interface {
	Node
	Leading() *Remarks
}

// A Decl is a declaration.
type Decl = Stmt

// Statements.
type (
	// A Block is a compound statement if it has no declarations.
	Block struct {
		Remarks
		Decls []Decl
		Stmts []Stmt
		// Labels are those local to the block. A compound statement has none.
		Labels []*Object
		// Close is the place of its end, and nowhere if the source has no such block.
		Close      source.Pos
		EndComment string
	}
	// An Assign has left parts that are *Ident, *Index or *Deref. An Ident that names a function sets its value.
	Assign struct {
		Remarks
		Left  []Expr
		Value Expr
	}
	// A Goto jumps. Under the Revised Report it does nothing if the target is undefined.
	Goto struct {
		Remarks
		Target  Expr
		Revised bool
	}
	// A CallStmt is a procedure statement.
	CallStmt struct {
		Remarks
		Call *Call
	}
	// An If has a nil Else if the source has none.
	If struct {
		Remarks
		Cond       Expr
		Then, Else Stmt
	}
	// A For is a for statement. Its body is the scope of Labels.
	For struct {
		Remarks
		Var      Expr
		Elements []*ForElement
		Body     Stmt
		Labels   []*Object
	}
	// A Labeled is a statement with a label.
	Labeled struct {
		Remarks
		Label *Object
		Stmt  Stmt
	}
	// A Return leaves the innermost procedure. Value may be nil.
	Return struct {
		Remarks
		Value Expr
	}
	// A Dummy is the empty statement.
	Dummy struct{ Remarks }
)

// A ForElement is "Value", "Value step Step until Until" or "Value while While".
type ForElement struct {
	Value, Step, Until, While Expr
	// Once is set if Until is evaluated just once, between Value and its assignment, as in Pascal.
	Once bool
}

// Declarations. A *Proc is one too.
type (
	// A VarDecl declares simple variables of one type.
	VarDecl struct {
		Remarks
		Objects []*Object
	}
	// An ArrayDecl declares arrays of one type.
	ArrayDecl struct {
		Remarks
		Segments []*Segment
	}
	// A SwitchDecl declares a switch.
	SwitchDecl struct {
		Remarks
		Object   *Object
		Elements []Expr
	}
)

// A Segment is a list of arrays that share bounds, which are evaluated once.
type Segment struct {
	Objects []*Object
	Bounds  []Bound
}

// A Bound is a bound pair. In a specification, nil stands for a star.
type Bound struct{ Lower, Upper Expr }

// A Proc is a declared procedure, a standard one, or the signature of a procedure formal.
type Proc struct {
	Remarks
	Object  *Object
	Formals []*Object
	// Locals are the names that are specified but are no formals.
	Locals []*Object
	// Inherits are the formals that it has besides under dynamic scope.
	Inherits []*Object
	// Written is the heading as the text has it, if that is no Algol.
	Written string
	// HeadingComments stand between the heading and the body.
	HeadingComments []string
	// Body is nil for a code body, a standard procedure and a signature.
	Body   Stmt
	Labels []*Object
	// Code marks a body that is written in another language, and CodeNumber may identify it.
	Code       bool
	CodeNumber string
	// Supplied marks a code body for which a library has the procedure. Nothing refers to this declaration.
	Supplied bool
	Builtin  *Builtin
	// Linked marks a procedure from a library, and Prelude one from a dialect's own.
	Linked, Prelude bool
}
