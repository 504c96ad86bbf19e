begin comment The response of a shaken two-storey frame with a stiffening spring, by the extrapolated midpoint rule;
  integer runs, r, band; real omega, sway, peak; array y[1:6], worst[0:7];

  procedure extrapolate(f, n, y, x0, x1, steps, observe);
    value n, x0, x1, steps; procedure f, observe; integer n, steps; real x0, x1; array y;
  comment Integrates dy/dx = f from x0 to x1. Each of the steps is made with 2, 4, 6 and 8 substeps,
    the results are extrapolated to substep zero, and observe is told the outcome;
  begin integer s, i, j, k, sub; real x, big, h, u, v;
    array d0, d, old, new[1:n], table[1:4, 1:n];
    big := (x1 - x0) / steps;
    for s := 0 step 1 until steps - 1 do
    begin x := x0 + s * big;
      f(x, y, d0);
      for k := 1 step 1 until 4 do
      begin sub := 2 * k; h := big / sub;
        for i := 1 step 1 until n do begin old[i] := y[i]; new[i] := y[i] + h * d0[i] end;
        for j := 1 step 1 until sub - 1 do
        begin f(x + j * h, new, d);
          for i := 1 step 1 until n do begin u := old[i] + 2 * h * d[i]; old[i] := new[i]; new[i] := u end
        end;
        f(x + big, new, d);
        for i := 1 step 1 until n do table[k, i] := 0.5 * (old[i] + new[i] + h * d[i]);
        for j := k - 1 step -1 until 1 do
        begin v := j * j / (k * k - j * j);
          for i := 1 step 1 until n do table[j, i] := table[j + 1, i] + v * (table[j + 1, i] - table[j, i])
        end
      end;
      for i := 1 step 1 until n do y[i] := table[1, i];
      observe(x + big, y)
    end
  end extrapolate;

  procedure frame(t, y, dy); value t; real t; array y, dy;
  begin real lower, upper, ramp;
    ramp := if t < 10 then t / 10 else 1;
    lower := 2 * y[1] + 0.05 * y[1] ^ 3 + 0.4 * y[2];
    upper := y[3] - y[1] + 0.3 * (y[4] - y[2]);
    dy[1] := y[2]; dy[2] := upper - lower + 0.3 * ramp * y[5];
    dy[3] := y[4]; dy[4] := 0.3 * ramp * y[5] - upper;
    dy[5] := omega * y[6]; dy[6] := -omega * y[5]
  end frame;

  procedure record(t, y); value t; real t; array y;
    if t > 40.1 then
    begin sway := sway + y[3] ^ 2; if abs(y[3]) > peak then peak := abs(y[3]) end;

  ininteger(0, runs); sway := 0;
  for band := 0 step 1 until 7 do worst[band] := 0;
  for r := 0 step 1 until runs - 1 do
  begin omega := 0.3 + 2 * r / runs; peak := 0;
    y[1] := y[2] := y[3] := y[4] := y[5] := 0; y[6] := 1;
    extrapolate(frame, 6, y, 0, 80, 320, record);
    band := 8 * r % runs;
    if peak > worst[band] then worst[band] := peak
  end;
  for band := 0 step 1 until 7 do outinteger(1, entier(10000 * worst[band]));
  outinteger(1, entier(100 * sway / runs)); outstring(1, "\n")
end
