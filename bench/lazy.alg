begin comment Collatz lengths that are worked out only if needed, through need parameters;
  integer limit, n, total;

  integer procedure steps(n); value n; integer n;
  begin
    integer count;
    count := 0;
    for n := n while n != 1 do
    begin
      n := if n % 2 * 2 = n then n % 2 else 3 * n + 1;
      count := count + 1
    end;
    steps := count
  end;

  integer procedure clamp(x, lo, hi); need x, lo, hi; integer x, lo, hi;
    clamp := if x < lo then lo else if x > hi then hi else x;

  integer procedure score(wanted, first, second); need wanted, first, second;
    Boolean wanted; integer first, second;
    score := if !wanted then 1 else if first > 100 then first * first else first + second;

  ininteger(0, limit);
  total := 0;
  for n := 1 step 1 until limit do
    total := total + score(n % 8 * 8 = n, steps(n), steps(n + 1))
                   + clamp(n - n % 1000 * 1000, n % 4096, steps(n % 1024 + 1) + 900);
  outinteger(1, total);
  outstring(1, "\n")
end
