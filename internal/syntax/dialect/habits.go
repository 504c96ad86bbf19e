package dialect

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A Pattern is a regular expression that is compiled when it is first used.
type Pattern func() *regexp.Regexp

func pattern(expression string) Pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Habits are what a dialect's scanner does besides looking up symbols.
type Habits struct {
	// Reserved are further keywords. Unlike Words, they are no names even when they are bare.
	Reserved Symbols
	// Functions are the operators that Algol 60 lacks, by their spelling.
	Functions map[string]Function
	// Abbreviated lists the keywords if only their first two letters count, or three where two leave a doubt.
	Abbreviated []string
	// MixesMarks lets a keyword be marked by an exclamation mark, apostrophes or underscores, each as it likes.
	MixesMarks bool
	// Significant, if set, is how many characters of a name count. Their case then does not.
	Significant int
	// PointsInNames lets points stand in a name, where they mean nothing.
	PointsInNames bool
	// Prose lets any text stand before the program.
	Prose bool
	// Remarks are the brackets of comments that may stand anywhere.
	Remarks []Quote
	// Ignored matches what means nothing wherever it stands.
	Ignored Pattern
	// Constant reads an integer that is not written in digits at the start of a text. Its length is 0 if there is none.
	Constant func(text string) (value int64, length int)
	Insets   []Inset
	Tape     *Tape
}

// A Function is an operator that stands for a call of a standard procedure.
type Function struct {
	// Kind is token.Adding, token.Multiplying or token.Prefix.
	Kind token.Kind
	Name string
}

// An Inset is text in a program that is not Algol.
type Inset struct {
	Openers []string
	// Rest matches from the end of the opener to that of the inset. Without it the inset is its opener.
	Rest Pattern
	// What names the thing that cannot be run. If it is empty, the inset is a code body that the library supplies.
	What string
}

// underlined gives each word as it is written with underscores, and with U+0332.
func underlined(words string) (marked []string) {
	for word := range strings.FieldsSeq(words) {
		letters := strings.Split(word, "")
		marked = append(marked, "_"+strings.Join(letters, "_"), strings.Join(letters, "\u0332")+"\u0332")
	}
	return marked
}

// What cannot be run.
const (
	MachineCode = "machine code"
	BitPatterns = "word-sized bit patterns"
	disk        = "the machine's disk or drum"
	plotter     = "the machine's plotter"
	magnetic    = "the machine's magnetic tape"
	memory      = "the machine's memory"
)

// Refusal is the message for a place that needs such a thing.
func Refusal(what string) string { return "this cannot be run: it needs " + what }

// lacking makes a table of Lacks from lists of names in lower case.
func lacking(lists map[string]string) map[string]string {
	lacks := map[string]string{}
	for what, names := range lists {
		for name := range strings.FieldsSeq(names) {
			lacks[name] = what
		}
	}
	return lacks
}

// A Tape says what follows a program in its file.
type Tape struct {
	// Closing matches the mark that closes the program, if it has one.
	Closing Pattern
	// Data finds the program's input in the text after the comment of its last end.
	Data func(rest string) (from, to int)
}

// plainTape has nothing but data after the program.
var plainTape = &Tape{Data: func(rest string) (from, to int) { return 0, len(rest) }}

// A Grammar holds the calls and statements of a dialect that stand for others.
type Grammar struct {
	// Lists are the statements and procedures that take any number of things to print or variables to read into.
	// The keywords are "print" and "read". Names are in lower case.
	Lists map[string]List
	// Setters gives the procedure that assigns to a standard variable.
	Setters map[string]string
	// Alias names another procedure for a call of a standard one, or gives "".
	Alias func(call *ast.Call) string
	// Body names the procedure that a body stands for if it is just this call, or gives "". It is passed the formals.
	Body func(call *ast.Call, formals int) string
}

// A List becomes one statement for each item, between a call of Open and one of Close.
type List struct {
	// Open takes the first Leading actuals.
	Open, Close string
	Leading     int
	// Plain is set if a call stays as it is unless an item is a procedure without a value.
	Plain bool
	// Print takes a value. Number and Text are functions that read one, and Array reads a whole array.
	Print, Number, Text, Array string
}

// constantActual gives an actual of a call of the named procedure, if it is an unsigned integer.
func constantActual(call *ast.Call, name string, position int) (value int64, ok bool) {
	if !strings.EqualFold(call.Name.Name, name) || position >= len(call.Args) {
		return 0, false
	}
	literal, ok := call.Args[position].Value.(*ast.IntLit)
	if !ok {
		return 0, false
	}
	return literal.Value, true
}

// counted repeats a text as often as some digits say, and once if there are none.
func counted(text, digits string) string {
	count, err := strconv.Atoi(digits)
	if err != nil {
		count = 1
	}
	return strings.Repeat(text, count)
}
