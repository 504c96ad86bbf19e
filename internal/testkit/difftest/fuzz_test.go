package difftest

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/token"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

const cases = "../../../testscripts/testdata/cases"

// FuzzAcceptedIsGo wants whatever check accepts to type-check and vet as Go, in both forms.
// Few changes of bytes leave a program valid, so edits also changes it word by word.
func FuzzAcceptedIsGo(f *testing.F) {
	_, programs := findings(f)
	for seed := range 20 {
		programs = append(programs, randprog.Seeded(seed))
	}
	for _, p := range programs {
		f.Add(p.Source, []byte{}, uint8(0))
	}
	for _, folder := range []string{"core", "thunks", "modes"} {
		paths, _ := filepath.Glob(filepath.Join(cases, folder, "*.alg"))
		if len(paths) == 0 {
			f.Fatalf("no cases in %s", folder)
		}
		for i, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				f.Fatal(err)
			}
			f.Add(string(data), []byte{0, byte(i), 0}, uint8(i))
		}
	}
	r := newRunner(f)
	f.Fuzz(func(t *testing.T, text string, edits []byte, flags uint8) {
		p := randprog.Program{Source: edit(text, edits)}
		p.Options.Pass = append(make([]string, 10), ast.PassNames...)[flags%16]
		p.Options.Arrays = []string{"", "indirect"}[flags>>4&1]
		p.Options.Report = []string{"", "revised"}[flags>>5&1]
		p.Stack = int64(flags>>6&1) << 32
		for _, tune := range []bool{false, true} {
			if err := r.acceptedIsGo(p, tune); err != nil {
				t.Fatalf("tuned %v: %v\n%s", tune, err, p)
			}
		}
	})
}

func (r *Runner) acceptedIsGo(p randprog.Program, tune bool) error {
	_, _, err := r.generate(p, compile.Options{Tune: tune})
	if err == nil || Refused(err).Rejection != "" {
		return nil
	}
	return errors.New(Refused(err).Defect)
}

var (
	comment = regexp.MustCompile(`comment[^;]*;`)
	word    = regexp.MustCompile(`"[^"]*"|[\w.#]+|:=|[<>!=]=|->|\s+|.`)
	// rivals are words that can often stand for each other.
	rivals = [][]string{
		{"integer", "real", "Boolean", "string", "label", "switch", "array", "procedure", "own integer", "integer array", "real procedure", "register"},
		{"value", "name", "ref", "var", "const", "need", "result", "value result", "cheat", "register"},
		{"+", "-", "*", "/", "%", "^"}, {"<", "<=", "=", "!=", ">", ">="}, {"&", "|", "->", "=="},
	}
	operands = []string{"0", "1", "0.0", "2.5", "1#308", "9223372036854775807", "maxint", "(-1)", "true", `"s"`, "stop", "sin", "outreal", "ininteger"}
)

// dropping is the least byte that takes out a whole specification, and so leaves formals unspecified.
const dropping = 128

// edit takes three bytes for each change: two pick a word, and one says what to put in its place.
func edit(text string, edits []byte) string {
	if len(edits) < 3 {
		return text
	}
	words := word.FindAllString(comment.ReplaceAllString(text, ""), -1)
	names := slices.Clone(operands)
	var places []int
	for i, w := range words {
		if slices.ContainsFunc(rivals, func(list []string) bool { return slices.Contains(list, w) }) {
			places = append(places, i)
		} else if isOperand(w) {
			places, names = append(places, i), append(names, w)
		}
	}
	for ; len(edits) >= 3 && len(places) > 0; edits = edits[3:] {
		i, choices := places[(int(edits[0])<<8|int(edits[1]))%len(places)], names
		for _, list := range rivals {
			if slices.Contains(list, words[i]) {
				choices = list
			}
		}
		if edits[2] >= dropping && slices.Contains(rivals[0], words[i]) {
			clear(words[i : i+1+slices.Index(words[i:], ";")])
		} else {
			words[i] = choices[int(edits[2])%len(choices)]
		}
	}
	return strings.Join(words, "")
}

var operandStart = regexp.MustCompile(`^[\w"]`)

func isOperand(w string) bool {
	_, keyword := token.Keywords[w]
	return !keyword && operandStart.MatchString(w)
}
