begin comment Edit distance by dynamic programming over a full table;
  integer n, rounds, seed;

  integer procedure letter;
  begin
    seed := seed * 1103 + 12347;
    seed := seed - seed % 1048573 * 1048573;
    letter := seed % 262144
  end;

  integer procedure least(a, b); value a, b; integer a, b;
    least := if a < b then a else b;

  integer procedure distance(s, t, m, d); value m; integer m; integer array s, t, d;
  begin
    integer i, j;
    for i := 0 step 1 until m do d[i, 0] := d[0, i] := i;
    for i := 1 step 1 until m do
      for j := 1 step 1 until m do
        d[i, j] := least(least(d[i - 1, j], d[i, j - 1]) + 1,
                         d[i - 1, j - 1] + (if s[i] = t[j] then 0 else 1));
    distance := d[m, m]
  end;

  ininteger(0, n);
  ininteger(0, rounds);
  begin
    integer array s, t[1:n], d[0:n, 0:n];
    integer i, r, total;
    seed := 1; total := 0;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do begin s[i] := letter; t[i] := letter end;
      total := total + distance(s, t, n, d)
    end;
    outinteger(1, total);
    outstring(1, "\n")
  end
end
