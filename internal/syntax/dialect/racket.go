package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Racket's algol60 language.
var racket = register(&Dialect{
	Name:       "racket",
	Rank:       50,
	Stroppings: []Stropping{Bare},
	Clues:      []string{"#lang algol60"},
	Symbols:    plainSymbols.With(Symbols{"=>": token.Implies, "/=": token.NotEqual}),
	Words:      operatorWords,
	Exponents:  []string{"e"},
	Liberties:  Liberties{UntypedFunctions: true},
	Quotes:     []Quote{{Open: "`", Close: "'"}},
	Library: []Procedure{
		{Heading: "prints(string)", Go: "env.WriteText"},
		{Heading: "printsln(string)", Go: "racket.PrintLine"},
		{Heading: "printn(item)", Go: "racket.PrintNumber"},
		{Heading: "printnln(item)", Go: "racket.PrintNumberLine"},
	},
})

// A number may end in its point, but only in a text that shows itself to be Racket's. Elsewhere that is a mistake.
func init() {
	original := *racket
	original.Clues, original.Hint, original.FinalPoint = nil, pattern(`#lang algol60|\bprint[ns](ln)?\b`), true
	racket.Original = &original
}
