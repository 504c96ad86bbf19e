package kdf9

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/numeral"
)

// A numberLayout is a picture such as "2s-ndd.dd@+nd;c", in its parts.
type numberLayout struct {
	indent, sign, whole, fraction     string
	mark, exponentSign, exponent, end string
}

var (
	layoutCount = regexp.MustCompile(`([1-9]\d?)([sndcp])`)
	layoutParts = regexp.MustCompile(`^(s*)([-+#≠]?)([nds0]*)(\.[ds0]*)?(?:([@~⏨º&]|₁₀|'10')([-+#≠]?)(n*d+))?([;scp]*)$`)
	layoutCodes = strings.NewReplacer("s", " ", "c", "\n", "p", "\f")
)

func parseLayout(text string) numberLayout {
	picture := layoutCount.ReplaceAllStringFunc(strings.ToLower(strings.Join(strings.Fields(text), "")), func(run string) string {
		count, _ := strconv.Atoi(run[:len(run)-1])
		return strings.Repeat(run[len(run)-1:], count)
	})
	m := layoutParts.FindStringSubmatch(strings.ReplaceAll(picture, "±", "≠"))
	if m == nil || layoutPlaces(m[3]+m[4]) == 0 {
		rt.Raise(rt.CodeArgument, "the layout %.80q is not of the form -ndd.dd@+nd;c", text)
	}
	return numberLayout{m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]}
}

func layoutPlaces(picture string) int {
	return strings.Count(picture, "d") + strings.Count(picture, "n") + strings.Count(picture, "0")
}

func (l numberLayout) print(x float64) string {
	d := numeral.RealDigits(x)
	if zeros := strings.Count(l.whole+l.fraction, "0"); zeros > 0 {
		d = d.Significant(layoutPlaces(l.whole+l.fraction) - zeros)
	}
	whole, fraction := d.Places(layoutPlaces(l.fraction))
	scale := ""
	if l.mark != "" {
		var exponent int
		whole, fraction, exponent = d.Scaled(layoutPlaces(l.whole), layoutPlaces(l.fraction))
		scale = l.mark + signedPicture(l.exponentSign, l.exponent, exponent < 0, strings.TrimLeft(strconv.Itoa(exponent), "-0"))
	}
	return layoutCodes.Replace(l.indent + signedPicture(l.sign, l.whole, d.Minus, whole) + spreadDigits(l.fraction, fraction) + scale + l.end)
}

// spreadDigits puts digits in the places of a picture, which has as many.
func spreadDigits(picture, digits string) string {
	return strings.Map(func(r rune) rune {
		if r == 'd' || r == 'n' || r == '0' {
			r, digits = rune(digits[0]), digits[1:]
		}
		return r
	}, picture)
}

// signedPicture prints a whole part. After n, leading zeros are blank but for the units. The sign
// follows those blanks, unless it is written # or ≠. A number that is too large widens the field.
func signedPicture(signCode, picture string, minus bool, digits string) string {
	places := layoutPlaces(picture)
	picture = strings.Repeat("d", max(0, len(digits)-places)) + picture
	text := spreadDigits(picture, strings.Repeat("0", max(0, places-len(digits)))+digits)
	blanks := 0
	if strings.Contains(picture, "n") {
		units := strings.LastIndexAny(picture, "nd0")
		blanks = units - len(strings.TrimLeft(text[:units], "0s"))
	}
	sign := numeral.Digits{Minus: minus}.SignOr(map[string]string{"+": "+", "-": " ", "#": "+", "≠": "+"}[signCode])
	if signCode == "#" || signCode == "≠" {
		return sign + strings.Repeat(" ", blanks) + text[blanks:]
	}
	return strings.Repeat(" ", blanks) + sign + text[blanks:]
}
