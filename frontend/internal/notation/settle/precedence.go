package settle

import (
	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// The parser gives and, or, xor and not the low precedence that careless text means. In Pascal they bind as tightly as
// * and + do, which shows where the operands next to them go together:
//
//	a and b = c     (a and b) = c, if a and b have one type        i and 4 + 1     (i and 4) + 1

const (
	relationLevel = iota + 1
	sumLevel
	productLevel
	notLevel
)

// An operation is a view of a node with Pascal's level for its operator, which is 0 for any other node.
type operation struct {
	at    *ast.At
	x, y  *ast.Expr
	level int
	// isWord is set for those that the parser may have misplaced.
	isWord bool
}

func operationOf(e ast.Expr) operation {
	switch e := e.(type) {
	case *ast.Binary:
		level := productLevel
		if e.Op.IsRelation() {
			level = relationLevel
		} else if e.Op == token.Plus || e.Op == token.Minus || e.Op == token.Or {
			level = sumLevel
		}
		// succ(x) and its like have become operators, but are no more open than a call.
		if e.OpPos != e.Pos {
			return operation{&e.At, &e.X, &e.Y, level, e.Op.IsLogical()}
		}
	case *ast.Unary:
		if e.Op == token.Not && e.Pos != e.X.Position() {
			return operation{&e.At, nil, &e.X, notLevel, true}
		}
	case *ast.Call:
		if level := map[string]int{draft.BitXor: sumLevel, draft.ShiftLeft: productLevel, draft.ShiftRight: productLevel}[e.Name.Name]; level != 0 {
			return operation{&e.At, &e.Args[0].Value, &e.Args[1].Value, level, level == sumLevel}
		}
	}
	return operation{}
}

// regrouped moves a word below the neighbour that binds least, and so on.
func (s *settler) regrouped(e ast.Expr) ast.Expr {
	word := operationOf(e)
	if s.notation != draft.Pascal || !word.isWord {
		return e
	}
	left, right := operation{}, operationOf(*word.y)
	if word.x != nil {
		left = operationOf(*word.x)
	}
	yieldsLeft := left.level != 0 && left.level < word.level && s.goTogether(word.y, left.y, left)
	yieldsRight := right.x != nil && right.level <= word.level && s.goTogether(word.x, right.x, right)
	var own, taken *ast.Expr
	switch {
	case yieldsRight && (!yieldsLeft || right.level <= left.level):
		own, taken = word.y, right.x
		right.at.Pos, word.at.End = word.at.Pos, (*taken).Span().End.Offset
	case yieldsLeft:
		own, taken = word.x, left.y
		left.at.End, word.at.Pos = word.at.End, (*taken).Position()
	default:
		return e
	}
	top := *own
	*own = *taken
	*taken = s.regrouped(e)
	return top
}

// goTogether reports whether a word takes an operand away from its neighbour. That of not has no other.
func (s *settler) goTogether(own, taken *ast.Expr, neighbour operation) bool {
	t := s.typeOf(*taken)
	if own == nil {
		return t == ast.Integer && neighbour.level != relationLevel || t == ast.Boolean && neighbour.level == relationLevel
	}
	return s.typeOf(*own) == t && (t == ast.Integer || neighbour.level == relationLevel)
}
