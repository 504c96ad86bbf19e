begin comment Least squares by Householder's reflections, down the columns of a matrix, on small procedures as libraries have them;
  integer m, n, rounds, r, i, j; real total;

  real procedure columns(l, u, i, j, a); value l, u, i, j; integer l, u, i, j; array a;
  begin real s; s := 0; for l := l step 1 until u do s := s + a[l, i] * a[l, j]; columns := s end;

  procedure eliminate(l, u, i, j, a, x); value l, u, i, j, x; integer l, u, i, j; real x; array a;
    for l := l step 1 until u do a[l, i] := a[l, i] + a[l, j] * x;

  procedure solve(a, m, n, x); value m, n; integer m, n; array a, x;
  begin array diagonal[1:n]; integer k, j; real sigma, beta;
    for k := 1 step 1 until n do
    begin
      sigma := columns(k, m, k, k, a);
      diagonal[k] := if a[k, k] < 0 then sqrt(sigma) else -sqrt(sigma);
      beta := 1 / (a[k, k] * diagonal[k] - sigma); a[k, k] := a[k, k] - diagonal[k];
      for j := k + 1 step 1 until n + 1 do eliminate(k, m, j, k, a, columns(k, m, k, j, a) * beta)
    end;
    for k := n step -1 until 1 do
    begin
      sigma := a[k, n + 1];
      for j := k + 1 step 1 until n do sigma := sigma - a[k, j] * x[j];
      x[k] := sigma / diagonal[k]
    end
  end;

  ininteger(0, m); ininteger(0, n); ininteger(0, rounds);
  begin array a[1:m, 1:n + 1], x[1:n];
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until m do for j := 1 step 1 until n + 1 do a[i, j] := 1 / (abs(i - j) + r);
      solve(a, m, n, x); total := total + x[n]
    end
  end;
  outinteger(1, entier(1000 * total)); outstring(1, "\n")
end
