package frontend_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

const listing = `1SECTION : 1.1   (MAY 1974)   PAGE 1
 THE HEADING READS: "REAL" "PROCEDURE" TWICE(X); "VALUE" X; "REAL" X;
 "CODE" 10001;
 IT ISN'T "HARD" TO USE.
0"CODE" 10001;
   "REAL" "PROCEDURE" TWICE(X); "VALUE" X; "REAL" X;
   "BEGIN" "COMMENT"
1SECTION : 1.1   (MAY 1974)   PAGE 2
   ; TWICE:= ADD UP(X, X) "END";
   "EOP"
 "CODE"10002;
   "REAL" "PROCEDURE" ADD UP(X, Y); "REAL" X, Y; ADD UP:= X + Y;
   "EOP"
 A STRAY "EOP"
 "CODE" 10003;
   "REAL" "PROCEDURE" FOUR(X); "REAL" X;
   "BEGIN" "REAL" "PROCEDURE" TWICE(X); "CODE" 10001;
      "REAL" "PROCEDURE" INNER; INNER:= TWICE(X);
      FOUR:= TWICE(INNER)
   "END";
   "EOP"
 "CODE" 10004;
   "PROCEDURE" BROKEN; "IF" "THEN";
   "EOP"
 "CODE" 10005;
   "REAL" "PROCEDURE" GIANT; GIANT:= 2 ** 1069;
   "EOP"
`

func files(texts ...string) []frontend.Input {
	var inputs []frontend.Input
	for i, text := range texts {
		inputs = append(inputs, frontend.Input{Name: fmt.Sprintf("lib%d.alg", i+1), Data: []byte(text)})
	}
	return inputs
}

func linkedNames(procs []*ast.Proc) []string {
	var names []string
	for _, proc := range procs {
		names = append(names, proc.Object.Pos.File.Name+" "+proc.Object.Name)
	}
	slices.Sort(names)
	return names
}

func TestOnlyWhatIsUsedIsLinked(t *testing.T) {
	for _, c := range []struct {
		name, program string
		libs, want    []string
	}{
		{"through a listing", `"BEGIN" TWICE(1) "END"`, []string{listing}, []string{"lib1.alg ADDUP", "lib1.alg TWICE"}},
		{"in another case", "begin add up(1, 2) end", []string{listing}, []string{"lib1.alg ADDUP"}},
		{"by a code body", `"BEGIN" "REAL" "PROCEDURE" ADD UP(X, Y); "CODE" 7; ADD UP(1, 2) "END"`, []string{listing}, []string{"lib1.alg ADDUP"}},
		{"a unit with a code body", "begin FOUR(1) end", []string{listing}, []string{"lib1.alg ADDUP", "lib1.alg FOUR", "lib1.alg TWICE"}},
		{"not what the program declares", "begin real TWICE; TWICE := 1 end", []string{listing}, nil},
		{"not a machine constant", "begin print(GIANT) end", []string{listing}, nil},
		{"the machine's routines", "begin real a, b; dp add(1, 2, a, b) end", []string{listing}, []string{"the cdc library DPADD", "the cdc library LNGADD"}},
		{
			"across dialects", "begin a end", []string{"A title\nprocedure a; b; procedure unused; nothing;", "'PROCEDURE' b; SYSACT(1, 14, 1)"},
			[]string{"lib1.alg a", "lib2.alg b"},
		},
		{"the first of two", "begin a end", []string{"procedure a; ;", "procedure a; ;"}, []string{"lib1.alg a"}},
		{"the one with a body", "begin b end", []string{"procedure a; code; procedure b; a;", "procedure a; ;"}, []string{"lib1.alg b", "lib2.alg a"}},
		{"recursion", "begin a end", []string{"procedure a; b;", "procedure b; a;"}, []string{"lib1.alg a", "lib2.alg b"}},
		{"a string that looks like a listing", "begin a end", []string{`procedure a; outstring(1, "EOP");`}, []string{"lib1.alg a"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			program := mustCheck(t, c.program, frontend.Options{Libraries: files(c.libs...)})
			if got := linkedNames(program.Procs); !slices.Equal(got, c.want) {
				t.Errorf("linked %q, want %q", got, c.want)
			}
		})
	}
}

func TestLinkErrors(t *testing.T) {
	for _, c := range []struct{ program, lib, want string }{
		{"begin BROKEN end", listing, "lib1.alg:23:29: expected an expression"},
		{"begin TWISE(1) end", listing, "did you mean TWICE?"},
		{"begin real procedure TWICE(a, b); code; end", listing, "TWICE has 2 formals here, but 1 in the library"},
		{"begin a end", "procedure a; missing;", "lib1.alg:1:14: missing is not declared"},
		{"begin integer x; a end", "procedure a; x := 1;", "x is not declared"},
		{"begin end", "begin end", "a library holds only procedure declarations"},
		{`"BEGIN" LONG_ADD "END"`, listing, "LONG_ADD is not declared"},
	} {
		wantRefusal(t, c.program, frontend.Options{Libraries: files(c.lib)}, c.want)
	}
}

func TestEncodingFlagLeavesLibrariesAlone(t *testing.T) {
	program := mustCheck(t, "\xff\xfeb\x00e\x00g\x00i\x00n\x00 \x00a\x00 \x00e\x00n\x00d\x00",
		frontend.Options{Encoding: "utf-16le", Libraries: files("procedure a; ;")})
	if got := linkedNames(program.Procs); len(got) != 1 {
		t.Errorf("linked %q", got)
	}
}

func TestPackageOfAListing(t *testing.T) {
	program, exported, diags := frontend.CheckPackage(files(listing), []string{"twice", "GIANT"}, frontend.Options{})
	if program == nil {
		t.Fatal(diags.Render(false))
	}
	if got := linkedNames(exported); !slices.Equal(got, []string{"lib1.alg GIANT", "lib1.alg TWICE"}) || len(program.Procs) != 3 {
		t.Errorf("exported %q of %q", got, linkedNames(program.Procs))
	}
	if value := ast.Named(exported[1].Body.(*ast.Assign).Value); value == nil || value.Proc.Builtin == nil {
		t.Error("GIANT keeps the Cyber's value")
	}
	if program, _, diags = frontend.CheckPackage(files(listing), nil, frontend.Options{}); program != nil || diags.Errors() != 1 {
		t.Errorf("the whole listing gives %s, want the one error of BROKEN", messages(diags))
	}
}
