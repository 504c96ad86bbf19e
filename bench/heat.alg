begin comment Heat in a cube, by a stencil over arrays of three dimensions, with the boundary as a function;
  integer n, steps, t, i, j, k;
  ininteger(0, n); ininteger(0, steps);
  begin
    array u, v[0:n + 1, 0:n + 1, 0:n + 1];

    procedure relax(from, to, source); array from, to; real procedure source;
    begin
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do
        begin
          from[i, j, 0] := source(i, j);
          for k := 1 step 1 until n do
            to[i, j, k] := (from[i - 1, j, k] + from[i + 1, j, k] + from[i, j - 1, k] + from[i, j + 1, k]
              + from[i, j, k - 1] + from[i, j, k + 1]) / 6
        end
    end;

    real procedure flame(x, y); real x, y; flame := x * (n + 1 - x) + y;

    for t := 1 step 2 until steps do begin relax(u, v, flame); relax(v, u, flame) end;
    outinteger(1, entier(1000 * u[n % 2, n % 2, 2])); outstring(1, "\n")
  end
end
