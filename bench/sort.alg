begin comment Quicksort that exchanges elements by name and leaves short runs to insertion;
  integer n, rounds, seed;

  procedure exchange(x, y); integer x, y;
  begin integer t; t := x; x := y; y := t end;

  procedure insertion(a, lo, hi); value lo, hi; integer array a; integer lo, hi;
  begin
    integer i, j, v;
    for i := lo + 1 step 1 until hi do
    begin
      v := a[i];
      for j := i step -1 until lo + 1 do
        if a[j - 1] > v then a[j] := a[j - 1] else go to found;
    found:
      a[j] := v
    end
  end;

  procedure quicksort(a, lo, hi); value lo, hi; integer array a; integer lo, hi;
    if hi - lo < 12 then insertion(a, lo, hi)
    else
    begin
      integer i, j, pivot;
      pivot := a[(lo + hi) % 2];
      i := lo - 1; j := hi + 1;
    scan:
      for i := i + 1 while a[i] < pivot do ;
      for j := j - 1 while a[j] > pivot do ;
      if i < j then begin exchange(a[i], a[j]); go to scan end;
      quicksort(a, lo, j);
      quicksort(a, j + 1, hi)
    end;

  ininteger(0, n);
  ininteger(0, rounds);
  begin
    integer array a[1:n];
    integer i, r, check;
    seed := 1; check := 0;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        seed := seed * 1103 + 12347;
        a[i] := seed := seed - seed % 1048573 * 1048573
      end;
      quicksort(a, 1, n);
      for i := 1 step 1000 until n do check := check + a[i]
    end;
    outinteger(1, check);
    outstring(1, "\n")
  end
end
