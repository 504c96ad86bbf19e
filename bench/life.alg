begin comment Conway's game of life on a torus, with Boolean arrays;
  integer n, generations, g, i, j, alive;
  ininteger(0, n); ininteger(0, generations);
  begin
    Boolean array even, odd[0:n - 1, 0:n - 1];

    procedure evolve(old, new); Boolean array old, new;
    begin
      integer i, j, up, down, left, right, near;
      integer procedure one(b); Boolean b; one := if b then 1 else 0;
      for i := 0 step 1 until n - 1 do
      begin
        up := if i = 0 then n - 1 else i - 1; down := if i = n - 1 then 0 else i + 1;
        for j := 0 step 1 until n - 1 do
        begin
          left := if j = 0 then n - 1 else j - 1; right := if j = n - 1 then 0 else j + 1;
          near := one(old[up, left]) + one(old[up, j]) + one(old[up, right]) + one(old[i, left])
            + one(old[i, right]) + one(old[down, left]) + one(old[down, j]) + one(old[down, right]);
          new[i, j] := near = 3 | near = 2 & old[i, j]
        end
      end
    end;

    for i := 0 step 1 until n - 1 do
      for j := 0 step 1 until n - 1 do even[i, j] := (i * i + j * j * j + i * j) % 7 % 3 * 3 = (i * i + j * j * j + i * j) % 7;
    for g := 1 step 2 until generations do begin evolve(even, odd); evolve(odd, even) end;
    for i := 0 step 1 until n - 1 do
      for j := 0 step 1 until n - 1 do if even[i, j] then alive := alive + i + 1;
    outinteger(1, alive); outstring(1, "\n")
  end
end
