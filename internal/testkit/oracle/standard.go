package oracle

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/alg2go/alg2go/internal/syntax/ast"
)

var (
	constants = map[string]value{
		"maxint": int64(math.MaxInt64), "maxreal": math.MaxFloat64, "minreal": 0x1p-1022, "epsilon": 0x1p-52,
	}
	realFunctions = map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos, "arctan": math.Atan, "ln": math.Log, "exp": math.Exp,
	}
)

// standard runs a procedure of the Modified Report's environment, whose formals are bound in s.
func (m *machine) standard(proc *ast.Proc, c *ast.Call, s *scope) value {
	name := proc.Object.Name
	var args []value
	for i, f := range proc.Formals {
		if proc.Builtin.Reads && i == len(proc.Formals)-1 {
			target := ast.NewIdent(c.At, f)
			m.assign([]ast.Expr{target}, s, func() value { return m.read(name, args, c) })
			return nil
		}
		v := s.find(f).get()
		if x, ok := v.(float64); ok {
			finite(x, c)
		}
		args = append(args, v)
	}
	if v, ok := constants[name]; ok {
		return v
	}
	if f, ok := realFunctions[name]; ok {
		if x := args[0].(float64); name == "sqrt" && x < 0 || name == "ln" && x <= 0 {
			panic(failure(c, "%s of %g", name, x))
		}
		return finite(f(args[0].(float64)), c)
	}
	switch name {
	case "iabs":
		return narrow(new(big.Int).Abs(big.NewInt(args[0].(int64))), c)
	case "sign":
		return int64(cmp.Compare(args[0].(float64), 0))
	case "entier":
		return entier(args[0].(float64), c)
	case "length":
		return int64(len([]rune(args[0].(string))))
	case "lower", "upper":
		return boundOf(name, append(args, int64(1)), c)
	case "stop":
		panic(stop{})
	case "fault":
		panic(failure(c, "%s", args[0]))
	}
	m.write(name, args, c)
	return nil
}

func boundOf(name string, args []value, at ast.Node) int64 {
	bounds, d := as[*array](args[0], at).bounds, args[1].(int64)
	if d < 1 || d > int64(len(bounds)) {
		panic(failure(at, "no dimension %d", d))
	}
	if name == "lower" {
		return bounds[d-1].lower
	}
	return bounds[d-1].upper
}

func (m *machine) write(name string, args []value, at ast.Node) {
	if len(args) == 0 || args[0] != int64(1) {
		panic(noVerdict("the procedure " + name + ", or its channel"))
	}
	switch name {
	case "outinteger":
		fmt.Fprintf(&m.output, "%d ", args[1])
	case "outreal":
		fmt.Fprintf(&m.output, "%.12g ", args[1])
	case "outstring":
		m.output.WriteString(args[1].(string))
	case "outterminator":
		m.output.WriteByte(' ')
	case "outchar":
		text, n := []rune(args[1].(string)), args[2].(int64)
		if n < 1 || n > int64(len(text)) {
			panic(failure(at, "no character %d", n))
		}
		m.output.WriteRune(text[n-1])
	default:
		panic(noVerdict("the procedure " + name))
	}
}

func (m *machine) read(name string, args []value, at ast.Node) value {
	if len(args) == 0 || args[0] != int64(0) {
		panic(noVerdict("the procedure " + name + ", or its channel"))
	}
	separates := func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' }
	for name != "inchar" && len(m.input) > 0 && separates(m.input[0]) {
		m.input = m.input[1:]
	}
	if len(m.input) == 0 {
		panic(failure(at, "end of input"))
	}
	if name == "inchar" {
		r := m.input[0]
		m.input = m.input[1:]
		return int64(slices.Index([]rune(args[1].(string)+"\x00"), r) + 1)
	}
	end := slices.IndexFunc(append(m.input, ' '), separates)
	word := string(m.input[:end])
	m.input = m.input[min(end+1, len(m.input)):]
	if n, err := strconv.ParseInt(word, 10, 64); err == nil && name == "ininteger" {
		return n
	}
	if x, err := strconv.ParseFloat(strings.ReplaceAll(word, "#", "e"), 64); err == nil && name == "inreal" {
		return x
	}
	panic(noVerdict("the input " + word))
}
