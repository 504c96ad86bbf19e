begin comment A double integral by Romberg's method, which calls itself through its own integrand;
  integer order, rounds, r; real x, y, total;

  real procedure romberg(t, a, b, f); value a, b; real t, a, b, f;
  begin
    array row[0:order];
    integer k, j, n; real h, s, power;
    h := b - a; t := a; s := f; t := b; row[0] := (s + f) * h / 2; n := 1;
    for k := 1 step 1 until order do
    begin
      h := h / 2; s := 0;
      for j := 1 step 2 until 2 * n do begin t := a + j * h; s := s + f end;
      row[k] := row[k - 1] / 2 + s * h; n := 2 * n; power := 1;
      for j := k - 1 step -1 until 0 do
      begin power := 4 * power; row[j] := row[j + 1] + (row[j + 1] - row[j]) / (power - 1) end
    end;
    romberg := row[0]
  end;

  ininteger(0, order); ininteger(0, rounds);
  for r := 1 step 1 until rounds do
    total := total + romberg(x, 0, 1, romberg(y, 0, 1 + x, 1 / (r + x * x + y * y)));
  outinteger(1, entier(1#6 * total)); outstring(1, "\n")
end
