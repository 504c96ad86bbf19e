begin comment A salesman's tour by reversals, with distances from a function of rounded reals, and cyclic neighbours from another;
  integer n, rounds, r, seed, total;
  ininteger(0, n); ininteger(0, rounds); seed := 3;
  begin
    array x, y[1:n]; integer array town[1:n]; integer i, j, gain; Boolean improved;

    integer procedure distance(a, b); integer a, b; distance := sqrt((x[a] - x[b]) ^ 2 + (y[a] - y[b]) ^ 2);
    integer procedure after(i); integer i; after := if i = n then 1 else i + 1;

    procedure reverse(i, j); value i, j; integer i, j;
      if i < j then begin integer t; t := town[i]; town[i] := town[j]; town[j] := t; reverse(i + 1, j - 1) end;

    procedure draw(z); real z; begin seed := seed * 75; seed := seed - seed % 65537 * 65537; z := seed end;

    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do begin draw(x[i]); draw(y[i]); town[i] := i end;
    sweep:
      improved := false;
      for i := 1 step 1 until n - 2 do
        for j := i + 2 step 1 until n do
        begin
          gain := distance(town[i], town[i + 1]) + distance(town[j], town[after(j)])
            - distance(town[i], town[j]) - distance(town[i + 1], town[after(j)]);
          if gain > 0 then begin reverse(i + 1, j); improved := true end
        end;
      if improved then goto sweep;
      for i := 1 step 1 until n do total := total + distance(town[i], town[after(i)])
    end
  end;
  outinteger(1, total); outstring(1, "\n")
end
