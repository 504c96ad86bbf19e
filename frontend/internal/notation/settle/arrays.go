package settle

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/frontend/internal/parse"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// An array with only a size counts from 0 in C and from 1 in Pascal. Texts that are only like those do either,
// so the question's own words come first, then the subscripts that are written out, and then the notation.

// An arrayUse is what the text does with an array.
type arrayUse struct {
	// subscripts has the constant ones, for each dimension.
	subscripts [parse.MaxRank][]int64
	// list is the first list of values that is assigned to it, and original the first array.
	list     *ast.Call
	original *ast.Object
}

// madeUpSize is the least upper bound of an array that has no declaration.
const madeUpSize = 10

var statedBase = regexp.MustCompile(`(?i)\b(?:arrays?|index\w*|indices|subscript\w*)\b[^.\n;]{0,40}\b(?:start\w*|begin\w*|from)(?: +(?:at|from|with))?(?: +index)? +(0|1|zero|one)\b|\b(0|1|zero|one)[- ](?:based|indexed|origin)`)

func (s *settler) giveBounds() {
	uses := s.arrayUses()
	s.bounds = map[*ast.Object][]ast.Bound{}
	ast.Walk(s.Top, func(n ast.Node) bool {
		b, ok := n.(*ast.Block)
		for i := 0; ok && i < len(b.Decls); i++ {
			if v, ok := b.Decls[i].(*ast.VarDecl); ok && v.Objects[0].Kind == ast.Array {
				b.Decls[i] = &ast.ArrayDecl{Remarks: v.Remarks, Segments: []*ast.Segment{{Objects: v.Objects}}}
			}
			if d, ok := b.Decls[i].(*ast.ArrayDecl); ok {
				s.bound(d.Segments[0], uses(d.Segments[0].Objects[0]))
			}
		}
		return true
	})
}

func (s *settler) arrayUses() func(*ast.Object) *arrayUse {
	all := map[*ast.Object]*arrayUse{}
	of := func(o *ast.Object) *arrayUse {
		if all[o] == nil {
			all[o] = &arrayUse{}
		}
		return all[o]
	}
	ast.Walk(s.Top, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Index:
			use := of(n.Name.Object)
			for i, e := range n.Subscripts[:min(len(n.Subscripts), parse.MaxRank)] {
				if value, ok := s.fold(e); ok {
					use.subscripts[i] = append(use.subscripts[i], value)
				}
			}
		case *ast.Update:
			if id, whole := n.Target.(*ast.Ident); whole && s.kindOf(n.Value) == ast.Array && of(id.Object).list == nil {
				of(id.Object).list, _ = n.Value.(*ast.Call)
				of(id.Object).original = ast.Named(n.Value)
			}
		}
		return true
	})
	return of
}

// sizes gives the lengths of a list of values, of its first row, and so on.
func sizes(list ast.Expr) (lengths []int) {
	for len(lengths) < parse.MaxRank {
		values, ok := draft.Operands(list, draft.List)
		if !ok || len(values) == 0 {
			break
		}
		lengths, list = append(lengths, len(values)), values[0]
	}
	return lengths
}

func (s *settler) bound(segment *ast.Segment, use *arrayUse) {
	o := segment.Objects[0]
	var lengths []int
	if use.list != nil {
		lengths = sizes(use.list)
	}
	if segment.Bounds == nil && s.bounds[use.original] != nil {
		s.assume(o, "%s is taken to be a copy of the array %s, not another name for it", o.Name, use.original.Name)
		for _, b := range s.bounds[use.original] {
			segment.Bounds = append(segment.Bounds, ast.Bound{Lower: draft.Clone(b.Lower), Upper: draft.Clone(b.Upper)})
		}
	}
	if segment.Bounds == nil {
		segment.Bounds = make([]ast.Bound, max(1, o.Rank, len(lengths)))
	}
	o.Rank, s.bounds[o] = len(segment.Bounds), segment.Bounds
	at := ast.At{Pos: o.Pos}
	for i := range segment.Bounds {
		b, written := &segment.Bounds[i], use.subscripts[i]
		switch {
		case b.Lower != nil:
			b.Lower, b.Upper = s.ordinal(b.Lower), s.ordinal(b.Upper)
			continue
		case b.Upper == nil && i < len(lengths):
			b.Upper = integer(at, int64(lengths[i]))
		case b.Upper == nil:
			lower, upper := int64(0), slices.Max(append(written, madeUpSize))
			if len(written) > 0 {
				lower = min(1, slices.Min(written))
			}
			b.Lower, b.Upper = integer(at, lower), integer(at, upper)
			s.assume(o, "the array %s has no bounds, so it is given %d to %d", o.Name, lower, upper).Suggest("declare it with its bounds")
			continue
		}
		b.Upper = s.ordinal(b.Upper)
		size, _ := s.fold(b.Upper)
		lower, spare := s.base(o, written, size, use.list != nil)
		b.Lower = integer(at, lower)
		if lower == 0 && !spare && size > 0 {
			b.Upper = integer(at, size-1)
		} else if lower == 0 && !spare {
			b.Upper = &ast.Binary{At: ast.AtNode(b.Upper), Op: token.Minus, OpPos: b.Upper.Position(), X: b.Upper, Y: integer(at, 1)}
		}
	}
}

// base chooses the first subscript of an array of some size. Where no list of values depends on that, and
// nothing tells, it leaves room for both ways to count: a spare element.
func (s *settler) base(o *ast.Object, written []int64, size int64, listed bool) (lower int64, spare bool) {
	if m := statedBase.FindStringSubmatch(s.File.Text); m != nil {
		if word := strings.ToLower(m[1] + m[2]); word == "1" || word == "one" {
			return 1, false
		}
		return 0, false
	}
	zero, last := slices.Contains(written, 0), size > 0 && slices.Contains(written, size)
	usual := map[bool]int64{true: 1}[s.notation == draft.Pascal || s.notation == draft.Pseudo && s.Marks.Has(draft.AlgolTypes|draft.TypeLast)]
	switch {
	case s.Marks.Has(draft.RealC):
		return 0, false
	case zero && last && !listed:
		return 0, true
	case zero:
		return 0, false
	case last:
		if s.notation == draft.C {
			s.assume(o, "%s is taken to count from 1, since the text uses %s[%d]", o.Name, o.Name, size)
		}
		return 1, false
	case s.notation == draft.Pascal && s.Is(o, draft.Open):
		return 0, false
	case s.notation != draft.Pseudo:
		return usual, false
	case !listed:
		return 0, true
	}
	s.assume(o, "%s is taken to count from %d", o.Name, usual).Suggest("to choose, add a line such as: arrays start at %d", 1-usual)
	return usual, false
}

// assignList spells out the assignment of a list of values to an array, element by element.
func (s *settler) assignList(u *ast.Update) ast.Stmt {
	b := &ast.Block{Remarks: u.Remarks}
	id, whole := u.Target.(*ast.Ident)
	if !whole || id.Object.Kind != ast.Array || s.bounds[id.Object] == nil {
		s.errorf(code.WrongType, u.Value, "a list of values can be assigned only to an array that is declared with its bounds")
		return b
	}
	if draft.Contains(u.Value, func(n ast.Node) bool { return ast.Named(n) == id.Object }) {
		draft.Refuse(&s.Diagnostics, u.Value, "lists that use the array to which they are assigned")
	}
	var fill func(list ast.Expr, bounds []ast.Bound, outer []int64)
	fill = func(list ast.Expr, bounds []ast.Bound, outer []int64) {
		values, isList := draft.Operands(list, draft.List)
		if !isList && len(bounds) == 0 {
			element := &ast.Index{At: id.At, Name: ast.NewIdent(id.At, id.Object)}
			for _, n := range outer {
				element.Subscripts = append(element.Subscripts, integer(id.At, n))
			}
			b.Stmts = append(b.Stmts, &ast.Update{Remarks: ast.Remarks{At: u.At}, Target: element, Op: token.Assign, Value: list})
			return
		}
		if !isList || len(bounds) == 0 {
			s.errorf(code.WrongRank, list, "the brackets of these values do not match the dimensions of %s", id.Name)
			return
		}
		if len(bounds) == 2 && len(values) > 0 && s.kindOf(values[0]) != ast.Array {
			values = s.rows(values, bounds[1])
		}
		lower, fixed := s.fold(bounds[0].Lower)
		if upper, ok := s.fold(bounds[0].Upper); !fixed || ok && int64(len(values)) > upper-lower+1 {
			s.errorf(code.WrongRank, list, "%s has no room for these %d values", id.Name, len(values))
			return
		}
		for i, value := range values {
			fill(value, bounds[1:], append(slices.Clip(outer), lower+int64(i)))
		}
	}
	fill(u.Value, s.bounds[id.Object], nil)
	return b
}

// rows divides the values of a matrix that are written as one list.
func (s *settler) rows(values []ast.Expr, columns ast.Bound) (rows []ast.Expr) {
	lower, first := s.fold(columns.Lower)
	upper, second := s.fold(columns.Upper)
	if !first || !second || upper < lower {
		return values
	}
	for row := range slices.Chunk(values, int(upper-lower+1)) {
		rows = append(rows, draft.Apply(ast.AtNode(row[0]), draft.List, row...))
	}
	return rows
}

// firstElement gives what C means by *a, for an array.
func (s *settler) firstElement(array ast.Expr, at ast.At) ast.Expr {
	return &ast.Index{At: at, Name: array.(*ast.Ident), Subscripts: []ast.Expr{integer(at, 0)}}
}
