package main

import "strings"

// A form is a closure with holes for operands. The generator writes it out once for each choice of their modes,
// so that a variable or a constant is read in place and needs no closure of its own.
type form struct {
	name, doc  string
	typeParams string
	// operands gives the type of x, y and z, which are read in that order. The body has their values.
	operands []operand
	// body ends in "= VALUE" if it has a result. The closure then returns that, or stores it in the leaf to.
	// Otherwise TO is the value of to. $y is y with its shift, and SMALL the test that no shift overflows.
	body, result string
}

type operand struct {
	typ   string
	modes []string
	// An operand that is lazy is read only where the body names it, as $y.
	lazy bool
}

func value(t string) operand { return operand{t, []string{"leaf", "computed"}, false} }

func unread(t string) operand { return operand{t, value(t).modes, true} }

var (
	array     = operand{"*rt.Array[T]", []string{"leaf"}, false}
	subscript = operand{"int64", []string{"leaf", "shifted", "computed"}, false}
)

const (
	number = "[T int64 | float64]"
	scalar = "[T int64 | float64 | bool]"
)

func forms() []form {
	list := []form{
		{"move", "x", "[T any]", []operand{value("T")}, "= x", "T"},
		{"choose", "if x then y else z", "[T any]", []operand{value("bool"), unread("T"), unread("T")}, "var r T\nif x {\nr = $y\n} else {\nr = $z\n}\n= r", "T"},
		{"toReal", "x as a real", "", []operand{value("int64")}, "= float64(x)", "float64"},
		{"negate", "-x", number, []operand{value("T")}, "= -x", "T"},
		{"absolute", "rt.Abs(x)", "", []operand{value("float64")}, "r := math.Abs(x)\nif !(r <= math.MaxFloat64) {\nr = fromWord[func(float64) float64](n.slow)(x)\n}\n= r", "float64"},
		{"apply", "the function n.slow of x", "[A, T int64 | float64]", []operand{value("A")}, noted("fromWord[func(A) T](n.slow)(x)", "r"), "T"},
		{"combine", "the function n.slow of x and y", "[A, B, T int64 | float64]", []operand{value("A"), value("B")}, noted("fromWord[func(A, B) T](n.slow)(x, y)", "r"), "T"},
		{"evaluate", "x()", "[T any]", []operand{value("func() T")}, "n.m.tick(n.at)\n" + noted("x()", "r"), "T"},
		{"readThunk", "*x()", scalar, []operand{value("func() *T")}, "n.m.tick(n.at)\n" + noted("x()", "*r"), "T"},
		{"remainder", "x % y", "", []operand{value("int64"), value("int64")}, "= x % y", "int64"},
		{"addProduct", "x + y*z", "", []operand{value("float64"), value("float64"), value("float64")}, "= x + float64(y*z)", "float64"},
		{"subtractProduct", "x - y*z", "", []operand{value("float64"), value("float64"), value("float64")}, "= x - float64(y*z)", "float64"},
		{"within", "rt.Within(x, y, z)", number, []operand{value("T"), value("T"), value("T")}, "return rt.Within(x, y, z)", "bool"},

		branching("ifTrue", "x", "", []operand{value("bool")}),
		branching("ifFalse", "!x", "", []operand{value("bool")}),
		guarded("addChecked", "rt.Add", "int64", "r := x + y\nif (x^r)&(y^r) < 0"),
		guarded("subtractChecked", "rt.Sub", "int64", "r := x - y\nif (x^y)&(x^r) < 0"),
		guarded("multiplyChecked", "rt.Mul", "int64", "r := x * y\nif !small(x) || !small(y)"),
		guarded("divideChecked", "rt.Div", "int64", "var r int64\nif y > 0 {\nr = x / y\n} else"),
		guarded("remainderChecked", "rt.Remainder or rt.Mod", "int64", "var r int64\nif y > 0 {\nr = x % y\n} else"),
		guarded("divideReal", "x / rt.NonZero(y)", "float64", "r := x / y\nif size := math.Abs(y); !(size > 0 && size <= math.MaxFloat64)"),
	}
	for _, op := range [][2]string{{"add", "+"}, {"subtract", "-"}, {"multiply", "*"}, {"divide", "/"}} {
		text := "x " + op[1] + " y"
		list = append(list, form{op[0], text, number, []operand{value("T"), value("T")}, "= " + text, "T"})
	}
	for _, op := range [][2]string{{"Less", "<"}, {"AtMost", "<="}, {"Equal", "=="}, {"AtLeast", ">="}, {"Greater", ">"}, {"NotEqual", "!="}} {
		text, both := "x "+op[1]+" y", []operand{value("T"), value("T")}
		list = append(list, comparisons(op[0], text, both)...)
	}
	list = append(list, counting("countUp", "x <= $y"), counting("countDown", "x >= $y"), counting("countBy", "rt.Within(x, $y, $z)"))
	list = append(list, elements("element1", 1)...)
	return append(list, elements("element2", 2)...)
}

// noted makes a call with its site in the chain.
func noted(call, result string) string {
	return "depth := n.m.enter(n.at)\nr := " + call + "\nn.m.leave(depth)\n= " + result
}

// guarded is an operation that may fault. Whenever it might, it leaves the work to rt, by way of n.slow.
func guarded(name, doc, t, doubt string) form {
	slow := " {\nr = fromWord[func(T, T) T](n.slow)(x, y)\n}\n= r"
	return form{name, doc, "", []operand{value(t), value(t)}, doubt + strings.ReplaceAll(slow, "T, T) T", t+", "+t+") "+t), t}
}

func comparisons(name, text string, operands []operand) []form {
	return []form{{"is" + name, text, number, operands, "return " + text, "bool"}, branching("if"+name, text, number, operands)}
}

func branching(name, test, typeParams string, operands []operand) form {
	body := "if " + test + " {\nn.then()\n} else if n.otherwise != nil {\nn.otherwise()\n}"
	return form{name, "the if statement on " + test, typeParams, operands, body, ""}
}

// counting is a loop in which the variable x takes steps of z to the limit y.
func counting(name, test string) form {
	variable := operand{"int64", []string{"leaf"}, true}
	return form{name, "the loop on " + strings.ReplaceAll(test, "$", "") + " that adds z to x", "", []operand{variable, unread("int64"), variable}, `for x := $x; ` + test + `; {
n.then()
n.m.tick(n.at)
old, step := $x, $z
if x = old + step; (old^x)&(step^x) < 0 {
fromWord[func(int64, int64) int64](n.slow)(old, step)
}
$x = x
}`, ""}
}

// elements gives the forms that locate, read and assign to an element. rt takes over where a subscript may not fit.
func elements(name string, rank int) []form {
	operands, locate := []operand{array, subscript}, `var p *T
if k, vector := uint64($y-x.Low()), x.Vector(); k < uint64(len(vector)) SMALL {
p = &vector[k]
} else {
p = fromWord[locator[T]](n.slow)(x, y, 0)
}
`
	if rank == 2 {
		operands, locate = append(operands, subscript), `var p *T
first, rows, columns := x.Grid()
if row, column := uint64($y-x.Low()), uint64($z-first); row < rows && column < columns SMALL {
p = unchecked(x.Elements(), row*columns+column)
} else {
p = fromWord[locator[T]](n.slow)(x, y, z)
}
`
	}
	return []form{
		{name + "Address", "the address of an element", scalar, operands, locate + "return word(p)", "word"},
		{name, "an element", scalar, operands, locate + "= *p", "T"},
		{name + "Set", "an assignment to an element", scalar, operands, locate + "*p = TO", ""},
	}
}
