begin
  integer i; integer array a[1:3];

  comment k and term are passed by name, so each use evaluates the actual again.
    thunks-by-hand.alg is this program as a compiler might write it in Pascal;
  integer procedure sum(k, n, term); value n; integer k, n, term;
  begin
    integer s;
    for k := 1 step 1 until n do s := s + term;
    sum := s
  end;

  a[1] := 2; a[2] := 3; a[3] := 4;
  outinteger(1, sum(i, 3, a[i]));
  outinteger(1, sum(i, 3, a[i] * i));
  outstring(1, "\n")
end
