begin comment Reduction to Hessenberg form by stabilised elementary transformations, checked by the trace of the square;
  integer n, runs, run, i, j, seed, swaps; real trace;

  procedure elmhes(n) trans: (a) res: (int); value n; integer n; array a; integer array int;
  begin integer i, j, m; real x, y;
    for m := 2 step 1 until n - 1 do
    begin i := m; x := 0;
      for j := m step 1 until n do
        if abs(a[j, m - 1]) > abs(x) then begin x := a[j, m - 1]; i := j end;
      int[m] := i;
      if i != m then
      begin comment interchange rows and columns;
        for j := m - 1 step 1 until n do begin y := a[i, j]; a[i, j] := a[m, j]; a[m, j] := y end;
        for j := 1 step 1 until n do begin y := a[j, i]; a[j, i] := a[j, m]; a[j, m] := y end
      end interchange;
      if x != 0 then
        for i := m + 1 step 1 until n do
        begin y := a[i, m - 1];
          if y != 0 then
          begin y := a[i, m - 1] := y / x;
            for j := m step 1 until n do a[i, j] := a[i, j] - y * a[m, j];
            for j := 1 step 1 until n do a[j, m] := a[j, m] + y * a[j, i]
          end
        end i
    end m
  end elmhes;

  ininteger(0, n); ininteger(0, runs); seed := 7; swaps := 0; trace := 0;
  begin array a[1:n, 1:n]; integer array int[1:n];
    for run := 1 step 1 until runs do
    begin
      for i := 1 step 1 until n do for j := 1 step 1 until n do
      begin seed := 16807 * seed; seed := seed - seed % 2147483647 * 2147483647; a[i, j] := seed / 2147483647 - 0.5 end;
      elmhes(n, a, int);
      for i := 2 step 1 until n - 1 do if int[i] != i then swaps := swaps + 1;
      for i := 1 step 1 until n do trace := trace + a[i, i] ^ 2;
      for i := 2 step 1 until n do trace := trace + 2 * a[i, i - 1] * a[i - 1, i]
    end
  end;
  outinteger(1, swaps); outinteger(1, entier(100 * trace)); outstring(1, "\n")
end
