package scan

import (
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
)

// WrittenWords gives a name as the words in which it stands at an offset. Blanks in a name do not
// count, so a missing semicolon or an unknown keyword makes one name of two.
func WrittenWords(text string, offset int, name string) (words []string) {
	for rest := text[offset:]; name != ""; {
		rest = strings.TrimLeftFunc(rest, decode.IsBlank)
		word := rest[:min(len(rest), len(name))]
		if blank := strings.IndexFunc(word, decode.IsBlank); blank >= 0 {
			word = word[:blank]
		}
		if word == "" || !strings.EqualFold(word, name[:len(word)]) {
			return append(words, name)
		}
		words, name, rest = append(words, name[:len(word)]), name[len(word):], rest[len(word):]
	}
	return words
}

// SplitName parts the name that stands at an offset at its first blank. The word is in lower case.
func SplitName(text string, offset int, name string) (word, rest string) {
	written := text[offset:min(len(text), offset+len(name))]
	if blank := strings.IndexFunc(written, decode.IsBlank); blank > 0 {
		return strings.ToLower(name[:blank]), name[blank:]
	}
	return strings.ToLower(name), ""
}
