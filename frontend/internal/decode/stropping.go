package decode

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// openers matches a keyword that may open a file, with one group for each stropping, in their order.
const openers = `(?:(\b(?:begin|comment|procedure)\b)|(\b(?i:begin|comment|procedure)\b)|('(?i:begin|comment|procedure)')|` +
	`("(?i:begin|comment|procedure)")|((?i:b\x{332}e\x{332}g|c\x{332}o\x{332}m|p\x{332}r\x{332}o))|((?i:_b_?e_?g|_c_?o_?m|_p_?r_?o))|` +
	`(!(?:begin|BEGIN)\b)|(~(?i:begin)~)|(%(?:begin|BEGIN)\b)|(\.(?i:begin)\.))`

var (
	openerAtLineStart = regexp.MustCompile(`(?m)^[\t\pZ]*(?:\w+ *: *)*(?:\S*(?i:r\S?e\S?a\S?l|i\S?n\S?t\S?e\S?g\S?e\S?r|b\S?o\S?o\S?l\S?e\S?a\S?n)\S? *)?` + openers)
	openerAnywhere    = regexp.MustCompile(openers)
)

// Stropping says how the keywords are marked.
func (t *Text) Stropping() dialect.Stropping { return detectStropping(t.Stripped) }

// detectStropping looks at the first keyword, and prefers one that starts a line to a word in a title.
func detectStropping(text string) dialect.Stropping {
	first, found := firstOpener(text, openerAtLineStart)
	if !found {
		first, _ = firstOpener(text, openerAnywhere)
	}
	// In other languages a per cent sign opens a comment.
	if first == dialect.Percents && !strings.Contains(text, "%end") && !strings.Contains(text, "%END") {
		return detectStropping(strings.ReplaceAll(text, "%", "% "))
	}
	// A title such as "Procedure test" ends without a semicolon before the marked keyword.
	if title, rest, _ := strings.Cut(strings.TrimLeftFunc(text, IsBlank), "\n"); first == dialect.BareAnyCase && !strings.Contains(title, ";") {
		line, _, _ := strings.Cut(strings.TrimLeftFunc(rest, IsBlank), "\n")
		if second, _ := firstOpener(line, openerAtLineStart); second > first {
			return second
		}
	}
	return first
}

func firstOpener(text string, pattern *regexp.Regexp) (s dialect.Stropping, found bool) {
	m := pattern.FindStringSubmatch(text)
	if m == nil {
		return dialect.Bare, false
	}
	return dialect.Stropping(slices.IndexFunc(m[1:], func(group string) bool { return group != "" })), true
}

var (
	curledBegin    = regexp.MustCompile(`[‘’“”](?i:begin)[‘’“”]`)
	straightQuotes = strings.NewReplacer("‘", "'", "’", "'", "“", `"`, "”", `"`)
)

// straightened undoes the work of a word processor that has curled the quotes around keywords.
func straightened(text string) (straight string, curled bool) {
	if !strings.ContainsAny(text, "’”") || !curledBegin.MatchString(text) {
		return text, false
	}
	straight = straightQuotes.Replace(text)
	s := detectStropping(straight)
	return straight, s == dialect.Apostrophes || s == dialect.Quotes
}
