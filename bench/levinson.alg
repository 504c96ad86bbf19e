begin comment Linear prediction of the frames of a signal, by autocorrelation and the recursion of Levinson and Durbin;
  integer n, p, frames, f, i, seed; real y1, y2, y, gain, first;

  real procedure vecvec(l, u, shift, a, b); value l, u, shift; integer l, u, shift; array a, b;
  begin integer k; real s; s := 0;
    for k := l step 1 until u do s := a[k] * b[shift + k] + s;
    vecvec := s
  end vecvec;

  procedure dupvec(l, u, shift, a, b); value l, u, shift; integer l, u, shift; array a, b;
    for l := l step 1 until u do a[l] := b[l + shift];

  real procedure sum(i, l, u, term); value l, u; integer i, l, u; real term;
  begin real s; s := 0; for i := l step 1 until u do s := s + term; sum := s end sum;

  procedure setvec(i, l, u, a, ai); value l, u; integer i, l, u; array a; real ai;
    for i := l step 1 until u do a[i] := ai;

  real procedure durbin(r, p, a); value p; integer p; array r, a;
  begin integer m, j; real e, k; array old[1:p];
    e := r[0];
    for m := 1 step 1 until p do
    begin k := (r[m] - sum(j, 1, m - 1, a[j] * r[m - j])) / e;
      dupvec(1, m - 1, 0, old, a); setvec(j, 1, m - 1, a, old[j] - k * old[m - j]);
      a[m] := k; e := e * (1 - k * k)
    end;
    durbin := e
  end durbin;

  ininteger(0, n); ininteger(0, p); ininteger(0, frames); seed := 1; y1 := y2 := gain := first := 0;
  begin array x, w[1:n], r[0:p], a[1:p];
    setvec(i, 1, n, w, 1 - (2 * i / (n + 1) - 1) ^ 2);
    for f := 1 step 1 until frames do
    begin
      for i := 1 step 1 until n do
      begin seed := 1229 * seed + 351750; seed := seed - seed % 1664501 * 1664501;
        y := 1.3 * y1 - 0.6 * y2 + seed / 1664501 - 0.5; y2 := y1; y1 := y; x[i] := y * w[i]
      end;
      setvec(i, 0, p, r, vecvec(1, n - i, i, x, x));
      gain := gain + r[0] / durbin(r, p, a); first := first + a[1]
    end
  end;
  outinteger(1, entier(10000 * gain / frames)); outinteger(1, entier(10000 * first / frames)); outstring(1, "\n")
end
