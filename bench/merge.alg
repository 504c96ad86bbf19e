begin comment Merge sort, with a local array whose bounds are those of the part, and a binary search by real halving;
  integer n, rounds, r, i, seed, found;

  procedure sort(a, lo, hi); value lo, hi; integer lo, hi; integer array a;
    if lo < hi then
    begin
      integer mid, i, j, k;
      mid := entier((lo + hi) / 2);
      sort(a, lo, mid); sort(a, mid + 1, hi);
      begin
        integer array left[lo:mid];
        for i := lo step 1 until mid do left[i] := a[i];
        i := k := lo; j := mid + 1;
        for k := k while i <= mid do
        begin
          if (if j > hi then true else left[i] <= a[j]) then begin a[k] := left[i]; i := i + 1 end
          else begin a[k] := a[j]; j := j + 1 end;
          k := k + 1
        end
      end
    end;

  Boolean procedure holds(a, n, x); value n, x; integer n, x; integer array a;
  begin
    integer lo, hi, mid;
    lo := 1; hi := n;
    for mid := (lo + hi - 1) / 2 while lo < hi do if a[mid] < x then lo := mid + 1 else hi := mid;
    holds := a[lo] = x
  end;

  ininteger(0, n); ininteger(0, rounds); seed := 7;
  begin
    integer array a[1:n];
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do begin seed := seed * 75 + 74; a[i] := seed := seed - seed % 65537 * 65537 end;
      sort(a, 1, n);
      for i := 1 step 7 until n do if holds(a, n, i) then found := found + 1
    end
  end;
  outinteger(1, found); outstring(1, "\n")
end
