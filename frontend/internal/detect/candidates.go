package detect

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/decode"
	"github.com/alg2go/alg2go/frontend/internal/link"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A candidate is a way in which a text might be read.
type candidate struct {
	scan.Representation
	// guessed is set if the keywords do not point to the dialect, so that only the text's names can.
	guessed bool
	reason  string
}

func newCandidate(d *dialect.Dialect, s dialect.Stropping, reason string) candidate {
	return candidate{Representation: scan.Representation{Dialect: d, Stropping: s, FoldsCase: s != dialect.Bare}, reason: reason}
}

// candidates lists the ways in which the text might be read, the likeliest first.
func (t *detector) candidates() []candidate {
	if n, ok := pragma(t.Stripped); ok && t.opts.Dialect == "" {
		return []candidate{n}
	}
	stropping := t.Stropping()
	// Bare keywords may change their case after the first, and the first may be a word of a title.
	other, bare := map[dialect.Stropping]dialect.Stropping{dialect.Bare: dialect.BareAnyCase, dialect.BareAnyCase: dialect.Bare}[stropping]
	if d := dialect.Named(t.opts.Dialect); d != nil {
		const reason = "from --dialect"
		list := []candidate{newCandidate(d, stropping, reason)}
		if bare {
			n := newCandidate(d, other, reason)
			n.FoldsCase = true
			list = append(list, candidate{Representation: scan.PlainWith(d), reason: reason}, n)
		}
		return list
	}
	list := t.candidatesWith(stropping)
	if bare {
		for _, n := range t.candidatesWith(other) {
			// Otherwise an undeclared pi or sum in a lower-case program would be found in some library.
			n.FoldsCase = n.FoldsCase && n.Dialect == dialect.Plain
			list = append(list, n)
		}
	}
	return list
}

// candidatesWith puts first the dialects that have left a clue, and next those for which the stropping is the usual one.
func (t *detector) candidatesWith(s dialect.Stropping) []candidate {
	var clued, usual, others []candidate
	for _, d := range dialect.All() {
		if !slices.Contains(d.Stroppings, s) || d.Needs != nil && t.firstHeld(d.Needs) == "" {
			continue
		}
		n := newCandidate(d, s, "the default for such keywords")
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
func (t *detector) firstHeld(texts []string) string {
	for _, text := range texts {
		if strings.Contains(t.File.Text, text) {
			return text
		}
	}
	return ""
}

// confirmed takes from a guessed dialect its liberties and its Report, unless the text uses its library.
// They would let a wrong plain program pass.
func (n candidate) confirmed(symbols []scan.Symbol, opts Options) candidate {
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
func (n candidate) ownNames() map[string]bool {
	own := map[string]bool{}
	for _, p := range n.Library {
		own[n.Folded(p.Name())] = true
	}
	for _, name := range link.Prelude(n.Dialect).Names() {
		own[n.Folded(name)] = true
	}
	return own
}

// usesOwnLibrary looks for an undeclared name that is in the dialect's library but not in the plain one.
func (n candidate) usesOwnLibrary(symbols []scan.Symbol) bool {
	own, declared := n.ownNames(), scan.DeclaredNames(symbols)
	for _, p := range dialect.Plain.Procedures() {
		delete(own, n.Folded(p.Name()))
	}
	return slices.ContainsFunc(symbols, func(s scan.Symbol) bool { return s.Kind == token.Name && own[n.Folded(s.Text)] && !declared[s.Text] })
}

// mayMend reports whether the candidate could do better than a reading. If that has no error of syntax,
// it must know a word at one of the other errors.
func (n candidate) mayMend(r *Reading) bool {
	if r.Syntax.Errors() > 0 {
		return true
	}
	known := n.ownNames()
	for _, p := range n.Procedures() {
		known[n.Folded(p.Name())] = true
	}
	for _, d := range r.Diagnostics {
		if d.Warning != "" || d.Pos.File != r.Program.File {
			continue
		}
		s := r.symbolsFrom(d.Pos.Offset)[0]
		for _, word := range append(strings.FieldsFunc(d.Pos.File.Text[s.Start:s.End], decode.IsBlank), s.Text) {
			if known[n.Folded(word)] || n.Words[n.Spelling(word)] != 0 || token.Keywords[n.Spelling(word)] != 0 {
				return true
			}
		}
	}
	return false
}

var pragmaPattern = regexp.MustCompile(`\A\s*comment alg2go: library (\w+), (modified|revised) report;`)

// pragma reads the comment with which "alg2go fmt" records a program's library and Report.
func pragma(text string) (candidate, bool) {
	m := pragmaPattern.FindStringSubmatch(text)
	if m == nil || dialect.Named(m[1]) == nil {
		return candidate{}, false
	}
	n := candidate{Representation: scan.PlainWith(dialect.Named(m[1])), reason: "from the first comment"}
	n.Revised = m[2] == "revised"
	return n, true
}
