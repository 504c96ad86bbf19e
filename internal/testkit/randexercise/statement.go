package randexercise

import "slices"

func sequence(list ...Text) Text { return joined(Text{";\n", ";\n", "\n"}, list) }

func block(list ...Text) Text {
	return spelt("begin\n$1\nend", "begin\n$1\nend", "{\n$1\n}", sequence(list...))
}

func write(e Text) Text { return spelt("outinteger(1, $1)", "write($1, ' ')", `printf("%d ", $1);`, e) }

func (g *generator) assign(left, value Text) Text {
	return spelt("$1 := $2", "$1 := $2", "$1 = $2;", left, value)
}

func (g *generator) statement(depth int) Text {
	if depth == 0 {
		return g.simple()
	}
	inner := func() Text { return block(g.statement(depth-1), g.simple()) }
	switch choice := g.IntN(9); {
	case choice == 0:
		return spelt("if $1 then $2", "if $1 then $2", "if ($1) $2", g.condition(2), inner())
	case choice == 1:
		return spelt("if $1 then $2 else $3", "if $1 then $2 else $3", "if ($1) $2 else $3", g.condition(2), inner(), inner())
	case choice == 2:
		return spelt("begin integer choice; choice := $1; if choice = 0 | choice = 2 then $2 else if choice >= -3 & choice <= -2 then $3 else $4 end",
			"case $1 of 0, 2: $2; -3..-2: $3; else $4 end",
			"switch ($1) { case 0: case 2: $2 break; case -3: case -2: $3 break; default: $4 }", remainder(g.integer(1), 4), g.arm(depth), g.arm(depth), g.arm(depth))
	case choice == 3 && g.chance(40):
		return g.runningOn(depth)
	case choice <= 5 && g.used < counters:
		return g.loop(depth)
	}
	return sequence(g.simple(), g.statement(depth-1))
}

// runningOn is a switch whose first case runs on into the second.
func (g *generator) runningOn(depth int) Text {
	return spelt("begin integer choice; choice := $1; if choice = 0 then $2; if choice = 0 | choice = 1 then $3 end",
		"case $1 of 0: begin $2; $3 end; 1: $3 end", "switch ($1) { case 0: $2 case 1: $3 }", remainder(g.integer(1), 2), g.arm(depth), g.arm(depth))
}

// arm has no break, which in C would be that of the switch.
func (g *generator) arm(depth int) Text {
	outer := g.exits
	g.exits = nil
	defer func() { g.exits = outer }()
	return block(g.statement(depth - 1))
}

func (g *generator) loop(depth int) Text {
	outer := g.scope
	defer func() { g.scope = outer }()
	counter, last, limit := same("c%d", g.used), same("last%d", g.used), remainder(g.integer(1), 4)
	g.used, g.counters, g.exits = g.used+1, append(slices.Clone(g.counters), counter), &[2]string{g.fresh("done"), g.fresh("next")}
	parts := []Text{counter, limit, block(g.statement(depth-1), g.simple()), last, same("%s", g.exits[0]), same("%s", g.exits[1]), same("%s", g.fresh("again"))}
	switch g.IntN(5) {
	case 4:
		// Pascal leaves its counter at the last value, or untouched. The others copy theirs.
		return spelt("begin $1 := 7; begin integer round, limit; limit := $2; for round := 0 step 1 until limit do begin $1 := round; $3; $6: end end; $5: $8 end",
			"begin $1 := 7; for $1 := 0 to $2 do $3; $8 end", "{ $1 = 7; for (int round = 0, limit = $2; round <= limit; round++) { $1 = round; $3 } $8 }",
			append(parts, g.shown(counter))...)
	case 0:
		return spelt("begin $4 := $2; for $1 := 0 step 1 until $4 do begin $3; $6: end; $5: end", "for $1 := 0 to $2 do $3",
			"{ $4 = $2; for ($1 = 0; $1 <= $4; $1++) $3 }", parts...)
	case 1:
		return spelt("begin $4 := $2; for $1 := 2 step -1 until $4 do begin $3; $6: end; $5: end", "for $1 := 2 downto $2 do $3",
			"for ($4 = $2, $1 = 2; $1 >= $4; --$1) $3", parts...)
	case 2:
		return spelt("begin $1 := 0; $6: if $1 < $2 then begin $1 := $1 + 1; $3; goto $6 end; $5: end",
			"begin $1 := 0; while $1 < $2 do begin inc($1); $3 end end", "{ $1 = 0; while ($1 < $2) { $1 += 1; $3 } }", parts...)
	}
	return spelt("begin $1 := 0; $7: $1 := $1 + 1; $3; $6: if $1 < $2 then goto $7; $5: end",
		"begin $1 := 0; repeat $1 := succ($1); $3 until $1 >= $2 end", "{ $1 = 0; do { ++$1; $3 } while ($1 < $2); }", parts...)
}

// shown writes a value, or in a function that may have no effect keeps it.
func (g *generator) shown(e Text) Text {
	if g.pure {
		return g.assign(pick(g, g.own), e)
	}
	return write(e)
}

func (g *generator) simple() Text {
	switch choice := g.IntN(12); {
	case choice == 0 && g.exits != nil:
		i := g.IntN(2)
		word := same("%s", []string{"break", "continue"}[i])
		return spelt("if $1 then goto $2", "if $1 then $3", "if ($1) $3;", g.condition(1), same("%s", g.exits[i]), word)
	case g.pure:
		return g.assign(pick(g, g.own), g.bounded(g.integer(2)))
	case choice <= 2:
		return write(g.integer(2))
	case choice <= 4:
		return g.call()
	case choice == 5:
		return spelt("x := x / 2 + $1 / 4", "x := x / 2 + $1 / 4", "x = x / 2 + $1 / 4.0;", remainder(g.integer(1), 9))
	case choice == 7 && g.chance(40):
		return spelt("$1 := $2", "$1 := $2", "{ int &r = $1; r = $2; }", same("%s[%d]", pick(g, g.arrays[:2]), g.IntN(size)), g.bounded(g.integer(1)))
	case choice == 6 && g.portable:
		// By name these locate their variable once, which Algol's assignment does not.
		return spelt("$1 := $1 - 2", "dec($1, 2)", "$1 -= 2;", g.variable(0))
	}
	return g.assign(g.variable(1), g.bounded(g.integer(2)))
}

func (g *generator) call() Text {
	procedures := slices.DeleteFunc(slices.Clone(g.routines), func(r routine) bool { return r.valued })
	if len(procedures) == 0 {
		return write(g.integer(2))
	}
	return spelt("$1", "$1", "$1;", g.callOf(pick(g, procedures), 1))
}

func (g *generator) callOf(r routine, depth int) Text {
	var actuals []Text
	for _, k := range r.formals {
		var actual Text
		switch {
		case k == byRef:
			actual = g.variable(depth)
		case k == pointer:
			// By name a pointer would follow its subscripts, which Algol's ref does not.
			actual = spelt("$1", "@$1", "&$1", same("%s", pick(g, []string{"g", "k", "a[1]", "b[2]"})))
		case k == array:
			actual = same("%s", pick(g, g.arrays))
		case k == function:
			actual = same("%s", pick(g, append(g.passable(), g.functions...)))
		case g.chance(70):
			actual = g.variable(depth)
		default:
			actual = g.bounded(g.integer(depth))
		}
		actuals = append(actuals, actual)
	}
	return alike("$1($2)", same("%s", r.name), joined(same(", "), actuals))
}
