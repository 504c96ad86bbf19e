// Package randexercise makes random programs, each in Algol, in Pascal and in C. The three texts are written side by
// side from the same choices, and share no code with the parsers. Values stay small, and every loop ends.
package randexercise

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A Text is the same thing in three notations.
type Text struct{ Algol, Pascal, C string }

// same is a text that all three spell alike.
func same(format string, args ...any) Text {
	text := fmt.Sprintf(format, args...)
	return Text{text, text, text}
}

// spelt fills three patterns, in which $1 stands for the first part, and so on.
func spelt(algol, pascal, c string, parts ...Text) Text {
	fill := func(pattern string, pick func(Text) string) string {
		var pairs []string
		for i, part := range parts {
			pairs = append(pairs, fmt.Sprint("$", i+1), pick(part))
		}
		return strings.NewReplacer(pairs...).Replace(pattern)
	}
	return Text{
		fill(algol, func(t Text) string { return t.Algol }), fill(pascal, func(t Text) string { return t.Pascal }), fill(c, func(t Text) string { return t.C }),
	}
}

func alike(pattern string, parts ...Text) Text { return spelt(pattern, pattern, pattern, parts...) }

func joined(separator Text, parts []Text) (all Text) {
	for i, part := range parts {
		if i > 0 {
			all = alike("$1$2", all, separator)
		}
		all = alike("$1$2", all, part)
	}
	return all
}

// A kind is what a formal is.
type kind int

const (
	plain   kind = iota // it states no mode
	byRef               // var, or C++'s &
	pointer             // in Algol, by ref
	array
	function
)

type routine struct {
	name    string
	formals []kind
	valued  bool
}

// size is the number of an array's elements.
const size = 4

type generator struct {
	*rand.Rand
	// portable keeps out all that depends on the order of evaluation, which real compilers choose freely.
	portable bool
	// arrayType is that of Pascal's formals. It is one for all, since an open array cannot be passed for a row.
	arrayType string
	routines  []routine
	scope
	names int
}

// A scope holds what the statements of one body may use.
type scope struct {
	// variables may be assigned to, and counters only read.
	variables, counters []Text
	arrays, functions   []string
	// pure is set in a function of a portable program, which changes only its own variables.
	pure bool
	own  []Text
	// used counts the counters that are in use, and exits holds the labels that Algol needs for break and continue.
	used  int
	exits *[2]string
}

const counters = 3

// Program makes the program of a seed. Formals that state no mode are passed by value in Pascal and C, but by name
// in Algol, so the texts agree only under --pass. A portable one means the same to Free Pascal and g++.
func Program(seed uint64, portable bool) Text {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 60)), portable: portable}
	g.arrayType = pick(g, []string{"row", "array of integer"})
	globals := scope{variables: []Text{same("g"), same("h"), same("k")}, arrays: []string{"a", "b"}}
	var procedures []Text
	for range 2 + g.IntN(4) {
		g.scope = globals
		procedures = append(procedures, g.routine())
	}
	g.scope = globals
	var main []Text
	for _, v := range g.variables {
		main = append(main, g.assign(v, same("%d", g.IntN(9))))
	}
	main = append(main, spelt("x := 0.5", "x := 0.5", "x = 0.5;"))
	for range 3 {
		main = append(main, g.statement(2), g.call())
	}
	for _, v := range g.variables {
		main = append(main, write(v))
	}
	for i := range size {
		main = append(main, write(same("a[%d]", i)), write(same("b[%d]", i)))
	}
	return spelt(
		"begin integer g, h, k, c0, c1, c2, last0, last1, last2; real x; integer array a, b[0:3];\n$1\n$2\nend\n",
		"program random;\nconst top = 3;\ntype row = array [0..top] of integer; cell = ^integer;\n"+
			"var g, h, k, c0, c1, c2: integer; x: real; a, b: row;\n$1\nbegin\n$2\nend.\n",
		"#include <stdio.h>\n#include <stdlib.h>\nint g, h, k, a[4], b[4]; double x;\n$1\nint main() { int c0, c1, c2, last0, last1, last2;\n$2\nreturn 0; }\n",
		joined(same("\n"), procedures), sequence(main...))
}

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func pick[T any](g *generator, list []T) T { return list[g.IntN(len(list))] }

func (g *generator) fresh(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) routine() Text {
	r := routine{name: g.fresh("p"), valued: g.chance(40)}
	g.pure = r.valued && g.portable
	var names, formals []Text
	specifications := ""
	for range 1 + g.IntN(3) {
		k, name := pick(g, []kind{plain, plain, plain, plain, byRef, pointer, array, function}), g.fresh("f")
		if k == function && (g.portable || len(g.passable()) == 0) {
			k = plain
		}
		r.formals, names = append(r.formals, k), append(names, same("%s", name))
		formal := g.formal(k, name)
		formals, specifications = append(formals, formal), specifications+formal.Algol
	}
	// The local h hides the global one, which dynamic scope can tell.
	local := same("%s", pick(g, []string{"h", "t", "t"}))
	g.variables, g.own = append(g.variables[:len(g.variables):len(g.variables)], local), []Text{local}
	body := sequence(g.assign(local, same("%d", g.IntN(9))), g.statement(2), g.statement(1))
	heading := Text{joined(same(", "), names).Algol + "); " + specifications, joined(same("; "), formals).Pascal, joined(same(", "), formals).C}
	name := same("%s", r.name)
	if r.valued {
		body = sequence(body, spelt("$1 := $2", "$1 := $2", "return $2;", name, g.bounded(g.integer(2))))
	}
	g.routines = append(g.routines, r)
	kinds := map[bool]Text{false: {"procedure", "procedure", "void"}, true: {"integer procedure", "function", "int"}}
	return spelt("$1 $2($3\nbegin integer $4, c0, c1, c2, last0, last1, last2;\n$5\nend;",
		"$1 $2($3)"+map[bool]string{true: ": integer"}[r.valued]+";\nvar $4, c0, c1, c2: integer;\nbegin\n$5\nend;",
		"$1 $2($3) { int $4, c0, c1, c2, last0, last1, last2;\n$5\n}", kinds[r.valued], name, heading, local, body)
}

// formal gives Algol's specification, and the others' entry in the heading.
func (g *generator) formal(k kind, name string) Text {
	v := same("%s", name)
	g.variables = g.variables[:len(g.variables):len(g.variables)]
	switch k {
	case byRef:
		g.variables = append(g.variables, v)
		return spelt("ref $1; integer $1; ", "var $1: integer", "int &$1", v)
	case pointer:
		g.variables = append(g.variables, spelt("$1", "$1^", "(*$1)", v))
		return spelt("ref $1; integer $1; ", "$1: cell", "int *$1", v)
	case array:
		g.arrays = append(g.arrays[:len(g.arrays):len(g.arrays)], name)
		return spelt("ref $1; integer array $1; ", "var $1: $2", "int (&$1)[4]", v, same("%s", g.arrayType))
	case function:
		g.functions = append(g.functions, name)
		return spelt("integer procedure $1; ", "function $1(n: integer): integer", "int (*$1)(int)", v)
	}
	g.variables = append(g.variables, v)
	return spelt("integer $1; ", "$1: integer", "int $1", v)
}

// passable lists the functions that can be actuals.
func (g *generator) passable() (names []string) {
	for _, r := range g.routines {
		if r.valued && len(r.formals) == 1 && r.formals[0] == plain {
			names = append(names, r.name)
		}
	}
	return names
}
