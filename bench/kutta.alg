begin comment Runge-Kutta in the manner of NUMAL: the equation is an expression by name, which an inner procedure uses;
  integer steps, rounds, r;
  real t, u, v, total;

  procedure rk(x, a, b, y, ya, z, za, fxyz, n); value a, b, n;
    real x, a, b, y, ya, z, za, fxyz; integer n;
  begin
    integer i;
    real h, xl, yl, zl, k1, k2, k3, k4;
    real procedure slope(dx, dy, dz); value dx, dy, dz; real dx, dy, dz;
    begin x := xl + dx; y := yl + dy; z := zl + dz; slope := h * fxyz end;
    h := (b - a) / n; xl := a; yl := ya; zl := za;
    for i := 1 step 1 until n do
    begin
      k1 := slope(0, 0, 0);
      k2 := slope(h / 2, h / 2 * zl + h / 8 * k1, k1 / 2);
      k3 := slope(h / 2, h / 2 * zl + h / 8 * k1, k2 / 2);
      k4 := slope(h, h * zl + h / 2 * k3, k3);
      xl := xl + h;
      yl := yl + h * (zl + (k1 + k2 + k3) / 6);
      zl := zl + (k1 + 2 * k2 + 2 * k3 + k4) / 6
    end;
    x := xl; y := yl; z := zl
  end;

  ininteger(0, steps);
  ininteger(0, rounds);
  for r := 1 step 1 until rounds % 2 do
  begin
    rk(t, 0, 10, u, 2, v, 0, r / rounds * (1 - u * u) * v - u, steps);
    total := total + u;
    rk(t, 0, 5, u, 1, v, r / rounds, -t * u, steps);
    total := total + v
  end;
  outinteger(1, entier(total * 1000)); outstring(1, "\n")
end
