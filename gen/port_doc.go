package gen

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/internal/syntax/manual"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

const subscriptsNote = "Subscripts keep their Algol values: the elements of a slice below its lower bound, such as element 0, are unused."

func (g *generator) packageDoc() []string {
	p := g.program
	origin := "Algol 60 program " + source.Printable(baseName(p.File))
	comments := append(slices.Clone(p.Comments), "This is a port of the "+origin+".")
	if p.Package {
		comments = []string{"Package " + g.Package + " is a port of procedures that were written in Algol 60."}
	}
	wastes := false
	p.EachFunc(func(f *ir.Func) {
		f.EachVar(func(v *ir.Var) { wastes = wastes || v.Type.Kind == ir.KindSlice })
	})
	if wastes || slices.ContainsFunc(g.statics, func(v *ir.Var) bool { return v.Type.Kind == ir.KindSlice }) {
		note := subscriptsNote
		if p.Package {
			note += " So an array a[1:n] is a slice of n+1 elements, and a[1:m, 1:n] is m+1 such slices."
		}
		comments = append(comments, manual.Fill(note, "", ""))
	}
	return g.prose(comments, nil)
}

var (
	wordPattern  = regexp.MustCompile(`[\pL][\pL\pN]*`)
	sentenceEnd  = regexp.MustCompile(`\S[.!?]\s+$`)
	abbreviation = regexp.MustCompile(`\b(I\.E|E\.G|RESP|VIZ|CF|ETC|REF|EQ|PAR|ELT|MAX|MIN|ABS|REL)\.\s+$`)
	article      = regexp.MustCompile(`^A\s+\pL{3}`)
	afterArticle = regexp.MustCompile(`\b(?:THE|AN)\s+(\pL+)\b`)
	quotedWord   = regexp.MustCompile(`"(true|false)"`)
)

// prose writes comments. One in capitals gets small letters, and the Go names of the procedures and the formals of fn.
func (g *generator) prose(comments []string, fn *ir.Func) []string {
	comments = slices.Clone(comments)
	for i, text := range comments {
		comments[i] = g.recased(text, fn)
	}
	return commentLines(comments)
}

func (g *generator) recased(text string, fn *ir.Func) string {
	if strings.ContainsFunc(text, unicode.IsLower) {
		return text
	}
	formals := map[string]string{}
	for i := 0; fn != nil && i < len(fn.Params); i++ {
		formals[keyOf(fn.Params[i].Name)] = g.names.of[fn.Params[i]]
	}
	const shortName = 3
	var b strings.Builder
	copied := 0
	for _, at := range wordPattern.FindAllStringIndex(text, -1) {
		before, word := text[:at[0]], text[at[0]:at[1]]
		b.WriteString(text[copied:at[0]])
		copied = at[1]
		own := fn != nil && keyOf(fn.Name) == word
		named := at[0] == 0 && own || !g.port.nouns[word] && (own || len(word) >= shortName) || strings.HasSuffix(before, "PROCEDURE ")
		switch name, starts := g.port.procedures[word], startsSentence(before); {
		case formals[word] != "" && (word != "A" || !starts || !article.MatchString(text[at[0]:])):
			b.WriteString(formals[word])
		case name != "" && named:
			b.WriteString(name)
		case starts && (len(word) > 1 || article.MatchString(text[at[0]:])):
			b.WriteString(exportedName(strings.ToLower(word)))
		default:
			b.WriteString(strings.ToLower(word))
		}
	}
	return quotedWord.ReplaceAllString(b.String()+text[copied:], "$1")
}

func startsSentence(before string) bool {
	// Only its end matters, and a search of all of it for each word would be slow.
	const enough = 16
	before = before[max(0, len(before)-enough):]
	return before == "" || sentenceEnd.MatchString(before) && !abbreviation.MatchString(before)
}

// findNouns finds the words that follow an article. They are more likely meant as words than as the procedures of those names.
func findNouns(funcs []*ir.Func) map[string]bool {
	nouns := map[string]bool{}
	for _, f := range funcs {
		for _, match := range afterArticle.FindAllStringSubmatch(strings.Join(f.Doc, " "), -1) {
			nouns[match[1]] = true
		}
	}
	return nouns
}

func (g *generator) portedDoc(name string, fn *ir.Func) []string {
	var comments []string
	for _, text := range fn.Doc[1:] {
		comments = append(comments, g.recased(text, fn))
	}
	// A later paragraph that opens with the name again is about the function's value.
	if len(comments) > 1 {
		if rest, found := strings.CutPrefix(comments[1], name+" "); found && verbs.MatchString(strings.Fields(rest + " .")[0]) {
			comments[1] = "It " + rest
		} else if rest, found := strings.CutPrefix(comments[1], name+": "); found {
			comments[1] = "Result: " + rest
		}
	}
	exported := fn.Interface != nil && g.program.Package
	switch {
	case comments != nil && !strings.HasPrefix(comments[0], "Parameters:"):
		comments[0] = g.startWith(name, fn.Name, comments[0])
	case exported || fn.External:
		comments = slices.Insert(comments, 0, name+" is the Algol procedure "+fn.Name+".")
	}
	switch facts := g.interfaceFacts(fn); {
	case !exported || facts == "":
	case len(fn.Doc) == 1:
		comments[0] = manual.Fill(comments[0]+" "+facts, "", "")
	default:
		comments = append(comments, manual.Fill(facts, "", ""))
	}
	if fn.External {
		comments = append(comments, "TODO: its body was machine code, and must be written in Go.")
	}
	return commentLines(comments)
}

// startWith makes a comment a sentence that starts with a Go name, as doc comments do.
func (g *generator) startWith(name, algolName, text string) string {
	isName := func(word string) bool { return g.port.procedures[keyOf(word)] == word }
	text = strings.TrimRight(text, " \n;")
	if last, _ := utf8.DecodeLastRuneInString(text); !strings.ContainsRune(".!?:", last) {
		text += "."
	}
	words := strings.Fields(text)
	for n := 1; n <= min(len(words)-1, len(algolName)); n++ {
		if keyOf(strings.TrimRight(strings.Join(words[:n], ""), ":,=")) == keyOf(algolName) {
			rest := text
			for _, word := range words[:n] {
				_, rest, _ = strings.Cut(rest, strings.TrimRight(word, ":,="))
			}
			if after, found := strings.CutPrefix(rest, ": "); found && verbs.MatchString(strings.ToLower(words[n])) {
				return name + " " + after
			}
			return name + rest
		}
	}
	if len(words) > 0 && !isName(strings.TrimRight(words[0], ",:;")) && (words[0] == "A" || len(words[0]) > 1 && words[0][1:] == strings.ToLower(words[0][1:])) {
		first, size := utf8.DecodeRuneInString(text)
		text = string(unicode.ToLower(first)) + text[size:]
	}
	if len(words) > 1 && verbs.MatchString(strings.ToLower(words[0])) {
		return name + " " + text
	}
	return name + ": " + text
}

var verbs = regexp.MustCompile(`^(comput|calculat|solv|evaluat|giv|tak|mak|writ|generat|determin|produc|exchang|integrat|estimat|approximat|stor|mov|replac|reduc|interpolat)es$|` +
	`^(return|find|print|read|sort|add|set|deliver|yield|test|check|count|swap|perform|convert|invert|transform|insert|fill|draw)s$`)

func (g *generator) interfaceFacts(fn *ir.Func) string {
	if fn.Interface == nil {
		return ""
	}
	list := func(vars []*ir.Var) (names []string) {
		for _, v := range vars {
			if slices.Contains(fn.Params, v) {
				names = append(names, g.names.of[v])
			}
		}
		return names
	}
	var facts []string
	if sets := list(fn.Interface.Sets); sets != nil {
		facts = append(facts, "It sets "+enumerate(sets)+".")
	}
	for _, v := range fn.Params {
		if v.Type.Kind == ir.KindFunc && slices.Contains(fn.Interface.Varying, v) && v.Arguments == nil {
			facts = append(facts, "It calls "+enumerate(list(slices.DeleteFunc(slices.Clone(fn.Interface.Varying), func(v *ir.Var) bool { return v.Arguments != nil })))+
				" for each use, so the value may depend on what has been set.")
			break
		}
	}
	if steady := list(fn.Interface.Steady); steady != nil {
		facts = append(facts, "Algol passed "+enumerate(steady)+" by name; here the value is taken not to change during the call.")
	}
	for _, v := range fn.Params {
		if v.Offsets != nil {
			facts = append(facts, exportedName(g.offsetText(v))+".")
		}
	}
	return strings.Join(facts, " ")
}

func enumerate(words []string) string {
	if len(words) == 1 {
		return words[0]
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}

func (g *generator) offsetText(v *ir.Var) string {
	name, algol, here := g.names.of[v], []string{}, ""
	for d, offset := range v.Offsets {
		subscript := string(rune('i' + d))
		algol = append(algol, subscript)
		here += "[" + strings.TrimSuffix(fmt.Sprintf("%s%+d", subscript, offset), "+0") + "]"
	}
	return "the Algol's " + name + "[" + strings.Join(algol, ", ") + "] is " + name + here
}

func (g *generator) offsetNote(v *ir.Var) *jen.Statement {
	if v.Offsets == nil {
		return jen.Null()
	}
	return jen.Comment("// " + g.offsetText(v))
}

func (g *generator) describeFailure(failure *ir.Failure) (comment, message string) {
	name, label := g.names.of[failure], strings.ToLower(failure.Label)
	switch owner := g.names.of[failure.Funcs[0]]; {
	case !failure.Formal:
		return "// " + name + " reports a jump out of a procedure to the Algol label " + failure.Label + ".", label
	case len(failure.Funcs) == 1 && owner != "":
		return "// " + name + " reports that " + owner + " left by its label " + failure.Label + ".", strings.ToLower(failure.Funcs[0].Name) + ": " + label
	case g.program.Package:
		label = g.Package + ": " + label
	}
	return "// " + name + " reports that a procedure left by its label " + failure.Label + ".", label
}
