begin comment Cholesky's method on a triangle packed into a vector, with a function for the place and sums by Jensen's device;
  integer n, rounds, r; real total;

  integer procedure at(i, j); value i, j; integer i, j; at := i * (i - 1) / 2 + j;

  real procedure sigma(k, low, high, term); value low, high; integer k, low, high; real term;
  begin real s; s := 0; for k := low step 1 until high do s := s + term; sigma := s end;

  procedure solve(a, b, n, fail); value n; integer n; array a, b; label fail;
  begin
    integer i, j, k; real x;
    for i := 1 step 1 until n do
      for j := 1 step 1 until i do
      begin
        x := a[at(i, j)] - sigma(k, 1, j - 1, a[at(i, k)] * a[at(j, k)]);
        if j < i then a[at(i, j)] := x / a[at(j, j)] else if x > 0 then a[at(i, i)] := sqrt(x) else goto fail
      end;
    for i := 1 step 1 until n do b[i] := (b[i] - sigma(k, 1, i - 1, a[at(i, k)] * b[k])) / a[at(i, i)];
    for i := n step -1 until 1 do b[i] := (b[i] - sigma(k, i + 1, n, a[at(k, i)] * b[k])) / a[at(i, i)]
  end;

  ininteger(0, n); ininteger(0, rounds);
  for r := 1 step 1 until rounds do
  begin
    array a[1:n * (n + 1) % 2], b[1:n]; integer i, j;
    for i := 1 step 1 until n do
    begin
      b[i] := i;
      for j := 1 step 1 until i do a[at(i, j)] := 1 / (i + j) + (if i = j then r else 0)
    end;
    solve(a, b, n, singular);
    total := total + sigma(i, 1, n, b[i])
  end;
singular:
  outinteger(1, entier(total)); outstring(1, "\n")
end
