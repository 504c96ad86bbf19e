package frontend

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A notation is one way to read a text.
type notation struct {
	*dialect.Dialect
	stropping dialect.Stropping
	// foldsCase is set if standard procedures may be written in either case.
	foldsCase bool
	// guessed is set if the keywords do not point to the dialect, so that only the text's names can.
	guessed bool
	reason  string
}

func (n notation) revised(opts Options) bool {
	return opts.Report == "revised" || opts.Report == "" && n.Revised
}

// notations lists the ways in which the text might be read, the likeliest first.
func (t *text) notations(opts Options) []notation {
	if n, ok := pragma(t.stripped); ok && opts.Dialect == "" {
		return []notation{n}
	}
	stropping := detectStropping(t.stripped)
	// Bare keywords may change their case after the first, and the first may be a word of a title.
	other, bare := map[dialect.Stropping]dialect.Stropping{dialect.Bare: dialect.BareAnyCase, dialect.BareAnyCase: dialect.Bare}[stropping]
	if d := dialect.Named(opts.Dialect); d != nil {
		list := []notation{{Dialect: d, stropping: stropping, foldsCase: stropping != dialect.Bare, reason: "from --dialect"}}
		if bare {
			list = append(list, plainWith(d, list[0].reason), notation{Dialect: d, stropping: other, foldsCase: true, reason: list[0].reason})
		}
		return list
	}
	list := t.notationsWith(stropping)
	if bare {
		for _, n := range t.notationsWith(other) {
			// Otherwise an undeclared pi or sum in a lower-case program would be found in some library.
			n.foldsCase = n.foldsCase && n.Dialect == dialect.Plain
			list = append(list, n)
		}
	}
	return list
}

// notationsWith puts first the dialects that have left a clue, and next those for which the stropping is the usual one.
func (t *text) notationsWith(s dialect.Stropping) []notation {
	var clued, usual, others []notation
	for _, d := range dialect.All() {
		if !slices.Contains(d.Stroppings, s) || d.Needs != nil && t.firstHeld(d.Needs) == "" {
			continue
		}
		n := notation{Dialect: d, stropping: s, foldsCase: s != dialect.Bare, reason: "the default for such keywords"}
		switch clue := t.firstHeld(d.Clues); {
		case clue != "":
			n.reason = "because the file holds " + clue
			clued = append(clued, n)
		case d.Stroppings[0] == s:
			n.guessed = s <= dialect.BareAnyCase
			usual = append(usual, n)
		default:
			n.guessed = slices.Contains(dialect.Plain.Stroppings, s)
			others = append(others, n)
		}
	}
	return slices.Concat(clued, usual, others)
}

// firstHeld gives the first of some texts that the file holds, or "".
func (t *text) firstHeld(texts []string) string {
	for _, text := range texts {
		if strings.Contains(t.file.Text, text) {
			return text
		}
	}
	return ""
}

// confirmed takes from a guessed dialect its liberties and its Report, unless the text uses its library.
// They would let a wrong plain program pass.
func (n notation) confirmed(symbols []symbol, opts Options) notation {
	strict := *n.Dialect
	strict.Liberties = dialect.Liberties{}
	switch {
	case n.guessed && (n.Revised || n.Liberties != strict.Liberties) && !n.usesOwnLibrary(symbols):
		strict.Revised = false
	case !opts.Strict:
		return n
	}
	n.Dialect = &strict
	return n
}

// ownNames gives the folded names of the dialect's own procedures.
func (n notation) ownNames() map[string]bool {
	own := map[string]bool{}
	for _, p := range n.Library {
		own[n.folded(p.Name())] = true
	}
	for _, name := range preludeOf(n).names {
		own[n.folded(name)] = true
	}
	return own
}

// usesOwnLibrary looks for an undeclared name that is in the dialect's library but not in the plain one.
func (n notation) usesOwnLibrary(symbols []symbol) bool {
	own, declared := n.ownNames(), declaredNames(symbols)
	for _, p := range dialect.Plain.Procedures() {
		delete(own, n.folded(p.Name()))
	}
	return slices.ContainsFunc(symbols, func(s symbol) bool { return s.kind == token.Name && own[n.folded(s.text)] && !declared[s.text] })
}

// mayMend reports whether the notation could do better than a reading. If that has no error of syntax,
// it must know a word at one of the other errors.
func (n notation) mayMend(r *reading) bool {
	if r.syntax.Errors() > 0 {
		return true
	}
	known := n.ownNames()
	for _, p := range n.Procedures() {
		known[n.folded(p.Name())] = true
	}
	for _, d := range r.diags {
		if d.Warning != "" || d.Pos.File != r.program.File {
			continue
		}
		s := r.symbolsFrom(d.Pos.Offset)[0]
		for _, word := range append(strings.FieldsFunc(d.Pos.File.Text[s.start:s.end], isBlank), s.text) {
			if known[n.folded(word)] || n.Words[n.spelling(word)] != 0 || token.Keywords[n.spelling(word)] != 0 {
				return true
			}
		}
	}
	return false
}

func (n notation) folded(name string) string {
	if n.foldsCase {
		return strings.ToLower(name)
	}
	return name
}

var pragmaPattern = regexp.MustCompile(`\A\s*comment alg2go: library (\w+), (modified|revised) report;`)

// pragma reads the comment with which "alg2go fmt" records a program's library and Report.
func pragma(text string) (notation, bool) {
	m := pragmaPattern.FindStringSubmatch(text)
	if m == nil || dialect.Named(m[1]) == nil {
		return notation{}, false
	}
	n := plainWith(dialect.Named(m[1]), "from the first comment")
	n.Revised = m[2] == "revised"
	return n, true
}

// plainWith is the plain representation with the library of d.
func plainWith(d *dialect.Dialect, reason string) notation {
	mixed := *dialect.Plain
	mixed.Name, mixed.Library, mixed.Prelude, mixed.Revised, mixed.Liberties = d.Name, d.Library, d.Prelude, d.Revised, d.Liberties
	if _, ok := d.Words["mod"]; ok {
		mixed.Words = d.Words
	}
	return notation{Dialect: &mixed, stropping: dialect.Bare, foldsCase: true, reason: reason}
}

// openers matches a keyword that may open a file, with one group for each stropping, in their order.
const openers = `(?:(\b(?:begin|comment|procedure)\b)|(\b(?i:begin|comment|procedure)\b)|('(?i:begin|comment|procedure)')|` +
	`("(?i:begin|comment|procedure)")|((?i:b\x{332}e\x{332}g|c\x{332}o\x{332}m|p\x{332}r\x{332}o))|((?i:_b_?e_?g|_c_?o_?m|_p_?r_?o)))`

var (
	openerAtLineStart = regexp.MustCompile(`(?m)^[\t\pZ]*(?:\w+ *: *)*(?:\S*(?i:r\S?e\S?a\S?l|i\S?n\S?t\S?e\S?g\S?e\S?r|b\S?o\S?o\S?l\S?e\S?a\S?n)\S? *)?` + openers)
	openerAnywhere    = regexp.MustCompile(openers)
)

// detectStropping looks at the first keyword, and prefers one that starts a line to a word in a title.
func detectStropping(text string) dialect.Stropping {
	first, found := firstOpener(text, openerAtLineStart)
	if !found {
		first, _ = firstOpener(text, openerAnywhere)
	}
	// A title such as "Procedure test" ends without a semicolon before the marked keyword.
	if title, rest, _ := strings.Cut(strings.TrimLeftFunc(text, isBlank), "\n"); first == dialect.BareAnyCase && !strings.Contains(title, ";") {
		line, _, _ := strings.Cut(strings.TrimLeftFunc(rest, isBlank), "\n")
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
