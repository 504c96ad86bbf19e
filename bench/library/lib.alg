comment The procedures that make bench calls as a package;

real procedure dot(n, x, y); value n; integer n; array x, y;
begin
  integer i; real s;
  for i := 1 step 1 until n do s := s + x[i] * y[i];
  dot := s
end;

comment Solves a x = b by elimination with scaled pivots, and leaves x in b;
procedure solve(n, a, b, singular); value n; integer n; array a, b; label singular;
begin
  integer i, j, k, p; real t; array scale[1:n];
  for i := 1 step 1 until n do
    for j := 1 step 1 until n do scale[i] := scale[i] + abs(a[i, j]);
  for k := 1 step 1 until n do
  begin
    p := k;
    for i := k + 1 step 1 until n do if abs(a[i, k]) * scale[p] > abs(a[p, k]) * scale[i] then p := i;
    if a[p, k] = 0 then goto singular;
    if p != k then
    begin
      for j := k step 1 until n do begin t := a[p, j]; a[p, j] := a[k, j]; a[k, j] := t end;
      t := b[p]; b[p] := b[k]; b[k] := t; scale[p] := scale[k]
    end;
    for i := k + 1 step 1 until n do
    begin
      t := a[i, k] / a[k, k];
      for j := k + 1 step 1 until n do a[i, j] := a[i, j] - t * a[k, j];
      b[i] := b[i] - t * b[k]
    end
  end;
  for k := n step -1 until 1 do
  begin
    t := b[k];
    for j := k + 1 step 1 until n do t := t - a[k, j] * b[j];
    b[k] := t / a[k, k]
  end
end;

real procedure midpoint(f, a, b, n); value a, b, n; real procedure f; real a, b; integer n;
begin
  integer i; real h, s;
  h := (b - a) / n;
  for i := 1 step 1 until n do s := s + f(a + (i - 0.5) * h);
  midpoint := s * h
end;

comment Simpson's rule with halving, by Jensen's device;
real procedure area(x, fx, a, b, tolerance); value a, b, tolerance; real x, fx, a, b, tolerance;
begin
  real procedure part(a, b, fa, fm, fb, whole); value a, b, fa, fm, fb, whole; real a, b, fa, fm, fb, whole;
  begin
    real m, fl, fr, left, right;
    m := (a + b) / 2;
    x := (a + m) / 2; fl := fx; x := (m + b) / 2; fr := fx;
    left := (fa + 4 * fl + fm) * (m - a) / 6; right := (fm + 4 * fr + fb) * (b - m) / 6;
    part := if abs(left + right - whole) < tolerance then left + right
      else part(a, m, fa, fl, fm, left) + part(m, b, fm, fr, fb, right)
  end;
  real fa, fm, fb;
  x := a; fa := fx; x := (a + b) / 2; fm := fx; x := b; fb := fx;
  area := part(a, b, fa, fm, fb, (fa + 4 * fm + fb) * (b - a) / 6)
end;
