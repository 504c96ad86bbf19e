// Package hint guesses what the writer of a wrong program meant. Each function gives "" if it cannot tell.
package hint

import (
	"regexp"
	"strings"
	"sync"
)

// A habit is something that people bring from other languages. Its pattern sees the line of a
// syntax error, in any case, with § at the error's place.
type habit struct{ pattern, hint string }

var habits = []habit{
	{`§(//|/\*|# |--\s*\pL)|§\(\*|\(§\*`, "a comment is written: comment some text;"},
	{`§[{}]`, "statements are grouped with begin and end"},
	{`§'[^']*'`, "a string is written in double quotes"},
	{`&§&|\|§\|`, "and is written &, and or is written |"},
	{`=§[<>]`, "the relations are written <= and >="},
	{`§(\+\+|--|[-+*/]:?=)`, "write the assignment out, as in i := i + 1"},
	{`\]\s*§\[`, "all subscripts stand in one pair of brackets, as in a[i, j]"},
	{`\d§,\d`, "a decimal fraction is written with a point"},
	{`\d§[\pL(]|\)§[\w(]`, "a product is written with *"},
	{`\bfor\b.*§(to|downto|until)\b|\bfor\b.*\b(to|downto)\b.*§do\b|\bfor\s*§\(`, "a counting loop is written: for i := 1 step 1 until n do"},
	{`(^|;|\b(begin|then|else|do))\s*§while\b|\brepeat\b.*§until\b`, "the only loop is for, as in: for i := i + 1 while i < n do"},
	{`§(elseif|elsif|elif)\b`, "write else if"},
	{`§(fi|od|endif|endfor|done)\s*(;|$)`, "if and for have no closing word; group statements with begin and end"},
	{`\bprocedure\s+\w+\s*\(§\)`, "a procedure without formals has no parentheses"},
	{`\bprocedure\s+\w+\s*\([^)]*§(:|(integer|real|boolean|string|array|value)\b)`, "types follow the heading, as in: procedure p(x); value x; integer x;"},
	{`\b(value|name|ref|var|const|need|result)\s+§(integer|real|boolean|string|array)\b`, "the mode and the type are stated apart, as in: ref x; integer x;"},
	{`\barray\s+§(integer|real|boolean)\b|\b(integer|real|boolean)\s+\w[\w ,]*§\[|\barray\s+\w[\w ,]*(\[[^:\]]*§[\],]|§[(;])`, "an array is declared like this: integer array a[1:10]"},
	{`\b(integer|real|boolean|string)\s+\w[\w ,]*§:?=`, "a declaration gives no value; assign it in a statement after all declarations"},
	{`\w\s*:\s*§(integer|real|boolean)\s*;`, "the type comes first, as in: integer i;"},
	{`\bif\b[^;]*\w\s*§:=`, "values are compared with ="},
	{`§(step|until|while|value|label|switch|own|string|array|real|integer)\s*:=`, "this word is a keyword and cannot be a name"},
}

var habitPatterns = sync.OnceValue(func() (patterns []*regexp.Regexp) {
	for _, h := range habits {
		patterns = append(patterns, regexp.MustCompile("(?i)"+h.pattern))
	}
	return patterns
})

// Habit guesses what was meant by the text at the offset of a syntax error.
func Habit(text string, at int) string {
	const reach = 80
	before := text[max(0, at-reach):at]
	after, _, _ := strings.Cut(text[at:min(len(text), at+reach)], "\n")
	line := before[strings.LastIndexByte(before, '\n')+1:] + "§" + after
	for i, pattern := range habitPatterns() {
		if pattern.MatchString(line) {
			return habits[i].hint
		}
	}
	return ""
}

const (
	typesHint     = "the types are integer, real and Boolean"
	procedureHint = "a function is declared like this: real procedure f(x); value x; real x;"
	modesHint     = "the modes are name, value, ref, var, const, need, result and value result"
)

// foreignDeclarators start a declaration or a mode part in other languages. Here they join the name after them.
var foreignDeclarators = map[string]string{
	"int": typesHint, "long": typesHint, "float": typesHint, "double": typesHint, "bool": typesHint, "char": typesHint,
	"function": procedureHint, "func": procedureHint, "def": procedureHint, "proc": procedureHint,
	"reference": modesHint, "out": modesHint, "inout": modesHint, "lazy": modesHint,
}

var declarators = []string{"integer", "real", "Boolean", "string", "array", "procedure", "switch", "comment"}

// MeantAsKeyword gives a hint if the first of a name's words seems to be meant to open a declaration.
func MeantAsKeyword(words []string) string {
	if len(words) < 2 {
		return ""
	}
	if hint := foreignDeclarators[words[0]]; hint != "" {
		return hint
	}
	if near := Nearest(words[0], declarators); near != "" {
		return "did you mean " + near + "?"
	}
	return ""
}

const (
	outputHint = "output is written with outstring(1, s), outinteger(1, i) and outreal(1, x)"
	inputHint  = "input is read with ininteger(0, i) and inreal(0, x)"
	leaveHint  = "a loop is left with go to and a label"
	entierHint = "entier(x) rounds down, and assignment to an integer rounds to the nearest"
)

// ForeignName says what to write for a name that is standard in another language.
func ForeignName(name string) string { return foreignNames[strings.ToLower(name)] }

// foreignNames are standard in other languages.
var foreignNames = map[string]string{
	"write": outputHint, "writeln": outputHint, "println": outputHint, "printf": outputHint, "puts": outputHint,
	"read": inputHint, "readln": inputHint, "scanf": inputHint, "input": inputHint,
	"break": leaveHint, "continue": leaveHint, "exit": "stop ends the program, and return leaves a procedure",
	"floor": entierHint, "round": entierHint, "trunc": entierHint,
	"log": "the natural logarithm is ln", "atan": "did you mean arctan?", "tan": "write sin(x) / cos(x)",
	"pi": "declare it, and assign it 4 * arctan(1)", "pow": "a power is written x ^ y",
	"true": "write true in lower case", "false": "write false in lower case",
}
