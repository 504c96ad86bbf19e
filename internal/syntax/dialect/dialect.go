// Package dialect describes the representations of Algol 60. Each is one file that registers
// a table of symbols and a list of standard procedures; the scanner knows none by name.
package dialect

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A Quote is a pair of string brackets.
type Quote struct {
	Open, Close string
	Nests       bool
	// OtherOpens and OtherCloses are characters that do as well as Open and Close. Within the string they become those.
	OtherOpens, OtherCloses string
	// OnlyActual is set if the brackets are also other symbols, so that they open a string only at the start of an actual.
	OnlyActual bool
	// Doubles lets two closing brackets stand for one character, and Escape keeps the next character from being one.
	Doubles bool
	Escape  byte
	// Escapes is set for C's escapes. Such strings also join their neighbours.
	Escapes bool
	// Decode, if set, turns the text between the brackets into the string.
	Decode func(string) string
}

// Liberties are what a dialect's compiler lets pass although the Reports do not.
type Liberties struct {
	// IfAfterThen lets an if statement follow then. An else belongs to the inner one.
	IfAfterThen bool
	// ConditionalOperands lets a conditional expression follow an operator without parentheses.
	ConditionalOperands bool
	// RealDiv rounds the real operands of an integer division.
	RealDiv bool
	// LineEndsCall lets a line end stand for the semicolon between a closing parenthesis and a name.
	LineEndsCall bool
	// RealPowers makes a power real, even that of an integer. WholeConstantPowers excepts one whose exponent is an unsigned integer.
	RealPowers, WholeConstantPowers bool
	// BooleanEquality lets = and != compare Booleans.
	BooleanEquality bool
	// OrderedStrings lets every relation compare strings, by the library's compare_strings.
	OrderedStrings bool
	// NumericConditions lets a number be the condition of an if statement. It is true if it is positive.
	NumericConditions bool
	// UntypedFunctions lets a procedure without a type be given a value.
	UntypedFunctions bool
	// While allows the statement "while b do s", and StepOptional "for i := a until b".
	While, StepOptional bool
	// CountedCases has a case statement or expression number its alternatives from 1. Otherwise they have labels.
	CountedCases bool
	// LateDeclarations lets declarations follow statements. They open a block that ends with the one around it.
	LateDeclarations bool
	// AssignmentOperands lets an assignment in parentheses be an operand.
	AssignmentOperands bool
	// RoundSubscripts lets parentheses hold bounds and subscripts.
	RoundSubscripts bool
	// TypedActuals lets a specifier stand before a label or a procedure that is passed.
	TypedActuals bool
	*Grammar
}

// Symbols maps spellings to basic symbols.
type Symbols map[string]token.Kind

// With returns the symbols of s and more; more wins.
func (s Symbols) With(more Symbols) Symbols {
	all := make(Symbols, len(s)+len(more))
	maps.Copy(all, s)
	maps.Copy(all, more)
	return all
}

// A Dialect is a representation with its I/O library.
type Dialect struct {
	Name string
	// Rank orders the dialects that can read a file equally well. The lowest wins.
	Rank int
	// Stroppings are the ways in which its keywords may be marked. It ranks before other dialects in the first.
	Stroppings []Stropping
	// Clues are texts that only this dialect would hold. One of them puts it first.
	Clues []string
	// Needs, if set, lists texts of which a file must hold one for the dialect to be detected.
	Needs []string
	// Sign matches what only this dialect would hold. It puts it first, and has the errors be this dialect's.
	// Hint, if set, must match for the dialect to be detected.
	Sign, Hint Pattern
	// Original is a form of the dialect that is closer to its compiler, and is tried beside it.
	Original *Dialect
	Symbols  Symbols
	// Words are operators and further keywords, in lower case. A bare one yields to a declared name.
	Words Symbols
	// Translations gives the English for keywords in another language, both in lower case.
	Translations map[string]string
	Exponents    []string
	// FinalPoint lets a number end with its point.
	FinalPoint bool
	Quotes     []Quote
	Habits
	// AnyCase lets standard procedures be written in either case, even among keywords in lower case.
	AnyCase bool
	// Revised is set if programs follow the Revised Report.
	Revised bool
	Liberties
	// Library holds the standard procedures beyond, or in place of, the Modified Report's.
	Library []Procedure
	// Prelude declares further ones in plain Algol.
	Prelude string
	// Lacks gives, for each procedure of the original that cannot be run, what it needs. Names are in lower case.
	Lacks map[string]string
}

var all []*Dialect

func register(d *Dialect) *Dialect {
	all = append(all, d)
	slices.SortFunc(all, func(a, b *Dialect) int { return cmp.Compare(a.Rank, b.Rank) })
	return d
}

// All lists the dialects by rank.
func All() []*Dialect { return all }

// Forms gives the dialect, and its original form if it has one.
func (d *Dialect) Forms() []*Dialect {
	if d.Original == nil {
		return []*Dialect{d}
	}
	return []*Dialect{d, d.Original}
}

// Named finds a dialect, or returns nil.
func Named(name string) *Dialect {
	for _, d := range all {
		if d.Name == name {
			return d
		}
	}
	return nil
}

// Names lists the dialects' names by rank.
func Names() []string {
	var names []string
	for _, d := range all {
		names = append(names, d.Name)
	}
	return names
}

// common holds the symbols that no dialect reads another way.
var common = Symbols{
	"+": token.Plus, "-": token.Minus, "*": token.Times, "/": token.Slash, "**": token.Power,
	"<": token.Less, "<=": token.NotGreater, "=": token.Equal, ">=": token.NotLess, ">": token.Greater,
	"<>": token.NotEqual, ",": token.Comma, ":": token.Colon, ";": token.Semicolon, ":=": token.Assign,
	"(": token.LParen, ")": token.RParen, "[": token.LBracket, "]": token.RBracket,
	"−": token.Minus, "–": token.Minus, "×": token.Times, "⨯": token.Times, "∗": token.Times,
	"·": token.Times, "⋅": token.Times, "÷": token.Div, "↑": token.Power,
	"≤": token.NotGreater, "⩽": token.NotGreater, "≦": token.NotGreater, "≥": token.NotLess, "⩾": token.NotLess,
	"≧": token.NotLess, "≠": token.NotEqual, "¬=": token.NotEqual, "¬": token.Not, "∧": token.And, "⋀": token.And,
	"∨": token.Or, "⋁": token.Or, "⊃": token.Implies, "≡": token.Equiv, "≔": token.Assign,
}

// cardSymbols are the stand-ins for what a card punch lacked.
var cardSymbols = Symbols{
	"(/": token.LBracket, "/)": token.RBracket, "..": token.Colon, ".=": token.Assign, "..=": token.Assign,
	".,": token.Semicolon,
}

// operatorWords are the names that the dialects have given the operators.
var operatorWords = Symbols{
	"div": token.Div, "power": token.Power, "pow": token.Power,
	"less": token.Less, "notgreater": token.NotGreater, "equal": token.Equal, "notless": token.NotLess,
	"greater": token.Greater, "notequal": token.NotEqual,
	"not": token.Not, "and": token.And, "or": token.Or, "impl": token.Implies, "implies": token.Implies,
	"equiv": token.Equiv, "eqv": token.Equiv,
}

// shortRelations are the two-letter relations of the stropped dialects.
var shortRelations = Symbols{
	"lt": token.Less, "le": token.NotGreater, "eq": token.Equal, "ge": token.NotLess, "gt": token.Greater,
	"ne": token.NotEqual,
}

// separateBodies stand for the body of a procedure that was compiled by itself.
var separateBodies = Symbols{"algol": token.Code, "external": token.Code, "fortran": token.Code}

var (
	cString      = Quote{Open: `"`, Close: `"`, Escapes: true}
	graveString  = Quote{Open: "`", Close: "'", Nests: true}
	braces       = Quote{Open: "{", Close: "}", Nests: true}
	kdf9Brackets = Quote{Open: "_[", Close: "_]", Nests: true}
	x1Brackets   = Quote{Open: "|<", Close: "|>", Nests: true}
	curlyStrings = []Quote{
		{Open: "“", Close: "”", Nests: true, Escapes: true}, {Open: "”", Close: "”", Escapes: true},
		{Open: "„", Close: "“", Escapes: true}, {Open: "‘", Close: "’", Nests: true},
	}
)

// joinCards drops the line ends from a string that was punched on several cards.
func joinCards(text string) string { return strings.ReplaceAll(text, "\n", "") }
