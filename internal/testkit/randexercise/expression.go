package randexercise

import "slices"

// remainder has the sign of e in all three. Algol gets it from the dialect exercise.
func remainder(e Text, divisor int) Text {
	return spelt("(($1) mod $2)", "(($1) mod $2)", "(($1) % $2)", e, same("%d", divisor))
}

func (g *generator) bounded(e Text) Text { return remainder(e, 23) }

// variable gives one that may be passed or assigned to. C's parentheses around *p would make an expression of it.
func (g *generator) variable(depth int) Text {
	if g.chance(60) {
		v := pick(g, g.variables)
		if v.C[0] == '(' {
			v.C = v.C[1 : len(v.C)-1]
		}
		return v
	}
	subscript := same("%d", g.IntN(size))
	if depth > 0 {
		subscript = spelt("iabs($1)", "abs($1)", "abs($1)", remainder(g.integer(depth-1), size))
	}
	return alike("$1[$2]", same("%s", pick(g, g.arrays)), subscript)
}

// integer leaves out the parentheses that the notations agree on.
func (g *generator) integer(depth int) Text {
	if depth == 0 {
		switch {
		case g.chance(25):
			return same("%d", g.IntN(10))
		case g.chance(20) && g.counters != nil:
			return pick(g, g.counters)
		}
		return g.variable(0)
	}
	x, y := g.integer(depth-1), g.integer(depth-1)
	functions := slices.DeleteFunc(slices.Clone(g.routines), func(r routine) bool { return !r.valued })
	switch choice := g.IntN(11); {
	case choice <= 1:
		return alike("$1 + $2", x, y)
	case choice == 2:
		return alike("$1 - ($2)", x, y)
	case choice == 3:
		return alike("$1 * ($2)", x, y)
	case choice == 4:
		return spelt("(-($1)) % $2", "(-($1)) div $2", "-($1) / $2", x, same("%d", 1+g.IntN(4)))
	case choice == 5:
		return spelt("(if $1 then 1 else 0)", "ord($1)", "!!($1)", g.condition(depth-1))
	case choice == 6 && g.chance(40):
		return spelt("(98 + $1)", "ord(succ(chr(ord('a') + $1)))", "((char) ('a' + $1) + 1)", remainder(x, 9))
	case choice == 6:
		return spelt("(sign(x) * entier(abs(x * 2)))", "trunc(x * 2)", "(int) (x * 2)")
	case choice == 7 && g.functions != nil:
		return alike("$1($2)", same("%s", pick(g, g.functions)), x)
	case choice <= 9 && len(functions) > 0:
		return g.callOf(pick(g, functions), depth-1)
	}
	return g.variable(depth)
}

func (g *generator) condition(depth int) Text {
	if depth == 0 || g.chance(40) {
		relation := pick(g, []Text{same("<"), same("<="), same(">"), {"=", "=", "=="}, {"!=", "<>", "!="}})
		return alike("$1 $2 $3", g.integer(depth), relation, g.integer(depth))
	}
	x, y := g.condition(depth-1), g.condition(depth-1)
	switch g.IntN(5) {
	case 0:
		return spelt("(if $1 then ($2) else false)", "($1) and ($2)", "($1) && ($2)", x, y)
	case 1:
		return spelt("(if $1 then true else $2)", "($1) or ($2)", "($1 || $2)", x, y)
	case 2:
		return spelt("($1) == ($2)", "($1) = ($2)", "!($1) == !($2)", x, y)
	case 3:
		return spelt("($1) mod 2 != 0", "odd($1)", "($1) % 2", g.integer(depth-1))
	}
	return spelt("!($1)", "not ($1)", "!($1)", x)
}
