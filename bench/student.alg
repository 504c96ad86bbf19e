begin comment Recursion as a student writes it, with no value part: every formal is called by name;
  integer n, limit, moves, total, i, j;
  integer array height[1:3];

  procedure hanoi(n, a, b, c); integer n, a, b, c;
    if n > 0 then
    begin
      hanoi(n - 1, a, c, b);
      height[a] := height[a] - 1; height[b] := height[b] + 1; moves := moves + 1;
      hanoi(n - 1, c, b, a)
    end;

  integer procedure gcd(a, b); integer a, b;
    gcd := if b = 0 then a else gcd(b, a - a % b * b);

  integer procedure choose(n, k); integer n, k;
    choose := if k = 0 | k = n then 1 else choose(n - 1, k - 1) + choose(n - 1, k);

  ininteger(0, n);
  ininteger(0, limit);
  height[1] := n;
  hanoi(n, 1, 2, 3);
  for i := 1 step 1 until limit do
    for j := 1 step 1 until limit do total := total + gcd(i, j);
  outinteger(1, moves); outinteger(1, height[2]); outinteger(1, total); outinteger(1, choose(n + 2, n % 2));
  outstring(1, "\n")
end
