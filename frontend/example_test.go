package frontend_test

import (
	"fmt"

	"github.com/alg2go/alg2go/frontend"
)

func ExampleCheck() {
	in := frontend.Input{Name: "typo.alg", Data: []byte("begin integer count; coun := 1 end")}
	program, diags := frontend.Check(in, frontend.Options{})
	if program == nil {
		fmt.Print(diags)
		fmt.Println(diags[0].Code, diags[0].Pos.Column(), diags[0].End.Column())
	}
	// Output:
	// typo.alg:1:22: coun is not declared
	//     begin integer count; coun := 1 end
	//                          ^
	//     hint: did you mean count?
	// undeclared 22 26
}

func ExampleAnalyze() {
	in := frontend.Input{Name: "unfinished.alg", Data: []byte("begin real x; x := 1; x :=")}
	program, diags := frontend.Analyze(in, frontend.Options{})
	fmt.Println(diags.Errors(), "error")
	for _, use := range program.Uses() {
		fmt.Println(use.Start, use.Object.Shape, use.Object.Name)
	}
	// Output:
	// 1 error
	// unfinished.alg:1:12 real x
	// unfinished.alg:1:15 real x
}
