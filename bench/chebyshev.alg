begin comment Chebyshev's series of a function that is given as a procedure, summed by Clenshaw's rule and set against Horner's;
  integer n, points, k; real worst;

  procedure expand(f, n, c); value n; integer n; real procedure f; array c;
  begin integer j, k; real pi;
    pi := 4 * arctan(1);
    for j := 0 step 1 until n do
    begin
      c[j] := 0;
      for k := 0 step 1 until n do c[j] := c[j] + f(cos(pi * (k + 0.5) / (n + 1))) * cos(pi * j * (k + 0.5) / (n + 1));
      c[j] := 2 * c[j] / (n + 1)
    end
  end;

  real procedure clenshaw(n, c, x); integer n; array c; real x;
  begin real a, b, t; integer j;
    a := b := 0;
    for j := n step -1 until 1 do begin t := a; a := 2 * x * a - b + c[j]; b := t end;
    clenshaw := x * a - b + c[0] / 2
  end;

  real procedure horner(n, j, coefficient, x); integer n, j; real coefficient, x;
  begin real s; s := 0; for j := n step -1 until 0 do s := s * x + coefficient; horner := s end;

  ininteger(0, n); ininteger(0, points);
  begin array c, factorial[0:n]; integer j; real error;
    expand(exp, n, c);
    for j := 0 step 1 until n do factorial[j] := if j = 0 then 1 else j * factorial[j - 1];
    for k := -points step 1 until points do
    begin
      error := abs(clenshaw(n, c, k / points) - horner(n, j, 1 / factorial[j], k / points));
      if error > worst then worst := error
    end
  end;
  outinteger(1, entier(1#12 * worst)); outstring(1, "\n")
end
