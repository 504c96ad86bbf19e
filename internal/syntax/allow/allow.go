// Package allow applies the comments with which a program silences warnings.
package allow

import (
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

const prefix = "alg2go: allow "

type key struct {
	file    *source.File
	warning string
}

// A span is a range of offsets, without its ends.
type span struct{ after, before int }

// Filter drops the warnings that "comment alg2go: allow NAME;" silences in the statement or
// declaration that follows it.
func Filter(p *ast.Program, diags source.Diagnostics) source.Diagnostics {
	if len(diags) == 0 {
		return diags
	}
	spans := allowed(p)
	return slices.DeleteFunc(diags, func(d *source.Diagnostic) bool {
		list := spans[key{d.Pos.File, d.Warning}]
		i := sort.Search(len(list), func(i int) bool { return list[i].after >= d.Pos.Offset })
		return d.Warning != "" && i > 0 && d.Pos.Offset < list[i-1].before
	})
}

// allowed gives each warning its spans, in order. A span runs from the last node before the statement
// to the first one after it, since a warning may be about a comment on either side.
func allowed(p *ast.Program) map[key][]span {
	starts := map[*source.File][]int{}
	spans := map[key][]span{}
	p.Walk(func(n ast.Node) bool {
		pos := n.Position()
		starts[pos.File] = append(starts[pos.File], pos.Offset)
		for _, name := range names(n) {
			k := key{pos.File, name}
			spans[k] = append(spans[k], span{pos.Offset, max(pos.Offset, n.Span().End.Offset-1)})
		}
		return true
	})
	for _, offsets := range starts {
		slices.Sort(offsets)
	}
	for k, list := range spans {
		offsets := slices.Concat([]int{-1}, starts[k.file], []int{math.MaxInt})
		slices.SortFunc(list, func(a, b span) int { return a.after - b.after })
		reach := 0
		for i, s := range list {
			reach = max(reach, offsets[sort.SearchInts(offsets, s.before+1)])
			list[i] = span{offsets[sort.SearchInts(offsets, s.after)-1], reach}
		}
	}
	return spans
}

// names lists the warnings that the comments before a statement, or in a heading, allow.
func names(n ast.Node) (list []string) {
	s, ok := n.(ast.Stmt)
	if !ok {
		return nil
	}
	comments := s.Leading().Comments
	if proc, ok := n.(*ast.Proc); ok {
		comments = slices.Concat(comments, proc.HeadingComments)
	}
	for _, comment := range comments {
		if rest, ok := strings.CutPrefix(comment, prefix); ok {
			list = append(list, strings.Fields(strings.ReplaceAll(rest, ",", " "))...)
		}
	}
	return list
}
