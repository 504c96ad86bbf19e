package decode

import (
	"strings"
	"testing"
)

func TestWhatIsLeftOfAListing(t *testing.T) {
	const same = ""
	for _, c := range []struct{ name, text, want string }{
		{"prose that says begin", "begin with this:\n```algol\nbegin p end\n```\nDone.", "begin p end"},
		{"output and a command", "```\nbegin p end\n```\nOutput:\n```\nx = 1\n```\n```sh\nrun (it);\n```", "begin p end"},
		{"code in two blocks", "~~~\nprocedure p;\n~~~\nand then\n  ```text\n  x = 1\n  ```", "procedure p; x = 1"},
		{"a fence that is not closed", "See:\n```\nbegin p end", "begin p end"},
		{"a fence in a comment", "begin comment use it so:\n```algol\np(1)\n```\n;\nend", same},
		{"an underlined title", "Primes\n~~~~~~\nbegin p(1) end", same},
		{"numbers in a fence", "```\n1. begin\n2.   p(1)\n3. end\n```", "begin p(1) end"},
		{"numbers with tabs and an empty line", "10\tbegin\n20\n30\tp(1)\n40\tend", "begin p(1) end"},
		{"numbers after a title", "Listing 3\n(1) begin\n(2) p(1)\n(3) end", "Listing 3 begin p(1) end"},
		{"numbers with bars", " 9 | begin\n10 | p(1,\n2)\n11 | ;\n12 | end", "begin p(1, 2) ; end"},
		{"numbers with colons", "1: begin\n2: p(1)\n3: end", "begin p(1) end"},
		{"numbers that start again", "1 void p() {\n2 }\n1 main() {\n2 }", "void p() { } main() { }"},
		{"a column of numbers", "1\n2\n3\n4\n5\nbegin p end", "begin p end"},
		{"labels", "1: begin\n2: goto 2;\n3: end", same},
		{"labels inside", "begin\n1: p(1);\n2: p(2);\n3: p(3);\n4: p(4);\n5: p(5);\n6: end", same},
		{"a list that runs on", "begin for i :=\n1 , f(1),\n2 , f(2)\ndo p\nend", same},
		{"data", "begin p end;\n1 5\n2 6\n3 7\n4 8\n5 9", same},
		{"fractions", "1.5 * f(1)\n2.5 * f(2)", same},
		{"questions", "f(x);\n1. by value (copy)\n2. by name (thunk)\nWhich?\nWhy?", same},
	} {
		text, diags := Open("test", []byte(c.text), "")
		if text == nil {
			t.Fatalf("%s: %v", c.name, diags)
		}
		if len(text.Stripped) != len(c.text) {
			t.Errorf("%s: the offsets have moved", c.name)
		}
		got := strings.Join(strings.Fields(text.Stripped), " ")
		if c.want == same && text.Stripped != c.text || c.want != same && got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
