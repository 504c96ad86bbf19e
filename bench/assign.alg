begin comment Men are assigned to jobs at least cost by the Hungarian method;
  integer n, cases, seed, t, i, j, cost, total;

  procedure ASSIGNMENT(c, n) result: (x, z); integer n, z; integer array c, x;
  begin integer i, j, k, l, r, d, h;
    integer array u, v, slack, from[0:n]; Boolean array mark[0:n];
    switch S := SCAN, AUGMENT;
    for j := 0 step 1 until n do u[j] := v[j] := x[j] := 0;
    i := 0;
  ROW: i := i + 1; if i > n then go to EXIT;
    x[0] := i; k := 0;
    for j := 0 step 1 until n do begin slack[j] := 1000000000; mark[j] := false end;
  SCAN: mark[k] := true; r := x[k]; d := 1000000000;
    for j := 1 step 1 until n do
    begin if mark[j] then go to L1;
      h := c[r, j] - u[r] - v[j];
      if h < slack[j] then begin slack[j] := h; from[j] := k end;
      if slack[j] < d then begin d := slack[j]; l := j end;
  L1: end;
    for j := 0 step 1 until n do
      if mark[j] then begin u[x[j]] := u[x[j]] + d; v[j] := v[j] - d end
      else slack[j] := slack[j] - d;
    k := l; go to S[if x[k] = 0 then 2 else 1];
  AUGMENT: l := from[k]; x[k] := x[l]; k := l;
    go to if k = 0 then ROW else AUGMENT;
  EXIT: z := 0;
    for j := 1 step 1 until n do z := z + c[x[j], j]
  end ASSIGNMENT;

  ininteger(0, n); ininteger(0, cases); seed := 1; total := 0;
  begin integer array c[1:n, 1:n], x[0:n];
    for t := 1 step 1 until cases do
    begin
      for i := 1 step 1 until n do for j := 1 step 1 until n do
      begin seed := 125 * seed; seed := seed - seed % 2796203 * 2796203; c[i, j] := seed % 1000 + i * j end;
      ASSIGNMENT(c, n, x, cost); total := total + cost
    end;
    outinteger(1, total); outinteger(1, x[1]); outstring(1, "\n")
  end
end
