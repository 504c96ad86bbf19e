comment --stack 4294967296;
begin
  integer procedure p(n, x); value n; integer n, x;
    p := if n = 0 then x else p(n - 1, x + 1);
  outinteger(1, p(3, 10))
end
