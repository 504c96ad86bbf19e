begin comment Principal components of a table of measurements, one at a time, by alternating regressions;
  integer n, m, tables, seed;

  real procedure vecvec(l, u, shift, a, b); value l, u, shift; integer l, u, shift; array a, b;
  begin integer k; real s; s := 0;
    for k := l step 1 until u do s := a[k] * b[shift + k] + s;
    vecvec := s
  end vecvec;

  real procedure matvec(l, u, i, a, b); value l, u, i; integer l, u, i; array a, b;
  begin integer k; real s; s := 0;
    for k := l step 1 until u do s := a[i, k] * b[k] + s;
    matvec := s
  end matvec;

  procedure mulvec(l, u, shift, a, b, x); value l, u, shift, x; integer l, u, shift; real x; array a, b;
    for l := l step 1 until u do a[l] := b[l + shift] * x;

  procedure elmrowvec(l, u, i, a, b, x); value l, u, i, x; integer l, u, i; real x; array a, b;
    for l := l step 1 until u do a[i, l] := a[i, l] + b[l] * x;

  real procedure sum(i, a, b, x); value b; integer i, a, b; real x;
  begin real s; s := 0;
    for i := a step 1 until b do s := s + x;
    sum := s
  end sum;

  real procedure component(x, n, m, t, p, sweeps); value n, m, sweeps; integer n, m, sweeps; array x, t, p;
  begin integer i, j, sweep;
    for i := 1 step 1 until n do t[i] := x[i, 1];
    for sweep := 1 step 1 until sweeps do
    begin
      for j := 1 step 1 until m do p[j] := sum(i, 1, n, x[i, j] * t[i]);
      mulvec(1, m, 0, p, p, 1 / sqrt(vecvec(1, m, 0, p, p)));
      for i := 1 step 1 until n do t[i] := matvec(1, m, i, x, p)
    end;
    for i := 1 step 1 until n do elmrowvec(1, m, i, x, p, -t[i]);
    component := vecvec(1, n, 0, t, t) / (n - 1)
  end component;

  real procedure noise;
  begin seed := 1664525 * seed + 1013904223; seed := seed - seed % 4294967296 * 4294967296;
    noise := seed / 4294967296 - 0.5
  end noise;

  ininteger(0, n); ininteger(0, m); ininteger(0, tables); seed := 74;
  begin integer i, j, k, table; real level, rest; array x[1:n, 1:m], t[1:n], p[1:m], variance[1:5];
    rest := 0;
    for k := 1 step 1 until 5 do variance[k] := 0;
    for table := 1 step 1 until tables do
    begin
      for i := 1 step 1 until n do
      begin level := 0;
        for j := 1 step 1 until m do x[i, j] := level := level + noise
      end;
      for j := 1 step 1 until m do p[j] := sum(i, 1, n, x[i, j]) / n;
      for i := 1 step 1 until n do elmrowvec(1, m, i, x, p, -1);
      for k := 1 step 1 until 5 do variance[k] := variance[k] + component(x, n, m, t, p, 25);
      rest := rest + sum(i, 1, n, sum(j, 1, m, x[i, j] ^ 2)) / (n - 1)
    end;
    for k := 1 step 1 until 5 do outinteger(1, entier(10000 * variance[k] / tables));
    outinteger(1, entier(10000 * rest / tables)); outstring(1, "\n")
  end
end
