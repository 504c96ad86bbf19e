package printer

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

func (p *printer) name(name string) string {
	if renamed, ok := p.renamed[name]; ok {
		return renamed
	}
	return name
}

// delimiter joins the words between brackets, where the scanner would take some for keywords.
func (p *printer) delimiter(words string) string {
	if p.brackets == 0 || words == "" {
		return words
	}
	words = strings.ReplaceAll(words, " ", "")
	if isKeyword(words) || words == "code" {
		return strings.ToUpper(words)
	}
	return words
}

func isKeyword(name string) bool {
	kind, ok := token.Keywords[name]
	return ok && kind != token.Code || name == token.Boolean.String()
}

func capitalized(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// renames finds new spellings for the names that are keywords in the plain representation.
// A capital comes first, because a library's procedures are found in either case.
func renames(walk func(func(ast.Node) bool)) map[string]string {
	used, codeBodies := map[string]bool{}, false
	walk(func(n ast.Node) bool {
		for _, name := range Names(n) {
			used[name] = true
		}
		proc, ok := n.(*ast.Proc)
		codeBodies = codeBodies || ok && proc.Code
		return !ok || !proc.Linked
	})
	renamed := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(used)) {
		if !isKeyword(name) && (name != "code" || !codeBodies) {
			continue
		}
		fresh := capitalized(name)
		for i := 1; used[fresh] || isKeyword(fresh); i++ {
			fresh = capitalized(name) + strconv.Itoa(i)
		}
		renamed[name], used[fresh] = fresh, true
	}
	return renamed
}

// Names lists the names that are written in a node itself, as against its parts.
func Names(n ast.Node) (names []string) {
	for _, o := range ast.Declared(n) {
		names = append(names, o.Name)
	}
	switch n := n.(type) {
	case *ast.Ident:
		names = append(names, n.Name)
	case *ast.Call:
		for _, a := range n.Args {
			if a.Keyword != nil {
				names = append(names, a.Keyword.Name)
			}
		}
	}
	return names
}
