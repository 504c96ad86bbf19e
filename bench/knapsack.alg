begin comment The knapsack and the ways to give change, by tables, with a function for the greater of two by name;
  integer size, items, i, c, seed, weight, worth, coin;
  integer procedure max(a, b); integer a, b; max := if a > b then a else b;
  integer procedure mod(a, b); value a, b; integer a, b; mod := a - a % b * b;
  ininteger(0, size); ininteger(0, items); seed := 11;
  begin
    integer array best, ways[0:size];
    for i := 1 step 1 until items do
    begin
      seed := mod(seed * 1103 + 12345, 65536); weight := mod(seed, 97) + 3; worth := mod(seed, 1000);
      for c := size step -1 until weight do best[c] := max(best[c], best[c - weight] + worth)
    end;
    ways[0] := 1;
    for i := 1 step 1 until items % 40 do
      for coin := 1, 2, 5, 10, 20, 50, 100 do
        for c := coin step 1 until size do ways[c] := mod(ways[c] + ways[c - coin], 1000003);
    outinteger(1, best[size]); outinteger(1, ways[size]); outstring(1, "\n")
  end
end
