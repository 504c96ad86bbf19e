begin comment Sorting by digits with the key by name, then insertion with a jump out of the loop, and the longest rising run;
  integer n, rounds, r, i, seed, total;

  procedure distribute(from, to, n, k, key); value n; integer array from, to; integer n, k, key;
  begin integer array place[0:100]; integer d;
    for d := 0 step 1 until 100 do place[d] := 0;
    for k := 1 step 1 until n do begin d := key + 1; place[d] := place[d] + 1 end;
    for d := 1 step 1 until 99 do place[d] := place[d] + place[d - 1];
    for k := 1 step 1 until n do begin d := key; place[d] := place[d] + 1; to[place[d]] := from[k] end
  end;

  procedure insertion(a, n); value n; integer array a; integer n;
  begin integer i, j, x;
    for i := 2 step 1 until n do
    begin
      x := a[i];
      for j := i - 1 step -1 until 1 do if a[j] > x then a[j + 1] := a[j] else goto found;
      j := 0;
    found:
      a[j + 1] := x
    end
  end;

  ininteger(0, n); ininteger(0, rounds); seed := 1;
  begin integer array a, b[1:n]; integer run, longest;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin seed := seed * 1021 + 7; seed := seed - seed % 1000000 * 1000000; a[i] := seed end;
      distribute(a, b, n, i, a[i] % 100 - a[i] % 10000 * 100);
      distribute(b, a, n, i, b[i] % 10000);
      insertion(a, n);
      run := longest := 0;
      for i := 2 step 1 until n do
      begin run := if a[i] - a[i - 1] < 30 then run + 1 else 0; if run > longest then longest := run end;
      total := total + longest + a[n % 2]
    end
  end;
  outinteger(1, total); outstring(1, "\n")
end
