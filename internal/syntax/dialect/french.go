package dialect

import "github.com/alg2go/alg2go/internal/syntax/token"

// The French keywords of jff-algol.
var _ = register(&Dialect{
	Name:       "french",
	Rank:       45,
	Stroppings: []Stropping{BareAnyCase},
	Needs:      []string{"DEBUT", "DÉBUT"},
	Symbols:    jff.Symbols,
	Words:      jff.Words.With(Symbols{"et": token.And, "ou": token.Or, "non": token.Not}),
	Translations: map[string]string{
		"debut": "begin", "début": "begin", "fin": "end", "commentaire": "comment", "si": "if", "alors": "then", "sinon": "else",
		"pour": "for", "pas": "step", "jusqua": "until", "tantque": "while", "faire": "do", "allera": "goto",
		"entier": "integer", "reel": "real", "booleen": "boolean", "tableau": "array", "etiquette": "label", "valeur": "value",
	},
	Exponents:  jff.Exponents,
	FinalPoint: true,
	Quotes:     jff.Quotes,
	Habits:     jff.Habits,
	Liberties:  jff.Liberties,
	Library: append([]Procedure{
		{Heading: "integer SIGNE(real)", Go: "Sign"},
		{Heading: "real RAC2(real)", Go: "Sqrt"},
	}, jff.Library...),
})
