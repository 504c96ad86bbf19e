package explain

import (
	"fmt"
	goast "go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/gen"
)

// A translation is a program's Go, from which excerpts are cut by the Algol lines that they come from.
type translation struct {
	positions *token.FileSet
	file      *goast.File
	// text holds each Go line, and origins its Algol line or 0.
	text    []string
	origins []int
}

func readTranslation(out *gen.Output) (*translation, error) {
	t := &translation{positions: token.NewFileSet(), text: strings.Split(string(out.Source), "\n"), origins: out.Lines}
	var err error
	if t.file, err = parser.ParseFile(t.positions, "main.go", out.Source, parser.SkipObjectResolution); err != nil {
		return nil, fmt.Errorf("cannot read the generated Go: %w", err)
	}
	return t, nil
}

func (t *translation) line(pos token.Pos) int { return t.positions.Position(pos).Line }

// cut gives some lines without the indentation of the first.
func (t *translation) cut(first, last int) []string {
	lines := slices.Clone(t.text[first-1 : last])
	indent := strings.TrimSuffix(lines[0], strings.TrimLeft(lines[0], "\t"))
	for i, line := range lines {
		lines[i] = strings.TrimPrefix(line, indent)
	}
	return lines
}

// comesFrom reports whether the Go between two places holds code of the given Algol lines, and of others.
func (t *translation) comesFrom(from, to token.Pos, wanted lineRange) (these, others bool) {
	for _, origin := range t.origins[t.line(from)-1 : min(t.line(to), len(t.origins))] {
		within := wanted.first <= origin && origin <= wanted.last
		these, others = these || within, others || !within && origin != 0
	}
	return these, others
}

// function finds a procedure by its Go name and, since two may share one, by its lines.
func (t *translation) function(name string, wanted lineRange) (found []string) {
	goast.Inspect(t.file, func(n goast.Node) bool {
		if declared := functionName(n); declared == nil || declared.Name != name {
			return true
		}
		if these, others := t.comesFrom(n.Pos(), n.End(), wanted); !others && (these || found == nil) {
			found = t.cut(t.line(n.Pos()), t.line(n.End()))
			return false
		}
		return true
	})
	return found
}

// functionName gives the name that a declaration or an assignment gives to a function, or nil.
func functionName(n goast.Node) (name *goast.Ident) {
	switch n := n.(type) {
	case *goast.FuncDecl:
		return n.Name
	case *goast.AssignStmt:
		if _, literal := n.Rhs[0].(*goast.FuncLit); literal {
			name, _ = n.Lhs[0].(*goast.Ident)
		}
	}
	return name
}

// statements gives the Go of some Algol lines. Of an if or a for that goes on beyond them, it gives the clause.
func (t *translation) statements(wanted lineRange) (found []string) {
	done := 0
	take := func(from, to token.Pos, more ...string) {
		first := t.line(from)
		if first <= done {
			return
		}
		for first-1 > done && t.declaresSlot(first-1) {
			first--
		}
		found, done = slices.Concat(found, t.cut(first, t.line(to)), more), t.line(to)
	}
	goast.Inspect(t.file, func(n goast.Node) bool {
		switch n.(type) {
		case *goast.BlockStmt, *goast.LabeledStmt, *goast.CaseClause:
		case goast.Stmt:
			these, others := t.comesFrom(n.Pos(), n.End(), wanted)
			if these && !others {
				take(n.Pos(), n.End())
			} else if body := bodyOf(n); body != nil {
				if inClause, _ := t.comesFrom(n.Pos(), body.Lbrace, wanted); inClause {
					take(n.Pos(), body.Lbrace, "\t...", "}")
				}
			}
			return these && others
		}
		return true
	})
	return found
}

// declaresSlot reports whether a line declares a variable that the translation has added.
func (t *translation) declaresSlot(line int) bool {
	return t.origins[line-1] == 0 && strings.HasPrefix(strings.TrimLeft(t.text[line-1], "\t"), "var ")
}

func bodyOf(n goast.Node) *goast.BlockStmt {
	switch n := n.(type) {
	case *goast.IfStmt:
		return n.Body
	case *goast.ForStmt:
		return n.Body
	case *goast.RangeStmt:
		return n.Body
	case *goast.SwitchStmt:
		return n.Body
	}
	return nil
}
