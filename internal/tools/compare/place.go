package compare

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alg2go/alg2go/internal/driver/capture"
)

// A Place is the start of a word in the standard output or else in a channel's file, or in a variable's final value.
type Place struct {
	File     string `json:"file,omitempty"`
	Variable string `json:"variable,omitempty"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`

	// rank orders the variables as they are shown.
	rank int
}

func (p *Place) before(q *Place) bool {
	return cmp.Or(cmp.Compare(p.rank, q.rank), cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column)) < 0
}

func (p *Place) phrase() string {
	if p.Variable != "" {
		return "the final value of " + p.Variable
	}
	return fmt.Sprintf("line %d, column %d of %s", p.Line, p.Column, cmp.Or(p.File, "the output"))
}

func (p *Place) String() string {
	switch {
	case p == nil:
		return "-"
	case p.Variable != "":
		return p.Variable
	}
	return strings.TrimPrefix(fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column), ":")
}

func parting(a, b capture.Outcome) *Place {
	if a.Output != b.Output {
		return partingIn(Place{}, a.Output, b.Output)
	}
	for _, file := range slices.Sorted(slices.Values(slices.AppendSeq(slices.Collect(maps.Keys(a.Files)), maps.Keys(b.Files)))) {
		x, inA := a.Files[file]
		if y, inB := b.Files[file]; x != y || inA != inB {
			return partingIn(Place{File: file}, x, y)
		}
	}
	for i, v := range a.Values {
		if other := valueOf(b, v.Name); other != v.Value {
			return partingIn(Place{Variable: v.Name, rank: i + 1}, v.Value, other)
		}
	}
	if len(b.Values) > len(a.Values) {
		return parting(b, a)
	}
	return partingIn(Place{}, a.Output, b.Output)
}

func valueOf(o capture.Outcome, name string) string {
	for _, v := range o.Values {
		if v.Name == name {
			return v.Value
		}
	}
	return ""
}

func partingIn(p Place, a, b string) *Place {
	common := a[:commonPrefix(a, b)]
	if a != b {
		common = strings.TrimRightFunc(common, func(r rune) bool { return !unicode.IsSpace(r) })
	}
	lastLine := common[strings.LastIndexByte(common, '\n')+1:]
	p.Line, p.Column = strings.Count(common, "\n")+1, utf8.RuneCountInString(lastLine)+1
	return &p
}

func commonPrefix(a, b string) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
