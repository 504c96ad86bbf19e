package ast

import "github.com/alg2go/alg2go/internal/syntax/token"

// An Analysis is a tree that may have errors, with what an editor needs besides.
type Analysis struct {
	*Program
	// Lexemes are the symbols of the text, in order. What stands between them is blank or takes no part.
	Lexemes []Lexeme
	// Keywords are those of the text's dialect.
	Keywords []Keyword
	// Undeclared lists the procedures that the text may use without declaring them.
	Undeclared []string
	// Resolve gives the heading of such a procedure, or nil.
	Resolve func(name string) *Object
}

// A Lexeme is a symbol with its offsets in the text.
type Lexeme struct {
	Kind       token.Kind
	Start, End int
	// Name is what a name counts as, where a dialect ignores some of its characters.
	Name string
	// Word is set on a name that serves as a keyword here, such as ref.
	Word bool
}

// A Keyword is a word in plain letters, and as a text marks it.
type Keyword struct {
	Kind           token.Kind
	Plain, Written string
}
