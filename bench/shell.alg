begin comment Shell's sort under a for list of several elements, with a variable step and inner procedures;
  integer n, rounds, seed, moves, r, i, check;

  procedure shell(a, n); value n; integer n; integer array a;
  begin
    integer gap, first, i, j, held;
    Boolean procedure misplaced; misplaced := if j < 1 then false else a[j] > held;
    procedure shift; begin a[j + gap] := a[j]; moves := moves + 1 end;
    for gap := n % 3, n % 8, 121, gap % 3 while gap > 1, 1 do
      for first := 1 step 1 until gap do
        for i := first + gap step gap until n do
        begin
          held := a[i];
          j := i;
          for j := j - gap while misplaced do shift;
          a[j + gap] := held
        end
  end;

  ininteger(0, n);
  ininteger(0, rounds);
  seed := 1;
  begin
    integer array a[1:n];
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin seed := seed * 1103 + 12347; a[i] := seed := seed - seed % 1048573 * 1048573 end;
      shell(a, n);
      check := check + a[n % 2]
    end
  end;
  outinteger(1, moves); outinteger(1, check); outstring(1, "\n")
end
