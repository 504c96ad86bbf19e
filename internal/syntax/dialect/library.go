package dialect

import (
	"maps"
	"slices"
	"strings"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Procedure is a standard procedure.
//
// Heading is like "real sqrt(real)". A formal's type may be "array" for any array, "item" for any
// value, or "channel" for an integer that is one. "read" before the last one means that it is assigned what Go returns, "ref" passes a pointer,
// and a final "..." takes any number of items.
//
// Go names the function: "Sqrt" in rt, "env.OutReal" for a method of rt.Env, or "x1.Fixt" in a subpackage.
// There it takes the *rt.Env first, unless it is Pure. Package prim must have a row for it, with its effects.
type Procedure struct {
	Heading, Go string
	Flags       Flags
	Meaning     string
}

// Flags qualify a Procedure; ast.Builtin explains most.
type Flags uint8

// The flags.
const (
	// Pure marks a function of a subpackage that takes no *rt.Env.
	Pure Flags = 1 << iota
	Extension
	Overrides
	NamedItems
	Method
	// Private hides the procedure from all but the dialect's prelude.
	Private
)

// Name returns the procedure's Algol name.
func (p Procedure) Name() string {
	head, _, _ := strings.Cut(p.Heading, "(")
	return head[strings.LastIndex(head, " ")+1:]
}

var shapes = map[string]ast.Shape{
	"integer": {Type: ast.Integer}, "channel": {Type: ast.Integer}, "real": {Type: ast.Real}, "Boolean": {Type: ast.Boolean},
	"string": {Type: ast.String}, "item": {Type: ast.Any}, "array": {Kind: ast.Array, Type: ast.Any},
}

// Declare makes the object that the checker binds names to.
func (p Procedure) Declare() *ast.Object {
	b := &ast.Builtin{
		Go: p.Go, Meaning: p.Meaning, Extension: p.Flags&Extension != 0,
		Overrides: p.Flags&Overrides != 0, Named: p.Flags&NamedItems != 0, Method: p.Flags&Method != 0,
	}
	if qualifier, name, ok := strings.Cut(p.Go, "."); ok {
		b.Go, b.Env = name, p.Flags&Pure == 0
		if qualifier != "env" {
			b.Package = qualifier
		}
	}
	head, formals, _ := strings.Cut(strings.TrimSuffix(p.Heading, ")"), "(")
	b.Channel = strings.HasPrefix(formals, "channel")
	result, _, _ := strings.Cut(head, " ")
	proc := &ast.Proc{Builtin: b}
	proc.Object = &ast.Object{Name: p.Name(), Shape: ast.Shape{Kind: ast.Procedure, Type: shapes[result].Type}, Proc: proc}
	for formal := range strings.SplitSeq(formals, ", ") {
		switch formal {
		case "":
			continue
		case "...":
			b.Items = true
			continue
		}
		mode := ast.ByValue
		if rest, ok := strings.CutPrefix(formal, "read "); ok {
			formal, mode, b.Reads = rest, ast.ByName, true
		} else if rest, ok := strings.CutPrefix(formal, "ref "); ok {
			formal, mode = rest, ast.ByRef
		} else if formal == "array" {
			mode = ast.ByName
		}
		name := string(rune('a' + len(proc.Formals)))
		proc.Formals = append(proc.Formals, &ast.Object{Name: name, Shape: shapes[formal], Owner: proc, Param: &ast.Param{Mode: mode}})
	}
	return proc.Object
}

// Procedures lists the dialect's own standard procedures, and then those that all share.
func (d *Dialect) Procedures() []Procedure { return slices.Concat(d.Library, standard) }

// HasNoValue reports whether a name, in any case, is that of a standard procedure without a type.
func (d *Dialect) HasNoValue(name string) bool {
	for _, p := range slices.Concat(d.Procedures(), d.preludeHeadings()) {
		if strings.EqualFold(p.Name(), name) {
			return strings.HasPrefix(p.Heading, p.Name())
		}
	}
	return false
}

// WrittenNames lists the names that a program can call, and those that it would call on the original.
// A name with an underscore only stands for a piece of the grammar.
func (d *Dialect) WrittenNames() (names []string) {
	for _, p := range slices.Concat(d.Library, d.preludeHeadings(), standard) {
		if !strings.Contains(p.Name(), "_") {
			names = append(names, p.Name())
		}
	}
	return append(names, slices.Sorted(maps.Keys(d.Lacks))...)
}

var preludeHeading = pattern(`(?m)^(\w+ )?procedure (\w+)`)

func (d *Dialect) preludeHeadings() (list []Procedure) {
	for _, m := range preludeHeading().FindAllStringSubmatch(d.Prelude, -1) {
		list = append(list, Procedure{Heading: m[1] + m[2]})
	}
	return list
}

// standard is the environment of the Modified Report, and the bounds of arrays.
var standard = []Procedure{
	{Heading: "real abs(real)", Go: "Abs"},
	{Heading: "integer iabs(integer)", Go: "IAbs"},
	{Heading: "integer sign(real)", Go: "Sign"},
	{Heading: "integer entier(real)", Go: "Entier"},
	{Heading: "real sqrt(real)", Go: "Sqrt"},
	{Heading: "real sin(real)", Go: "Sin"},
	{Heading: "real cos(real)", Go: "Cos"},
	{Heading: "real arctan(real)", Go: "Arctan"},
	{Heading: "real ln(real)", Go: "Ln"},
	{Heading: "real exp(real)", Go: "Exp"},
	{Heading: "integer length(string)", Go: "Length"},
	{Heading: "integer maxint", Go: "MaxInt"},
	{Heading: "real maxreal", Go: "MaxReal"},
	{Heading: "real minreal", Go: "MinReal"},
	{Heading: "real epsilon", Go: "Epsilon"},
	{Heading: "stop", Go: "Stop"},
	{Heading: "fault(string, real)", Go: "Fail"},
	{Heading: "inchar(channel, string, read integer)", Go: "env.InChar"},
	{Heading: "ininteger(channel, read integer)", Go: "env.InInteger"},
	{Heading: "inreal(channel, read real)", Go: "env.InReal"},
	{Heading: "outchar(channel, string, integer)", Go: "env.OutChar"},
	{Heading: "outstring(channel, string)", Go: "env.OutString"},
	{Heading: "outinteger(channel, integer)", Go: "env.OutInteger"},
	{Heading: "outreal(channel, real)", Go: "env.OutReal"},
	{Heading: "outterminator(channel)", Go: "env.OutTerminator"},
	{Heading: "integer lower(array)", Go: "First", Flags: Extension | Method},
	{Heading: "integer upper(array)", Go: "Last", Flags: Extension | Method},
	{Heading: "integer lower(array, integer)", Go: "Lower", Flags: Extension | Method},
	{Heading: "integer upper(array, integer)", Go: "Upper", Flags: Extension | Method},
}
