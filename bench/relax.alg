begin comment Poisson's equation by over-relaxation on a chequerboard, with the source by name in two coordinates;
  integer n, sweeps; real x, y;

  procedure relax(u, n, x, y, source, eps, sweeps); value n, eps; array u; integer n, sweeps; real x, y, source, eps;
  begin integer i, j, colour; real h, omega, change, largest;
    h := 1 / n; omega := 2 / (1 + 3 * h); largest := 1;
    for sweeps := 0, sweeps + 1 while largest > eps do
    begin
      largest := 0;
      for colour := 0, 1 do
        for i := 1 step 1 until n - 1 do
        begin
          x := i * h;
          for j := 1 + (i + colour) - (i + colour) % 2 * 2 step 2 until n - 1 do
          begin
            y := j * h;
            change := (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] + h * h * source) / 4 - u[i, j];
            u[i, j] := u[i, j] + omega * change;
            if abs(change) > largest then largest := abs(change)
          end
        end
    end
  end;

  ininteger(0, n);
  begin array u[0:n, 0:n];
    relax(u, n, x, y, x * (1 - x) + y * y, 1#-11, sweeps);
    outinteger(1, sweeps); outinteger(1, entier(1#6 * u[n % 2, n % 2])); outstring(1, "\n")
  end
end
