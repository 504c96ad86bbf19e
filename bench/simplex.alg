begin comment Linear programming by the simplex method, with a tableau from zero and label formals for the two ways out;
  integer m, n, rounds, r, seed, pivots; real total;

  real procedure random;
  begin seed := seed * 16807; seed := seed - seed % 2147483647 * 2147483647; random := seed / 2147483647 end;

  procedure simplex(t, m, n, optimum, unbounded); integer m, n; real optimum; array t; label unbounded;
  begin
    integer i, j, p, q; real least, factor;
  iterate:
    least := -1#-9; q := 0;
    for j := 1 step 1 until n do if t[0, j] < least then begin least := t[0, j]; q := j end;
    if q = 0 then goto done;
    p := 0;
    for i := 1 step 1 until m do
      if t[i, q] > 1#-9 then
      begin if (if p = 0 then true else t[i, 0] / t[i, q] < least) then begin p := i; least := t[i, 0] / t[i, q] end end;
    if p = 0 then goto unbounded;
    t[p, q] := 1 / t[p, q]; pivots := pivots + 1;
    for j := 0 step 1 until q - 1, q + 1 step 1 until n do t[p, j] := t[p, j] * t[p, q];
    for i := 0 step 1 until m do
      if i != p then
      begin
        factor := t[i, q]; t[i, q] := 0;
        for j := 0 step 1 until n do t[i, j] := t[i, j] - factor * t[p, j]
      end;
    goto iterate;
  done:
    optimum := t[0, 0]
  end;

  ininteger(0, m); ininteger(0, n); ininteger(0, rounds); seed := 1;
  for r := 1 step 1 until rounds do
  begin
    array t[0:m, 0:n]; integer i, j; real z;
    for j := 1 step 1 until n do t[0, j] := -random;
    for i := 1 step 1 until m do
    begin t[i, 0] := n; for j := 1 step 1 until n do t[i, j] := random - 0.4 end;
    simplex(t, m, n, z, skip);
    total := total + z;
  skip:
  end;
  outinteger(1, pivots); outinteger(1, entier(total)); outstring(1, "\n")
end
