package randprog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// number spells n so that it can be an operand.
func number(n int64) string {
	if n < 0 {
		return fmt.Sprintf("(%d)", n)
	}
	return fmt.Sprint(n)
}

func (g *generator) literal(t ast.Type) string {
	switch {
	case t == ast.Boolean:
		return oneOf(g, "true", "false")
	case t == ast.String:
		return oneOf(g, `""`, `"a"`, `"bc"`, `"é%d"`)
	case t == ast.Real && g.uses.large && g.chance(10):
		return oneOf(g, "1#18", "9.3#18", "1#200", "1#-200", "9007199254740993.0")
	case t == ast.Real:
		return oneOf(g, "0.0", "0.1", "0.2", "0.5", "1.0", "1.5", "2.5", "3.75", "(-0.5)", "(-2.5)")
	case g.uses.large && g.chance(25):
		n := oneOf[int64](g, 1<<30, 1<<30, 1<<31, 1<<32, 3037000500, 1<<53, 1<<62, 1<<63-2)
		return number((n + g.between(-1, 1)) * oneOf[int64](g, 1, 1, -1))
	}
	return number(g.between(-2, 9))
}

// expression gives an operand of the type t, with operators nested at most depth deep.
func (g *generator) expression(t ast.Type, depth int) string {
	deeper := depth > 0
	literals := 2
	if t == ast.Boolean {
		literals = 1
	}
	return g.choose(
		option{literals, true, func() string { return g.literal(t) }},
		option{6, true, func() string { return g.variable(t, depth, false) }},
		option{5, deeper && !g.pure, func() string { return g.call(func(s *symbol) bool { return s.Type == t }, depth-1) }},
		option{5, deeper && !g.pure && t == ast.Integer && g.uses.meddlers && g.meddler() != nil, g.meddling},
		option{1, deeper, func() string {
			other := t
			if t == ast.Real {
				other = g.convertible(t)
			}
			return fmt.Sprintf("(if %s then %s else %s)", g.expression(ast.Boolean, 1), g.expression(other, depth-1), g.expression(t, depth-1))
		}},
		option{9, deeper && t == ast.Integer, func() string { return g.integerOperation(depth - 1) }},
		option{9, deeper && t == ast.Real, func() string { return g.realOperation(depth - 1) }},
		option{20, deeper && t == ast.Boolean, func() string { return g.booleanOperation(depth - 1) }},
	)
}

// operation fills a pattern, in which I, R, N, B and S stand for operands: N is integer or real.
func (g *generator) operation(depth int, patterns ...string) string {
	var b strings.Builder
	for _, r := range oneOf(g, patterns...) {
		t, operand := map[rune]ast.Type{'I': ast.Integer, 'R': ast.Real, 'N': ast.Real, 'B': ast.Boolean, 'S': ast.String}[r]
		if r == 'N' && (!g.uses.reals || g.chance(50)) {
			t = ast.Integer
		}
		if operand {
			b.WriteString(g.expression(t, depth))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (g *generator) integerOperation(depth int) string {
	pattern := func(patterns ...string) func() string {
		return func() string { return g.operation(depth, patterns...) }
	}
	return g.choose(
		option{12, true, pattern("(I + I)", "(I + I)", "(I - I)", "(I * I)", "(I + 1)", "(I + I * I)", "(I - I - I)")},
		option{4, true, pattern("(I % I)", "(I % 2)", "(I % 3)", "(-I)", "(+I)", "(I ^ 2)", "iabs(I)", "sign(N)", "entier(N)")},
		option{1, g.options.Report == "", pattern("(I ^ I)", "(2 ^ I)")},
		option{2, true, func() string {
			v := g.variable(ast.Integer, 0, false)
			if v == "" {
				return ""
			}
			return fmt.Sprintf("(%s - %[1]s %% %s * %[2]s)", v, oneOf(g, "2", "7", "1024", "1073741824", g.expression(ast.Integer, 0)))
		}},
		option{1, g.uses.large, pattern("(maxint - I)", "(-maxint - I)", "(I % (-1))")},
		option{2, g.uses.strings, pattern("length(S)")},
		option{1, g.uses.wholeArrays, func() string {
			if a := g.find(is(ast.Array)); a != nil {
				return oneOf(g, "lower(", "upper(") + a.name + ")"
			}
			return ""
		}},
	)
}

func (g *generator) realOperation(depth int) string {
	if g.options.Report == "revised" && g.chance(15) {
		return g.operation(depth, "(I ^ I * 1.0)", "(2 ^ I / 2)")
	}
	if g.chance(70) {
		return g.operation(depth, "(R + N)", "(N - R)", "(R * N)", "(N / N)", "(N / 4)", "(R * R + R)", "(-R)")
	}
	return g.operation(depth, "(R ^ 2)", "(R ^ I)", "(abs(N) ^ R)", "abs(N)", "sqrt(abs(N))", "sin(N)", "cos(N)", "arctan(N)", "ln(N)", "exp(N)")
}

func (g *generator) booleanOperation(depth int) string {
	switch {
	case g.uses.strings && g.chance(15):
		return g.operation(depth, "(S = S)", "(S != S)")
	case g.chance(8):
		return fmt.Sprintf("(%s %% 2 * 2 %s %[1]s)", g.expression(ast.Integer, depth), oneOf(g, "=", "!="))
	case g.chance(75):
		return g.operation(depth, "(N < N)", "(N <= N)", "(N = N)", "(N >= N)", "(N > N)", "(N != N)")
	}
	return g.operation(depth, "(B & B)", "(B | B)", "(B -> B)", "(B == B)", "(!B)")
}

// variable gives a simple or subscripted variable of the type t, or "".
func (g *generator) variable(t ast.Type, depth int, assigned bool) string {
	suits := func(s *symbol) bool {
		return s.Type == t && (s.Kind == ast.Simple || s.Kind == ast.Array && (depth > 0 || g.pure && depth == 0)) && (!assigned || !s.readOnly)
	}
	s := g.find(suits)
	if a := g.find(func(s *symbol) bool { return s.Kind == ast.Array && suits(s) }); a != nil && (g.chance(15) || g.pure && g.chance(50)) {
		s = a
	}
	if s == nil {
		return ""
	}
	return g.use(s, depth)
}

func (g *generator) use(s *symbol, depth int) string {
	if s.Kind == ast.Simple {
		return s.name
	}
	var subscripts []string
	for _, b := range s.bounds {
		subscripts = append(subscripts, g.subscript(b, depth-1))
	}
	return s.name + "[" + strings.Join(subscripts, ", ") + "]"
}

func (g *generator) subscript(b span, depth int) string {
	return g.choose(
		option{30, true, func() string { return g.affine(b) }},
		option{3, true, func() string { return fmt.Sprint(g.between(b.low, b.high)) }},
		option{3, true, func() string { return strings.TrimPrefix(fmt.Sprint(b.low, " + ", g.residue(3)), "0 + ") }},
		option{3, depth >= 0, func() string { return fmt.Sprintf("%d + sign(%s)", b.low+1, g.expression(ast.Integer, max(depth, 1))) }},
		option{1, b.holds(core), func() string { return g.expression(g.convertible(ast.Integer), depth) }},
	)
}

// residue gives an expression from 0 to n-1 that depends on a variable, if there is one.
func (g *generator) residue(n int) string {
	v := g.find(func(s *symbol) bool { return s.Shape == ast.Shape{Type: ast.Integer} })
	if v == nil {
		return fmt.Sprint(g.below(n))
	}
	return fmt.Sprintf("iabs(%s - %[1]s %% %d * %[2]d)", v.name, n)
}

func (b span) holds(inner span) bool { return b.low <= inner.low && inner.high <= b.high }

func (s *symbol) passable() bool {
	return s.Kind == ast.Array && !slices.ContainsFunc(s.bounds, func(b span) bool { return !b.holds(core) })
}

// wholeArray gives an array that suits, a choice between two, or "".
func (g *generator) wholeArray(t ast.Type, rank int, suits func(*symbol) bool) string {
	fits := func(s *symbol) bool { return s.passable() && s.Type == t && len(s.bounds) == rank && suits(s) }
	a := g.find(fits)
	switch {
	case a == nil:
		return ""
	case g.uses.wholeArrays && g.chance(15):
		return fmt.Sprintf("if %s then %s else %s", g.expression(ast.Boolean, 0), a.name, g.find(fits).name)
	}
	return a.name
}

// designational gives a designational expression. Some label must be visible.
func (g *generator) designational(depth int) string {
	return g.choose(
		option{5, true, func() string { return g.find(is(ast.Label)).name }},
		option{1, depth > 0, func() string {
			return fmt.Sprintf("(if %s then %s else %s)", g.expression(ast.Boolean, 1), g.designational(depth-1), g.designational(depth-1))
		}},
		option{4, depth > 0, func() string {
			if s := g.find(is(ast.Switch)); s != nil {
				return s.name + "[" + g.subscript(span{1, 3 + g.between(0, 3)/3}, depth-1) + "]"
			}
			return ""
		}},
	)
}
