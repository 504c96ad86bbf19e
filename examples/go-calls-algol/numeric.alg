comment Finds an x between a and b at which the expression fx is zero;
real procedure zero(x, fx, a, b);
  value a, b; real x, fx, a, b;
begin
  integer atleft;
  x := a; atleft := sign(fx);
  x := b;
  if sign(fx) = atleft then fault("no change of sign up to", b);
  for x := (a + b) / 2 while b - a > 1#-12 do
    if sign(fx) = atleft then a := x else b := x;
  zero := x
end;

comment Solves the n equations a x = b by Gaussian elimination, and leaves x in b;
procedure solve(a, b, n);
  value n; real array a, b; integer n;
begin
  integer i, j, k, pivot; real factor;

  procedure swap(x, y); real x, y;
  begin real t; t := x; x := y; y := t end;

  for k := 1 step 1 until n do
  begin
    pivot := k;
    for i := k + 1 step 1 until n do
      if abs(a[i, k]) > abs(a[pivot, k]) then pivot := i;
    for j := k step 1 until n do swap(a[k, j], a[pivot, j]);
    swap(b[k], b[pivot]);
    for i := k + 1 step 1 until n do
    begin
      factor := a[i, k] / a[k, k];
      for j := k step 1 until n do a[i, j] := a[i, j] - factor * a[k, j];
      b[i] := b[i] - factor * b[k]
    end
  end;
  for k := n step -1 until 1 do
  begin
    for j := k + 1 step 1 until n do b[k] := b[k] - a[k, j] * b[j];
    b[k] := b[k] / a[k, k]
  end
end;
