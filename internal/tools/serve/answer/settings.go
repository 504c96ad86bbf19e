package answer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
)

// Settings are the flags that the page has.
type Settings struct {
	Dialect  string `json:"dialect"`
	Report   string `json:"report"`
	Pass     string `json:"pass"`
	Arrays   string `json:"arrays"`
	Scope    string `json:"scope"`
	CopyBack string `json:"copy_back"`
	Locate   string `json:"locate"`
	Override bool   `json:"override"`
	Tuned    bool   `json:"tuned"`
}

func settingsOf(o frontend.Options) Settings {
	return Settings{
		Dialect: o.Dialect, Report: o.Report, Pass: o.Pass, Arrays: cmp.Or(o.Arrays, "direct"),
		Scope: o.Scope, CopyBack: o.CopyBack, Locate: o.Locate, Override: o.Override,
	}
}

func (s Settings) apply(o frontend.Options) frontend.Options {
	o.Dialect, o.Report, o.Pass, o.Arrays = s.Dialect, s.Report, s.Pass, s.Arrays
	o.Scope, o.CopyBack, o.Locate, o.Override = s.Scope, s.CopyBack, s.Locate, s.Override
	return o
}

// A Choice is an entry of a picker.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// choices fills the pickers from the compiler's own tables.
func choices() map[string][]Choice {
	same := func(value string) string { return value }
	return map[string][]Choice{
		"dialect": labelled(slices.Concat(ast.NotationNames, dialect.Names()), dialectLabel),
		"report":  labelled([]string{"modified", "revised"}, same),
		"pass":    labelled(append([]string{ast.PassAlgol}, ast.PassNames...), passLabel),
		"arrays":  labelled([]string{"direct", "indirect"}, same),
		"scope":   variant(ast.ScopeNames), "copy_back": variant(ast.CopyBackNames), "locate": variant(ast.LocateNames),
	}
}

func labelled(values []string, label func(string) string) (list []Choice) {
	for _, value := range values {
		list = append(list, Choice{value, label(value)})
	}
	return list
}

// variant gives the default no value, since a comparison varies only what has not been chosen.
func variant(values []string) []Choice {
	list := labelled(values, strings.NewReplacer("-to-", " to ", "-", ", ").Replace)
	list[0].Value = ""
	return list
}

func dialectLabel(name string) string {
	return cmp.Or(map[string]string{"pascal": "Pascal", "c": "C", "pseudo": "Pseudo-code"}[name], "Algol 60, "+name)
}

// passLabel names the two calls by name as a comparison does.
func passLabel(pass string) string {
	return cmp.Or(map[string]string{ast.PassAlgol: "name", "name": "name (fresh cell)"}[pass], pass)
}
