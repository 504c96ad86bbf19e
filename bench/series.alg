begin comment Special functions by continued fractions and by averaged series, whose terms come by name and hold signs as powers of -1;
  integer rounds, r, k; real x, total;

  real procedure fraction(k, a, b, eps); value eps; integer k; real a, b, eps;
  begin real c, d, f, change;
    k := 1; d := 1 / b; f := a * d; c := 1#30; change := 0;
    for k := k + 1 while abs(change - 1) > eps do
    begin d := 1 / (b + a * d); c := b + a / c; change := c * d; f := f * change end;
    fraction := f
  end;

  real procedure averaged(k, term, n); value n; integer k, n; real term;
  begin array s[0:n]; integer i, j;
    k := 0; s[0] := term;
    for k := 1 step 1 until n do s[k] := s[k - 1] + term;
    for i := n - 1 step -1 until 0 do for j := 0 step 1 until i do s[j] := (s[j] + s[j + 1]) / 2;
    averaged := s[0]
  end;

  real procedure tangent(x); value x; real x;
  begin integer m; tangent := fraction(m, if m = 1 then x else -x ^ 2, 2 * m - 1, 1#-12) end;

  ininteger(0, rounds);
  for r := 1 step 1 until rounds do
  begin
    x := r / rounds;
    total := total + tangent(x) + fraction(k, if k = 1 then x else ((k - 1) * x) ^ 2, 2 * k - 1, 1#-12)
      + averaged(k, (-1) ^ k / (k + x + 1), 12)
  end;
  outinteger(1, entier(100 * total)); outstring(1, "\n")
end
