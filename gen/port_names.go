package gen

import (
	"go/types"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/ir"
)

// A port has the author's names in Go's mixed caps: ROW SUMS is rowSums, or RowSums if it is exported.

const (
	carriedName = "algol"
	outName     = "out"
)

// helperNames gives, for some helpers, the further names that come with them.
var helperNames = map[string][]string{
	"readInt": {"in", "readWord", "readFloat"}, "readFloat": {"in", "readWord"}, "newCube": {"newMatrix"}, "cloneCube": {"cloneMatrix"},
}

// synonyms take the place of some words that Go has its own use for.
var synonyms = map[string]string{
	"type": "kind", "func": "fn", "range": "span", "len": "length", "map": "mapping", "select": "selected", "default": "fallback",
	"case": "choice", "var": "variable", "const": "constant", "return": "finish", "break": "leave", "continue": "proceed",
	"new": "fresh", "copy": "duplicate", "error": "errorVal", "string": "text", "print": "show", "println": "showLine", "main": "run",
	"init": "initialize", "close": "closing", "clear": "reset", "delete": "remove", "make": "build", "append": "add", "go": "start",
	"in": "input", "out": "output",
}

func mixedCaps(name string) string {
	var b strings.Builder
	for i, word := range strings.FieldsFunc(name, func(r rune) bool { return r == ' ' || r == '_' }) {
		if word == strings.ToUpper(word) {
			word = strings.ToLower(word)
		} else if capitals := strings.IndexFunc(word, unicode.IsLower); i == 0 && capitals > 1 {
			// The XActual that lower makes of X, and Fx.
			_, size := utf8.DecodeLastRuneInString(word[:capitals])
			word = strings.ToLower(word[:capitals-size]) + word[capitals-size:]
		}
		first, size := utf8.DecodeRuneInString(word)
		if i == 0 {
			first = unicode.ToLower(first)
		} else {
			first = unicode.ToUpper(first)
		}
		b.WriteString(string(first) + word[size:])
	}
	if first, _ := utf8.DecodeRuneInString(b.String()); !unicode.IsLetter(first) || b.Len() == 0 {
		return "x" + b.String()
	}
	return b.String()
}

func choosePortedNames(g *generator) *names {
	p, n := g.program, newNames()
	n.spell = g.spellings(p.Main)
	n.avoid = func(name string) string {
		if synonym := synonyms[name]; synonym != "" && !n.reserved[synonym] {
			return synonym
		}
		return name + "Val"
	}
	for _, name := range g.portReserved() {
		n.reserved[name] = true
	}
	for _, f := range p.Roots() {
		n.survey(f, false)
	}
	n.scope = &scope{end: n.number + 1}
	g.nameTopLevel(n)
	n.number = 0
	for _, f := range p.Roots() {
		// An invented name need only keep clear of those near it.
		clear(n.authors)
		n.spell = g.spellings(f)
		f.EachFunc(func(inner *ir.Func) { inner.EachVar(func(v *ir.Var) { n.note(v.Name, v.Invented) }) })
		n.function(f)
	}
	return n
}

// spellings keeps the capital of a name that only its case tells from another, as a matrix A from an element a.
func (g *generator) spellings(root *ir.Func) func(string) string {
	written := map[string]bool{}
	note := func(v *ir.Var) { written[v.Name] = written[v.Name] || !v.Invented }
	root.EachFunc(func(f *ir.Func) { f.EachVar(note) })
	for _, v := range g.statics {
		if v.Within == "" {
			note(v)
		}
	}
	return func(name string) string {
		spelt := mixedCaps(name)
		if spelt != name && written[spelt] && written[name] && strings.EqualFold(spelt, name) {
			return name
		}
		return spelt
	}
}

// portReserved lists the names that no variable may hide.
func (g *generator) portReserved() []string {
	reserved := slices.DeleteFunc(types.Universe.Names(), func(name string) bool {
		return slices.Contains([]string{"real", "imag", "cap", "complex", "iota"}, name)
	})
	reserved = append(reserved, "main", "init", "math", "fmt", "errors", "slices", "utf8", "debug", carriedName)
	for name, used := range g.port.Helpers {
		if used {
			reserved = append(append(reserved, name), helperNames[name]...)
		}
	}
	if g.port.usesEnv {
		reserved = append(reserved, envName)
	}
	if len(g.port.failures) > 0 {
		reserved = append(reserved, errName)
	}
	return reserved
}

// supportImports are the packages that the file of helpers, or a test, may import: no package-level name may be one.
var supportImports = []string{"bufio", "bytes", "exec", "filepath", "io", "log", "os", "strconv", "strings", "testing", "unicode"}

func (g *generator) nameTopLevel(n *names) {
	p, port := g.program, g.port
	n.of[p.Main], port.procedures = "main", map[string]string{}
	for _, f := range p.Funcs {
		if f.External && slices.Contains(g.Reserved, f.Name) {
			n.declare(f, f.Name, false)
		}
	}
	n.hold(slices.Concat(g.Reserved, supportImports))
	// What is nested in the source is named after its procedure, where that is needed to place it.
	nested := func(name, within string) string {
		if within != "" && (p.Package || !n.free(n.spell(name))) {
			name = within + " " + name
		}
		return mixedCaps(name)
	}
	for _, outermost := range []bool{true, false} {
		for _, f := range p.Funcs {
			switch {
			case (f.Within == "") != outermost || n.of[f] != "":
				continue
			case f.Interface != nil && p.Package:
				n.declare(f, exportedName(mixedCaps(f.Name)), false)
			default:
				n.declare(f, nested(f.Name, f.Within), false)
			}
			if outermost {
				port.procedures[keyOf(f.Name)] = n.of[f]
			}
		}
	}
	for _, v := range g.statics {
		name := n.spell(v.Name)
		if v.Within != "" {
			name = nested(v.Name, v.Within)
		}
		n.declare(v, name, v.Invented)
	}
	for _, failure := range port.failures {
		name := mixedCaps("err " + failure.Label)
		if owner := failure.Funcs[0]; !n.free(name) && owner != p.Main {
			name = mixedCaps("err " + owner.Name + " " + failure.Label)
		}
		if p.Package && failure.Formal && slices.ContainsFunc(failure.Funcs, func(f *ir.Func) bool { return f.Interface != nil }) {
			name = exportedName(name)
		}
		n.declare(failure, name, true)
		// No local may hide it.
		n.reserved[n.of[failure]] = true
	}
}

func keyOf(name string) string { return strings.ToUpper(strings.ReplaceAll(name, " ", "")) }
