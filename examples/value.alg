begin
  integer n;

  comment A value formal is a local copy, so the caller's n stays as it is;
  integer procedure digits(n); value n; integer n;
  begin
    integer count;
    count := 1;
    for n := n % 10 while n > 0 do count := count + 1;
    digits := count
  end;

  n := 1960;
  outinteger(1, digits(n));
  outinteger(1, n);
  outstring(1, "\n")
end
