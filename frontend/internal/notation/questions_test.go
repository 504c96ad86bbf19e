package notation_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/txtar"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/code"
	"github.com/alg2go/alg2go/internal/testkit/marked"
	"github.com/alg2go/alg2go/internal/tools/format"
)

// A question is a posted text with the lines that give its answers.
type question struct {
	name, text string
	answers    []string
}

func questions(t testing.TB, paths ...string) (all []question) {
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			parts := strings.Split(strings.TrimSuffix(string(file.Data), "\n"), "\n--- ")
			if len(parts) == 1 {
				t.Fatalf("%s has no answer", file.Name)
			}
			all = append(all, question{file.Name, parts[0] + "\n", parts[1:]})
		}
	}
	return all
}

var archives = []string{"testdata/questions.txtar", "testdata/meanings.txtar", "testdata/compilers.txtar"}

func input(text string) frontend.Input { return frontend.Input{Name: "q.txt", Data: []byte(text)} }

var number = regexp.MustCompile(`-?[\d.]+`)

// answer runs a text, and gives its output or the final values that are watched.
func answer(t *testing.T, text string, opts compile.Options) string {
	t.Helper()
	program, err := capture.Translate(capture.Job{
		Source: input(text), Options: opts, Input: capture.NewReplay(strings.NewReader("3 4\n5\n")), Limits: capture.Limits{Time: time.Minute, Output: 1 << 16},
	})
	if err != nil {
		t.Fatal(err)
	}
	outcome, err := program.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	got := outcome.Output + " " + string(outcome.Code)
	for _, v := range outcome.Values {
		got += " " + v.Name + "=" + strings.Join(number.FindAllString(v.Value, -1), ",")
	}
	return strings.Join(strings.Fields(got), " ")
}

// wanted reads a line such as "ref --scope dynamic => 1 2" or "name: i=1 a=2,3".
func wanted(line string) (opts compile.Options, want string) {
	flags, want, prints := strings.Cut(line, " =>")
	if !prints {
		flags, want, _ = strings.Cut(line, ":")
	}
	opts.Options = marked.Options(strings.TrimPrefix("--pass "+flags, "--pass default"))
	for value := range strings.FieldsSeq(want) {
		if name, _, _ := strings.Cut(value, "="); !prints {
			opts.Watch.Names = append(opts.Watch.Names, name)
		}
	}
	return opts, strings.TrimSpace(want)
}

func TestQuestionsGetTheirAnswers(t *testing.T) {
	for _, q := range questions(t, archives...) {
		t.Run(q.name, func(t *testing.T) {
			if q.answers[0] == "refused" {
				if _, diags := frontend.Check(input(q.text), frontend.Options{}); !diags.Has(code.ForeignLanguage) && !diags.Has(code.Unsupported) {
					t.Errorf("it is not refused by name:\n%s", diags.Render(false))
				}
				return
			}
			for i, line := range q.answers {
				opts, want := wanted(line)
				opts.Tune = i%2 == 1
				if got := answer(t, q.text, opts); got != want {
					t.Errorf("%s, but got %s", line, got)
				}
			}
		})
	}
}

func TestTheAlgolOfAQuestionDoesTheSame(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	for _, q := range questions(t, archives...) {
		program, _ := frontend.Check(input(q.text), frontend.Options{})
		if program == nil {
			continue
		}
		t.Run(q.name, func(t *testing.T) {
			algol, diags := format.File(input(q.text), frontend.Options{})
			if diags.Has(code.CannotFormat) {
				if !program.Pointers || !strings.ContainsAny(q.text, "*^") {
					t.Fatalf("it has no pointers, but fmt says:\n%s", diags.Render(false))
				}
				return
			}
			if got, want := answer(t, algol, compile.Options{}), answer(t, q.text, compile.Options{}); got != want {
				t.Errorf("got %s, want %s from\n%s", got, want, algol)
			}
		})
	}
}

func TestMessages(t *testing.T) {
	marked.Run(t, "testdata/messages.txtar", func(in frontend.Input, opts frontend.Options) frontend.Diagnostics {
		_, diags := frontend.Check(in, opts)
		return diags
	})
}
