package scan

import (
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Keywords lists the keywords, in the case and with the marks of one that a text holds.
func (n Representation) Keywords(sample string) (list []ast.Keyword) {
	words := map[string]bool{}
	for word := range softWords {
		words[word] = true
	}
	for word := range token.Keywords {
		words[word] = true
	}
	for word := range n.Words {
		words[word] = true
	}
	for own, english := range n.Translations {
		words[own] = true
		delete(words, english)
	}
	for _, word := range slices.Sorted(maps.Keys(words)) {
		list = append(list, ast.Keyword{Plain: word, Written: n.marked(word, sample)})
	}
	return list
}

func (n Representation) marked(word, sample string) string {
	if sample != "" && sample == strings.ToUpper(sample) && n.Stropping != dialect.Bare {
		word = strings.ToUpper(word)
	} else if word == "boolean" && n.Stropping == dialect.Bare {
		word = "Boolean"
	}
	letters := strings.Split(word, "")
	switch n.Stropping {
	case dialect.Apostrophes:
		return "'" + word + "'"
	case dialect.Quotes:
		return `"` + word + `"`
	case dialect.Underlined:
		return strings.Join(letters, underline) + underline
	case dialect.Underscores:
		if strings.Count(sample, "_") == 1 {
			return "_" + word
		}
		return "_" + strings.Join(letters, "_")
	}
	return word
}
