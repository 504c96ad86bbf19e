package lsp

import (
	"strings"
	"testing"
)

// exercises hold one program in each notation. A line that is being typed may take the place of the §.
var exercises = map[string]string{
	"pascal": `What does this print under call by name?
program demo;
const size = 3;
var total: integer; a: array[1..size] of integer;
procedure bump(var x: integer; step: integer);
begin { adds }
  §
  X := x + step
end;
begin
  bump(total, size);
  writeln(total)
end.
`,
	"c": `What does this print under call by name?
const int size = 3;
int total; int a[size];
void bump(int &x, int step) { /* adds */
  §
  x = x + step;
}
int main() {
  bump(total, size);
  printf("%d", total);
}
`,
	"pseudo": `What does this print under call by name?
const size = 3
integer total := 0
integer a[size]
procedure bump(ref integer x, value integer step) // adds
  §
  x := x + step
bump(total, size)
print total
`,
}

func TestNotations(t *testing.T) {
	for name, text := range exercises {
		for _, typed := range []string{"", "a[total +", "nosuch(total);", "if (total > ) "} {
			t.Run(name+"/"+typed, func(t *testing.T) {
				f := open(t, strings.Replace(text, "§", typed, 1))
				f.want("that there are errors", len(f.diagnostics()) > 0, map[bool]string{true: "false", false: "true"}[typed == ""])
				f.want("the uses of a variable", len(f.places("references", "bump(‸total")), map[bool]string{true: "3", false: "4"}[typed == ""])
				f.want("the uses of a constant", len(f.places("references", ", ‸size")), "3")
				f.want("the second hint", f.hints()[1], "step by value:s")
				labels, _ := f.completions("x + ‸step")
				f.want("the nearest names", labels[:2], "[step x]")
				labels, _ = f.completions("ad‸ds")
				f.want("in a comment", labels, "[]")
				f.wantHover("‸bump(total", "= total + step")
				f.wantHover("‸x + step", "changes the actual")

				kinds := map[string]string{}
				for _, c := range f.colours() {
					kinds[c.text] = c.kind
				}
				f.want("the colours", []string{kinds["What does this print under call by name?"], kinds["const"], kinds["bump"], kinds["step"], kinds["3"]},
					"[comment keyword function parameter number]")

				var edit workspaceEdit
				f.must(f.ask("rename", "‸x + step", &edit))
				f.want("the edits of a rename", len(edit.Changes[f.uri]), "3")
				if err := f.ask("rename", "‸x + step", nil, object{"newName": "step"}); err == nil {
					t.Error("two formals may get one name")
				}
				f.askAll(positionIn(f.text, f.offset("‸bump(total")))
			})
		}
	}
}

func TestExerciseWithoutMainProgram(t *testing.T) {
	for _, text := range exercises {
		procedures, _, _ := strings.Cut(strings.Replace(text, "§", "", 1), "bump(total")
		procedures = strings.TrimSuffix(strings.TrimSuffix(strings.TrimSpace(procedures), "begin"), "int main() {")
		open(t, procedures).wantHover("‸x + step", "changes the actual")
	}
}

func TestNotationIsKeptThroughAnError(t *testing.T) {
	f := open(t, "procedure twice(x)\n  x := x + x\nn := 1\ntwice(n)\nwrite(n)\n")
	f.want("at first", f.places("definition", "x + ‸x"), "[1:x]")
	f.replace("twice(n)", "twice(n +")
	f.want("after an error", f.places("references", "‸n := 1"), "[3:n 4:n 5:n]")
	f.splice(0, len(f.text), "begin real y; y := z; y := z z end")
	f.want("another text is Algol's", f.shownDiagnostics(), "[1:z 1 undeclared 1:z z 1 undeclared]")
}

func TestHalfTypedExercises(t *testing.T) {
	for name, text := range exercises {
		t.Run(name, func(t *testing.T) {
			f := open(t, "")
			for _, word := range strings.SplitAfter(strings.Replace(text, "§", "", 1), " ") {
				f.splice(len(f.text), len(f.text), word)
				f.wantNoFailure()
				f.askAll(positionIn(f.text, len(f.text)))
				if strings.HasSuffix(f.text, "bump(total, ") {
					f.want("in an unfinished call", f.activeFormal(len(f.text)), "value integer step")
				}
			}
		})
	}
}
