begin comment The peak and the size of an epidemic for a range of contact rates, by an Adams predictor and corrector;
  integer cases, steps, c; real beta, peak, day, peaks, days, sizes; array y[1:4];

  procedure adams(n, t0, t1, steps, y, deriv, out); value n, t0, t1, steps;
    integer n, steps; real t0, t1; array y; procedure deriv, out;
  begin integer i, k; real h, t; array f0, f1, fp, p[1:n];
    h := (t1 - t0) / steps; deriv(t0, y, f1);
    for i := 1 step 1 until n do f0[i] := f1[i];
    for k := 1 step 1 until steps do
    begin t := t0 + k * h;
      for i := 1 step 1 until n do p[i] := y[i] + h * (1.5 * f1[i] - 0.5 * f0[i]);
      deriv(t, p, fp);
      for i := 1 step 1 until n do
      begin y[i] := y[i] + h / 12 * (5 * fp[i] + 8 * f1[i] - f0[i]); f0[i] := f1[i] end;
      deriv(t, y, f1); out(t, y)
    end
  end adams;

  procedure seir(t, y, dy); value t; real t; array y, dy;
  begin real new;
    new := beta / (1 + 0.002 * t) * y[1] * y[3];
    dy[1] := -new; dy[2] := new - 0.2 * y[2]; dy[3] := 0.2 * y[2] - 0.125 * y[3]; dy[4] := 0.125 * y[3]
  end;

  procedure watch(t, y); value t; real t; array y;
    if y[3] > peak then begin peak := y[3]; day := t end;

  ininteger(0, cases); ininteger(0, steps); peaks := days := sizes := 0;
  for c := 1 step 1 until cases do
  begin beta := 0.25 + 0.5 * c / cases; peak := 0;
    y[1] := 0.999; y[2] := 0.001; y[3] := y[4] := 0;
    adams(4, 0, 300, steps, y, seir, watch);
    peaks := peaks + peak; days := days + day; sizes := sizes + y[4]
  end;
  outinteger(1, entier(100000 * peaks / cases)); outinteger(1, entier(days / cases));
  outinteger(1, entier(100000 * sizes / cases)); outstring(1, "\n")
end
