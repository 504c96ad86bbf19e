package notation_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/compile"
)

// The parser reserves almost no word, so that these are names wherever a real compiler takes them for names.
const specialWords = `value val ref reference name need result res out lazy copy by step sub fun func proc def method routine module
	local global let dim final own variable print output input display echo put read call set next done loop skip pass od fi
	double long short float int real bool logical natural array label max min length is as from down the scope before after`

func TestSpecialWordsAreNames(t *testing.T) {
	programs := []struct {
		dialect, reserved string
		texts             []string
	}{
		{"pascal", "set array label", []string{
			"program t;\nvar a, $: integer;\nprocedure p(var x: integer; $: integer);\nbegin\n  $ := $ + 1;\n  x := $\nend;\n" +
				"begin\n  $ := 2;\n  p(a, $);\n  if a > $ then writeln(a, ' ', $)\nend.",
			"program t;\nvar\n  $: array [1..2] of integer;\nprocedure p(var $, y: integer); begin $ := 3; y := 2 end;\n" +
				"begin p($[1], $[2]); writeln($[1], ' ', $[2]) end.",
			"program t;\nvar a: integer;\nprocedure $(x: integer);\nbegin a := a + x end;\nbegin\n  a := 1; $(2);\n  writeln(a, ' ', 2)\nend.",
			"program t;\nfunction $(x: integer): integer;\nbegin\n  $ := x + 1\nend;\nbegin writeln($(2), ' ', $(1)) end.",
		}},
		{"c", "double long short float int bool", []string{
			"int $ = 2, a;\nint p(int $) {\n  $++;\n  return $;\n}\nint main() {\n  a = p($);\n  if ($ < a) printf(\"%d %d\", a, $);\n}",
			"int $[2];\nvoid p(int *$, int x) { *$ = x; }\nint main() { p(&$[0], 3); $[1] = 2; printf(\"%d %d\", $[0], $[1]); }",
			"int a = 1;\nvoid $(int x) { a += x; }\nint main() {\n  $(2);\n  printf(\"%d 2\", a);\n}",
		}},
	}
	for _, p := range programs {
		for word := range strings.FieldsSeq(specialWords) {
			for _, text := range p.texts {
				if slices.Contains(strings.Fields(p.reserved), word) {
					continue
				}
				t.Run(p.dialect+"/"+word, func(t *testing.T) {
					var opts compile.Options
					opts.Dialect = p.dialect
					if got := answer(t, strings.ReplaceAll(text, "$", word), opts); got != "3 2" {
						t.Errorf("got %s from\n%s", got, text)
					}
				})
			}
		}
	}
}
