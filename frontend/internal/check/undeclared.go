package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/hint"
	"github.com/alg2go/alg2go/frontend/internal/scan"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/dialect"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// undeclared reports a name once.
func (c *checker) undeclared(id *ast.Ident) {
	if what := c.env.Lacks[strings.ToLower(id.Name)]; what != "" && c.elsewhere(id) == nil {
		c.diags.Add(code.Unrunnable, id, "%s", dialect.Refusal(what))
		return
	}
	if c.damaged[id.Name] {
		return
	}
	words := scan.WrittenWords(id.Pos.File.Text, id.Pos.Offset, id.Name)
	c.damage(id.Name)
	for s := c.scope; s != nil; s = s.outer {
		if label := s.loopLabels[id.Name]; label != nil {
			c.diags.Add(code.JumpIntoLoop, id, "cannot jump to %s, which is inside a for statement", id.Name).Note(label, "the label is here")
			return
		}
	}
	if id.Name == "inline" {
		c.diags.Add(code.ForeignLanguage, id, "inline C cannot be translated").Suggest("give the procedure the body code, and write it in Go")
		return
	}
	if guess := hint.MeantAsKeyword(words); guess != "" {
		c.damage(strings.Join(words[1:], ""))
		c.diags.Add(code.NotAKeyword, id, "%s is not a keyword of Algol 60", words[0]).Suggest("%s", guess)
		return
	}
	d := c.diags.Add(code.Undeclared, id, "%s is not declared", strings.Join(words, " "))
	if o := c.elsewhere(id); o != nil {
		d.Note(o, "%s is declared here, in another scope", o.Name)
	} else if len(words) > 1 {
		d.Suggest("blanks do not end a name, so this is the one name %s", id.Name)
	} else if guess := hint.ForeignName(id.Name); guess != "" {
		d.Suggest("%s", guess)
	} else {
		c.suggestSpelling(id, d)
	}
}

// damage keeps a name from further errors, once one has shown that its declaration is wrong or missing.
func (c *checker) damage(name string) {
	if c.damaged == nil {
		c.damaged = map[string]bool{}
	}
	c.damaged[name] = true
}

// elsewhere finds a declaration of a name that is out of scope where it is used.
func (c *checker) elsewhere(id *ast.Ident) *ast.Object {
	if c.declared == nil {
		c.declared = map[string]*ast.Object{}
		c.program.Walk(func(n ast.Node) bool {
			for _, o := range ast.Declared(n) {
				c.declared[o.Name] = cmp.Or(c.declared[o.Name], o)
			}
			return true
		})
	}
	if o := c.declared[id.Name]; o != nil && o.Pos.File == id.Pos.File {
		return o
	}
	return nil
}

// maxSpellingChecks bounds the searches for a near name, which are slow.
const maxSpellingChecks = 100

func (c *checker) suggestSpelling(id *ast.Ident, d *source.Diagnostic) {
	c.spellingChecks++
	if c.spellingChecks > maxSpellingChecks {
		return
	}
	var known []string
	for s := c.scope; s != nil; s = s.outer {
		known = append(known, slices.Sorted(maps.Keys(s.Names))...)
	}
	if near := hint.Nearest(id.Name, slices.Concat(known, c.env.StandardNames(), c.libs.Names())); near != "" {
		d.Suggest("did you mean %s?", near).Replace(id, near)
	}
}
