begin
  integer array a[1:2]; integer i;

  comment The operator & evaluates both operands. An actual passed by name is
    evaluated only if it is used, so here a[3] is never looked at;
  Boolean procedure and(x, y); Boolean x, y;
    and := if x then y else false;

  a[1] := 7;
  for i := 1, 2, 3 do
    if and(i <= 2, a[i] > 0) then outstring(1, "yes\n") else outstring(1, "no\n")
end
