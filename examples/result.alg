begin
  integer total;

  comment A result formal starts at zero, and reaches its actual only at the exit;
  procedure add(n, sum); value n; result sum; integer n, sum;
  begin
    integer i;
    for i := 1 step 1 until n do sum := sum + i;
    outinteger(1, total)
  end;

  total := 99;
  add(4, total);
  outinteger(1, total);
  outstring(1, "\n")
end
