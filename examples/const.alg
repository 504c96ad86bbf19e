begin
  integer n; integer array v[1:1];

  comment A const formal cannot be assigned to. A number is copied at the call,
    but an array is not, and so it follows changes to its actual;
  procedure show(k, a); const k, a; integer k; integer array a;
  begin
    n := 2; v[1] := 2;
    outinteger(1, k); outinteger(1, a[1]);
    outstring(1, "\n")
  end;

  n := 1; v[1] := 1;
  show(n, v)
end
