package settle

import (
	"slices"
	"strconv"

	"github.com/alg2go/alg2go/frontend/internal/notation/draft"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
)

// Algol's loop leaves its counter one step past the limit. Free Pascal's leaves it at the limit, and untouched if there
// is no round. Only numbers count, so any other counter follows an integer:
//
//	for i := 1 to n do S         if 1 <= n then begin for i := 1 to n do S; i := i - 1 end
//	for c := 'a' to 'e' do S     for code := ord('a') to ord('e') do begin c := chr(code); S end

// isCounted tells "for i := a to b" from Algol's loops.
func isCounted(loop *ast.For) bool { return loop.Elements[0].Once && isName(loop.Var) }

func (s *settler) endsAtLimit(loop *ast.For) bool {
	step, _ := s.fold(loop.Elements[0].Step)
	return s.notation == draft.Pascal && isCounted(loop) && len(loop.Elements) == 1 && (step == 1 || step == -1)
}

func (s *settler) convertFor(loop *ast.For) (result ast.Stmt) {
	counter, first := ast.Named(loop.Var), loop.Elements[0]
	if isCounted(loop) && s.isOpen[counter] && s.isCharacter(first.Value) {
		s.Traits[counter] = draft.Character
	}
	s.convertParts(loop)
	s.convertStatement(&loop.Body)
	switch {
	case isCounted(loop) && len(loop.Elements) == 1 && (s.isCharacter(loop.Var) || counter.Type == ast.Boolean):
		result = s.countedByNumber(loop)
	case s.endsAtLimit(loop) && (counter.Owner == nil || counter.Owner == s.Main || counter.IsFormal() || s.readOutsideLoops.has(counter.Name)):
		result = s.leftAtLimit(loop)
	default:
		result = loop
	}
	for _, e := range loop.Elements {
		_, constant := s.fold(e.Until)
		e.Once = e.Once && !constant
	}
	return result
}

func (s *settler) findReadsOutsideLoops(root ast.Node, counters []*ast.Object) {
	ast.Walk(root, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && !slices.Contains(counters, id.Object) {
			s.readOutsideLoops.add(id.Name)
		}
		loop, ok := n.(*ast.For)
		if ok {
			for _, slot := range ast.InnerExpressions(loop)[1:] {
				s.findReadsOutsideLoops(*slot, counters)
			}
			s.findReadsOutsideLoops(loop.Body, append(slices.Clip(counters), ast.Named(loop.Var)))
		}
		return !ok
	})
}

func (s *settler) countedByNumber(loop *ast.For) ast.Stmt {
	b, e := s.blockFor(loop), loop.Elements[0]
	counter, number := loop.Var, s.invent(b, "code", ast.Integer, ast.AtNode(loop.Var))
	value := s.as(draft.Clone(number), ast.Boolean, true)
	if s.isCharacter(counter) {
		value = s.character(draft.Clone(number))
	}
	loop.Var, e.Value, e.Until = number, s.ordinal(e.Value), s.ordinal(e.Until)
	body := &ast.Block{Remarks: ast.Remarks{At: loop.At}, Stmts: []ast.Stmt{assignment(counter, value), loop.Body}}
	s.flatten(body)
	loop.Body, b.Stmts = body, []ast.Stmt{loop}
	return b
}

func (s *settler) leftAtLimit(loop *ast.For) ast.Stmt {
	remarks, e := ast.Remarks{At: loop.At}, loop.Elements[0]
	outer := s.blockFor(loop)
	breaks, _ := ast.Breaks(loop.Body)
	from, fixedStart := s.fold(e.Value)
	to, fixedLimit := s.fold(e.Until)
	acts := s.mayChange(e.Value) || s.mayChange(e.Until)
	if acts && !fixedStart {
		e.Value = s.hold(outer, "first", e.Value)
	}
	if (acts || breaks) && !fixedLimit {
		e.Until, e.Once = s.hold(outer, "last", e.Until), false
	}
	step, _ := s.fold(e.Step)
	within, beyond, back := token.NotGreater, token.Greater, token.Minus
	if step < 0 {
		within, beyond, back = token.NotLess, token.Less, token.Plus
	}
	stepBack := assignment(draft.Clone(loop.Var), binary(loop.Var, draft.Clone(loop.Var), back, integer(ast.AtNode(loop.Var), 1)))
	if breaks {
		stepBack = &ast.If{Remarks: remarks, Cond: binary(loop.Var, draft.Clone(loop.Var), beyond, draft.Clone(e.Until)), Then: stepBack}
	}
	stepBack.Leading().Comments = []string{"Pascal leaves the counter at its last value"}
	rounds := []ast.Stmt{loop, stepBack}
	if !fixedStart || !fixedLimit || (to-from)*step < 0 {
		runs := binary(e.Until, draft.Clone(e.Value), within, draft.Clone(e.Until))
		rounds = []ast.Stmt{&ast.If{Remarks: remarks, Cond: runs, Then: &ast.Block{Remarks: remarks, Stmts: rounds}}}
	}
	outer.Stmts = append(outer.Stmts, rounds...)
	return outer
}

func (s *settler) blockFor(loop *ast.For) *ast.Block {
	return &ast.Block{Remarks: ast.Remarks{At: loop.At}, Close: s.File.At(loop.End)}
}

// mayChange reports whether evaluating e a second time could make a difference.
func (s *settler) mayChange(e ast.Expr) bool {
	return draft.Contains(e, func(n ast.Node) bool {
		o := ast.Named(n)
		return s.mayAct(n) && (o == nil || o.Proc == nil || o.Proc.Builtin == nil)
	})
}

// hold has a block evaluate an expression once, and gives the variable with its value.
func (s *settler) hold(b *ast.Block, stem string, value ast.Expr) ast.Expr {
	held := s.invent(b, stem, s.typeOf(value), ast.AtNode(value))
	b.Stmts = append(b.Stmts, &ast.Assign{Remarks: b.Remarks, Left: []ast.Expr{draft.Clone(held)}, Value: value})
	return held
}

// invent declares a variable whose name the text does not have.
func (s *settler) invent(b *ast.Block, stem string, t ast.Type, at ast.At) *ast.Ident {
	o := &ast.Object{Name: stem, Pos: at.Pos, Shape: ast.Shape{Type: t}, Owner: s.owner}
	for n := 2; s.words.has(o.Name); n++ {
		o.Name = stem + strconv.Itoa(n)
	}
	b.Decls = append(b.Decls, &ast.VarDecl{Remarks: ast.Remarks{At: at}, Objects: []*ast.Object{o}})
	return ast.NewIdent(at, o)
}

func assignment(left, value ast.Expr) ast.Stmt {
	return &ast.Assign{Remarks: ast.Remarks{At: ast.AtNode(left)}, Left: []ast.Expr{left}, Value: value}
}

// warnOfSpentCounters finds a use of the variable of "for … to" after its loop, on whose value languages differ.
func (s *settler) warnOfSpentCounters(b *ast.Block) {
	spent := map[*ast.Object]bool{}
	for _, stmt := range b.Stmts {
		ast.Walk(stmt, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.For:
				delete(spent, ast.Named(n.Var))
			case *ast.Update:
				if n.Op == token.Assign && !draft.Contains(n.Value, func(part ast.Node) bool { return ast.Named(part) == ast.Named(n.Target) }) {
					delete(spent, ast.Named(n.Target))
				}
			case *ast.Call:
				// The call may assign to it.
				if s.callees(n.Name.Object) != nil {
					clear(spent)
				}
			case *ast.Ident:
				if spent[n.Object] {
					delete(spent, n.Object)
					s.assume(n, "after its loop, %s is taken to be one step past the limit", n.Name).Suggest("Free Pascal and Python leave it at its last value")
				}
			}
			return len(spent) > 0
		})
		loop, ok := stmt.(*ast.For)
		if ok && isCounted(loop) && !s.endsAtLimit(loop) && s.typeOf(loop.Var).IsNumeric() && !draft.Contains(loop.Body, leavesLoop) {
			spent[ast.Named(loop.Var)] = true
		}
	}
}

func leavesLoop(n ast.Node) bool {
	switch n.(type) {
	case *ast.Break, *ast.Goto:
		return true
	}
	return false
}
