package modematrix

import (
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

var modes = []string{"name", "value", "ref", "var", "const", "need", "result", "value result"}

// A cell is one entry of the matrix: p(x) has the mode, and is given the actual.
type cell struct {
	rules
	mode, actual string
	// outer, if not empty, is the mode of a formal that takes the actual and is then given to p.
	outer string
	// route is "direct", or "formal" or "signature" for a call through a procedure formal.
	route string
	// writesFirst has p assign to x before it reads it.
	writesFirst bool
	// scope, if not empty, is that of a program in which p uses x only through procedures that are declared outside it.
	// They are called directly under deep binding, and through a formal under shallow.
	scope string
	// order, if not empty, is that of the copy-back where p has a second formal with the same actual.
	order string
}

func (c cell) String() string {
	name := fmt.Sprintf("%s/%s/%s", c.mode, c.actual, c.route)
	if c.outer != "" {
		name += "/through " + c.outer
	}
	if c.indirect {
		name += "/indirect"
	}
	if c.writesFirst {
		name += "/writes first"
	}
	if c.relocate {
		name += "/located at the return"
	}
	return strings.TrimRight(name+"/"+c.scope+c.order, "/")
}

// A world holds the program's variables. Numbers use the first elements of u and w.
type world struct {
	i, calls int
	u, w, z  datum
	output   strings.Builder
}

var actuals = map[string]struct {
	text  string
	model func(*world) access
}{
	"variable":          {"n", func(w *world) access { return fixed(&w.z) }},
	"element":           {"a[i]", chosen},
	"conditional":       {"if i = 1 then a[1] else a[2]", chosen},
	"expression":        {"a[i] + 1000", func(w *world) access { return expression(func() int { return chosen(w).read()[0] + 1000 }) }},
	"parenthesised":     {"(n)", func(w *world) access { return expression(func() int { return w.z[0] }) }},
	"function":          {"next", func(w *world) access { return expression(func() int { w.calls++; return 500 + w.calls }) }},
	"array":             {"u", func(w *world) access { return fixed(&w.u) }},
	"conditional array": {"if i = 1 then u else w", chosen},
}

func chosen(w *world) access {
	return variable(func() *datum {
		if w.i == 1 {
			return &w.u
		}
		return &w.w
	})
}

const numberDeclarations = `integer i, n, calls; integer array a[1:2];
integer procedure next; begin calls := calls + 1; next := 500 + calls end;
procedure start; begin i := 1; a[1] := 10; a[2] := 20; n := 30 end;
procedure disturb; begin i := 3 - i; a[1] := a[1] + 1; a[2] := a[2] + 1; n := n + 1 end;
procedure show; begin outinteger(1, a[1]); outinteger(1, a[2]); outinteger(1, n); outinteger(1, calls) end;`

const arrayDeclarations = `integer i; integer array u, w, z[1:1];
procedure start; begin i := 1; u[1] := 10; w[1] := 20; z[1] := 30 end;
procedure disturb; begin i := 3 - i; u[1] := u[1] + 1; w[1] := w[1] + 1; z[1] := z[1] + 1 end;
procedure show; begin outinteger(1, u[1]); outinteger(1, w[1]); outinteger(1, z[1]); outinteger(1, 0) end;`

func (w *world) disturb() { w.i = 3 - w.i; w.u[0]++; w.w[0]++; w.z[0]++ }
func (w *world) show()    { w.print(w.u[0], w.w[0], w.z[0], w.calls) }

func (w *world) print(numbers ...int) {
	for _, n := range numbers {
		fmt.Fprint(&w.output, n, " ")
	}
}

// steps are what p does. Between them they tell all the modes apart.
func (c cell) steps() []string {
	switch {
	case c.mode == "const":
		return []string{"disturb", "read", "disturb", "read"}
	case c.writesFirst:
		return []string{"disturb", "write", "disturb", "read", "show"}
	case c.array:
		return []string{"disturb", "read", "disturb", "read", "write", "show", "assign", "disturb", "read", "show"}
	}
	return []string{"disturb", "read", "disturb", "read", "write", "show", "disturb", "read"}
}

func (c cell) program() randprog.Program {
	declarations, specifier, subscript := numberDeclarations, "integer", ""
	if c.array {
		declarations, specifier, subscript = arrayDeclarations, "integer array", "[1]"
	}
	statements := map[string]string{
		"disturb": "disturb", "show": "show", "read": "outinteger(1, x" + subscript + ")", "write": "x" + subscript + " := 100", "assign": "x := z",
	}
	var body []string
	for _, step := range c.steps() {
		body = append(body, statements[step])
	}
	formals, given, outside := "x", actuals[c.actual].text, ""
	if c.order != "" {
		formals, given, body = "x, second", given+", "+given, append(body, "second"+subscript+" := 200")
	}
	if c.scope != "" {
		outside = "procedure perform(job); procedure job; job; "
		for i, statement := range body {
			outside += fmt.Sprintf("procedure step%d; %s; ", i, statement)
			body[i] = fmt.Sprintf(map[string]string{"dynamic": "perform(step%d)", "dynamic-deep": "step%d"}[c.scope], i)
		}
	}
	callee, specification := "f", "procedure f;"
	switch c.route {
	case "direct":
		callee = "p"
	case "signature":
		specification = fmt.Sprintf("procedure f(%s %s);", c.mode, specifier)
	}
	call := fmt.Sprintf("%s(%s)", callee, given)
	if c.outer != "" {
		call = fmt.Sprintf("begin procedure q(y); %s y; %s y; begin disturb; %s(y); outinteger(1, y%s) end;\nq(%s) end",
			c.outer, specifier, callee, subscript, actuals[c.actual].text)
	}
	source := fmt.Sprintf("begin %s\nprocedure p(%s); %s %[2]s; %[4]s %[2]s;\nbegin %[5]s end; %sprocedure\nrun(f); %s\n%s;\nstart; run(p); show end\n",
		declarations, formals, c.mode, specifier, strings.Join(body, "; "), outside, specification, call)
	options := frontend.Options{Scope: c.scope, CopyBack: c.order}
	if c.relocate {
		options.Locate = "return"
	}
	if c.indirect {
		options.Arrays = "indirect"
	}
	return randprog.Program{Source: source, Options: options}
}

// An ending is how a cell's program must end.
type ending int

const (
	normally ending = iota
	inFault
	refused
)

// expected plays the cell's program by the rules.
func (c cell) expected() (string, ending) {
	w := &world{i: 1, u: datum{10}, w: datum{20}, z: datum{30}}
	actual, outerExit := actuals[c.actual].model(w), func() {}
	if c.outer != "" {
		actual, outerExit = c.pass(c.outer, actual)
		w.disturb()
	}
	copies := c.mode == "value" || c.mode == "need" || c.mode == "const"
	if c.mode == "var" && actual.locate() == nil || c.outer == "const" && !copies {
		return "", refused
	}
	x, exit := c.pass(c.mode, actual)
	if c.order != "" {
		exit = c.withSecond(actual, exit)
	}
	for _, step := range c.steps() {
		switch {
		case step == "disturb":
			w.disturb()
		case step == "show":
			w.show()
		case step == "read":
			w.print(x.read()[0])
		case step == "assign":
			c.assign(x.locate(), w.z)
		case x.locate() == nil:
			return w.output.String(), inFault
		case c.array:
			x.read()[0] = 100
		default:
			c.assign(x.locate(), datum{100})
		}
	}
	if exit(); c.outer != "" {
		w.print(actual.read()[0])
	}
	outerExit()
	w.show()
	return w.output.String(), normally
}

// withSecond passes the actual to a second formal, which gets 200, and gives the exit that copies both back.
func (c cell) withSecond(actual access, first func()) (exit func()) {
	formal, second := c.pass(c.mode, actual)
	if c.order == "right-to-left" {
		first, second = second, first
	}
	return func() {
		formal.read()[0] = 200
		first()
		second()
	}
}
