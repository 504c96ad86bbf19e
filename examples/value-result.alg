begin
  integer n;

  comment Each formal is copied in at the call, and back at the exit, left to right.
    So the two do not see each other, and the last one wins. With ref, n would be 13;
  procedure bump(x, y); value result x, y; integer x, y;
  begin
    x := x + 1;
    y := y + 2
  end;

  n := 10;
  bump(n, n);
  outinteger(1, n);
  outstring(1, "\n")
end
