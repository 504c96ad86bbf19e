package dialect

import (
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Combine makes the dialect of a text that has the symbols of one dialect and calls the library of another.
// What is inside a string is the library's business, so its layout is kept whatever the brackets.
func Combine(symbols, library *Dialect) *Dialect {
	if symbols == library {
		return library
	}
	d := *library
	d.Symbols, d.Words, d.Translations = symbols.Symbols, library.Words.With(symbols.Words), symbols.Translations
	d.Exponents, d.FinalPoint, d.Quotes = symbols.Exponents, symbols.FinalPoint, nil
	if d.Constant == nil {
		d.Constant = symbols.Constant
	}
	for _, q := range symbols.Quotes {
		d.Quotes = append(d.Quotes, library.quoteLike(q))
	}
	return &d
}

func (d *Dialect) quoteLike(q Quote) Quote {
	if at := slices.IndexFunc(d.Quotes, func(own Quote) bool { return own.Open == q.Open }); at >= 0 {
		return d.Quotes[at]
	}
	own := d.Quotes[0]
	q.Decode = own.Decode
	if q.Nests && own.Nests {
		inner := strings.NewReplacer(q.Open, own.Open, q.Close, own.Close)
		q.Decode = func(text string) string { return own.Decoded(inner.Replace(text)) }
	}
	return q
}

// Decoded gives the string for the text between the brackets.
func (q Quote) Decoded(text string) string {
	if q.Decode == nil {
		return text
	}
	return q.Decode(text)
}

// lostUnderlines matches a string of the KDF9 whose brackets were copied without their underlines.
var lostUnderlines = pattern(`(?i)(?:text *\((?:\w+ *,)?|(?:format|layout) *\()\s*\[[^\x{332}]`)

// MixedName is that of the symbols that Mixtures gives.
const MixedName = "mixed"

// Mixtures gives tables with the spellings of all dialects, for a text that has been marked anew or typed from
// several sources. They differ in what # and & mean after a digit.
func Mixtures(text string, s Stropping) []*Dialect {
	mixed := Dialect{
		Name: MixedName,
		Symbols: x1.Symbols.With(cardSymbols).With(Symbols{
			"#": token.NotEqual, "±": token.NotEqual, `\=`: token.NotEqual, "^=": token.NotEqual, "/=": token.NotEqual, "~=": token.NotEqual,
			"|^": token.Power, "⭡": token.Power, "'/'": token.Div, "//": token.Div, `/\`: token.And, `\/`: token.Or, "←": token.Assign,
		}),
		Words:  operatorWords.With(shortRelations).With(Symbols{"up": token.Power, "imp": token.Implies}),
		Quotes: slices.Concat([]Quote{graveString, braces, kdf9Brackets, {Open: "[\u0332", Close: "]\u0332", Nests: true}}, curlyStrings, ibm.Quotes, []Quote{x1Brackets, {Open: "«", Close: "»", Nests: true}}),
	}
	guillemets := Quote{Open: "‹", Close: ">", Nests: true}
	if strings.Contains(text, "›") {
		guillemets.Close = "›"
	}
	mixed.Quotes = append(mixed.Quotes, guillemets, Quote{Open: "≮", Close: "≯", Nests: true})
	if lostUnderlines().MatchString(text) {
		mixed.Quotes = append(mixed.Quotes, Quote{Open: "[", Close: "]", Nests: true, OnlyActual: true})
	}
	if s != Quotes {
		mixed.Quotes = append(mixed.Quotes, cString)
	}
	if s <= BareAnyCase {
		// Here these are likelier to be another language's than another machine's.
		delete(mixed.Symbols, "//")
		delete(mixed.Words, "up")
	} else {
		mixed.Quotes = append(mixed.Quotes, Quote{Open: "<", Close: ">", Nests: true, OnlyActual: true})
	}
	var all []*Dialect
	for _, doubtful := range [][]string{{"#", "&"}, {"&"}, {"#"}, {}} {
		variant := mixed
		variant.Exponents = []string{"⏨", "₁₀", "@", "º", "~", "'10'", "e", "E"}
		for _, mark := range doubtful {
			if strings.Contains(text, mark) {
				variant.Exponents = append(variant.Exponents, mark)
			}
		}
		if !slices.ContainsFunc(all, func(d *Dialect) bool { return slices.Equal(d.Exponents, variant.Exponents) }) {
			all = append(all, &variant)
		}
	}
	return all
}
