package elliott

import (
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func TestBuffer(t *testing.T) {
	rttest.Check(t, []rttest.Case{{Name: "after a number", Input: "12xA", Output: "X33 ", Body: func(env *rt.Env) {
		if ReadItem(env) == 12 && InBuffer(env, 1, "x") {
			PrintItem(env, "x")
		}
		Advance(env, 1)
		env.WriteInteger(DecodeBuffer(env, 1))
	}}})
}

func TestStringsKeepTheSignsOfTheTelecode(t *testing.T) {
	rttest.Check(t, []rttest.Case{{Name: "arrow and ten", Input: "‘2↑❿’", Output: "2^?", Body: func(env *rt.Env) {
		words := rt.NewArray[int64]("words", 1, 2)
		InString903(env, words, 1)
		OutStored(env, words, 1)
	}}})
}

// FuzzPrint wants every real in a format to be as wide as 0.5 is, since a field never widens.
func FuzzPrint(f *testing.F) {
	f.Add(uint8(1), int64(2), int64(3), 1234.5, "a{L2S}", true)
	f.Fuzz(func(t *testing.T, style uint8, m, n int64, x float64, text string, early bool) {
		const threeDigitExponent = 9e98
		if rt.Overflowed(x) || max(x, -x) > threeDigitExponent || x != 0 && max(x, -x) < 1/threeDigitExponent {
			return
		}
		s := &elliottState{early: early}
		s.setStyle(realStyle(style%3), m, n)
		if got, want := s.real(x), s.real(0.5); len(got) != len(want) {
			t.Errorf("%v is %q, but 0.5 is %q", x, got, want)
		}
		s.expand(text)
	})
}
