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

// A small procedure has formals by name and a label formal, and calls two earlier ones, one from a loop.
const small = `  procedure p%[1]d(x, y, out); integer x, y; label out;
  begin integer i;
    if y > %[1]d then go to out;
    for i := 1 step 1 until 2 do begin p%[2]d(a[i], y + i, next); next: end;
    x := x + 1; if x > y then p%[3]d(i, x - y, out)
  end;
`

// OfSmallProcedures returns a program of about that many lines that tempts an optimiser to copy everything.
func OfSmallProcedures(lines int) []byte {
	count := lines / (strings.Count(small, "\n") + 1)
	text := []byte("begin\n  integer total; integer array a[1:2];\n  procedure p0(x, y, out); integer x, y; label out; x := y;\n")
	for i := 1; i <= count; i++ {
		text = fmt.Appendf(text, small, i, i/8, i/16)
	}
	for i := 1; i <= count; i++ {
		text = fmt.Appendf(text, "  p%d(total, %d, done);\n", i, i%3)
	}
	return append(text, "done:\n  outinteger(1, total)\nend\n"...)
}
