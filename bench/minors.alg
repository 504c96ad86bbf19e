begin comment Determinants by minors: a recursive procedure with a small local matrix and a conditional subscript;
  integer size, rounds, r, i, j, total;
  integer array m[1:6, 1:6];

  integer procedure det(a, n); value n; integer n; integer array a;
    if n = 2 then det := a[1, 1] * a[2, 2] - a[1, 2] * a[2, 1] else
    begin
      integer array minor[1:n - 1, 1:n - 1];
      integer i, j, k, s, sum;
      s := 1; sum := 0;
      for k := 1 step 1 until n do
      begin
        for i := 2 step 1 until n do
          for j := 1 step 1 until n - 1 do
            minor[i - 1, j] := a[i, if j < k then j else j + 1];
        sum := sum + s * a[1, k] * det(minor, n - 1);
        s := -s
      end;
      det := sum
    end;

  ininteger(0, size);
  ininteger(0, rounds);
  for r := 1 step 1 until rounds * 5 do
  begin
    for i := 1 step 1 until size do
      for j := 1 step 1 until size do
      begin integer x; x := r + i * i * j + j * j * j * i + i % j; m[i, j] := x - x % 11 * 11 end;
    total := total + det(m, size)
  end;
  outinteger(1, total); outstring(1, "\n")
end
