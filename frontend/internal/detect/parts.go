package detect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// How keywords are marked, which symbols are used and which library is called are separate findings. A text that
// fits no dialect as a whole is read by parts: the library is found from its undeclared names, and then the symbols
// with that library. So the readings are as many as the tables and a few more, never their product.

// mostLibraries bounds those that are tried with the symbols that fit.
const mostLibraries = 3

// byParts gives a better reading than the best of the whole dialects, or that one.
func (t *detector) byParts(whole *Reading) *Reading {
	if _, formatted := pragma(t.Stripped); formatted || whole.overLimit() {
		return whole
	}
	marks := whole.Stropping
	mixtures := dialect.Mixtures(t.Stripped, marks)
	symbols := whole.symbols
	if whole.Syntax.Errors() > 0 {
		symbols, _ = scan.Program(t.Text, scan.Representation{Dialect: mixtures[0], Stropping: marks})
	}
	libraries := t.librariesFor(symbols, whole)
	var found *Reading
	var table *dialect.Dialect
	for _, d := range t.tables(whole, libraries[0], mixtures) {
		// A mixture may differ from the symbols that fit in what a sign means, which only the types show.
		if found != nil && (found.Diagnostics.Errors() == 0 || found.Syntax.Errors() == 0 && d.Name != dialect.MixedName) {
			break
		}
		if r := t.try(t.combined(d, libraries[0], whole)); found == nil || r.fitsBetter(found) {
			found, table = r, d
		}
	}
	for _, library := range libraries[1:] {
		if found == nil || found.Diagnostics.Errors() == 0 || found.Syntax.Errors() > 0 {
			break
		}
		if r := t.try(t.combined(table, library, whole)); r.fitsBetter(found) {
			found = r
		}
	}
	// Errors are reported in a mixture only if it is plainly not a slip in a dialect that the text has shown.
	if found != nil && (found.Diagnostics.Errors() == 0 || marks > dialect.BareAnyCase && !whole.signed && found.fitsBetter(whole)) {
		return found
	}
	return whole
}

// withCapitals gives a valid reading in which only capitals make a keyword, if a keyword in lower case spoilt the given one.
func (t *detector) withCapitals(bare *Reading) *Reading {
	at := bare.firstSyntaxError()
	if bare.Stropping != dialect.BareAnyCase || at >= len(t.Stripped) || !unicode.IsLower(rune(t.Stripped[at])) ||
		bare.symbolsFrom(at)[0].Kind < token.Begin || !strings.Contains(t.Stripped, "BEGIN") {
		return bare
	}
	n := bare.candidate
	n.Stropping, n.FoldsCase = dialect.Capitals, true
	r := t.try(n)
	if r.Diagnostics.Errors() > 0 {
		r = t.byParts(r)
	}
	if r.Diagnostics.Errors() > 0 {
		return bare
	}
	return r
}

// tables lists the symbols to try with a library, the likeliest first.
func (t *detector) tables(whole *Reading, library *dialect.Dialect, mixtures []*dialect.Dialect) []*dialect.Dialect {
	fits, bare := whole.Syntax.Errors() == 0, whole.Stropping <= dialect.BareAnyCase
	switch {
	case fits && bare && library.Name == whole.Name:
		return nil
	case fits && bare:
		return []*dialect.Dialect{whole.Dialect}
	case fits:
		return slices.Concat([]*dialect.Dialect{whole.Dialect}, mixtures)
	case bare && library.Name != whole.Name && t.match(library.Sign, whole.Stropping) != "":
		return slices.Concat([]*dialect.Dialect{library}, mixtures)
	case bare:
		return mixtures
	}
	return slices.Concat([]*dialect.Dialect{library}, mixtures, dialect.All())
}

func (t *detector) combined(symbols, library *dialect.Dialect, whole *Reading) candidate {
	d := *dialect.Combine(symbols, library)
	if whole.Stropping <= dialect.BareAnyCase {
		// Any text holds a bare begin and end somewhere.
		d.Prose, d.Tape = false, nil
	}
	n := newCandidate(&d, whole.Stropping, "put together from the parts below")
	n.FoldsCase = whole.FoldsCase || library.AnyCase
	n.guessed = whole.Stropping <= dialect.BareAnyCase && t.opts.Dialect == ""
	n.symbolsOf = symbols.Name
	n.symbolsReason = fmt.Sprintf("the first that fit; as %s, %s", whole.Name, firstError(whole.Diagnostics))
	return n
}

// librariesFor ranks the libraries by how many of the undeclared names and unknown keywords each has. The likeliest so far comes first among equals.
func (t *detector) librariesFor(symbols []scan.Symbol, whole *Reading) []*dialect.Dialect {
	formOf := func(d *dialect.Dialect) *dialect.Dialect { return cmp.Or(d.Original, d) }
	own := dialect.Named(whole.Name)
	if t.opts.Dialect != "" {
		return []*dialect.Dialect{formOf(own)}
	}
	if whole.Stropping <= dialect.BareAnyCase && whole.guessed && !whole.usesOwnLibrary(symbols) {
		own = dialect.Plain
	}
	used, unknown, known := undeclaredNames(symbols), t.unknownKeywords(symbols), map[*dialect.Dialect]int{}
	var ranked, borrowers []*dialect.Dialect
	for _, d := range slices.Concat([]*dialect.Dialect{own}, dialect.All()) {
		if _, seen := known[formOf(d)]; seen || d.Stroppings == nil || whole.Stropping <= dialect.BareAnyCase && !t.allows(d, whole.Stropping) {
			continue
		}
		n := t.combined(d, d, whole)
		known[formOf(d)] = len(n.among(used, n.allNames()))
		for word := range unknown {
			if formOf(d).Reserved[word] != token.EOF {
				known[formOf(d)]++
			}
		}
		borrows := !t.allows(d, whole.Stropping) || whole.Stropping > dialect.BareAnyCase && d.Stroppings[0] == dialect.Bare
		if borrows && d != own {
			// Where its names are also another library's, they are likelier to be that one's.
			borrowers = append(borrowers, formOf(d))
			continue
		}
		ranked = append(ranked, formOf(d))
	}
	ranked = append(ranked, borrowers...)
	slices.SortStableFunc(ranked, func(a, b *dialect.Dialect) int { return cmp.Compare(known[b], known[a]) })
	ranked = slices.DeleteFunc(ranked, func(d *dialect.Dialect) bool { return known[d] < known[ranked[0]] })
	return ranked[:min(len(ranked), mostLibraries)]
}

// undeclaredNames lists them in the order of their first use.
func undeclaredNames(symbols []scan.Symbol) (names []string) {
	seen := scan.DeclaredNames(symbols)
	for _, s := range symbols {
		if s.Kind == token.Name && !seen[s.Text] {
			seen[s.Text], names = true, append(names, s.Text)
		}
	}
	return names
}

// unknownKeywords gives the letters, in lower case, of what is marked as a keyword but is none.
func (t *detector) unknownKeywords(symbols []scan.Symbol) map[string]bool {
	words := map[string]bool{}
	for _, s := range symbols {
		if s.Kind == token.Illegal {
			letters := strings.FieldsFunc(t.Stripped[s.Start:s.End], func(r rune) bool { return !unicode.IsLetter(r) })
			words[strings.ToLower(strings.Join(letters, ""))] = true
		}
	}
	return words
}

// among gives the names that a set of folded ones holds.
func (n candidate) among(names []string, set map[string]bool) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !set[n.Folded(name)] })
}

// findings gives the three findings of a reading, each with its reason.
func (r *Reading) findings() []string {
	keywords := "keywords: " + r.Stropping.String()
	if at := slices.IndexFunc(r.symbols, func(s scan.Symbol) bool { return s.Kind >= token.Begin }); at >= 0 {
		keywords += fmt.Sprintf(", like the first keyword, on line %d", r.Program.File.At(r.symbols[at].Start).Line())
	}
	symbols := "symbols: " + r.Name + ", the dialect's own"
	if r.symbolsOf != "" {
		symbols = fmt.Sprintf("symbols: %s, %s", r.symbolsOf, r.symbolsReason)
	}
	const mostNames = 4
	library := "library: " + r.Name + ", though the program calls only standard procedures"
	if names := r.among(undeclaredNames(r.symbols), r.ownNames()); len(names) > 0 {
		library = fmt.Sprintf("library: %s, which has %s", r.Name, strings.Join(names[:min(len(names), mostNames)], ", "))
	}
	return []string{keywords, symbols, library}
}
