package dec

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/alg2go/alg2go/rt"
)

func defined(name string, f func(float64) float64, x float64) float64 {
	y := f(rt.Finite(x))
	if math.IsNaN(y) {
		rt.Raise(rt.CodeDomain, "%s is undefined for %.12g", name, x)
	}
	return rt.Finite(y)
}

// Tangent is TAN.
func Tangent(x float64) float64 { return defined("tan", math.Tan, x) }

// ArcSine is ARCSIN.
func ArcSine(x float64) float64 { return defined("arcsin", math.Asin, x) }

// ArcCosine is ARCCOS.
func ArcCosine(x float64) float64 { return defined("arccos", math.Acos, x) }

// HyperbolicSine is SINH.
func HyperbolicSine(x float64) float64 { return defined("sinh", math.Sinh, x) }

// HyperbolicCosine is COSH.
func HyperbolicCosine(x float64) float64 { return defined("cosh", math.Cosh, x) }

// HyperbolicTangent is TANH.
func HyperbolicTangent(x float64) float64 { return defined("tanh", math.Tanh, x) }

// ErrorFunction is ERF.
func ErrorFunction(x float64) float64 { return defined("erf", math.Erf, x) }

// GammaFunction is GAMMA.
func GammaFunction(x float64) float64 { return defined("gamma", math.Gamma, x) }

func numbersAmong(first float64, items []any) []float64 {
	numbers := []float64{rt.Finite(first)}
	for _, item := range items {
		for _, value := range rt.Items(item) {
			switch value := value.(type) {
			case int64:
				numbers = append(numbers, float64(value))
			case float64:
				numbers = append(numbers, rt.Finite(value))
			default:
				rt.Raise(rt.CodeArgument, "a minimum or maximum takes numbers, but is given %v", value)
			}
		}
	}
	return numbers
}

// LeastReal is RMIN.
func LeastReal(first float64, more ...any) float64 { return slices.Min(numbersAmong(first, more)) }

// GreatestReal is RMAX.
func GreatestReal(first float64, more ...any) float64 { return slices.Max(numbersAmong(first, more)) }

// LeastInteger is IMIN.
func LeastInteger(first float64, more ...any) int64 { return rt.Round(LeastReal(first, more...)) }

// GreatestInteger is IMAX.
func GreatestInteger(first float64, more ...any) int64 { return rt.Round(GreatestReal(first, more...)) }

// Dimensions is DIM.
func Dimensions(array any) int64 { return rt.RankOf(array) }

// Concatenation is CONCAT.
func Concatenation(first string, more ...any) string {
	for _, item := range more {
		first += fmt.Sprint(rt.Items(item)...)
	}
	return first
}

// Substring is COPY: the characters from one place to another, or none if the string lacks them.
func Substring(text string, first, last int64) string {
	characters := []rune(text)
	if first < 1 || first > last || last > int64(len(characters)) {
		return ""
	}
	return string(characters[first-1 : last])
}

// Collation orders two strings. Blanks at their ends do not count.
func Collation(a, b string) int64 {
	const blanks = " \t\x00"
	return int64(strings.Compare(strings.TrimRight(a, blanks), strings.TrimRight(b, blanks)))
}

// LengthBefore counts the characters of a text before the first that is one of stops.
func LengthBefore(text, stops string) int64 {
	if at := strings.IndexAny(text, stops); at >= 0 {
		text = text[:at]
	}
	return rt.Length(text)
}

// NullString is NEWSTRING.
func NullString(length int64, _ ...any) string {
	const longest = 1 << 20
	if length < 0 || length > longest {
		rt.Raise(rt.CodeArgument, "NEWSTRING takes 0 to %d bytes, but is given %d", longest, length)
	}
	return strings.Repeat("\x00", int(length))
}

func byteIndex(text string, place int64) int64 {
	if place < 1 || place > rt.Length(text) {
		rt.Raise(rt.CodeSubscript, "byte %d of the string is outside 1:%d", place, rt.Length(text))
	}
	return place - 1
}

// StringByte is S.[I].
func StringByte(text string, place int64) int64 { return int64([]rune(text)[byteIndex(text, place)]) }

// WithByte gives the string after an assignment to S.[I].
func WithByte(text string, place, code int64) string {
	characters := []rune(text)
	characters[byteIndex(text, place)] = rune(code & 0xff)
	return string(characters)
}

// Information is INFO: 1 the date, 2 and 3 the time of day in seconds and milliseconds, 4 the milliseconds of the run.
func Information(env *rt.Env, which int64) int64 {
	now := time.Now()
	seconds := (now.Hour()*60+now.Minute())*60 + now.Second()
	return map[int64]int64{
		1: int64(now.Year()*10000 + int(now.Month())*100 + now.Day()), 2: int64(seconds),
		3: int64(seconds*1000 + now.Nanosecond()/1e6), 4: int64(env.Clock() * 1000),
	}[which]
}

// Calendar gives the present moment in capitals, in a layout of package time.
func Calendar(_ *rt.Env, layout string) string { return strings.ToUpper(time.Now().Format(layout)) }
