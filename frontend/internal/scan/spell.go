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
	words := maps.Clone(token.Keywords)
	maps.Copy(words, n.Words)
	maps.Copy(words, n.Reserved)
	for word := range softWords {
		words[word] = token.Name
	}
	for own, english := range n.Translations {
		words[own] = token.Keywords[english]
		delete(words, english)
	}
	for _, word := range slices.Sorted(maps.Keys(words)) {
		list = append(list, ast.Keyword{Kind: words[word], Plain: word, Written: n.marked(word, sample)})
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
	case dialect.Underlined:
		return strings.Join(letters, underline) + underline
	case dialect.Underscores:
		if strings.Count(sample, "_") == 1 {
			return "_" + word
		}
		return "_" + strings.Join(letters, "_")
	}
	before, after := n.Stropping.Marks()
	return before + word + after
}
