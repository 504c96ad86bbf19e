begin comment The fast Fourier transform, with complex arithmetic by procedures whose results are called by name;
  integer m, n, rounds, r, i; real pi, check;

  procedure multiply(a, b, c, d, re, im); value a, b, c, d; real a, b, c, d, re, im;
  begin re := a * c - b * d; im := a * d + b * c end;

  procedure exchange(x, y); real x, y; begin real t; t := x; x := y; y := t end;

  procedure transform(x, y, m); value m; integer m; array x, y;
  begin
    integer n, i, j, k, level, span, half; real ur, ui, wr, wi, tr, ti;
    n := 2 ^ m; j := 0;
    for i := 0 step 1 until n - 2 do
    begin
      if i < j then begin exchange(x[i], x[j]); exchange(y[i], y[j]) end;
      k := n;
      for k := k % 2 while k <= j do j := j - k;
      j := j + k
    end;
    for level := 1 step 1 until m do
    begin
      span := 2 ^ level; half := span % 2;
      ur := 1; ui := 0; wr := cos(pi / half); wi := -sin(pi / half);
      for j := 0 step 1 until half - 1 do
      begin
        for i := j step span until n - 1 do
        begin
          multiply(x[i + half], y[i + half], ur, ui, tr, ti);
          x[i + half] := x[i] - tr; y[i + half] := y[i] - ti;
          x[i] := x[i] + tr; y[i] := y[i] + ti
        end;
        multiply(ur, ui, wr, wi, ur, ui)
      end
    end
  end;

  pi := 3.141592653589793;
  ininteger(0, m); ininteger(0, rounds); n := 2 ^ m;
  begin
    array x, y[0:n - 1];
    for r := 1 step 1 until rounds do
    begin
      for i := 0 step 1 until n - 1 do begin x[i] := (i + r) / n; y[i] := 0 end;
      transform(x, y, m);
      check := check + x[0] + y[1]
    end
  end;
  outinteger(1, entier(check)); outstring(1, "\n")
end
