package grammar

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/notation/lex"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// A comment may be all that gives a variable its first value: "int i; // i = 3" or "{ assume a = [1, 2] }". It may as
// well give an answer or describe the variable. So it is taken only if it says nothing else, and either stands at a
// declaration or has a word such as "assume". A program for a real compiler needs that word.

var (
	// assumes matches a comment that is about the start.
	assumes = regexp.MustCompile(`(?i)\b(assum\w+|suppos\w+|initial\w*|given|start\w*)\b`)
	// fillers may stand around the values.
	fillers = set(`assume assuming suppose that initial initially initialized initialised given let start starts starting with at as to
		the value values of is are holds contains has and = := == : , ; .`)
)

func (p *parser) takeValuesInComments() {
	type site struct {
		block *ast.Block
		decl  ast.Stmt
	}
	var sites []site
	ast.Walk(p.Top, func(n ast.Node) bool {
		if b, ok := n.(*ast.Block); ok {
			for _, s := range b.Stmts {
				if _, isProc := s.(*ast.Proc); !isProc && ast.Declared(s) != nil && ast.Declared(s)[0].Kind != ast.Label {
					sites = append(sites, site{b, s})
				}
			}
		}
		return true
	})
	tried := 0
	for i, t := range p.tokens {
		for _, c := range t.Comments {
			if tried == maxGivens || !strings.ContainsAny(c.Text, "0123456789") {
				continue
			}
			tried++
			at := slices.DeleteFunc(slices.Clone(sites), func(s site) bool { return !p.adjoins(i, c, s.decl) })
			switch supposed := assumes.MatchString(c.Text); {
			case len(at) == 1 && supposed:
				p.takeValues(at[0].block, p.valuesIn(c, ast.Declared(at[0].decl)[0].Name))
			case len(at) > 0 && (supposed || !p.framed && !p.Marks.Has(draft.RealC)):
				p.takeValues(at[0].block, p.valuesIn(c, ""))
			case supposed:
				p.takeValues(p.blockAround(c.Start), p.valuesIn(c, ""))
			}
		}
	}
}

// adjoins reports whether a comment of the token at an index ends a declaration's line, or has the line above or below.
func (p *parser) adjoins(index int, c lex.Comment, decl ast.Stmt) bool {
	within := func(t lex.Token) bool { return decl.Position().Offset <= t.Start && t.Start < decl.Span().End.Offset }
	t := p.tokens[index]
	return within(t) || c.Start < t.Start && index > 0 && within(p.tokens[index-1])
}

func (p *parser) blockAround(offset int) *ast.Block {
	innermost := p.Top
	ast.Walk(p.Top, func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok && proc.Pos.Offset <= offset && offset < proc.End {
			innermost = proc.Body.(*ast.Block)
		}
		return true
	})
	return innermost
}

// valuesIn reads the assignments of a comment, and gives nil if it holds anything else. A value without a name is the subject's.
func (p *parser) valuesIn(c lex.Comment, subject string) (values []ast.Stmt) {
	words := strings.TrimRight(strings.TrimSuffix(p.File.Text[c.Start:c.End], "*)"), "*/ \r")
	if words[0] == '{' {
		words = strings.TrimSuffix(words, "}")
	}
	inner := strings.TrimLeft(words, "/*({#%!-<= ")
	q := newParser(p.File, strings.Repeat(" ", c.Start+len(words)-len(inner))+inner, "")
	read := func() {
		for !q.atEOF() {
			start := q.tok()
			var target ast.Expr = &ast.Ident{At: ast.At{Pos: p.File.At(start.Start)}, Name: subject}
			switch named := start.Kind == lex.Word && (!fillers[start.Key] || q.sees(1, "=") && mentions(p.Top, start.Text)); {
			case named:
				target = q.assignable(q.postfix())
				for fillers[q.tok().Key] {
					q.next()
				}
			case fillers[start.Key]:
				q.next()
				continue
			case subject == "" || values != nil:
				q.expected("a name")
			}
			values = append(values, q.givenTo(start, target))
		}
	}
	if !q.attempt(read) || slices.Contains(values, nil) {
		return nil
	}
	return values
}

// takeValues puts values before the first statement of the block that declares their variables: b, or else the top level.
func (p *parser) takeValues(b *ast.Block, values []ast.Stmt) {
	for _, value := range values {
		home, name := b, assignedName(value).Name
		if declaredIn(b, name) == nil {
			home = p.Top
		}
		if o := declaredIn(home, name); o != nil && o.Proc != nil || o == nil && !p.isUndeclared(name) || p.overwrites(home, value.(*ast.Update).Target) {
			continue
		}
		after := slices.IndexFunc(home.Stmts, func(s ast.Stmt) bool { return slices.Contains(ast.Declared(s), declaredIn(home, name)) })
		home.Stmts = slices.Insert(home.Stmts, max(after+1, p.firstStatement(home)), value)
		p.Diagnostics.Add(code.Assumed, value, "%s starts with the value that this comment gives", name).Suggest("to choose otherwise, write the value as code")
	}
}

// overwrites reports whether a block, or the main program in it, has a value of its own for a variable.
func (p *parser) overwrites(b *ast.Block, target ast.Expr) bool {
	return slices.ContainsFunc(b.Stmts, func(s ast.Stmt) bool {
		proc, isProc := s.(*ast.Proc)
		return (!isProc || proc == p.Main) && draft.Contains(s, func(n ast.Node) bool {
			id := assignedName(n)
			if id == nil || !mentions(target, id.Name) {
				return false
			}
			u, updates := n.(*ast.Update)
			return !updates || u.Op == token.Assign && !mentions(u.Value, id.Name) && (isName(u.Target) || squeezed(u.Target.Span().Text()) == squeezed(target.Span().Text()))
		})
	})
}

var valueInComment = regexp.MustCompile(`(\pL\w*)(?:\[[^\]]*\])? *(?::?=|is|holds|contains) *[-\d\[({]`)

// warnOfValuesInComments finds one that was not taken, although nothing else gives the variable a value.
func (p *parser) warnOfValuesInComments() {
	// settled holds the names that the code assigns to, or that have had their warning.
	declared, settled := map[int][]string{}, map[string]bool{}
	ast.Walk(p.Top, func(n ast.Node) bool {
		if id := assignedName(n); id != nil {
			settled[strings.ToLower(id.Name)] = true
		}
		for _, o := range ast.Declared(n) {
			if line := o.Pos.Line(); o.Kind != ast.Procedure && !o.IsFormal() {
				declared[line] = append(declared[line], o.Name)
			}
		}
		return true
	})
	for i := range p.tokens {
		t := &p.tokens[i]
		for _, comment := range t.Comments {
			m := valueInComment.FindStringSubmatch(comment.Text)
			if m == nil || settled[strings.ToLower(m[1])] {
				continue
			}
			if line := p.place(t).Pos.Line(); slices.Contains(slices.Concat(declared[line], declared[line-1], declared[line-2]), m[1]) {
				settled[strings.ToLower(m[1])] = true
				p.Diagnostics.Add(code.Assumed, p.place(t), "only a comment gives %s a value, so it starts at zero", m[1]).Suggest("write the value as code")
			}
		}
	}
}
