package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// Racket's algol60 language.
var _ = register(&Dialect{
	Name:       "racket",
	Rank:       50,
	Stroppings: []Stropping{Bare},
	Clues:      []string{"#lang algol60"},
	Symbols:    plainSymbols.With(Symbols{"=>": token.Implies, "/=": token.NotEqual}),
	Words:      operatorWords,
	Exponents:  []string{"e"},
	FinalPoint: true,
	Liberties:  Liberties{UntypedFunctions: true},
	Quotes:     []Quote{{Open: "`", Close: "'"}},
	Library: []Procedure{
		{Heading: "prints(string)", Go: "env.WriteText"},
		{Heading: "printsln(string)", Go: "racket.PrintLine"},
		{Heading: "printn(item)", Go: "racket.PrintNumber"},
		{Heading: "printnln(item)", Go: "racket.PrintNumberLine"},
	},
})
