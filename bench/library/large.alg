begin comment The work of the case "large" in caller.go, as a program;
  integer n, rounds, r, i, j; real check;
  n := 200; ininteger(0, rounds);
  begin
    array a[1:n, 1:n], b[1:n];
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (abs(i - j) + 1);
        b[i] := i
      end;
      solve(n, a, b, done);
      check := check + b[n]
    end
  end;
done:
  outinteger(1, entier(check))
end
