package notation

import (
	"regexp"
	"slices"

	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
)

// foreignLanguages are those in which questions are also set, each with what gives it away.
var foreignLanguages = []struct {
	name string
	sign *regexp.Regexp
	// also must be found too, if it is set.
	also *regexp.Regexp
	// lends is set if questions borrow its syntax for a language that has other modes, which is pseudo-code.
	lends bool
}{
	{name: "Fortran", sign: regexp.MustCompile(`(?im)^[ \t\d]*((print|read) *\* *,|write *\( *[*\d]+ *, *\*|implicit +none\b|(integer|real)\b.*::|common +(/|\w+ *[,(\n]))`)},
	{
		name: "Fortran", sign: regexp.MustCompile(`(?m)^[ \t\d]*SUBROUTINE +\w+`),
		also: regexp.MustCompile(`(?m)^[ \t\d]*(DIMENSION|FORMAT|STOP|RETURN|CONTINUE)\b[^;\n]*$`),
	},
	{
		name: "Ada", sign: regexp.MustCompile(`(?im)^[ \t]*(with +Ada\b|(procedure|function) +\w+ *(\([^()]*\))? *(return +\w+ +)?is[ \t]*$)`),
		also: regexp.MustCompile(`(?i)\bwith +Ada\b|\bput(_line)? *\(|'image\b`), lends: true,
	},
	{name: "Python", sign: lex.PythonHeading, lends: true},
	{name: "Scheme", sign: regexp.MustCompile(`(?m)^[ \t]*\( *(define|lambda|defun|let\*?|letrec) +[(\w]`)},
}

// foreign names the language of a text, if it is one that is not read, with the place that shows it.
func foreign(text string) (name string, offset int, lends bool) {
	for _, language := range foreignLanguages {
		if at := language.sign.FindStringIndex(text); at != nil && (language.also == nil || language.also.MatchString(text)) {
			return language.name, at[0] + slices.IndexFunc([]byte(text[at[0]:]), func(c byte) bool { return c > ' ' }), language.lends
		}
	}
	return "", 0, false
}
