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
	// signed is set if the text has a sign of the dialect.
	signed bool
	reason string
	// symbolsOf names the table of symbols, if that was found apart from the library.
	symbolsOf, symbolsReason string
}

func newCandidate(d *dialect.Dialect, s dialect.Stropping, reason string) candidate {
	if s == dialect.BareAnyCase && slices.Contains(d.Stroppings, dialect.Capitals) {
		s = dialect.Capitals
	}
	return candidate{Representation: scan.Representation{Dialect: d, Stropping: s, FoldsCase: s != dialect.Bare || d.AnyCase}, reason: reason}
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
		var list []candidate
		for _, marks := range slices.Concat([]dialect.Stropping{stropping}, t.laterMarks(stropping)) {
			for _, form := range d.Forms() {
				n := newCandidate(form, marks, reason)
				n.signed = t.match(form.Sign, marks) != ""
				if n.signed && marks == stropping {
					list = slices.Insert(list, 0, n)
				} else {
					list = append(list, n)
				}
			}
		}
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
			n.FoldsCase = n.FoldsCase && (n.Dialect == dialect.Plain || n.AnyCase || n.Stropping == dialect.Capitals)
			n.guessed = n.guessed || !n.signed && n.Hint != nil
			list = append(list, n)
		}
	}
	for _, marks := range t.laterMarks(stropping) {
		list = append(list, slices.DeleteFunc(t.candidatesWith(marks), func(n candidate) bool { return !n.Prose || !n.signed })...)
	}
	return list
}

// laterMarks gives the marks of the other begins in the text. What looked like a keyword before them may be prose.
func (t *detector) laterMarks(first dialect.Stropping) (marks []dialect.Stropping) {
	for s, begins := range [][]string{
		dialect.Quotes: {`"BEGIN"`, `"begin"`}, dialect.Underscores: {"_b_e_g_i_n"}, dialect.Exclaimed: {"!begin"}, dialect.Tildes: {"~BEGIN~"},
	} {
		if dialect.Stropping(s) != first && t.firstHeld(begins) != "" {
			marks = append(marks, dialect.Stropping(s))
		}
	}
	return marks
}

// candidatesWith puts first the dialects that have left a sign or a clue, and next those for which the stropping is the usual one.
// Those that would have left a sign come last.
// A text with bare keywords that is valid plain Algol is that, whatever signs it has.
func (t *detector) candidatesWith(s dialect.Stropping) []candidate {
	var signed, clued, usual, others, unsigned []candidate
	for _, d := range dialect.All() {
		for _, form := range d.Forms() {
			n := newCandidate(form, s, "the default for such keywords")
			if !slices.Contains(form.Stroppings, n.Stropping) || !t.allows(form, s) {
				continue
			}
			switch sign, clue := t.match(form.Sign, s), t.firstHeld(form.Clues); {
			case sign != "":
				n.reason, n.signed = "because the file holds "+sign, true
				signed = append(signed, n)
			case clue != "":
				n.reason = "because the file holds " + clue
				clued = append(clued, n)
			case form.Sign != nil || form.Hint != nil:
				n.guessed = s != dialect.BareAnyCase
				unsigned = append(unsigned, n)
			case form.Stroppings[0] == s:
				n.guessed = s <= dialect.BareAnyCase
				usual = append(usual, n)
			default:
				n.guessed = slices.Contains(dialect.Plain.Stroppings, s)
				others = append(others, n)
			}
		}
	}
	list := slices.Concat(signed, clued, usual, others, unsigned)
	if at := slices.IndexFunc(list, func(n candidate) bool { return n.Dialect == dialect.Plain }); s == dialect.BareAnyCase && len(signed) > 0 {
		plain := list[at]
		list = slices.Insert(slices.Delete(list, at, at+1), 0, plain)
	}
	return list
}

// allows reports whether the text has what a dialect needs to be detected.
func (t *detector) allows(d *dialect.Dialect, s dialect.Stropping) bool {
	return (d.Needs == nil || t.firstHeld(d.Needs) != "") && (d.Hint == nil || t.match(d.Hint, s) != "" || t.match(d.Sign, s) != "")
}

// signSample bounds the search in a text with bare keywords, which is most often plain Algol and may be large.
const signSample = 16 << 10

// match gives the text's first match of a pattern, on one line, or "".
func (t *detector) match(pattern dialect.Pattern, s dialect.Stropping) string {
	if pattern == nil {
		return ""
	}
	text := t.File.Text
	if s <= dialect.BareAnyCase && len(text) > 2*signSample {
		text = text[:signSample] + text[len(text)-signSample:]
	}
	const longest = 30
	found := []rune(strings.Join(strings.Fields(pattern().FindString(text)), " "))
	return string(found[max(0, len(found)-longest):])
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
	strict.Liberties = dialect.Liberties{Grammar: n.Grammar, RoundSubscripts: n.RoundSubscripts, RealPowers: n.RealPowers, WholeConstantPowers: n.WholeConstantPowers}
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
	if n.Grammar != nil {
		for name := range n.Lists {
			own[name] = true
		}
	}
	return own
}

// allNames gives the folded names of all that the dialect has, and of what it lacks of its original.
func (n candidate) allNames() map[string]bool {
	known := n.ownNames()
	for _, p := range n.Procedures() {
		known[n.Folded(p.Name())] = true
	}
	for name := range n.Lacks {
		known[name] = true
	}
	return known
}

// usesOwnLibrary looks for an undeclared name that is in the dialect's library but not in the plain one, or for its mod.
func (n candidate) usesOwnLibrary(symbols []scan.Symbol) bool {
	own, declared := n.ownNames(), scan.DeclaredNames(symbols)
	for _, p := range dialect.Plain.Procedures() {
		delete(own, n.Folded(p.Name()))
	}
	return slices.ContainsFunc(symbols, func(s scan.Symbol) bool {
		return s.Kind == token.Mod || s.Kind == token.Name && own[n.Folded(s.Text)] && !declared[s.Text]
	})
}

// mayMend reports whether the candidate could do better than a reading. If that has no error of syntax,
// it must know a word at one of the other errors.
func (n candidate) mayMend(r *Reading) bool {
	if r.Syntax.Errors() > 0 || n.signed {
		return true
	}
	known := n.allNames()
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
	n.Revised, n.symbolsOf, n.symbolsReason = m[2] == "revised", dialect.Plain.Name, n.reason
	return n, true
}

// merelyFits reports whether a reading rests only on words such as read, write and print, which exercises use too:
// in lower case, or without the title that a dialect's programs have.
func (r *Reading) merelyFits() bool {
	untitled := r.Prose && strings.TrimFunc(r.Program.File.Text[:r.symbols[0].Start], decode.IsBlank) == ""
	return r.Hint != nil && r.Stropping <= dialect.BareAnyCase && (r.guessed || untitled && !strings.ContainsAny(r.Program.File.Text, "'£"))
}
