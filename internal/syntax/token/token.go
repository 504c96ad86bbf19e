// Package token lists the basic symbols of Algol 60, whatever their representation.
package token

// A Kind is a basic symbol or a class of them.
type Kind uint8

// The kinds. Each group is contiguous, because ranges of them are tested.
const (
	EOF Kind = iota
	Illegal
	Name
	IntegerNumber
	RealNumber
	Text

	Plus
	Minus
	Times
	Slash
	Div
	Mod
	Power
	Less
	NotGreater
	Equal
	NotLess
	Greater
	NotEqual
	Not
	And
	Or
	Implies
	Equiv

	Comma
	Colon
	Semicolon
	Assign
	LParen
	RParen
	LBracket
	RBracket

	Begin
	End
	If
	Then
	Else
	For
	Do
	Step
	Until
	While
	Goto
	Comment
	True
	False
	Code
	Own
	Integer
	Real
	Boolean
	Array
	Switch
	Procedure
	String
	Label
	Value

	// What only some dialects have.
	Case
	Of
	Repeat
	Print
	Read
	Byte        // the type of an array
	ByteBracket // opens the subscript of a string
	Adding      // an operator that binds as + does, and whose text names its function
	Multiplying // one that binds as * does
	Prefix      // one that stands before a primary
	Inset       // text that cannot be run, such as machine code
	Noise       // a word that means nothing before a declarator
	Include     // a word that names a library, with the string after it
	External    // a word that ends the heading of a procedure from a library
	Finish      // the end of the text
)

var spellings = [...]string{
	EOF: "the end of the file", Illegal: "an illegal symbol", Name: "a name",
	IntegerNumber: "a number", RealNumber: "a number", Text: "a string",
	Plus: "+", Minus: "-", Times: "*", Slash: "/", Div: "%", Mod: "mod", Power: "^",
	Less: "<", NotGreater: "<=", Equal: "=", NotLess: ">=", Greater: ">", NotEqual: "!=",
	Not: "!", And: "&", Or: "|", Implies: "->", Equiv: "==",
	Comma: ",", Colon: ":", Semicolon: ";", Assign: ":=", LParen: "(", RParen: ")", LBracket: "[", RBracket: "]",
	Begin: "begin", End: "end", If: "if", Then: "then", Else: "else", For: "for", Do: "do", Step: "step",
	Until: "until", While: "while", Goto: "goto", Comment: "comment", True: "true", False: "false", Code: "code",
	Own: "own", Integer: "integer", Real: "real", Boolean: "Boolean", Array: "array", Switch: "switch",
	Procedure: "procedure", String: "string", Label: "label", Value: "value",
	Case: "case", Of: "of", Repeat: "repeat", Print: "print", Read: "read", Byte: "byte", ByteBracket: ".[",
	Adding: "operator", Multiplying: "operator", Prefix: "operator", Inset: "machine code", Noise: "long", Include: "library", External: "external", Finish: "finish",
}

// String gives the plain spelling of a symbol, or describes a class.
func (k Kind) String() string { return spellings[k] }

// Keywords maps the lower-case spelling of each keyword to its kind.
var Keywords = func() map[string]Kind {
	words := map[string]Kind{"boolean": Boolean}
	for k := Begin; k <= Value; k++ {
		if k != Boolean {
			words[k.String()] = k
		}
	}
	return words
}()

// IsRelation reports whether k compares two values.
func (k Kind) IsRelation() bool { return Less <= k && k <= NotEqual }

// IsLogical reports whether k is a Boolean operator.
func (k Kind) IsLogical() bool { return Not <= k && k <= Equiv }

// IsDeclarator reports whether k may open a declaration or a specification.
func (k Kind) IsDeclarator() bool { return Own <= k && k <= Label }

// Precedence ranks the operators from 1, the loosest (Report 3.3.5 and 3.4.6), and is 0 for other symbols.
func (k Kind) Precedence() int {
	switch {
	case k.IsLogical():
		return int(Equiv-k) + 1
	case k.IsRelation():
		return 6
	case k == Plus || k == Minus || k == Adding:
		return 7
	case Times <= k && k <= Mod || k == Multiplying:
		return 8
	case k == Power:
		return 9
	}
	return 0
}
