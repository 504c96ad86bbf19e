// Package racket is the library of Racket's algol60 language.
package racket

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// PrintLine is printsln.
func PrintLine(env *rt.Env, text string) { env.WriteText(text + "\n") }

// PrintNumber is printn. It writes a value as Racket's display does.
func PrintNumber(env *rt.Env, item any) {
	for _, value := range rt.Items(item) {
		switch value := value.(type) {
		case float64:
			env.WriteText(displayedReal(rt.Finite(value)))
		case bool:
			env.WriteText(map[bool]string{true: "#t", false: "#f"}[value])
		default:
			env.WriteText(fmt.Sprint(value))
		}
	}
}

// PrintNumberLine is printnln.
func PrintNumberLine(env *rt.Env, item any) {
	PrintNumber(env, item)
	env.WriteText("\n")
}

func displayedReal(x float64) string {
	if x != 0 && (math.Abs(x) < 1e-6 || math.Abs(x) >= 1e21) {
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	text := strconv.FormatFloat(x, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}
