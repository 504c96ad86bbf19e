begin comment Eigenvalues by Jacobi's rotations in the manner of NUMAL, with a control array and a matrix by value;
  integer n, rounds, r, i, j; real check;

  procedure rotcol(l, u, i, j, a, c, s); value l, u, i, j, c, s; integer l, u, i, j; real c, s; array a;
  begin real x, y;
    for l := l step 1 until u do
    begin x := a[l, i]; y := a[l, j]; a[l, i] := x * c + y * s; a[l, j] := y * c - x * s end
  end;

  procedure rotrow(l, u, i, j, a, c, s); value l, u, i, j, c, s; integer l, u, i, j; real c, s; array a;
  begin real x, y;
    for l := l step 1 until u do
    begin x := a[i, l]; y := a[j, l]; a[i, l] := x * c + y * s; a[j, l] := y * c - x * s end
  end;

  real procedure largest(a, n, em); value a, n; integer n; array a, em;
  begin integer p, q; real theta, t, c; Boolean turned;
  sweep:
    turned := false;
    for p := 1 step 1 until n - 1 do
      for q := p + 1 step 1 until n do if abs(a[p, q]) > em[2] then
      begin
        theta := (a[p, p] - a[q, q]) / (2 * a[p, q]);
        t := (if theta < 0 then -1 else 1) / (abs(theta) + sqrt(theta * theta + 1));
        c := 1 / sqrt(t * t + 1);
        rotcol(1, n, p, q, a, c, t * c); rotrow(1, n, p, q, a, c, t * c);
        turned := true; em[5] := em[5] + 1
      end;
    if turned then goto sweep;
    t := a[1, 1];
    for p := 2 step 1 until n do if a[p, p] > t then t := a[p, p];
    largest := t
  end;

  ininteger(0, n); ininteger(0, rounds);
  begin array a[1:n, 1:n], em[0:5];
    em[2] := 1#-10;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := r / (1 + abs(i - j)) + i * j / n;
      check := check + largest(a, n, em)
    end;
    outinteger(1, entier(check)); outinteger(1, em[5]); outstring(1, "\n")
  end
end
