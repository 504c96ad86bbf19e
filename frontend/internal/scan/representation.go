package scan

import (
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// A Representation is one way to read a text: a dialect, with its keywords marked in one of its ways.
type Representation struct {
	*dialect.Dialect
	Stropping dialect.Stropping
	// FoldsCase is set if standard procedures may be written in either case.
	FoldsCase bool
}

// PlainWith is the plain representation with the library of d.
func PlainWith(d *dialect.Dialect) Representation {
	mixed := *dialect.Plain
	mixed.Name, mixed.Library, mixed.Prelude, mixed.Revised, mixed.Liberties = d.Name, d.Library, d.Prelude, d.Revised, d.Liberties
	mixed.Lacks = d.Lacks
	if _, ok := d.Words["mod"]; ok {
		mixed.Words = mixed.Words.With(d.Words)
	}
	return Representation{Dialect: &mixed, Stropping: dialect.Bare, FoldsCase: true}
}

// Folded gives the form in which the name of a standard procedure is compared.
func (n Representation) Folded(name string) string {
	if n.FoldsCase {
		return strings.ToLower(name)
	}
	return name
}

// Spelling gives the form of a bare word in which it is looked up.
func (n Representation) Spelling(word string) string {
	if strings.HasPrefix(word, boldLetterPrefix) {
		word = strings.Map(fromBold, word)
	}
	if n.Stropping != dialect.Bare || word == "Boolean" {
		word = strings.ToLower(word)
	}
	if english, ok := n.Translations[word]; ok {
		return english
	}
	return word
}

// boldLetterPrefix starts Unicode's mathematical bold letters, in which web pages set keywords.
const boldLetterPrefix = "\xf0\x9d\x90"

func fromBold(r rune) rune {
	switch {
	case '𝐀' <= r && r <= '𝐙':
		return r - '𝐀' + 'A'
	case '𝐚' <= r && r <= '𝐳':
		return r - '𝐚' + 'a'
	}
	return r
}
