package notation

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// terms gives each notation's words for those of the checker's messages. Only phrases are replaced, lest a name be.
var terms = map[draft.Notation]*strings.Replacer{
	draft.C: strings.NewReplacer(
		"the procedure ", "the function ", "has no type, so", "is void, so", "a procedure without a type", "a void function",
		"not a procedure", "not a function", " a procedure", " a function",
		"an integer procedure", "a function", "a real procedure", "a function", "a Boolean procedure", "a function",
		"an integer ", "an int ", "a real ", "a double ", "a Boolean ", "a bool ", "integer or real", "numbers",
		"is integer", "is int", "is real", "is double", "is Boolean", "is bool", " by ref,", " by reference,",
		" formal", " parameter", "its actual", "its argument", "the operands of = ", "the operands of == ", "the operands of mod ", "the operands of % ",
	),
	draft.Pascal: pascalTerms,
	draft.Pseudo: pascalTerms,
}

var pascalTerms = strings.NewReplacer(
	"has no type, so", "is no function, so", "a procedure without a type", "no function",
	"an integer procedure", "a function", "a real procedure", "a function", "a Boolean procedure", "a function",
	" formal", " parameter", "its actual", "its argument", " by ref,", " by reference,",
	"the operands of % ", "the operands of div ", "the operands of & ", "the operands of and ", "the operands of | ", "the operands of or ",
	"the operands of != ", "the operands of <> ",
)

// Reword puts the checker's messages in the terms of a notation, and drops its hints, which are about Algol.
func Reword(diags source.Diagnostics, notation string) {
	for _, d := range diags {
		d.Message, d.Suggestion, d.Fix = terms[draft.Notation(notation)].Replace(d.Message), "", nil
	}
}
