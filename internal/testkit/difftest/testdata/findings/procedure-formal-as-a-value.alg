begin comment A formal's name by itself is a call without actuals;
  integer procedure twice(n); value n; integer n; twice := 2 * n;
  integer procedure three(n := 3); value n; integer n; three := n;
  procedure optional(f); integer procedure f; outinteger(1, f(1) + f);
  procedure required(f); integer procedure f;
  begin
    outinteger(1, f(1));
    outinteger(1, f + 1)
  end;
  optional(three);
  required(twice)
end
