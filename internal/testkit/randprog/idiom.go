package randprog

import (
	"fmt"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// idiom writes a block in one of the shapes that the optimiser rewrites, and that chance alone seldom makes.
func (g *generator) idiom() string {
	x := func() string { return "(" + g.expression(ast.Integer, 1) + ")" }
	p, q, k, a := g.fresh("p"), g.fresh("p"), g.fresh("n"), g.fresh("a")
	g.nested("", func() {
		g.linef("integer %s;", k)
		switch g.below(13) {
		case 0:
			g.linef("%s := %s / %d;", k, x(), g.between(2, 5))
			g.linef("outinteger(1, %s + entier(%s / %d));", k, x(), g.between(2, 9))
			g.linef("%s := abs(%s - %s) - %s;", k, k, x(), x())
			g.linef("outinteger(1, (%s - %d * entier(%[1]s / %[2]d)) * %s);", k, g.between(2, 9), x())
			g.linef("outinteger(1, %s + %s - %[2]s %% %d * %[3]d);", number(g.between(0, 3)), k, g.between(2, 9))
			g.linef("begin integer q, d; d := %s; q := %s %% d; outinteger(1, 2 ^ %s); q := %[2]s %% d; %[2]s := %[2]s - q * d end;", x(), k, g.residue(5))
			g.linef("begin integer m; m := %s; outinteger(1, %s - m * entier(%[2]s / m)) end;", g.residue(7)+" + "+oneOf(g, "1", "1", "(-9)"), k)
			g.linef("%s := if %s > %[1]s then abs(%s) else %s;", k, x(), x(), x())
			g.linef("outinteger(1, %s / %d %s %s + sign(%s));", x(), oneOf(g, 2, 4), oneOf(g, "+", "-"), k, x())
		case 1:
			g.branchingRecursion(p, q, k, x)
		case 2:
			g.linef("integer array %s[0:%d];", a, g.between(7, 9))
			g.linef("%s[0] := %s;", a, x())
			g.linef("for %s := 1 step 1 + %s until 7 + %s do", k, g.residue(2), g.residue(2))
			g.linef(" %s[%s] := %[1]s[%[2]s - 1] + %[2]s * %[1]s[0] + %[1]s[%[3]s];", a, k, oneOf(g, "2", k, k+" + 1"))
			g.linef("begin integer array b[0:9]; for %s := %s step 1 until 7 do b[%[1]s + 1] := %[3]s[%[1]s];", k, g.residue(3), a)
			g.linef(" for %s := 6 step -1 until %s do b[%[1]s] := 0; outinteger(1, b[1] + b[7] + b[8]) end;", k, g.residue(3))
			g.linef("outinteger(1, %s + %s[7]);", k, a)
		case 3:
			g.costlyActuals(p, q, k, x)
		case 4:
			g.linef("integer %s; integer array %s[0:%d];", q, a, g.between(14, 16))
			g.linef("integer procedure %s(i, j); %sinteger i, j;", p, oneOf(g, "", "value i, j; "))
			g.linef(" %s := %s;", p, oneOf(g, "i * 5 + j", "j * 3 + i", "i * (i + 1) / 2 + j", "j"))
			g.linef("for %s := 0 step 1 until 2 do for %s := 0 step 1 until 4 + %s do", q, k, g.residue(2))
			g.linef(" %s[%s(%s, %s)] := %[1]s[%[4]s] + %[3]s;", a, p, q, k)
			g.linef("outinteger(1, %s[4] + %[1]s[7]);", a)
		case 5:
			g.hotDevice(p, k, a, x)
		case 6:
			g.repeatedJump(p, k, x)
		case 7:
			g.tailRecursion(p, a, x)
		case 8:
			g.tinyCopies(p, k, a, x)
		case 9:
			g.linef("integer %s; integer array %s[0:2, %s:4];", q, a, g.residue(2))
			g.linef("for %s := 1, 2 + %s do for %s := 1, %[3]s + 1 while %[3]s < 4 + %s do", q, g.residue(2), k, g.residue(3))
			g.linef(" begin %s[%s, %s] := %[1]s[%[2]s, 1] + %[4]s; outinteger(1, %[1]s[%[2]s, %[3]s]) end;", a, q, k, x())
			g.linef("%s := sqrt(%s); outinteger(1, entier(sqrt(%[1]s)) + %s ^ %s);", k, g.residue(50), oneOf(g, "10", "(-1)", "3"), g.residue(21))
		case 11:
			g.withoutValuePart(p, q, k, a, x)
		case 10:
			term := g.fresh("f")
			g.linef("real procedure %s(%s); real %[2]s;", p, term)
			g.linef("begin integer j; real s; for j := 1 step 1 until %s do s := s / 2 + %s; %s := s end;", g.residue(4), term, p)
			g.linef("for %s := 1, 2 do outreal(1, %s(%[1]s / (%[3]s + 1 - %s)));", k, p, g.residue(3), g.residue(2))
		default:
			g.linef("integer %s; integer array %s[1:3];", p, a)
			g.linef("for %s := 1 step 1 until 2 do", p)
			g.linef(" for %s := %s do %s[%[1]s] := %[3]s[%[1]s] + %[4]s;", k, oneOf(g, "1, 3, 2", "3 step -1 until 1", "2 step 1 until 4"), a, x())
			g.linef("outinteger(1, %s + %s[2]);", k, a)
		}
	})
	return written
}

// costlyActuals passes calls by name to a recursion, which may or may not change what they read.
func (g *generator) costlyActuals(p, function, k string, x func() string) {
	term, depth := g.fresh("f"), g.fresh("f")
	g.linef("integer procedure %s(%s); value %[2]s; integer %[2]s; %[1]s := %[2]s + %s;", function, term, k)
	g.linef("integer procedure %s(%s, %s); value %[3]s; integer %[2]s, %[3]s;", p, term, depth)
	g.linef("begin outinteger(1, %s); %s", term, oneOf(g, "", "", k+" := "+k+" + 1;"))
	g.linef(" %s := if %s = 0 then %s else %[1]s(%[3]s + 1, %[2]s - 1) - %[3]s", p, depth, term)
	g.linef("end;")
	g.linef("outinteger(1, %s(%s(%s), %d));", p, function, x(), g.between(0, 3))
}

// branchingRecursion hands on a procedure and a thunk, and passes its depth by name.
func (g *generator) branchingRecursion(p, visit, k string, x func() string) {
	depth, f, term := g.fresh("f"), g.fresh("f"), g.fresh("f")
	g.linef("procedure %s(%s); integer %[2]s; outinteger(1, %[2]s + %s);", visit, term, x())
	g.linef("procedure %s(%s, %s, %s); integer %[2]s, %[4]s; procedure %[3]s;", p, depth, f, term)
	again := fmt.Sprintf("%s(%s - 1, %s, %s);", p, depth, f, term)
	g.nested("if "+depth+" > 0 then", func() {
		g.linef("%s", again)
		g.linef("%s := %[1]s + 1;", k)
		g.linef("%s(%s + %s);", f, term, depth)
		g.linef("outinteger(1, %s * %[1]s - %s * %[2]s %% 3 + %[1]s * 5 - %[2]s);", k, depth)
		g.linef("%s", again)
	})
	g.linef("%s(1 + %s, %s, %s + %s);", p, g.residue(2), visit, k, x())
}

// hotDevice calls Jensen's device from two loops, once or twice, with a variable or an element as its counter.
func (g *generator) hotDevice(p, k, a string, x func() string) {
	i, j, counter, term := g.fresh("n"), g.fresh("n"), g.fresh("f"), g.fresh("f")
	g.linef("integer %s, %s; integer array %s[1:3];", i, j, a)
	g.linef("procedure %s(%s, %s); integer %[2]s, %[3]s;", p, counter, term)
	g.linef(" for %s := 1 step 1 until 2 + %s do outinteger(1, %s + %[1]s);", counter, g.residue(2), term)
	g.nested(fmt.Sprintf("for %s := 1, 2 do for %s := 1 step 1 until 2 do", i, j), func() {
		g.linef("%s(%s, %s[%[2]s] + %[4]s);", p, k, a, x())
		if g.below(2) == 0 {
			g.linef("%s(%s, %s);", p, oneOf(g, k, a+"["+j+"]"), x())
		}
	})
}

// repeatedJump leaves a recursion by a jump, and then enters it again. The label may be in a for statement.
func (g *generator) repeatedJump(p, k string, x func() string) {
	depth, again, found := g.fresh("f"), g.fresh("l"), g.fresh("l")
	g.linef("procedure %s(%s); value %[2]s; integer %[2]s;", p, depth)
	g.linef("begin if %s = %s then goto %s;", depth, g.residue(4), found)
	g.linef(" if %s > 0 then %s(%[1]s - 1);", depth, p)
	g.linef(" outinteger(1, %s)", x())
	g.linef("end;")
	if g.below(2) == 0 {
		g.linef("for %s := 0, 1, 2 do begin %s(%[1]s); %[3]s: if %[1]s = %[4]s then goto %[5]s end;", k, p, found, g.residue(5), again)
		g.linef("%s: if %s = 0 then %s(1);", again, g.residue(6), p)
		return
	}
	g.linef("%s: %s(%s);", again, p, k)
	g.linef("%s: %s := %[2]s + 1;", found, k)
	g.linef("if %s < 3 then goto %s;", k, again)
}

// tailRecursion changes nothing, but may fault in any of its calls.
func (g *generator) tailRecursion(p, a string, x func() string) {
	depth, sum := g.fresh("f"), g.fresh("f")
	g.linef("integer array %s[0:4];", a)
	g.linef("integer procedure %s(%s, %s); value %[2]s, %[3]s; integer %[2]s, %[3]s;", p, depth, sum)
	g.linef(" %s := if %s <= 0 then %s else", p, depth, oneOf(g, sum, "abs("+sum+")"))
	g.linef("  %s(%s - 1, %s %s);", p, depth, sum, oneOf(g, "* "+sum, "+ "+a+"["+depth+"]", "% ("+depth+" - 5)", "- "+sum+" % "+depth+" * "+depth))
	g.linef("%s[2] := %s;", a, x())
	g.linef("outinteger(1, %s(%s, %s));", p, g.residue(6), x())
}

// tinyCopies passes an array with constant bounds down a recursion.
func (g *generator) tinyCopies(p, k, a string, x func() string) {
	depth, formal, local := g.fresh("f"), g.fresh("f"), g.fresh("a")
	g.linef("integer array %s[0:2];", a)
	g.linef("procedure %s(%s, %s); value %s%[3]s; integer array %[2]s; integer %[3]s;", p, formal, depth, oneOf(g, "", formal+", ", formal+", "))
	g.nested(fmt.Sprintf("for %s := %[1]s - 1 while %[1]s >= 0 do", depth), func() {
		g.linef("integer array %s[0:2];", local)
		g.linef("%s[%s] := %[1]s[%[2]s] + %[3]s[0] + 1; %[3]s[%[2]s] := %[3]s[0] + %[1]s[%[2]s];", local, depth, formal)
		g.linef("%s(%s, %s); outinteger(1, %s[0]);", p, oneOf(g, formal, local, "if "+depth+" = 1 then "+formal+" else "+local), depth, formal)
	})
	g.linef("%s[0] := %s; %s := 2 + %s;", a, x(), k, g.residue(3))
	g.linef("%s(%s, %s); outinteger(1, %[2]s[1]);", p, a, k)
}

// withoutValuePart is a recursion by name, whose actuals are calls, or may fault and may never be used.
func (g *generator) withoutValuePart(p, function, k, a string, x func() string) {
	depth, term, result, n := g.fresh("f"), g.fresh("f"), g.fresh("f"), g.fresh("f")
	g.linef("integer array %s[0:3];", a)
	g.linef("integer procedure %s(%s); integer %[2]s; %[1]s := if %[2]s <= 0 then 0 else %[2]s - %[1]s(%[1]s(%[2]s - 1));", function, n)
	g.linef("procedure %s(%s, %s, %s); integer %[2]s, %[3]s, %[4]s;", p, depth, term, result)
	g.linef(" if %s <= 0 then begin if %s = 0 then %s := %s end else", depth, g.residue(2), result, term)
	g.linef(" begin integer u; %s(%s - 1, %s, %s);", p, depth, oneOf(g, term+" * "+term, "-"+term, a+"["+term+"]", term), oneOf(g, "u", result))
	g.linef("  outinteger(1, u); %s end;", oneOf(g, "", "", k+" := "+k+" + 1"))
	g.linef("%s := %s;", k, oneOf(g, x(), g.residue(5)))
	g.linef("%s(%s(%s), %s, %s[%s]);", p, function, g.residue(5), oneOf(g, k, k+" + 1", a+"["+k+"]"), a, g.residue(5))
	g.linef("outinteger(1, %s[1]);", a)
}
