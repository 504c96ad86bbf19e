begin comment Conjugate gradients, built from vector helpers, with the matrix as a procedure;
  integer n, rounds;

  real procedure dot(lo, hi, x, y); value lo, hi; integer lo, hi; real array x, y;
  begin
    integer i; real s;
    s := 0;
    for i := lo step 1 until hi do s := s + x[i] * y[i];
    dot := s
  end;

  procedure addto(lo, hi, y, x, f); value lo, hi, f; integer lo, hi; real array y, x; real f;
    for lo := lo step 1 until hi do y[lo] := y[lo] + f * x[lo];

  procedure scale(lo, hi, y, x, f); value lo, hi, f; integer lo, hi; real array y, x; real f;
    for lo := lo step 1 until hi do y[lo] := f * x[lo];

  procedure laplace(y, x); real array y, x;
  begin
    integer i;
    y[1] := 2.001 * x[1] - x[2];
    for i := 2 step 1 until n - 1 do y[i] := 2.001 * x[i] - x[i - 1] - x[i + 1];
    y[n] := 2.001 * x[n] - x[n - 1]
  end;

  procedure solve(m, apply, x, b, steps);
    value m, steps; integer m, steps; procedure apply; real array x, b;
  begin
    real array r, p, q[1:m];
    real rho, previous, alpha; integer k;
    scale(1, m, x, b, 0.0); scale(1, m, r, b, 1.0); scale(1, m, p, b, 1.0);
    rho := dot(1, m, r, r);
    for k := 1 step 1 until steps do
    begin
      apply(q, p);
      alpha := rho / dot(1, m, p, q);
      addto(1, m, x, p, alpha);
      addto(1, m, r, q, -alpha);
      previous := rho; rho := dot(1, m, r, r);
      scale(1, m, p, p, rho / previous);
      addto(1, m, p, r, 1.0)
    end
  end;

  ininteger(0, n);
  ininteger(0, rounds);
  begin
    real array x, b, want[1:n];
    integer i, r, total;
    total := 0;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do want[i] := i * r - i * r % 17 * 17 + 1;
      laplace(b, want);
      solve(n, laplace, x, b, 500);
      for i := 1 step 1 until n do total := total + entier(x[i] + 0.5)
    end;
    outinteger(1, total);
    outstring(1, "\n")
  end
end
