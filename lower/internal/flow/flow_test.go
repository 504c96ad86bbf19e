package flow_test

import (
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/testkit/marked"
	"github.com/alg2go/alg2go/lower/internal/flow"
)

// analyze gives the analysis of some declarations and statements, and their formal x.
func analyze(t *testing.T, text string) (info *flow.Info, x *ast.Object) {
	t.Helper()
	text = "begin integer i; real r; string s; integer array a, b[1:2]; real array c[1:2];\n" + text + " end"
	program, diags := frontend.Check(frontend.Input{Name: "p.alg", Data: []byte(text)}, frontend.Options{})
	if diags.Errors() > 0 {
		t.Fatalf("%s: %s", text, diags[0].Message)
	}
	program.Walk(func(n ast.Node) bool {
		if proc, ok := n.(*ast.Proc); ok {
			for _, f := range proc.Formals {
				if f.Name == "x" {
					x = f
				}
			}
		}
		return true
	})
	info, _ = flow.Analyze(program, nil)
	return info, x
}

func TestEachFormalHasTheSimplestForm(t *testing.T) {
	const sets = "procedure p(x); integer x; x := 1; "
	for text, want := range map[string]flow.Form{
		"procedure p(x); value x; integer x; ; p(r)":        flow.Direct,
		"procedure p(x); ref x; integer x; ; p(i)":          flow.Pointer,
		"procedure p(x); result x; integer x; ; p(i)":       flow.Pointer,
		"procedure p(x); result x; integer x; ; p(r)":       flow.Tagged,
		"procedure p(x); need x; integer x; ; p(i)":         flow.Lazy,
		"procedure p(x); integer x; i := x; p(r); p(i + 1)": flow.Thunk,

		sets + "p(i); p(a[i])": flow.Thunk,
		sets + "p(r)":          flow.Tagged,
		sets + "p(i + 1)":      flow.Tagged,
		sets + "procedure q(y); integer y; p(y); q(i)":          flow.Thunk,
		sets + "procedure q(y); integer y; p(y); q(1)":          flow.Tagged,
		sets + "procedure q(f); procedure f; f(i + 1); q(p)":    flow.Tagged,
		sets + "procedure q(y); value y; integer y; p(y); q(1)": flow.Thunk,

		`procedure p(x); string x; ; p("a")`:                           flow.Direct,
		"procedure p(x); string x; ; p(s)":                             flow.Thunk,
		"procedure p(x); integer array x; ; p(a); p(b)":                flow.Direct,
		"procedure p(x); integer array x; ; p(if i = 0 then a else b)": flow.Thunk,
		"procedure p(x); integer array x; ; p(c)":                      flow.Tagged,
		"procedure p(x); label x; ; l: p(l)":                           flow.Direct,
		"switch w := l; procedure p(x); label x; ; l: p(w[i])":         flow.Thunk,
	} {
		if info, x := analyze(t, text); info.Form(x) != want {
			t.Errorf("%s: got the form %d, want %d", text, info.Form(x), want)
		}
	}
}

func TestUnspecifiedFormalsAreInferred(t *testing.T) {
	for calls, want := range map[string]string{
		"p(i); p(i + 1)":                "integer",
		"p(i / 2); p(r)":                "real",
		"p(a)":                          "integer array",
		"p(sin); p(cos)":                "procedure",
		"l: p(l)":                       "label",
		"p(i); p(r)":                    "unspecified",
		"procedure q(y); p(y[1]); q(c)": "real",
		"procedure q(y); begin p(y); q(y + 1) end; q(i)":   "integer",
		"procedure q(y); begin p(y); q(y + 0.5) end; q(i)": "unspecified",
	} {
		if info, x := analyze(t, "procedure p(x); ; "+calls); info.Shape(x).String() != want {
			t.Errorf("%s: got %s, want %s", calls, info.Shape(x), want)
		}
	}
}

func TestClassesShareAHeadingWhereTheyCan(t *testing.T) {
	const procedures = `procedure copy(n); value n; integer n; ; procedure twin(m); value m; integer m; ;
		procedure named(n); integer n; ; procedure none; ; procedure p(x); procedure x; `
	for text, want := range map[string]struct{ agreed, tagged bool }{
		"x(i); p(copy); p(twin)":  {agreed: true},
		"x(i); p(copy); p(named)": {},
		"x(i); p(copy); p(none)":  {tagged: true},
		"x(i, i); p(copy)":        {tagged: true},
		"x(x); p(p)":              {tagged: true},
	} {
		info, x := analyze(t, procedures+text)
		if c := info.Class(x); c.Agreed != want.agreed || c.Tagged != want.tagged {
			t.Errorf("%s: agreed %v and tagged %v, want %+v", text, c.Agreed, c.Tagged, want)
		}
	}
}

func TestDiagnostics(t *testing.T) {
	marked.Run(t, "testdata/*.txtar", func(in frontend.Input, opts frontend.Options) source.Diagnostics {
		program, diags := frontend.Check(in, opts)
		if diags.Errors() == 0 {
			_, diags = flow.Analyze(program, nil)
		}
		return diags
	})
}
