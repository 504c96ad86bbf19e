begin comment Cubic splines on knots numbered from -n to n, with parameter delimiters as they were printed;
  integer n, rounds, r, i; real t, v, slope, total;

  procedure fit(x, y) knots from: (low) to: (high) second derivatives: (m);
    value low, high; integer low, high; array x, y, m;
  begin
    array u[low:high]; integer i; real ratio, p;
    m[low] := u[low] := m[high] := 0;
    for i := low + 1 step 1 until high - 1 do
    begin
      ratio := (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]); p := ratio * m[i - 1] + 2;
      m[i] := (ratio - 1) / p;
      u[i] := (6 * ((y[i + 1] - y[i]) / (x[i + 1] - x[i]) - (y[i] - y[i - 1]) / (x[i] - x[i - 1]))
        / (x[i + 1] - x[i - 1]) - ratio * u[i - 1]) / p
    end;
    for i := high - 1 step -1 until low do m[i] := m[i] * m[i + 1] + u[i]
  end;

  procedure evaluate(x, y, m, low, high) at: (t) results: (v, slope);
    value low, high, t; integer low, high; real t, v, slope; array x, y, m;
  begin
    integer k; real h, a, b;
    for k := (low + high) % 2 while high - low > 1 do if x[k] > t then high := k else low := k;
    h := x[high] - x[low]; a := (x[high] - t) / h; b := 1 - a;
    v := a * y[low] + b * y[high] + ((a ^ 3 - a) * m[low] + (b ^ 3 - b) * m[high]) * h ^ 2 / 6;
    slope := (y[high] - y[low]) / h + ((1 - 3 * a ^ 2) * m[low] + (3 * b ^ 2 - 1) * m[high]) * h / 6
  end;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, y, m[-n:n];
    for r := 1 step 1 until rounds do
    begin
      for i := -n step 1 until n do begin x[i] := i / n; y[i] := 1 / (1 + r * x[i] ^ 2) end;
      fit(x, y, -n, n, m);
      for t := -1 step 1 / 256 until 1 do
      begin evaluate(x, y, m, -n, n, t, v, slope); total := total + v + abs(slope) end
    end
  end;
  outinteger(1, entier(total)); outstring(1, "\n")
end
