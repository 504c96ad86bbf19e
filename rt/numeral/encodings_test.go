package numeral

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/alg2go/alg2go/internal/testkit/rttest"
	"github.com/alg2go/alg2go/rt"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestDataReadsAlikeInEveryEncoding(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		data := strings.ReplaceAll("12 -0.5\n+\u00a03@2;\u00a04\né\n", "\n", lineEnd)
		for name, saved := range map[string]string{
			"UTF-8": data, "UTF-8 with a mark": "\uFEFF" + data, "with Ctrl-Z": data + "\x1a",
			"Windows-1252": strings.NewReplacer("é", "\xe9", "\u00a0", "\xa0").Replace(data),
			"UTF-16LE":     inUTF16(data, binary.LittleEndian), "UTF-16LE with a mark": inUTF16("\uFEFF"+data, binary.LittleEndian),
			"UTF-16BE": inUTF16(data, binary.BigEndian), "UTF-16BE with a mark": inUTF16("\uFEFF"+data, binary.BigEndian),
		} {
			got, fault := rttest.Run(saved, func(env *rt.Env) {
				env.WriteInteger(env.InInteger(0))
				env.WriteReal(env.InReal(0))
				env.WriteReal(ScanReal(env, 0))
				env.WriteInteger(ScanInteger(env, 0))
				for env.PeekChar(0) != rt.EndOfInput {
					env.WriteInteger(env.InChar(0, "\né"))
				}
			})
			if want := "12 -0.5 300 4 2 1 "; got != want || fault != "" {
				t.Errorf("%s and %q gives %q %s, want %q", name, lineEnd, got, fault, want)
			}
		}
	}
}
