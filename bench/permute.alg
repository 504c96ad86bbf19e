begin comment Permutations in the manner of the Communications: labels for loops, own variables and an exit by a label formal;
  integer n, i, count, weight;
  integer array x[1:12];

  procedure perm(x, n, first, last); value n; integer n; integer array x; Boolean first; label last;
  begin
    own integer array p, d[2:12];
    integer k, q, t, m;
    if first then
    begin
      for k := 2 step 1 until n do begin p[k] := 0; d[k] := 1 end;
      first := false
    end;
    k := 0; m := n;
  index:
    p[m] := q := p[m] + d[m];
    if q = m then begin d[m] := -1; goto loop end;
    if q != 0 then goto transpose;
    d[m] := 1; k := k + 1;
  loop:
    if m > 2 then begin m := m - 1; goto index end;
    goto last;
  transpose:
    q := q + k; t := x[q]; x[q] := x[q + 1]; x[q + 1] := t
  end;

  Boolean start;
  ininteger(0, n);
  for i := 1 step 1 until n do x[i] := i;
  start := true;
again:
  count := count + 1;
  if x[1] < x[n] then weight := weight + x[2];
  perm(x, n, start, done);
  goto again;
done:
  outinteger(1, count); outinteger(1, weight); outstring(1, "\n")
end
