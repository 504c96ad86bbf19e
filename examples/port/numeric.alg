comment Finds a root of fx between lo and hi by halving, to within tol;
real procedure bisect(x, lo, hi, fx, tol, same sign);
  value lo, hi, tol; real x, lo, hi, fx, tol; label same sign;
begin real flo, mid;
  x := lo; flo := fx; x := hi;
  if flo * fx > 0 then goto same sign;
again: mid := (lo + hi) / 2; x := mid;
  if flo * fx > 0 then lo := mid else hi := mid;
  if abs(hi - lo) > tol then goto again;
  bisect := mid
end;

comment Adds up term for k from lo to hi;
real procedure sum(k, lo, hi, term); value lo, hi; integer k, lo, hi; real term;
begin real s;
  s := 0;
  for k := lo step 1 until hi do s := s + term;
  sum := s
end;

comment Solves the n equations a x = b by elimination, and leaves x in b;
procedure solve(a, n, b, det, singular);
  value n; array a, b; integer n; real det; label singular;
begin integer i, j, k, p; real t;
  det := 1;
  for k := 1 step 1 until n do
  begin p := k;
    for i := k + 1 step 1 until n do if abs(a[i, k]) > abs(a[p, k]) then p := i;
    if a[p, k] = 0 then goto singular;
    if p = k then goto eliminate;
    for j := k step 1 until n do begin t := a[k, j]; a[k, j] := a[p, j]; a[p, j] := t end;
    t := b[k]; b[k] := b[p]; b[p] := t; det := -det;
  eliminate: det := det * a[k, k];
    for i := k + 1 step 1 until n do
    begin t := a[i, k] / a[k, k]; b[i] := b[i] - t * b[k];
      for j := k step 1 until n do a[i, j] := a[i, j] - t * a[k, j]
    end
  end;
  for i := n step -1 until 1 do b[i] := (b[i] - sum(j, i + 1, n, a[i, j] * b[j])) / a[i, i]
end;
