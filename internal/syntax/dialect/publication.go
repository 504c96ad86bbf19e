package dialect

import (
	"slices"
	"strings"
)

// The language of books and web pages, whose examples often print without a channel.
var _ = register(&Dialect{
	Name:       "publication",
	Rank:       15,
	Stroppings: []Stropping{Bare, BareAnyCase, Underlined},
	// Text that is plain ASCII is held to MARST's rules, which refuse outreal(x).
	Needs:     append(strings.Split("≤≥≠↑×÷¬∧∨⊃≡≔₁⏨“‘−\u0332𝐞", ""), "outtext"),
	Symbols:   plainSymbols,
	Words:     operatorWords,
	Exponents: Plain.Exponents,
	Quotes:    append([]Quote{cString, graveString}, curlyStrings...),
	Library: slices.Concat(Plain.Library, []Procedure{
		{Heading: "outreal(real)", Go: "env.WriteReal"},
		{Heading: "outinteger(integer)", Go: "env.WriteInteger"},
		{Heading: "outstring(string)", Go: "env.WriteText"},
		{Heading: "outtext(string)", Go: "env.WriteText"},
	}),
})
