// Package exercise is the library of exercises in Pascal, C and pseudo-code.
package exercise

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
)

// lastDigit is the column after the last digit that was written, if nothing has followed it.
type lastDigit struct{ column int64 }

func emit(env *rt.Env, text string) {
	if text == "" {
		return
	}
	env.WriteText(text)
	last := rt.StateOf[lastDigit](env)
	last.column = 0
	if strings.Contains("0123456789", text[len(text)-1:]) {
		last.column = env.Column(1)
	}
}

func plainText(value any) string {
	if x, ok := value.(float64); ok {
		return strconv.FormatFloat(rt.Finite(x), 'g', 12, 64)
	}
	return fmt.Sprint(value)
}

func pascalText(value any) string {
	if truth, ok := value.(bool); ok {
		return strings.ToUpper(strconv.FormatBool(truth))
	}
	return plainText(value)
}

func valuesOf(items []any) (values []any) {
	for _, item := range items {
		values = append(values, rt.Items(item)...)
	}
	return values
}

// separate writes a blank if a number would otherwise touch the one before.
func separate(env *rt.Env, value any) {
	switch value.(type) {
	case int64, float64:
		if column := rt.StateOf[lastDigit](env).column; column > 0 && column == env.Column(1) {
			emit(env, " ")
		}
	}
}

// Print writes values with a blank between them, and ends the line.
func Print(env *rt.Env, items ...any) {
	var words []string
	for i, value := range valuesOf(items) {
		if i == 0 {
			separate(env, value)
		}
		words = append(words, plainText(value))
	}
	emit(env, strings.Join(words, " ")+"\n")
}

// Write is Pascal's write, with no padding but for a blank between two numbers.
func Write(env *rt.Env, items ...any) {
	for _, value := range valuesOf(items) {
		separate(env, value)
		emit(env, pascalText(value))
	}
}

// WriteLine is Pascal's writeln.
func WriteLine(env *rt.Env, items ...any) {
	Write(env, items...)
	emit(env, "\n")
}

// Joined is + on a string and other values. The elements of an array have blanks between them.
func Joined(items ...any) string {
	var text strings.Builder
	for _, item := range items {
		for i, value := range rt.Items(item) {
			if i > 0 {
				text.WriteByte(' ')
			}
			text.WriteString(plainText(value))
		}
	}
	return text.String()
}

// maxWidth bounds a width or a number of decimals.
const maxWidth = 1000

func checkWidth(n int64) int {
	if n > maxWidth || n < -maxWidth {
		rt.Raise(rt.CodeArgument, "the width %d is beyond %d", n, maxWidth)
	}
	return int(n)
}

// Field is Pascal's item:width:decimals. Decimals is negative if there are none.
func Field(item any, width, decimals int64) string {
	var text strings.Builder
	for _, value := range rt.Items(item) {
		word := pascalText(value)
		if x, ok := asReal(value); ok && decimals >= 0 {
			word = fixed(x, checkWidth(decimals))
		}
		fmt.Fprintf(&text, "%*s", max(0, checkWidth(width)), word)
	}
	return text.String()
}

// fixed rounds a half away from zero, as Pascal does.
func fixed(x float64, decimals int) string {
	exact, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'e', -1, 64))
	return exact.FloatString(decimals)
}

func asReal(value any) (float64, bool) {
	switch value := value.(type) {
	case int64:
		return float64(value), true
	case float64:
		return rt.Finite(value), true
	}
	return 0, false
}
