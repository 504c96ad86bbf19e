begin comment Exact elimination on fractions, whose numerators and denominators go in and out by name;
  integer n, rounds, r, i, j, k, p, q, s, t, total;

  integer procedure gcd(a, b); value a, b; integer a, b;
    gcd := if b = 0 then abs(a) else gcd(b, a - a % b * b);

  procedure reduce(a, b, p, q); value a, b; integer a, b, p, q;
  begin integer g; g := gcd(a, b) * sign(b); p := a % g; q := b % g end;

  procedure times(a, b, c, d, p, q); integer a, b, c, d, p, q; reduce(a * c, b * d, p, q);
  procedure minus(a, b, c, d, p, q); integer a, b, c, d, p, q; reduce(a * d - c * b, b * d, p, q);

  ininteger(0, n); ininteger(0, rounds);
  for r := 1 step 1 until rounds do
  begin
    integer array top, bottom[1:n, 1:n];
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do begin top[i, j] := 1; bottom[i, j] := i + j - 1 + r - r % 3 * 3 end;
    for k := 1 step 1 until n - 1 do
      for i := k + 1 step 1 until n do
      begin
        times(top[i, k], bottom[i, k], bottom[k, k], top[k, k], p, q);
        for j := k step 1 until n do
        begin
          times(p, q, top[k, j], bottom[k, j], s, t);
          minus(top[i, j], bottom[i, j], s, t, top[i, j], bottom[i, j])
        end
      end;
    total := total + bottom[n, n] % 1000
  end;
  outinteger(1, total); outstring(1, "\n")
end
