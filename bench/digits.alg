begin comment The digits of e and a large factorial, in arithmetic of many words;
  integer n, base, i, j, carry, sum, used;
  base := 10000;
  ininteger(0, n);
  begin
    integer array rest[2:n % 3 + 9], big[0:n];

    procedure divide(a, b, quotient, remainder); value a, b; integer a, b, quotient, remainder;
    begin quotient := a % b; remainder := a - quotient * b end;

    for j := 2 step 1 until n % 3 + 9 do rest[j] := 1;
    for i := 1 step 4 until n do
    begin
      carry := 0;
      for j := n % 3 + 9 step -1 until 2 do divide(rest[j] * base + carry, j, carry, rest[j]);
      sum := sum + carry
    end;
    big[0] := 1;
    for i := 2 step 1 until n % 2 do
    begin
      carry := 0; j := -1;
      for j := j + 1 while j <= used | carry > 0 do divide(big[j] * i + carry, base, carry, big[j]);
      used := j - 1
    end;
    outinteger(1, sum); outinteger(1, used); outinteger(1, big[used]); outstring(1, "\n")
  end
end
