// Package bigprogram writes Algol programs of any length, for measuring and for testing limits.
package bigprogram

import (
	"fmt"
	"strings"
)

// A unit uses the common constructs: a formal by name, an array, loops, a jump and a call of an earlier unit.
const unit = `  real procedure sum%[1]d(k, n, term); value n; integer k, n; real term;
  begin
    real s;
    for k := 1 step 1 until n do s := s + term;
    sum%[1]d := s
  end;
  procedure work%[1]d(n); value n; integer n;
  begin
    integer i, j; real array a[1:n];
    for i := 1 step 1 until n do
    begin
      a[i] := i * %[1]d - total %% 7;
      if a[i] > 1000000 then go to done
    end;
    total := total + entier(sum%[1]d(j, n, a[j] / (j + 1)));
    if n > 3 then work%[2]d(n - 1);
  done:
  end;
`

// OfLines returns a program of about that many lines, all of which it runs.
func OfLines(lines int) []byte {
	units := lines / (strings.Count(unit, "\n") + 1)
	text := []byte("begin\n  integer total;\n")
	for i := range units {
		text = fmt.Appendf(text, unit, i, i/2)
	}
	for i := range units {
		text = fmt.Appendf(text, "  work%d(5);\n", i)
	}
	return append(text, "  outinteger(1, total)\nend\n"...)
}
