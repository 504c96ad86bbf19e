begin
  integer i; integer array a[1:2];

  comment One call that gives another result under each value of --pass;
  procedure p(x); integer x;
  begin
    i := 2;
    a[1] := a[1] + 1;
    x := x + 100;
    outinteger(1, x); outinteger(1, a[1])
  end;

  i := 1; a[1] := 10; a[2] := 20;
  p(a[i]);
  outinteger(1, a[1]); outinteger(1, a[2]);
  outstring(1, "\n")
end
