begin comment Strong probable primes by powers to a modulus, in procedures without specifications, and sums of divisors;
  integer limit, n, primes, abundant;

  integer procedure times(a, b, m); value a, b, m; times := a * b - a * b % m * m;

  integer procedure power(b, e, m); value b, e, m;
  begin
    integer p;
    p := 1;
    for e := e, e % 2 while e > 0 do
    begin if e % 2 * 2 != e then p := times(p, b, m); b := times(b, b, m) end;
    power := p
  end;

  Boolean procedure probable(n); value n; integer n;
  begin
    integer d, s, a, x, i;
    d := n - 1;
    for s := s + 1 while d % 2 * 2 = d do d := d % 2;
    probable := false;
    for a := 2, 7, 61 do
    begin
      x := power(a, d, n);
      if x = 1 | x = n - 1 then goto passed;
      for i := 2 step 1 until s - 1 do begin x := times(x, x, n); if x = n - 1 then goto passed end;
      goto composite;
    passed:
    end;
    probable := true;
  composite:
  end;

  integer procedure divisors(n); value n; integer n;
  begin
    integer d, sum;
    for d := 1 step 1 until sqrt(n) do
      if n % d * d = n then sum := sum + d + (if d * d = n then 0 else n % d);
    divisors := sum - n
  end;

  ininteger(0, limit);
  for n := 63 step 2 until limit do if probable(n) then primes := primes + 1;
  for n := 2 step 1 until limit % 5 do if divisors(n) > n then abundant := abundant + 1;
  outinteger(1, primes); outinteger(1, abundant); outstring(1, "\n")
end
